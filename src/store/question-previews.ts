// Files and forms that wait for a moderator's word. They are held as JSON.
import { randomBytes } from "node:crypto";
import type { Database } from "./database.js";
import type { Member } from "./member.js";

const KEPT_PER_MEMBER = 10;

export function savePreview(
  database: Database,
  { community, id: member }: Member,
  preview: string,
  now: number,
): string {
  const id = randomBytes(9).toString("base64url");
  database.prepare("INSERT INTO question_previews VALUES (?, ?, ?, ?, ?)").run(id, community, member, preview, now);
  database
    .prepare(
      `DELETE FROM question_previews WHERE id IN (
         SELECT id FROM question_previews WHERE community = ? AND member = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)`,
    )
    .run(community, member, KEPT_PER_MEMBER);
  return id;
}

export function findPreview(database: Database, community: string, id: string): string | undefined {
  return database
    .prepare<[string, string], string>("SELECT preview FROM question_previews WHERE community = ? AND id = ?")
    .pluck()
    .get(community, id);
}

export function dropPreview(database: Database, community: string, id: string): void {
  database.prepare("DELETE FROM question_previews WHERE community = ? AND id = ?").run(community, id);
}
