// What is held about a member or a community, and when it goes. Tables are found by their columns, so none is missed.
import type { Database } from "./database.js";
import type { Member, PlatformName } from "./member.js";

const DAY_MS = 86_400_000;
export const SNIPPET_DAYS = 30;
const PREVIEW_DAYS = 7;
export const DEPARTURE_DAYS = 30;

function tablesWith(database: Database, column: string): string[] {
  return database
    .prepare<[string], string>(
      "SELECT t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.name = ? ORDER BY t.name",
    )
    .pluck()
    .all(column);
}

export function exportMember(database: Database, { community, id }: Member): Record<string, unknown[]> {
  const rows = (table: string): unknown[] =>
    database.prepare(`SELECT * FROM ${table} WHERE community = ? AND member = ?`).all(community, id);
  return Object.fromEntries(tablesWith(database, "member").map((table) => [table, rows(table)]));
}

export function eraseMember(database: Database, { community, id }: Member): void {
  database.transaction(() => {
    for (const table of tablesWith(database, "member"))
      database.prepare(`DELETE FROM ${table} WHERE community = ? AND member = ?`).run(community, id);
  })();
}

export function storedCommunities(database: Database, platform: PlatformName): string[] {
  const stored = tablesWith(database, "community").flatMap((table) =>
    database.prepare<[], string>(`SELECT DISTINCT community FROM ${table}`).pluck().all(),
  );
  return [...new Set(stored)].filter((community) => community.startsWith(`${platform}:`));
}

export function notePresence(database: Database, community: string, present: boolean, now: number): void {
  if (present) database.prepare("DELETE FROM departures WHERE community = ?").run(community);
  else database.prepare("INSERT OR IGNORE INTO departures VALUES (?, ?)").run(community, now);
}

/** Every other community of the platform that has data here has removed the bot. */
export function noteRollCall(database: Database, platform: PlatformName, present: string[], now: number): void {
  const here = new Set(present);
  const stored = storedCommunities(database, platform);
  database.transaction(() => {
    for (const community of stored) notePresence(database, community, here.has(community), now);
  })();
}

export function expire(database: Database, now: number): void {
  database.prepare("DELETE FROM snippets WHERE created_at < ?").run(now - SNIPPET_DAYS * DAY_MS);
  database.prepare("DELETE FROM slack_reply_parts WHERE created_at < ?").run(now - SNIPPET_DAYS * DAY_MS);
  database
    .prepare("UPDATE practice_asks SET draft = NULL WHERE draft IS NOT NULL AND asked_at < ?")
    .run(now - SNIPPET_DAYS * DAY_MS);
  database.prepare("DELETE FROM question_previews WHERE created_at < ?").run(now - PREVIEW_DAYS * DAY_MS);
  const gone = database
    .prepare<[number], string>("SELECT community FROM departures WHERE left_at < ?")
    .pluck()
    .all(now - DEPARTURE_DAYS * DAY_MS);
  for (const community of gone) {
    database.transaction(() => {
      for (const table of tablesWith(database, "community"))
        database.prepare(`DELETE FROM ${table} WHERE community = ?`).run(community);
    })();
  }
}
