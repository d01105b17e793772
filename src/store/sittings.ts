// A member's latest run of questions, and where they stand with each topic.
import type { Database } from "./database.js";
import type { Learner } from "./practice.js";

export interface Result {
  questionId: string;
  topic: string;
  correct: boolean;
}

export interface Sitting {
  kind: "practice" | "placement";
  results: Result[];
  touchedAt: number;
}

export function findSitting(database: Database, { community, id }: Learner): Sitting | undefined {
  const row = database
    .prepare<[string, string], Omit<Sitting, "results"> & { results: string }>(
      "SELECT kind, results, touched_at AS touchedAt FROM sittings WHERE community = ? AND member = ?",
    )
    .get(community, id);
  return row && { ...row, results: JSON.parse(row.results) as Result[] };
}

export function saveSitting(database: Database, { community, id }: Learner, sitting: Sitting): void {
  database
    .prepare("INSERT OR REPLACE INTO sittings VALUES (?, ?, ?, ?, ?)")
    .run(community, id, sitting.kind, JSON.stringify(sitting.results), sitting.touchedAt);
}

export function skippedTopics(database: Database, { community, id }: Learner): Set<string> {
  return new Set(
    database
      .prepare<[string, string], string>("SELECT topic FROM skipped_topics WHERE community = ? AND member = ?")
      .pluck()
      .all(community, id),
  );
}

export function saveSkippedTopics(database: Database, { community, id }: Learner, topics: readonly string[]): void {
  database.prepare("DELETE FROM skipped_topics WHERE community = ? AND member = ?").run(community, id);
  for (const topic of topics) database.prepare("INSERT INTO skipped_topics VALUES (?, ?, ?)").run(community, id, topic);
}

export function hasOpened(database: Database, { community, id }: Learner, topic: string): boolean {
  const query = "SELECT 1 FROM opened_topics WHERE community = ? AND member = ? AND topic = ?";
  return database.prepare(query).get(community, id, topic) !== undefined;
}

export function markOpened(database: Database, { community, id }: Learner, topic: string): void {
  database.prepare("INSERT OR IGNORE INTO opened_topics VALUES (?, ?, ?)").run(community, id, topic);
}
