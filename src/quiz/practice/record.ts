// Scores an answer once, and schedules the question's return.
import { Rating, createEmptyCard, fsrs, type CardInput } from "ts-fsrs";
import type { Database } from "../../store/database.js";
import { deleteCard, findCard, insertAnswer, saveCard, type Learner, type StoredAnswer } from "../../store/practice.js";
import { saveVersion } from "../../store/question-versions.js";
import { rightPick } from "../picks.js";
import { isGenerated, isOnOwnCode, type Question } from "../question.js";

// One step: a miss returns within the sitting, and a right answer is put off for days.
const scheduler = fsrs({ learning_steps: ["10m"], relearning_steps: ["10m"], maximum_interval: 365 });

function reschedule(database: Database, learner: Learner, answer: StoredAnswer): void {
  const { questionId, version, correct, answeredAt } = answer;
  if (isOnOwnCode(questionId)) return;
  // There is no end of generated questions, so only a missed one comes back.
  if (isGenerated(questionId) && correct) return deleteCard(database, learner, questionId);
  const stored = findCard(database, learner, questionId);
  const before = stored ? (JSON.parse(stored.memory) as CardInput) : createEmptyCard(answeredAt);
  // An answer from a weekly round arrives late, and must not overrule a newer one.
  if (before.last_review && new Date(before.last_review).getTime() > answeredAt) return;
  const { card } = scheduler.next(before, answeredAt, correct ? Rating.Good : Rating.Again);
  saveCard(database, learner, {
    questionId,
    version,
    dueAt: card.due.getTime(),
    lastCorrect: correct ? 1 : 0,
    memory: JSON.stringify(card),
  });
}

/** Returns false, and changes nothing, when the key has been scored before. */
export function scoreAnswer(database: Database, learner: Learner, answer: StoredAnswer): boolean {
  return database.transaction(() => {
    const isNew = insertAnswer(database, learner, answer);
    if (isNew) reschedule(database, learner, answer);
    return isNew;
  })();
}

/** Feeds an answer given elsewhere into a member's practice, once for each `key`. `choice` is a pick. */
export function feedPractice(
  database: Database,
  learner: Learner,
  { key, question, choice, answeredAt }: { key: string; question: Question; choice: number; answeredAt: number },
): boolean {
  return database.transaction(() =>
    scoreAnswer(database, learner, {
      key,
      questionId: question.id,
      version: saveVersion(database, learner.community, JSON.stringify(question)),
      topic: question.topic,
      choice,
      correct: choice === rightPick(question),
      answeredAt,
    }),
  )();
}
