import type { Database } from "../../store/database.js";
import { answerTotals, answeredBefore, cardsOf, solvedExercises, type Learner } from "../../store/practice.js";
import { skippedTopics } from "../../store/sittings.js";
import { loadBank } from "../bank/index.js";
import { loadTrack } from "../exercises/track.js";
import { TOPICS } from "../topics.js";
import { communityQuestions } from "../weekly/shared.js";
import { dailyStreak } from "./daily.js";
import { DAY_MS, dayOf } from "./days.js";
import { askable, countDue, firstUnseen, type Circumstances } from "./next.js";

export interface Mastery {
  topic: string;
  /** A question is known while its latest answer is right. */
  known: number;
  seen: number;
  total: number;
  isSkipped: boolean;
}

export interface Progress {
  answered: number;
  correct: number;
  /** Days in a row, in UTC, up to today or yesterday. */
  streak: number;
  dailyStreak: number;
  due: number;
  /** The bank's topics, then the community's own. */
  topics: Mastery[];
  /** Where the course goes on. */
  nextTopic: string | undefined;
  /** Undefined without a compiler. */
  katas: { solved: number; total: number } | undefined;
}

function streakOf(database: Database, learner: Learner, now: number): number {
  let [streak, day] = [0, dayOf(now) + 1];
  for (;;) {
    const previous = dayOf(answeredBefore(database, learner, day * DAY_MS) ?? -Infinity);
    if (previous < day - (streak === 0 ? 2 : 1)) return streak;
    [streak, day] = [streak + 1, previous];
  }
}

export function progressOf(database: Database, learner: Learner, circumstances: Circumstances): Progress {
  const { now, canCheck } = circumstances;
  const cards = new Map(cardsOf(database, learner).map((card) => [card.questionId, card]));
  const [skipped, solved] = [skippedTopics(database, learner), solvedExercises(database, learner)];
  const questions = communityQuestions(database, learner.community, loadBank()).filter(
    ({ exercise }) => canCheck || !exercise,
  );
  const topics = [...new Set([...TOPICS, ...questions.map(({ topic }) => topic)])].map((topic) => {
    const own = questions.filter((question) => question.topic === topic).map(({ id }) => cards.get(id));
    return {
      topic,
      total: own.length,
      seen: own.filter(Boolean).length,
      known: own.filter((card) => card?.lastCorrect).length,
      isSkipped: skipped.has(topic),
    };
  });
  const track = loadTrack();
  return {
    ...answerTotals(database, learner),
    streak: streakOf(database, learner, now),
    dailyStreak: dailyStreak(database, learner, dayOf(now)),
    due: countDue(database, learner, circumstances),
    topics: topics.filter(({ total }) => total > 0),
    nextTopic: firstUnseen(database, learner, askable(database, learner, circumstances))?.topic,
    katas: canCheck
      ? { solved: track.filter(({ question }) => solved.has(question.id)).length, total: track.length }
      : undefined,
  };
}
