import { readFileSync, readdirSync } from "node:fs";
import { packagePath } from "../../package-path.js";
import { rightChoices, takesSeveral } from "../picks.js";
import type { Question } from "../question.js";
import { Random } from "../random.js";
import { LEVELS, TOPICS, type Topic } from "../topics.js";
import { questionOf } from "./entry.js";
import { parseQuestionFile } from "./file.js";

export function bankFiles(): string[] {
  return readdirSync(packagePath("quizzes"))
    .filter((name) => name.endsWith(".toml"))
    .sort()
    .map((name) => packagePath("quizzes", name));
}

/** Authors tend to write the right choice first, so even the stored order is mixed. */
export function withChoicesMixed(question: Question): Question {
  const order = new Random(question.id).shuffle([...question.choices.keys()]);
  if (question.answer === null) return question;
  const answers = rightChoices(question)
    .map((choice) => order.indexOf(choice))
    .sort();
  return {
    ...question,
    choices: order.map((index) => question.choices[index]!),
    feedback: order.map((index) => question.feedback[index]!),
    answer: answers[0]!,
    ...(takesSeveral(question) && { answers }),
  };
}

let bank: Question[] | undefined;

/** In the order in which they are taught: by topic, then by level. */
export function loadBank(): Question[] {
  return (bank ??= bankFiles()
    .flatMap((path) => parseQuestionFile(readFileSync(path, "utf8")).entries)
    .map(({ entry }) => withChoicesMixed(questionOf(entry)))
    .sort(
      (a, b) =>
        TOPICS.indexOf(a.topic as Topic) - TOPICS.indexOf(b.topic as Topic) ||
        LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
    ));
}
