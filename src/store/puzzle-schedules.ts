// Where and when a community has the daily puzzle posted.
import type { Database } from "./database.js";

export interface PuzzleSchedule {
  community: string;
  channel: string;
  minuteOfDay: number;
  timeZone: string;
  /** Null while off. */
  nextRunAt: number | null;
  /** Of the last puzzle posted, in UTC days since the epoch. */
  lastDay: number | null;
  /** Those that have failed in a row. */
  attempts: number;
  /** Why the bot turned it off. */
  problem: string | null;
}

const SCHEDULES = `SELECT community, channel, minute_of_day AS minuteOfDay, time_zone AS timeZone,
  next_run_at AS nextRunAt, last_day AS lastDay, attempts, problem FROM puzzle_schedules`;

export function findPuzzleSchedule(database: Database, community: string): PuzzleSchedule | undefined {
  return database.prepare<[string], PuzzleSchedule>(`${SCHEDULES} WHERE community = ?`).get(community);
}

export function puzzleSchedulesDue(database: Database, now: number): PuzzleSchedule[] {
  return database.prepare<[number], PuzzleSchedule>(`${SCHEDULES} WHERE next_run_at <= ?`).all(now);
}

export function savePuzzleSchedule(database: Database, schedule: PuzzleSchedule): void {
  database
    .prepare(
      `REPLACE INTO puzzle_schedules
       VALUES (@community, @channel, @minuteOfDay, @timeZone, @nextRunAt, @lastDay, @attempts, @problem)`,
    )
    .run(schedule);
}
