// The members who asked to be told when reviews are due.
import type { Database } from "./database.js";
import type { Learner } from "./practice.js";

export interface Reminder extends Learner {
  channel: string;
  command: string;
  lookAt: number;
  toldAt: number | null;
  unanswered: number;
}

export function wantsReminders(database: Database, { community, id }: Learner): boolean {
  return (
    database.prepare("SELECT 1 FROM reminders WHERE community = ? AND member = ?").get(community, id) !== undefined
  );
}

export function saveReminder(database: Database, reminder: Reminder): void {
  database
    .prepare(
      "INSERT OR REPLACE INTO reminders VALUES (@community, @id, @channel, @command, @lookAt, @toldAt, @unanswered)",
    )
    .run(reminder);
}

export function deleteReminder(database: Database, { community, id }: Learner): void {
  database.prepare("DELETE FROM reminders WHERE community = ? AND member = ?").run(community, id);
}

/** In every community of the platform. */
export function deleteAllReminders(database: Database, platform: string, memberId: string): void {
  database.prepare("DELETE FROM reminders WHERE community GLOB ? AND member = ?").run(`${platform}:*`, memberId);
}

export function remindersToLookAt(database: Database, platform: string, now: number, most: number): Reminder[] {
  return database
    .prepare<[number, string, number], Reminder>(
      `SELECT community, member AS id, channel, command, look_at AS lookAt, told_at AS toldAt, unanswered
       FROM reminders INDEXED BY reminders_by_time
       WHERE look_at <= ? AND community GLOB ? AND community NOT IN (SELECT community FROM departures)
       ORDER BY look_at LIMIT ?`,
    )
    .all(now, `${platform}:*`, most);
}
