// A community's own questions, and the ones that it has retired. Questions are held as JSON.
import type { Database } from "./database.js";

export function ownQuestionTexts(database: Database, community: string): string[] {
  return database
    .prepare<[string], string>("SELECT question FROM community_questions WHERE community = ? ORDER BY rowid")
    .pluck()
    .all(community);
}

export function saveOwnQuestion(database: Database, community: string, id: string, question: string): void {
  database
    .prepare("INSERT INTO community_questions VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET question = excluded.question")
    .run(community, id, question);
}

export interface OwnQuestionRow {
  id: string;
  question: string;
  file: string | null;
  exercise: string | null;
}

export function ownQuestionRows(database: Database, community: string): OwnQuestionRow[] {
  return database
    .prepare<[string], OwnQuestionRow>(
      `SELECT id, question, file, exercise FROM community_questions LEFT JOIN question_sources USING (community, id)
       WHERE community = ? ORDER BY community_questions.rowid`,
    )
    .all(community);
}

export function saveQuestionSource(
  database: Database,
  community: string,
  id: string,
  file: string | null,
  exercise: string | null,
): void {
  database.prepare("INSERT OR REPLACE INTO question_sources VALUES (?, ?, ?, ?)").run(community, id, file, exercise);
}

export function removeOwnQuestion(database: Database, community: string, id: string): void {
  database.prepare("DELETE FROM community_questions WHERE community = ? AND id = ?").run(community, id);
}

export function retiredIds(database: Database, community: string): Set<string> {
  return new Set(
    database.prepare<[string], string>("SELECT id FROM retired_questions WHERE community = ?").pluck().all(community),
  );
}

export function setRetired(database: Database, community: string, id: string, retired: boolean): void {
  database
    .prepare(
      retired
        ? "INSERT OR IGNORE INTO retired_questions VALUES (?, ?)"
        : "DELETE FROM retired_questions WHERE community = ? AND id = ?",
    )
    .run(community, id);
}

export function idsInOpenRound(database: Database, community: string): string[] {
  return database
    .prepare<[string], string>(
      `SELECT question_id FROM weekly_questions
       WHERE round = (SELECT id FROM weekly_rounds WHERE community = ? AND season IS NULL)`,
    )
    .pluck()
    .all(community);
}
