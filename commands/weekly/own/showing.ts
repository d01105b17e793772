// A community's own question as its moderators see it, with the answer marked.
import type { Verdict } from "../../../src/quiz/own/judge.js";
import { rightChoices } from "../../../src/quiz/picks.js";
import type { Question } from "../../../src/quiz/question.js";
import { choiceLabel, questionBlocks, textBlocks } from "../../../src/reply/question.js";
import { heading, paragraph, type Block } from "../../../src/reply/reply.js";
import { capitalise, listOf } from "../../../src/syntax/wording.js";

/** Cuts a sentence short, and leaves no backtick open. */
export function clipped(text: string, most: number): string {
  const characters = [...text.replace(/\s+/g, " ").trim()];
  if (characters.length <= most) return characters.join("");
  const kept = characters.slice(0, most - 1).join("");
  return `${kept}…${kept.split("`").length % 2 === 0 ? "`" : ""}`;
}

/** Enough to know a question by. "Does this compile?" is not, so a short one gets the start of its code. */
export function gistOf({ prompt, code }: Question): string {
  const words = prompt.replace(/```[^]*?```/g, " ");
  const line = code?.split("\n").find((each) => /\w/.test(each) && !/^\s*(fn main\(\) *\{\s*$|use |#|\/\/)/.test(each));
  return clipped(line && words.length < 45 ? `${words} \`${line.trim().replaceAll("`", "ˋ")}\`` : words, 70);
}

/** To stand beside rustc's verdict, which only a person can hold most answers against. */
export function answerOf(question: Question): string {
  const right = rightChoices(question).map((choice) => question.choices[choice]);
  return right.length > 0 ? ` Your answer: ${clipped(right.join("; "), 50)}` : "";
}

export function verdictSentences(verdicts: Verdict[]): string[] {
  return verdicts.map(
    ({ words }, index) =>
      `${verdicts.length > 1 ? `Block ${index + 1}: ` : ""}${words.startsWith("rustc") ? words : capitalise(words)}.`,
  );
}

export function markedBlocks(question: Question): Block[] {
  const right = rightChoices(question);
  const order = [...right, ...[...question.choices.keys()].filter((choice) => !right.includes(choice))];
  const letters = listOf(right.map((_, place) => choiceLabel(place)));
  return [
    ...questionBlocks(question, order),
    right.length > 0 ? heading(`Right: ${letters}.`) : paragraph("It is an exercise: the learner mends the code."),
    ...textBlocks(question.explanation),
  ];
}
