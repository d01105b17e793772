// Picks what a member practises next: what is due, then what is new, then something generated.
import { randomUUID } from "node:crypto";
import type { Database } from "../../store/database.js";
import { cardsOf, type Card, type Learner } from "../../store/practice.js";
import { versionText } from "../../store/question-versions.js";
import { skippedTopics } from "../../store/sittings.js";
import { loadBank } from "../bank/index.js";
import { generateQuestions } from "../generators/index.js";
import { isGenerated, type Question } from "../question.js";
import { isTopic, matches, type Filter } from "../topics.js";
import { communityQuestions, questionsInOpenRounds } from "../weekly/shared.js";

export interface Circumstances {
  now: number;
  /** Exercises need a compiler. */
  canCheck: boolean;
}

/** The questions that a member may be asked just now. */
export function askable(database: Database, { community }: Learner, { canCheck }: Circumstances): Question[] {
  const hidden = questionsInOpenRounds(database, community);
  return communityQuestions(database, community, loadBank()).filter(
    ({ id, exercise }) => !hidden.has(id) && (canCheck || !exercise),
  );
}

/** The member's cards that can still be asked, the soonest due first. */
export function reviewsOf(database: Database, learner: Learner, questions: Question[]): Card[] {
  const ids = new Set(questions.map(({ id }) => id));
  return cardsOf(database, learner).filter(({ questionId }) => isGenerated(questionId) || ids.has(questionId));
}

export function countDue(database: Database, learner: Learner, circumstances: Circumstances): number {
  const reviews = reviewsOf(database, learner, askable(database, learner, circumstances));
  return reviews.filter(({ dueAt }) => dueAt <= circumstances.now).length;
}

/** The course goes through every topic's basics before any hard question, and leaves exercises to the kata track. */
function lateness({ topic, level, exercise }: Question, skipped: Set<string>): number {
  if (exercise && isTopic(topic)) return 3;
  return level === "hard" ? 1 : skipped.has(topic) ? 2 : 0;
}

/** The first in the course's order that the member has never answered. */
export function firstUnseen(database: Database, learner: Learner, questions: Question[]): Question | undefined {
  const seen = new Set(cardsOf(database, learner).map(({ questionId }) => questionId));
  const skipped = skippedTopics(database, learner);
  return questions
    .filter(({ id }) => !seen.has(id))
    .sort((a, b) => lateness(a, skipped) - lateness(b, skipped))
    .at(0);
}

export function nextQuestion(
  database: Database,
  learner: Learner,
  filter: Filter,
  circumstances: Circumstances,
): Question | undefined {
  const questions = askable(database, learner, circumstances).filter((question) => matches(filter, question));
  const hidden = questionsInOpenRounds(database, learner.community);
  const isUsable = (question: Question): boolean => matches(filter, question) && !hidden.has(question.id);
  const questionOf = ({ questionId, version }: Card): Question | undefined =>
    isGenerated(questionId)
      ? [JSON.parse(versionText(database, learner.community, version)!) as Question].find(isUsable)
      : questions.find(({ id }) => id === questionId);
  const soonest = reviewsOf(database, learner, questions).find(questionOf);
  if (soonest && soonest.dueAt <= circumstances.now) return questionOf(soonest);
  return (
    firstUnseen(database, learner, questions) ??
    generateQuestions(randomUUID(), 1, filter).find(isUsable) ??
    (soonest && questionOf(soonest))
  );
}
