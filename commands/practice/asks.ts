// One showing of a question: what /quiz, /kata and /daily share.
import { randomUUID } from "node:crypto";
import { loadBank } from "../../src/quiz/bank/index.js";
import { findLesson } from "../../src/quiz/lessons.js";
import type { Circumstances } from "../../src/quiz/practice/next.js";
import { scoreAnswer } from "../../src/quiz/practice/record.js";
import { isOnOwnCode, type Question } from "../../src/quiz/question.js";
import { Random } from "../../src/quiz/random.js";
import { lessonButton } from "../../src/reply/lesson.js";
import { say, type Block, type Button } from "../../src/reply/reply.js";
import { findAsk, markAnswered, openAsk, type StoredAsk } from "../../src/store/asks.js";
import { findAnswer, findCard } from "../../src/store/practice.js";
import { saveVersion } from "../../src/store/question-versions.js";
import { code } from "../../src/syntax/wording.js";
import { privately, type ActionRequest, type Handler, type Outcome, type Request } from "../command.js";
import type { Services } from "../services.js";

/** Two values that an ask's buttons carry after its id, for its flow to read. */
export type Carried = [string, string];

export interface Ask extends Omit<StoredAsk, "question" | "order"> {
  question: Question;
  order: number[];
  carried: Carried;
}

/** What differs between the commands that ask. */
export interface Flow {
  command: string;
  /** What stands above an open question, and any buttons beside its own. */
  frame(request: Request, ask: Ask): { blocks: Block[]; buttons: Button[] };
  /** Called once for each ask, in the transaction that scores it. A review is not new. */
  onScored?(request: Request, ask: Ask, correct: boolean, wasNew: boolean): void;
  /** The button that leads on from an answered question. */
  onward(request: Request, ask: Ask): Button;
}

export const NOT_AN_ANSWER = privately(say("That is not one of this question's answers."));

export function circumstancesOf({ now, compiler }: Services): Circumstances {
  return { now: now(), canCheck: compiler !== null };
}

function read(stored: StoredAsk, carried: Carried): Ask {
  const asked = JSON.parse(stored.question) as Question;
  // An exercise that an earlier release showed is marked by today's rules and callers.
  const current = asked.exercise && loadBank().find(({ id, code }) => id === asked.id && code === asked.code);
  return { ...stored, question: current ?? asked, order: JSON.parse(stored.order) as number[], carried };
}

export function askOf(
  { database, now }: Services,
  { member }: Request,
  question: Question,
  carried: Carried,
  { snippet, seed = randomUUID() }: { snippet?: string | undefined; seed?: string } = {},
): Ask {
  const order = new Random(seed).shuffle([...question.choices.keys()]);
  const stored = database.transaction(() =>
    openAsk(database, member, saveVersion(database, member.community, JSON.stringify(question), snippet), order, now()),
  )();
  return read(stored, carried);
}

export function askButton(command: string, label: string, name: string, ask: Ask, ...more: string[]): Button {
  return { label, action: { command, name, args: [ask.id, ...ask.carried, ...more] } };
}

export function carriedBy({ args }: ActionRequest): Carried {
  return [args[1] ?? "", args[2] ?? ""];
}

export function onAsk(
  { database }: Services,
  command: string,
  handle: (request: ActionRequest, ask: Ask) => Outcome,
): Handler<ActionRequest> {
  return (request) => {
    const stored = findAsk(database, request.member, request.args[0] ?? "");
    return stored
      ? handle(request, read(stored, carriedBy(request)))
      : privately(say(`That question is not open for you. ${code(request.commandName(command))} gives you one.`));
  };
}

/** Scores an ask once. Returns the answer that stands. */
export function settle(
  { database, now }: Services,
  flow: Flow,
  request: Request,
  ask: Ask,
  answer: { choice: number | null; correct: boolean },
): { choice: number | null; correct: boolean; isNew: boolean } {
  const { id: key, version, question } = ask;
  return database.transaction(() => {
    const isReview = findCard(database, request.member, question.id) !== undefined;
    const isNew = scoreAnswer(database, request.member, {
      ...answer,
      key,
      version,
      questionId: question.id,
      topic: question.topic,
      answeredAt: now(),
    });
    markAnswered(database, key);
    if (isNew) flow.onScored?.(request, ask, answer.correct, !isReview);
    const { choice, correct } = findAnswer(database, request.member, key)!;
    return { choice, correct: correct === 1, isNew };
  })();
}

/** The buttons under an answered question. A miss offers the lesson. */
export function afterwards(flow: Flow, request: Request, ask: Ask, wasRight: boolean): Button[] {
  const lesson = wasRight ? undefined : findLesson(ask.question.topic);
  return [
    { ...flow.onward(request, ask), style: "primary" },
    ...(lesson ? [lessonButton(lesson)] : []),
    ...(ask.question.code ? [askButton("quiz", "Explain", "explain", ask)] : []),
    ...(isOnOwnCode(ask.question.id) ? [] : [askButton("quiz", "Report", "report", ask)]),
  ];
}
