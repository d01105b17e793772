// What the bot owes a channel, and what it has sent.
import { randomBytes } from "node:crypto";
import type { Database } from "./database.js";
import type { Round } from "./weekly-rounds.js";

export interface Post {
  key: string;
  round: number;
  community: string;
  kind: "opening" | "results" | "correction";
  /** "unsure": the bot stopped while sending it, and it may or may not be in the channel. */
  state: "due" | "sending" | "sent" | "unsure" | "failed";
  attempts: number;
  /** When it is due, or when the last attempt began. */
  at: number;
  /** Why no thread could be opened on it. */
  noDiscussion: string | null;
}

const POSTS =
  "SELECT key, round, community, kind, state, attempts, at, no_discussion AS noDiscussion FROM weekly_posts";

export function queuePost(database: Database, round: Round, kind: Post["kind"], now: number): void {
  database
    .prepare("INSERT INTO weekly_posts (key, round, community, kind, state, at) VALUES (?, ?, ?, ?, 'due', ?)")
    .run(randomBytes(12).toString("hex"), round.id, round.community, kind, now);
}

/** In the order in which they were queued. */
export function pendingPosts(database: Database): Post[] {
  return database
    .prepare<[], Post>(`${POSTS} INDEXED BY weekly_posts_pending WHERE state IN ('due', 'sending') ORDER BY rowid`)
    .all();
}

export function postsOf(database: Database, round: Round): Post[] {
  return database.prepare<[number], Post>(`${POSTS} WHERE round = ? ORDER BY rowid`).all(round.id);
}

export function findPost(database: Database, community: string, key: string): Post | undefined {
  return database.prepare<[string, string], Post>(`${POSTS} WHERE community = ? AND key = ?`).get(community, key);
}

export function updatePost(database: Database, post: Post): void {
  database
    .prepare(
      "UPDATE weekly_posts SET state = @state, attempts = @attempts, at = @at, no_discussion = @noDiscussion WHERE key = @key",
    )
    .run(post);
}
