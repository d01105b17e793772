// Each day's puzzle, and which of a member's asks belong to it.
import type { Database } from "./database.js";
import type { Learner } from "./practice.js";

export function findPuzzle(database: Database, day: number): string | undefined {
  return database.prepare<[number], string>("SELECT questions FROM daily_puzzles WHERE day = ?").pluck().get(day);
}

/** Only today's and yesterday's can be played, so older ones go. */
export function savePuzzle(database: Database, day: number, questions: string): void {
  database.prepare("DELETE FROM daily_puzzles WHERE day < ?").run(day - 1);
  database.prepare("INSERT INTO daily_puzzles VALUES (?, ?)").run(day, questions);
}

export function saveDailyAsk(
  database: Database,
  { community, id }: Learner,
  { day, position, ask }: { day: number; position: number; ask: string },
): void {
  database.prepare("INSERT OR REPLACE INTO daily_asks VALUES (?, ?, ?, ?, ?)").run(community, id, day, position, ask);
}

/** Whether each answer given to that day's puzzle was right, in order. */
export function dailyResults(database: Database, { community, id }: Learner, day: number): boolean[] {
  return database
    .prepare<[string, string, number], 0 | 1>(
      `SELECT correct FROM daily_asks daily JOIN practice_answers answer
         ON (answer.community, answer.member, answer.key) = (daily.community, daily.member, daily.ask)
       WHERE daily.community = ? AND daily.member = ? AND day = ? ORDER BY position`,
    )
    .pluck()
    .all(community, id, day)
    .map(Boolean);
}
