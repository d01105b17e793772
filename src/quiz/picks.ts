// A pick is an answer as it is stored: a choice's index, or a bit for each ticked choice where several are right.
import type { Question } from "./question.js";

type Key = Pick<Question, "choices" | "answer" | "answers">;

export function takesSeveral({ answers }: Key): boolean {
  return answers !== undefined;
}

export function rightChoices({ answer, answers }: Key): number[] {
  return answers ?? (answer === null ? [] : [answer]);
}

function pickOf(question: Key, choices: number[]): number | undefined {
  return takesSeveral(question) ? choices.reduce((bits, choice) => bits | (1 << choice), 0) : choices[0];
}

/** Null for an exercise. */
export function rightPick(question: Key): number | null {
  return pickOf(question, rightChoices(question)) ?? null;
}

export function choicesIn(question: Key, pick: number): number[] {
  return takesSeveral(question) ? [...question.choices.keys()].filter((choice) => pick & (1 << choice)) : [pick];
}

export function possiblePicks(question: Key): number[] {
  return [...Array(takesSeveral(question) ? 2 ** question.choices.length : question.choices.length).keys()];
}

/** The pick behind a button, which knows only places in the `order` shown. Undefined if it names no answer. */
export function pickAt(question: Key, order: readonly number[], places: string | undefined): number | undefined {
  const shown = Number(places || NaN);
  if (!possiblePicks(question).includes(shown)) return undefined;
  const chosen = choicesIn(question, shown).map((place) => order[place]!);
  return chosen.length > 0 ? pickOf(question, chosen) : undefined;
}
