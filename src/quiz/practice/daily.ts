// The daily puzzle is generated from its date, so it is the same for everyone and gives away no weekly round.
import { dailyResults, findPuzzle, savePuzzle } from "../../store/daily.js";
import type { Database } from "../../store/database.js";
import type { Learner } from "../../store/practice.js";
import { generateQuestions } from "../generators/index.js";
import type { Question } from "../question.js";
import { Random } from "../random.js";
import { LEVELS } from "../topics.js";
import { PUZZLE_LENGTH } from "./days.js";

const CANDIDATES = 40;

/** One of each level, easy first, and each on a topic of its own as far as the candidates allow. */
function compose(day: number): Question[] {
  const seed = `daily ${day}`;
  const candidates = new Random(seed).shuffle(generateQuestions(seed, CANDIDATES));
  const chosen: Question[] = [];
  for (const level of LEVELS.slice(0, PUZZLE_LENGTH)) {
    const free = candidates.filter((each) => !chosen.includes(each));
    const fresh = free.filter(({ topic }) => !chosen.some((each) => each.topic === topic));
    chosen.push(fresh.find((each) => each.level === level) ?? fresh[0] ?? free[0]!);
  }
  return chosen;
}

export function puzzleOf(database: Database, day: number): Question[] {
  const stored = findPuzzle(database, day);
  if (stored) return JSON.parse(stored) as Question[];
  const questions = compose(day);
  savePuzzle(database, day, JSON.stringify(questions));
  return questions;
}

/** Days in a row with a finished puzzle, right or wrong. A `day` that is still unfinished does not break it. */
export function dailyStreak(database: Database, learner: Learner, day: number): number {
  const isFinished = (each: number): boolean => dailyResults(database, learner, each).length === PUZZLE_LENGTH;
  const last = isFinished(day) ? day : day - 1;
  let streak = 0;
  while (isFinished(last - streak)) streak++;
  return streak;
}
