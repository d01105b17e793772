// A community's own question as it is kept: what learners see, and where it came from.
import { isDeepStrictEqual } from "node:util";
import {
  ownQuestionRows,
  removeOwnQuestion,
  saveOwnQuestion,
  saveQuestionSource,
} from "../../store/community-questions.js";
import type { Database } from "../../store/database.js";
import { rightChoices, takesSeveral } from "../picks.js";
import type { Question } from "../question.js";

export interface Held {
  question: Question;
  /** The name of the file that last brought it. */
  file: string | null;
  /** An exercise's keys as they were written, which an export needs and `question` does not keep. */
  exerciseKeys: Record<string, unknown> | null;
}

/** By id, in the order in which they came. */
export function heldQuestions(database: Database, community: string): Map<string, Held> {
  return new Map(
    ownQuestionRows(database, community).map(({ id, question, file, exercise }) => [
      id,
      {
        question: JSON.parse(question) as Question,
        file,
        exerciseKeys: JSON.parse(exercise ?? "null") as Held["exerciseKeys"],
      },
    ]),
  );
}

/** Null removes it. */
export function hold(database: Database, community: string, id: string, held: Held | null): void {
  if (!held) return removeOwnQuestion(database, community, id);
  saveOwnQuestion(database, community, id, JSON.stringify(held.question));
  saveQuestionSource(database, community, id, held.file, held.exerciseKeys && JSON.stringify(held.exerciseKeys));
}

function parts(question: Question): Record<string, unknown> {
  const { prompt, code, explanation, topic, level, kind, exercise, choices, feedback } = question;
  const answers = (right: boolean): string[] =>
    choices.filter((_, choice) => rightChoices(question).includes(choice) === right).sort();
  return {
    question: prompt,
    code,
    "right answer": answers(true),
    "wrong answers": answers(false),
    feedback: choices.flatMap((text, choice) => (feedback[choice] ? [`${text}\n${feedback[choice]}`] : [])).sort(),
    explanation,
    topic,
    level,
    kind: [kind, takesSeveral(question)],
    exercise,
  };
}

/** The names of the parts that differ. The order of choices is no difference, since each learner gets their own. */
export function differences(a: Question, b: Question): string[] {
  const [ours, theirs] = [parts(a), parts(b)];
  return Object.keys(ours).filter((name) => !isDeepStrictEqual(ours[name], theirs[name]));
}
