// Which reports moderators have had word of, and how a community wants that word.
import type { Database } from "./database.js";

export interface Alerts {
  /** Null for direct messages. */
  channel: string | null;
  isOff: 0 | 1;
}

export function alertsOf(database: Database, community: string): Alerts {
  return (
    database
      .prepare<[string], Alerts>("SELECT channel, is_off AS isOff FROM report_alerts WHERE community = ?")
      .get(community) ?? { channel: null, isOff: 0 }
  );
}

/** Ends any quiet time, so that what is waiting goes to the new place. */
export function saveAlerts(database: Database, community: string, { channel, isOff }: Alerts): void {
  database.prepare("REPLACE INTO report_alerts VALUES (?, ?, ?, 0)").run(community, channel, isOff);
}

export function keepQuietUntil(database: Database, community: string, time: number): void {
  database
    .prepare(
      `INSERT INTO report_alerts (community, quiet_until) VALUES (?, ?)
       ON CONFLICT DO UPDATE SET quiet_until = excluded.quiet_until`,
    )
    .run(community, time);
}

export function communitiesToAlert(database: Database, now: number): string[] {
  return database
    .prepare<[number], string>(
      `SELECT DISTINCT community FROM question_reports INDEXED BY question_reports_unannounced
       LEFT JOIN report_alerts USING (community)
       WHERE NOT announced AND NOT coalesce(is_off, 0) AND coalesce(quiet_until, 0) <= ?`,
    )
    .pluck()
    .all(now);
}

/** Marks every report as known to the moderators. Returns the ids of the questions that were news. */
export function markAnnounced(database: Database, community: string): string[] {
  const ids = database
    .prepare<[string], string>(
      "UPDATE question_reports SET announced = 1 WHERE community = ? AND NOT announced RETURNING question_id",
    )
    .pluck()
    .all(community);
  return [...new Set(ids)];
}

export function markUnannounced(database: Database, community: string, questionIds: string[]): void {
  database
    .prepare(
      "UPDATE question_reports SET announced = 0 WHERE community = ? AND question_id IN (SELECT value FROM json_each(?))",
    )
    .run(community, JSON.stringify(questionIds));
}
