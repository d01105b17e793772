// The latest changes to a community's questions.
import type { Database } from "./database.js";

/** Changes to one question are counted apart, so that a run of edits does not push an import out. */
export const CHANGES_KEPT = 25;

export interface Change {
  id: number;
  title: string;
  /** JSON. */
  edits: string;
  madeAt: number;
}

export function saveChange(database: Database, community: string, title: string, edits: string, now: number): number {
  const { lastInsertRowid } = database
    .prepare("INSERT INTO question_changes (community, title, edits, made_at) VALUES (?, ?, ?, ?)")
    .run(community, title, edits, now);
  database
    .prepare(
      `DELETE FROM question_changes WHERE id IN (
         SELECT id FROM question_changes
         WHERE community = ? AND (json_array_length(edits) > 1) = (json_array_length(?) > 1)
         ORDER BY id DESC LIMIT -1 OFFSET ?)`,
    )
    .run(community, edits, CHANGES_KEPT);
  return Number(lastInsertRowid);
}

/** The latest first. */
export function listChanges(database: Database, community: string): Omit<Change, "edits">[] {
  return database
    .prepare<[string], Change>(
      "SELECT id, title, made_at AS madeAt FROM question_changes WHERE community = ? ORDER BY id DESC",
    )
    .all(community);
}

export function findChange(database: Database, community: string, id: number): Change | undefined {
  return database
    .prepare<[string, number], Change>(
      "SELECT id, title, edits, made_at AS madeAt FROM question_changes WHERE community = ? AND id = ?",
    )
    .get(community, id);
}

export function forgetChange(database: Database, community: string, id: number): void {
  database.prepare("DELETE FROM question_changes WHERE community = ? AND id = ?").run(community, id);
}
