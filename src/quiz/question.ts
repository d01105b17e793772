import type { Exercise } from "./exercises/exercise.js";
import type { Level } from "./topics.js";

export const KINDS = [
  "binder",
  "signature",
  "why-rejected",
  "faulty-line",
  "live-lines",
  "which-fix",
  "true-false",
  "mend-it",
  "choice",
] as const;
export type Kind = (typeof KINDS)[number];

/** Sentences mark code with `backticks`. A choice of several lines is a block of code in a ``` fence. */
export interface Question {
  /** Stable, and at most 48 characters. */
  id: string;
  /** One of `TOPICS`, or a topic of the community's own. */
  topic: string;
  level: Level;
  kind: Kind;
  prompt: string;
  explanation: string;
  /** A whole program for `--crate-type lib --edition 2024`. */
  code: string | null;
  compiles: boolean | null;
  /** Empty where the learner types the answer. */
  choices: string[];
  /** The right choice; the first of them where there are several. */
  answer: number | null;
  /** Only where several choices are right, and the learner has to tick them all. */
  answers?: number[];
  /** For each choice, why it is wrong; empty for the right one. */
  feedback: string[];
  /** Only for a mend-it exercise. */
  exercise?: Exercise;
}

export const GENERATED_PREFIX = "generated:";
export const OWN_CODE_PREFIX = "own-code:";

export function isGenerated(id: string): boolean {
  return id.startsWith(GENERATED_PREFIX);
}

/** Made for "Quiz me on this", from code that a learner sent. */
export function isOnOwnCode(id: string): boolean {
  return id.startsWith(OWN_CODE_PREFIX);
}
