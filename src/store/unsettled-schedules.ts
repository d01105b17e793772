// What a moderator typed, kept until they say what they meant by it. Each has one at most.
import { randomBytes } from "node:crypto";
import type { Database } from "./database.js";
import type { Member } from "./member.js";

/** `request` is JSON. Returns the token that finds it. */
export function saveUnsettled(database: Database, { community, id }: Member, request: string): string {
  const token = randomBytes(6).toString("hex");
  database.prepare("REPLACE INTO unsettled_schedules VALUES (?, ?, ?, ?)").run(community, id, token, request);
  return token;
}

export function findUnsettled(database: Database, { community, id }: Member, token: string): string | undefined {
  return database
    .prepare<[string, string, string], string>(
      "SELECT request FROM unsettled_schedules WHERE community = ? AND member = ? AND token = ?",
    )
    .pluck()
    .get(community, id, token);
}

export function deleteUnsettled(database: Database, { community, id }: Member): void {
  database.prepare("DELETE FROM unsettled_schedules WHERE community = ? AND member = ?").run(community, id);
}
