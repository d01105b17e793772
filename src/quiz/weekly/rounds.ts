// A round's life. Each step is one transaction, with the post that it owes, so a crash leaves it done or not begun.
import { randomUUID } from "node:crypto";
import type { Database } from "../../store/database.js";
import { queuePost } from "../../store/weekly-posts.js";
import {
  allSheets,
  findOpenRound,
  findRound,
  insertRound,
  latestPlayedRound,
  markClosed,
  markVoided,
  queueForPractice,
  savePicks,
  sheetOf,
  storedQuestions,
  takeFromPracticeQueue,
  type Round,
  type Sheet,
} from "../../store/weekly-rounds.js";
import { deleteDraft, findSchedule, saveSchedule } from "../../store/weekly-schedules.js";
import { addPoints, currentSeason, extendStreaks, type Board } from "../../store/weekly-standings.js";
import { possiblePicks, rightPick } from "../picks.js";
import { feedPractice } from "../practice/record.js";
import type { Question } from "../question.js";
import { Random } from "../random.js";
import { closeOfDueRound, nextSlot } from "./calendar.js";
import { draftRound } from "./compose.js";

export interface RoundQuestion {
  /** From 1. */
  position: number;
  question: Question;
  voided: boolean;
  /** How many gave each pick; empty until the close. */
  picks: number[];
}

export function questionsOf(database: Database, round: Round): RoundQuestion[] {
  return storedQuestions(database, round).map(({ position, question, voided, picks }) => ({
    position,
    question: JSON.parse(question) as Question,
    voided: voided === 1,
    picks: JSON.parse(picks) as number[],
  }));
}

export function isOpen(round: Round, now: number): boolean {
  return round.season === null && now < round.closesAt;
}

/** The member's own order of a question's choices. */
export function orderFor({ seed }: Round, member: string, { position, question }: RoundQuestion): number[] {
  return new Random(`${seed} ${member} ${position}`).shuffle([...question.choices.keys()]);
}

export function scoreOf(sheet: Sheet, questions: RoundQuestion[]): number {
  return questions.filter(({ position, question, voided }) => !voided && sheet.get(position) === rightPick(question))
    .length;
}

function boardsOf(round: Round): Board[] {
  return ["all", `season:${round.season!}`, `round:${round.id}`];
}

/** Undefined where no question fits the schedule. */
export function openRound(
  database: Database,
  where: Pick<Round, "community" | "channel" | "notifyRole" | "closesAt">,
  now: number,
): Round | undefined {
  return database.transaction(() => {
    const questions = draftRound(database, where.community);
    deleteDraft(database, where.community);
    if (questions.length === 0) return undefined;
    const { community, channel, notifyRole, closesAt } = where;
    const round = insertRound(
      database,
      { community, channel, notifyRole, closesAt, seed: randomUUID(), openedAt: now },
      questions,
    );
    queuePost(database, round, "opening", now);
    return round;
  })();
}

/** Scores the community's open round, if it has one. */
export function closeRound(database: Database, community: string, now: number): Round | undefined {
  return database.transaction(() => {
    const open = findOpenRound(database, community);
    if (!open) return undefined;
    const [questions, sheets] = [questionsOf(database, open), allSheets(database, open)];
    const round = {
      ...open,
      closesAt: Math.min(open.closesAt, now),
      season: currentSeason(database, community).number,
      players: sheets.size,
    };
    extendStreaks(database, round, latestPlayedRound(database, community));
    markClosed(database, round);
    for (const { position, question } of questions)
      savePicks(
        database,
        round,
        position,
        possiblePicks(question).map(
          (pick) => [...sheets.values()].filter((sheet) => sheet.get(position) === pick).length,
        ),
      );
    addPoints(
      database,
      community,
      boardsOf(round),
      new Map([...sheets].map(([member, sheet]) => [member, scoreOf(sheet, questions)])),
    );
    queueForPractice(database, round);
    queuePost(database, round, "results", now);
    return round;
  })();
}

/** Takes a question out, or puts it back. A round that has closed is scored again. */
export function setVoided(
  database: Database,
  round: Round,
  { position, question }: RoundQuestion,
  isVoid: boolean,
  now: number,
): void {
  database.transaction(() => {
    markVoided(database, round, position, isVoid);
    if (round.season === null) return;
    const gained = [...allSheets(database, round)].filter(([, sheet]) => sheet.get(position) === rightPick(question));
    addPoints(database, round.community, boardsOf(round), new Map(gained.map(([member]) => [member, isVoid ? -1 : 1])));
    // Practice passed over the question while it was void, and takes no answer twice.
    if (!isVoid) queueForPractice(database, round);
    queuePost(database, round, "correction", now);
  })();
}

/** Closes and opens what is due. However many slots were missed, at most one round opens. */
export function advance(database: Database, community: string, now: number): void {
  database.transaction(() => {
    const schedule = findSchedule(database, community);
    const slot = schedule?.nextRunAt ?? Infinity;
    const closesAt = schedule && slot <= now ? closeOfDueRound(schedule, slot, now) : undefined;
    if (closesAt !== undefined || (findOpenRound(database, community)?.closesAt ?? Infinity) <= now)
      closeRound(database, community, now);
    if (!schedule || slot > now) return;
    const isEmpty = closesAt !== undefined && !openRound(database, { ...schedule, closesAt }, now);
    saveSchedule(database, {
      ...schedule,
      nextRunAt: isEmpty ? null : nextSlot(schedule, now),
      problem: isEmpty ? "no question fits its topics and level" : null,
    });
  })();
}

/** Feeds some players' answers into their practice. Returns how many, so that a caller can yield between batches. */
export function feedSomePractice(database: Database, limit: number): number {
  return database.transaction(() => {
    const players = takeFromPracticeQueue(database, limit);
    for (const { round: id, member, community } of players) {
      const round = findRound(database, community, id)!;
      const sheet = sheetOf(database, round, member);
      for (const { position, question } of questionsOf(database, round).filter(
        (each) => !each.voided && sheet.has(each.position),
      ))
        feedPractice(
          database,
          { community, id: member },
          { key: `round:${id}:${position}`, question, choice: sheet.get(position)!, answeredAt: round.closesAt },
        );
    }
    return players.length;
  })();
}
