// A question as a file or a form gives it, before rustc and the moderator have seen it.
import { questionOf, type Entry } from "../bank/entry.js";
import type { Rejection, Unstated } from "../bank/file.js";
import type { Kind, Question } from "../question.js";

export interface Place {
  /** A line of TOML, or a row. */
  line: number;
  /** Which of a workbook's sheets. */
  sheet?: number;
  /** Starts a sentence about it: "Row 4". */
  subject: string;
}

export interface Offer extends Place {
  entry: Entry;
  /** The keys of `entry` that hold only a stand-in. */
  unstated: Unstated[];
  /** The kind of an exported question, whose row does not carry the claims that the kind needs. */
  kind?: Kind;
  /** The learner ticks choices, even if only one is right. */
  isTicked?: boolean;
  /** Each repair and doubt, as a sentence. */
  notes: string[];
}

export interface Reading {
  isSheet: boolean;
  offers: Offer[];
  rejections: (Rejection & { sheet?: number })[];
  /** About the file as a whole. */
  notes: string[];
}

export function questionIn({ entry, kind = entry.kind, isTicked }: Offer): Question {
  const question = questionOf({ ...entry, kind });
  return isTicked && question.answer !== null
    ? { ...question, answers: question.answers ?? [question.answer] }
    : question;
}

export function inFileOrder<T extends { line: number; sheet?: number }>(things: T[]): T[] {
  return things.toSorted((a, b) => (a.sheet ?? 0) - (b.sheet ?? 0) || a.line - b.line);
}
