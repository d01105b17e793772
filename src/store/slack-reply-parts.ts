import type { Database } from "./database.js";

/** A file or a message that was posted beside a reply. */
export interface ReplyPart {
  community: string;
  /** The id of the reply's Delete button. */
  button: string;
  kind: "file" | "message";
  channel: string;
  id: string;
}

const COLUMNS = "community, button, kind, channel, id";

export function saveReplyPart(database: Database, part: ReplyPart, member: string, now: number): void {
  database
    .prepare(`INSERT OR REPLACE INTO slack_reply_parts (${COLUMNS}, member, created_at) VALUES (?, ?, ?, ?, ?, ?, ?)`)
    .run(part.community, part.button, part.kind, part.channel, part.id, member, now);
}

export function markUnwanted(database: Database, community: string, button: string): ReplyPart | undefined {
  return database
    .prepare<[string, string], ReplyPart>(
      `UPDATE slack_reply_parts SET unwanted = 1 WHERE community = ? AND button = ? RETURNING ${COLUMNS}`,
    )
    .get(community, button);
}

export function unwantedParts(database: Database): ReplyPart[] {
  return database.prepare<[], ReplyPart>(`SELECT ${COLUMNS} FROM slack_reply_parts WHERE unwanted`).all();
}

export function forgetReplyPart(database: Database, { community, button }: ReplyPart): void {
  database.prepare("DELETE FROM slack_reply_parts WHERE community = ? AND button = ?").run(community, button);
}
