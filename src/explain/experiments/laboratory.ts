// Puts changed versions of code that compiles to rustc, all in one run.
import { isAboutBorrowing } from "../../compiler/borrowing.js";
import { primarySpan, type Diagnostic } from "../../compiler/diagnostics.js";
import { ownerName } from "../../facts/fault.js";
import { readFault } from "../../facts/faults/index.js";
import { giveWay } from "../../fixes/search/give-way.js";
import { checkTogether, type Checker } from "../../fixes/search/trial.js";
import type { Scaffold } from "../../snippet/scaffold.js";
import { parseSnippet } from "../../snippet/omissions.js";
import type { Analysis } from "../../syntax/analyse.js";
import type { Edition } from "../../syntax/edition.js";
import { Lines, applyEdits, offsetBefore, overlap, type Range, type TextEdit } from "../../syntax/text.js";
import type { Trial } from "../explanation.js";

/** A run of rustc takes time in proportion to this. */
const MOST_CHARACTERS = 60_000;

export interface Change {
  /** As an instruction: "Use `top` again after line 5". */
  change: string;
  edits: TextEdit[];
  edition?: Edition;
}

/** The first error after a change, in the learner's own code. */
export interface Objection {
  line: number;
  at: Range;
  /** The variable that it is about. */
  owner: string | undefined;
  /** What it points at. */
  text: string;
  /** "rustc rejects it (E0597)". */
  rejected: string;
  /** " (E0597)", or nothing. */
  code: string;
}

export interface Result {
  errors: Diagnostic[];
  objection: Objection;
  trial: Trial;
}

export const NO_OBJECTION: Objection = {
  line: 0,
  at: { start: 0, end: 0 },
  owner: undefined,
  text: "",
  rejected: "",
  code: "",
};

/** A lifetime that is undeclared, unused or unlike the trait's shows only that the change was half made. */
function isTelling(error: Diagnostic): boolean {
  return isAboutBorrowing(error) && !/^E0(195|207|261|262|392|403|496)$/.test(error.code ?? "");
}

function resultOf({ lines, edition }: Analysis, change: Change, source: string, errors: Diagnostic[]): Result {
  const [first] = errors;
  const codes = [...new Set(errors.flatMap(({ code }) => code ?? []))];
  const trial: Trial = {
    change: change.change,
    source,
    edition: change.edition ?? edition,
    verdict: first ? "rejected" : "compiles",
    codes,
  };
  if (!first) return { errors, trial, objection: NO_OBJECTION };
  const { start, end } = primarySpan(first);
  const at = { start: offsetBefore(change.edits, start), end: offsetBefore(change.edits, end) };
  const code = first.code ? ` (${first.code})` : "";
  const text = source.slice(start, end);
  // An edit may rewrite several lines at once, and an offset inside it then says only where it starts.
  const changed = new Lines(source);
  const line = changed.count === lines.count ? changed.lineAt(start) : lines.lineAt(at.start);
  const owner = ownerName(readFault(first, parseSnippet(source).root));
  return {
    errors,
    trial,
    objection: { line, at, owner, text, code, rejected: `rustc rejects it${code}` },
  };
}

/**
 * The earlier changes go first if there is no room for all. A change has no result if it was not tried, or if it
 * broke the code in some way that is not about borrowing.
 */
export async function tryChanges(
  analysis: Analysis,
  changes: Change[],
  scaffold: Scaffold,
  compiler: Checker,
): Promise<Map<Change, Result>> {
  const batches = new Map<Edition, Map<string, Change[]>>();
  let characters = 0;
  for (const change of changes) {
    if (overlap(change.edits) || characters > MOST_CHARACTERS) continue;
    await giveWay();
    const [source, edition] = [applyEdits(analysis.source, change.edits), change.edition ?? scaffold.edition];
    const batch = batches.get(edition) ?? new Map<string, Change[]>();
    if (!batch.has(source)) {
      // One syntax error would leave every other version unchecked.
      if (parseSnippet(source).root.syntaxErrors.length > 0) continue;
      characters += source.length;
    }
    batches.set(edition, batch.set(source, [...(batch.get(source) ?? []), change]));
  }
  const results = new Map<Change, Result>();
  await Promise.all(
    [...batches].map(async ([edition, batch]) => {
      const versions = [...batch.keys()].map((source) => ({ source, skipped: [] }));
      const outcomes = (await checkTogether(versions, { ...scaffold, edition }, compiler)) ?? [];
      // rustc checks no borrows at all after an error that has no code and is not about them.
      if (outcomes.some(({ errors }) => errors.some((error) => !error.code && !isAboutBorrowing(error)))) return;
      for (const [index, { errors, causedErrors }] of outcomes.entries()) {
        const { source } = versions[index]!;
        if (causedErrors > 0 || !errors.every(isTelling)) continue;
        await giveWay();
        for (const change of batch.get(source)!) results.set(change, resultOf(analysis, change, source, errors));
      }
    }),
  );
  return results;
}
