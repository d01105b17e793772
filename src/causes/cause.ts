import type { Fault } from "../facts/fault.js";
import type { Site } from "../facts/site.js";
import type { Candidate, Move } from "../fixes/candidate.js";
import type { Item } from "../syntax/elision.js";
import type { Range } from "../syntax/text.js";
import type { CauseId } from "./ids.js";

/** One error, and all that is known about it. */
export interface Finding extends Site {
  fault: Fault;
  /** The edit after which rustc no longer gives the error. It may choose between two causes, and licenses no sentence. */
  edit: Candidate | undefined;
  /** The learner's item whose declaration that edit changes. */
  changed: Item | undefined;
  /** What the experimental borrow checker says of the same function, where it was asked. */
  secondOpinion: "accepts" | "rejects" | undefined;
  /** Some types in the dump are our stand-ins, so none is quoted. */
  hasGuesses: boolean;
}

/** A sentence that is left out where the fact that it needs is absent. */
export type Sentence = string | false | undefined;

export interface Telling {
  cause: CauseId;
  /** The answer, in one sentence. */
  summary: string;
  detail: Sentence[];
  /** The usual remedy, in words. No compiler has checked it, so it promises nothing. */
  wayOut: string;
  example?: string;
  /** Where the mistake is when no edit shows it. The default is where the compiler objects. */
  blame?: (Range | undefined)[];
  /** A few words for the picture, at places that it speaks of and rustc's labels do not. */
  marks?: [Range | undefined, string][];
  /** What a lesson `covers`, where that is narrower than the cause. */
  lesson?: string;
}

/** Undefined where the facts do not show this cause. */
export type Cause = (finding: Finding) => Telling | undefined;

export function mendedBy({ edit }: Finding, ...moves: Move[]): boolean {
  return edit !== undefined && moves.includes(edit.move);
}
