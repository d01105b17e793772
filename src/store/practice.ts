// A member's answers, and the schedule of their reviews.
import type { Database } from "./database.js";
import type { Member } from "./member.js";

export type Learner = Pick<Member, "community" | "id">;

export interface StoredAnswer {
  key: string;
  questionId: string;
  version: number;
  topic: string;
  choice: number | null;
  correct: boolean;
  answeredAt: number;
}

export interface Card {
  questionId: string;
  version: number;
  dueAt: number;
  lastCorrect: 0 | 1;
  memory: string;
}

const CARDS = `SELECT question_id AS questionId, version, due_at AS dueAt, last_correct AS lastCorrect, memory
  FROM practice_cards WHERE community = ? AND member = ?`;

/** Returns false, and changes nothing, when the member has an answer under this key. */
export function insertAnswer(database: Database, { community, id }: Learner, answer: StoredAnswer): boolean {
  const { changes } = database
    .prepare(
      `INSERT INTO practice_answers
       VALUES (@community, @id, @key, @questionId, @version, @topic, @choice, @correct, @answeredAt)
       ON CONFLICT DO NOTHING`,
    )
    .run({ ...answer, community, id, correct: Number(answer.correct) });
  return changes > 0;
}

export function findAnswer(
  database: Database,
  { community, id }: Learner,
  key: string,
): { choice: number | null; correct: 0 | 1 } | undefined {
  return database
    .prepare<[string, string, string], { choice: number | null; correct: 0 | 1 }>(
      "SELECT choice, correct FROM practice_answers WHERE community = ? AND member = ? AND key = ?",
    )
    .get(community, id, key);
}

/** The time of the member's last answer before `time`. */
export function answeredBefore(database: Database, { community, id }: Learner, time: number): number | undefined {
  return database
    .prepare<[string, string, number], number>(
      `SELECT answered_at FROM practice_answers WHERE community = ? AND member = ? AND answered_at < ?
       ORDER BY answered_at DESC LIMIT 1`,
    )
    .pluck()
    .get(community, id, time);
}

export function answerTotals(database: Database, { community, id }: Learner): { answered: number; correct: number } {
  return database
    .prepare<[string, string], { answered: number; correct: number }>(
      "SELECT count(*) AS answered, total(correct) AS correct FROM practice_answers WHERE community = ? AND member = ?",
    )
    .get(community, id)!;
}

/** The ids of the exercises that the member has ever mended. */
export function solvedExercises(database: Database, { community, id }: Learner): Set<string> {
  return new Set(
    database
      .prepare<[string, string], string>(
        "SELECT question_id FROM practice_answers WHERE community = ? AND member = ? AND choice IS NULL AND correct",
      )
      .pluck()
      .all(community, id),
  );
}

/** The soonest due first. */
export function cardsOf(database: Database, { community, id }: Learner): Card[] {
  return database.prepare<[string, string], Card>(`${CARDS} ORDER BY due_at`).all(community, id);
}

export function findCard(database: Database, { community, id }: Learner, questionId: string): Card | undefined {
  return database
    .prepare<[string, string, string], Card>(`${CARDS} AND question_id = ?`)
    .get(community, id, questionId);
}

export function saveCard(database: Database, { community, id }: Learner, card: Card): void {
  database
    .prepare(
      "INSERT OR REPLACE INTO practice_cards VALUES (@community, @id, @questionId, @version, @dueAt, @lastCorrect, @memory)",
    )
    .run({ ...card, community, id });
}

export function deleteCard(database: Database, { community, id }: Learner, questionId: string): void {
  database
    .prepare("DELETE FROM practice_cards WHERE community = ? AND member = ? AND question_id = ?")
    .run(community, id, questionId);
}
