// Each showing of a practice question. A button carries only an ask's id and a letter's place.
import { randomBytes } from "node:crypto";
import type { Database } from "./database.js";
import type { Learner } from "./practice.js";

export interface StoredAsk {
  id: string;
  version: number;
  /** JSON. */
  question: string;
  order: string;
  draft: string | null;
  /** How many have been shown. */
  hints: number;
}

const ASKS = `SELECT ask.id, version, question, choice_order AS "order", draft, hints
  FROM practice_asks ask JOIN question_versions ON question_versions.id = version WHERE ask.community = ? AND member = ?`;

export function findAsk(database: Database, { community, id }: Learner, askId: string): StoredAsk | undefined {
  return database.prepare<[string, string, string], StoredAsk>(`${ASKS} AND ask.id = ?`).get(community, id, askId);
}

/** A question that was shown and not answered is the same ask when it is shown again. */
export function openAsk(
  database: Database,
  learner: Learner,
  version: number,
  order: number[],
  now: number,
): StoredAsk {
  const { community, id } = learner;
  const waiting = database
    .prepare<[string, string, number], StoredAsk>(`${ASKS} AND answered = 0 AND version = ?`)
    .get(community, id, version);
  if (waiting) return waiting;
  const askId = randomBytes(12).toString("base64url");
  database
    .prepare("INSERT INTO practice_asks VALUES (?, ?, ?, ?, ?, NULL, ?, 0, 0)")
    .run(askId, community, id, version, JSON.stringify(order), now);
  return findAsk(database, learner, askId)!;
}

export function markAnswered(database: Database, askId: string): void {
  database.prepare("UPDATE practice_asks SET answered = 1 WHERE id = ?").run(askId);
}

export function saveAttempt(database: Database, askId: string, draft: string | null): void {
  database.prepare("UPDATE practice_asks SET draft = ? WHERE id = ?").run(draft, askId);
}

export function saveHintsShown(database: Database, askId: string, hints: number): void {
  database.prepare("UPDATE practice_asks SET hints = ? WHERE id = ?").run(hints, askId);
}
