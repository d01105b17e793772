// Rounds, their questions and members' answers. Questions are held as JSON.
import type { Database } from "./database.js";

export interface Round {
  id: number;
  community: string;
  /** As members count them: from 1 in each community. */
  number: number;
  channel: string;
  /** In a forum, the thread that its opening made. */
  forumPost: string | null;
  notifyRole: string | null;
  seed: string;
  openedAt: number;
  closesAt: number;
  /** The season that it was scored in; null until then. */
  season: number | null;
  players: number;
}

export interface StoredRoundQuestion {
  position: number;
  question: string;
  voided: 0 | 1;
  picks: string;
}

const ROUNDS = `SELECT id, community, number, channel, notify_role AS notifyRole, seed, opened_at AS openedAt,
  closes_at AS closesAt, season, players, forum_post AS forumPost FROM weekly_rounds WHERE community = ?`;

export function findRound(database: Database, community: string, id: number): Round | undefined {
  return database.prepare<[string, number], Round>(`${ROUNDS} AND id = ?`).get(community, id);
}

export function findRoundByNumber(database: Database, community: string, number: number): Round | undefined {
  return database.prepare<[string, number], Round>(`${ROUNDS} AND number = ?`).get(community, number);
}

export function findOpenRound(database: Database, community: string): Round | undefined {
  return database.prepare<[string], Round>(`${ROUNDS} AND season IS NULL`).get(community);
}

export function latestRound(database: Database, community: string): Round | undefined {
  return database.prepare<[string], Round>(`${ROUNDS} ORDER BY number DESC LIMIT 1`).get(community);
}

/** The latest that closed with anybody having played. */
export function latestPlayedRound(database: Database, community: string): Round | undefined {
  return database.prepare<[string], Round>(`${ROUNDS} AND players > 0 ORDER BY number DESC LIMIT 1`).get(community);
}

export function playedRounds(database: Database, community: string): Round[] {
  return database.prepare<[string], Round>(`${ROUNDS} AND players > 0 ORDER BY number`).all(community);
}

export function insertRound(
  database: Database,
  round: Omit<Round, "id" | "number" | "season" | "players" | "forumPost">,
  questions: { id: string }[],
): Round {
  const number = (latestRound(database, round.community)?.number ?? 0) + 1;
  const { lastInsertRowid } = database
    .prepare(
      `INSERT INTO weekly_rounds (community, number, channel, notify_role, seed, opened_at, closes_at)
       VALUES (@community, @number, @channel, @notifyRole, @seed, @openedAt, @closesAt)`,
    )
    .run({ ...round, number });
  const id = Number(lastInsertRowid);
  const insert = database.prepare(
    "INSERT INTO weekly_questions (round, position, community, question_id, question) VALUES (?, ?, ?, ?, ?)",
  );
  questions.forEach((question, index) =>
    insert.run(id, index + 1, round.community, question.id, JSON.stringify(question)),
  );
  return { ...round, id, number, season: null, players: 0, forumPost: null };
}

export function markClosed(database: Database, { id, closesAt, season, players }: Round): void {
  database
    .prepare("UPDATE weekly_rounds SET closes_at = ?, season = ?, players = ? WHERE id = ?")
    .run(closesAt, season, players, id);
}

export function saveForumPost(database: Database, round: Round, forumPost: string): void {
  database.prepare("UPDATE weekly_rounds SET forum_post = ? WHERE id = ?").run(forumPost, round.id);
}

export function deleteRound(database: Database, round: Round): void {
  database.prepare("DELETE FROM weekly_rounds WHERE id = ?").run(round.id);
}

export function storedQuestions(database: Database, round: Round): StoredRoundQuestion[] {
  return database
    .prepare<[number], StoredRoundQuestion>(
      "SELECT position, question, voided, picks FROM weekly_questions WHERE round = ? ORDER BY position",
    )
    .all(round.id);
}

export function markVoided(database: Database, round: Round, position: number, isVoid: boolean): void {
  database
    .prepare("UPDATE weekly_questions SET voided = ? WHERE round = ? AND position = ?")
    .run(Number(isVoid), round.id, position);
}

export function savePicks(database: Database, round: Round, position: number, picks: number[]): void {
  database
    .prepare("UPDATE weekly_questions SET picks = ? WHERE round = ? AND position = ?")
    .run(JSON.stringify(picks), round.id, position);
}

/** For each question that the community has been asked, the id of the last round to ask it. */
export function lastAsked(database: Database, community: string): Map<string, number> {
  return new Map(
    database
      .prepare<[string], [string, number]>(
        "SELECT question_id, max(round) FROM weekly_questions WHERE community = ? GROUP BY question_id",
      )
      .raw()
      .all(community),
  );
}

/** A member's choices, by the position of the question. */
export type Sheet = Map<number, number>;

export function sheetOf(database: Database, round: Round, member: string): Sheet {
  return new Map(
    database
      .prepare<[number, string], [number, number]>(
        "SELECT position, choice FROM weekly_answers WHERE round = ? AND member = ?",
      )
      .raw()
      .all(round.id, member),
  );
}

/** By member. */
export function allSheets(database: Database, round: Round): Map<string, Sheet> {
  const sheets = new Map<string, Sheet>();
  const rows = database
    .prepare<[number], [string, number, number]>("SELECT member, position, choice FROM weekly_answers WHERE round = ?")
    .raw();
  for (const [member, position, choice] of rows.iterate(round.id)) {
    sheets.set(member, (sheets.get(member) ?? new Map<number, number>()).set(position, choice));
  }
  return sheets;
}

export function countPlayers(database: Database, round: Round): number {
  return database
    .prepare<[number], number>("SELECT count(DISTINCT member) FROM weekly_answers WHERE round = ?")
    .pluck()
    .get(round.id)!;
}

/** False if the member has answered that question already. */
export function insertAnswer(
  database: Database,
  round: Round,
  { member, position, choice, at }: { member: string; position: number; choice: number; at: number },
): boolean {
  return (
    database
      .prepare("INSERT OR IGNORE INTO weekly_answers VALUES (?, ?, ?, ?, ?, ?)")
      .run(round.id, member, position, round.community, choice, at).changes > 0
  );
}

export function queueForPractice(database: Database, round: Round): void {
  database
    .prepare(
      "INSERT OR IGNORE INTO weekly_practice_queue SELECT DISTINCT round, member, community FROM weekly_answers WHERE round = ?",
    )
    .run(round.id);
}

/** Removes what it returns, so call it in the transaction that uses them. */
export function takeFromPracticeQueue(
  database: Database,
  limit: number,
): { round: number; member: string; community: string }[] {
  return database
    .prepare<[number], { round: number; member: string; community: string }>(
      `DELETE FROM weekly_practice_queue WHERE rowid IN (SELECT rowid FROM weekly_practice_queue LIMIT ?)
       RETURNING round, member, community`,
    )
    .all(limit);
}
