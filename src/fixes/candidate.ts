import { diffLines } from "diff";
import type { Fault } from "../facts/fault.js";
import type { Site } from "../facts/site.js";
import { parseSnippet } from "../snippet/omissions.js";
import { analyse, type Analysis } from "../syntax/analyse.js";
import { applyEdits, overlap, type Range, type TextEdit } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import { learnOutsideTypes, outsideTypesOf } from "../syntax/type-names.js";
import { TIER_WIDTH, tierOf } from "./costs.js";

export type FixKind = "signature" | "body" | "ownership" | "redesign";

/** What an edit does. An edit that works is the evidence for the cause. */
export type Move =
  | "name-lifetime"
  | "declare"
  | "drop-parameter"
  | "phantom"
  | "free-from-self"
  | "result-source"
  | "release-input"
  | "release-forever"
  | "tie-input"
  | "split"
  | "match-trait"
  | "object-bound"
  | "capture"
  | "type-bound"
  | "relax-static"
  | "higher-rank"
  | "one-lifetime"
  | "receiver"
  | "pass-by-reference"
  | "reorder"
  | "hoist"
  | "bind-temporary"
  | "bind-tail"
  | "end-borrow"
  | "read-first"
  | "fields-apart"
  | "borrow"
  | "take"
  | "move-closure"
  | "scope"
  | "loop"
  | "disjoint"
  | "look-twice"
  | "consume"
  | "guard"
  | "own"
  | "own-field"
  | "clone"
  | "share"
  | "other-trait"
  | "lend"
  | "suggestion"
  | "redeclare"
  | "indices"
  | "own-handle"
  | "add-bound"
  | "match-types"
  | "open-cell"
  | "end-guard"
  | "async-lock"
  | "own-error"
  | "pin";

/** Edits that take a parse of the whole program to work out wait until they are tried. */
export type Edits = TextEdit[] | (() => TextEdit[]);

const workedOut = new WeakMap<() => TextEdit[], TextEdit[]>();

export function editsOf({ edits }: Pick<Candidate, "edits">): TextEdit[] {
  return typeof edits === "function" ? (workedOut.get(edits) ?? workedOut.set(edits, edits()).get(edits)!) : edits;
}

export interface Candidate {
  move: Move;
  kind: FixKind;
  /** Lower is better. */
  cost: number;
  edits: Edits;
  summary: string;
  /** Where the mistake is, if this edit is what mends it. */
  blame: Range[];
  /** The function or type whose declaration it changes. */
  subject?: Node;
  /** It changes a type, so type errors may follow that a further edit mends. */
  changesTypes?: boolean;
  /** It only brings the code into line with an earlier edit, so it goes unsaid after one. */
  adapts?: boolean;
  /** An edit of its own for the errors that it leads to. */
  followUp?: Edit;
  /** It is right only if rustc saw the real types: a stand-in that borrows nothing, or is not `Clone`, would let it win. */
  needsRealTypes?: boolean;
  /** Whether it usually works, where that differs from others of its move. */
  isLikely?: boolean;
  /** What it clones is a handle. */
  copiesNoData?: boolean;
}

/** One kind of edit: everything of that kind worth trying for an error. */
export type Edit = (site: Site, fault: Fault) => Candidate[];

const KIND_OF_TIER: FixKind[] = ["signature", "signature", "body", "ownership", "redesign"];

/** The kind is that of the cost's tier, unless the details give another. */
export function offer(
  move: Move,
  cost: number,
  details: Omit<Candidate, "move" | "kind" | "cost"> & { kind?: FixKind },
): Candidate {
  return { move, cost, kind: KIND_OF_TIER[tierOf(cost) / TIER_WIDTH]!, ...details };
}

export function penalised(candidates: Candidate[], penalty: number): Candidate[] {
  return candidates.map((each) => ({ ...each, cost: each.cost + penalty }));
}

export function reanalyse(source: string, base: Analysis): Analysis {
  const { root } = parseSnippet(source);
  learnOutsideTypes(root, outsideTypesOf(base.root));
  return analyse(source, base.edition, root);
}

/** The edits, a run of lines each, that turn one text into another. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let at = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    if (added || removed) {
      if (edits.at(-1)?.end !== at) edits.push({ start: at, end: at, text: "" });
      if (added) edits.at(-1)!.text += value;
      else edits.at(-1)!.end += value.length;
    }
    if (!added) at += value.length;
  }
  return edits;
}

/** Makes some edits, then more that are worked out on the result. */
export function andThen(analysis: Analysis, first: TextEdit[], next: (edited: Analysis) => TextEdit[]): Edits {
  return () => {
    if (overlap(first)) return [];
    const edited = reanalyse(applyEdits(analysis.source, first), analysis);
    const more = distinctEdits(next(edited));
    return overlap(more) ? [] : editsBetween(analysis.source, applyEdits(edited.source, more));
  };
}

export function distinctEdits(edits: TextEdit[]): TextEdit[] {
  return [...new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit])).values()];
}

/** Each group of edits that keeps clear of those before it. What is left out is met again in the next round. */
export function withoutOverlaps(groups: TextEdit[][]): TextEdit[] {
  return groups.reduce<TextEdit[]>(
    (kept, group) => (overlap(distinctEdits([...kept, ...group])) ? kept : distinctEdits([...kept, ...group])),
    [],
  );
}
