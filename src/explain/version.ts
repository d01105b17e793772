// One version of the code, with the evidence that was chosen for it.
import { isAboutBorrowing } from "../compiler/borrowing.js";
import { certainDiagnostics } from "../facts/certain-diagnostics.js";
import type { Evidence } from "../snippet/evidence.js";
import { parseSnippet } from "../snippet/omissions.js";
import type { Post } from "../snippet/post.js";
import { analyse, type Analysis } from "../syntax/analyse.js";
import { learnOutsideTypes } from "../syntax/type-names.js";
import type { Explanation, Version } from "./explanation.js";
import type { Findings } from "./findings.js";
import { otherErrors } from "./grounds/disagreement.js";
import { reportsFailure, type Grounds, type Means } from "./grounds/index.js";
import { numberingOf } from "./grounds/numbering.js";
import { requestFor } from "./grounds/wanted.js";
import { syntaxParts } from "./parts.js";
import { runTimeFault } from "./run-time.js";

const MOST_ERRORS = 30;

export interface Studied extends Grounds {
  analysis: Analysis;
  evidence: Evidence;
}

export function studied(grounds: Grounds, { edition }: Means): Studied {
  const { source } = grounds.subject;
  const { root } = parseSnippet(source);
  if (grounds.check?.crateTypes) learnOutsideTypes(root, grounds.check.crateTypes);
  const analysis = analyse(source, grounds.check?.scaffold.edition ?? edition, root);
  const evidence = grounds.evidence ?? { kind: "syntax", errors: certainDiagnostics(analysis) };
  return { ...grounds, analysis, evidence: { ...evidence, errors: evidence.errors.slice(0, MOST_ERRORS) } };
}

/** The version with the pasted error, or else with an error about borrowing, is the one asked about. */
export function interest({ subject, evidence: { errors }, verdict }: Studied): number {
  const isPasted = errors.length > 0 && subject.located.some(({ error }) => error);
  return (
    8 * Number(isPasted) +
    4 * Number(errors.some(isAboutBorrowing)) +
    2 * Number(errors.length > 0) +
    Number(verdict !== "compiles")
  );
}

function uncheckedReason({ check, evidence, verdict }: Studied): string | null {
  if (verdict !== "unchecked") return null;
  if (!check) return "there is no Rust compiler on this host";
  if (evidence.kind === "pasted") return "only the pasted output shows the error";
  if (evidence.kind === "rebuilt") return "the error rests on a guess at code that is not shown";
  return check.gaps.length > 0 ? check.gaps.join(", and ") : (check.reason ?? null);
}

export function verdictOn(
  version: Studied,
  post: Post,
  { compiler }: Means,
): Omit<Explanation, keyof Findings | "versions" | "comparison"> {
  const { subject, analysis, check, evidence, verdict, guesses, disagreement } = version;
  const { described, words } = post;
  const isOurs = evidence.kind === "compiler" || evidence.kind === "syntax";
  const [unread] = verdict === "unchecked" && isOurs ? analysis.root.syntaxErrors : [];
  const atRunTime =
    evidence.errors.length === 0 && described?.atRunTime ? runTimeFault(analysis, described.atRunTime, words) : null;
  return {
    schema: 1,
    ...syntaxParts(analysis),
    ...(atRunTime
      ? { wanted: atRunTime.lines.length > 0 ? null : "the code that holds the other guard", possibilities: null }
      : requestFor(version, analysis)),
    atRunTime,
    pitfall: null,
    reportsFailure: post.pasted.length > 0 || reportsFailure(post),
    namedCodes: version.unreproduced ? (described?.codes.filter((code) => code !== null) ?? []) : [],
    assumptions: [...((isOurs && check?.assumptions) || []), ...otherErrors(subject), ...numberingOf(subject)],
    verdict,
    compiler: compiler?.toolchain.version ?? null,
    crates: (evidence.kind !== "pasted" && check?.crates) || [],
    uncheckedReason: uncheckedReason(version),
    gaps: check?.gaps ?? [],
    doubt: unread ? `Line ${analysis.lines.lineAt(unread.start)} does not read as Rust.` : null,
    notes: [],
    reasons: [],
    needs: [],
    experiments: [],
    compilerOutput: evidence.kind === "syntax" ? "" : evidence.errors.map(({ rendered }) => rendered).join("\n\n"),
    origin: subject.origin,
    guesses,
    disagreement,
  };
}

export function versionOf({ subject, verdict }: Studied, { problems }: Findings, isExplained: boolean): Version {
  return {
    source: subject.source,
    verdict,
    codes: [...new Set(problems.flatMap(({ codes }) => codes))],
    causes: problems.map(({ cause }) => cause),
    summary: problems[0]?.summary ?? null,
    isExplained,
  };
}
