// What closed rounds add up to: ranks, an export, and what the community misses.
import { stringify } from "csv-stringify/sync";
import type { Database } from "../../store/database.js";
import { allSheets, latestPlayedRound, playedRounds } from "../../store/weekly-rounds.js";
import { allPlayers, countAbove, topOfBoard, type Board, type Player } from "../../store/weekly-standings.js";
import { rightPick } from "../picks.js";
import type { Question } from "../question.js";
import { questionsOf, scoreOf } from "./rounds.js";

export interface Place {
  /** Equal points share a rank. */
  rank: number;
  member: string;
  name: string;
  points: number;
  /** Rounds in a row, up to the latest. */
  streak: number;
}

export function placeOf(database: Database, community: string, board: Board, player: Player, points: number): Place {
  const streak = player.lastRound === latestPlayedRound(database, community)?.id ? player.streak : 0;
  return {
    rank: countAbove(database, community, board, points) + 1,
    member: player.member,
    name: player.name,
    points,
    streak,
  };
}

export function topPlaces(database: Database, community: string, board: Board, limit: number): Place[] {
  return topOfBoard(database, community, board, limit).map((player) =>
    placeOf(database, community, board, player, player.points),
  );
}

/** One row for each member in each round. The byte-order mark makes spreadsheets read it as UTF-8. */
export function resultsCsv(database: Database, community: string): string {
  const players = new Map(allPlayers(database, community).map((player) => [player.member, player]));
  const rows = playedRounds(database, community).flatMap((round) => {
    const questions = questionsOf(database, round).filter(({ voided }) => !voided);
    return [...allSheets(database, round)].map(([member, sheet]) => {
      const player = players.get(member);
      // A bare id of 18 digits would be rounded as a number.
      const who = player && !player.hidden ? [`id:${member}`, player.name] : ["", "(stays off the leaderboard)"];
      return [
        round.number,
        round.season,
        new Date(round.closesAt).toISOString().slice(0, 10),
        ...who,
        scoreOf(sheet, questions),
        questions.filter(({ position }) => sheet.has(position)).length,
        questions.length,
      ];
    });
  });
  return stringify([["round", "season", "closed", "member", "name", "points", "answered", "questions"], ...rows], {
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n;]/,
  });
}

export interface Insights {
  topics: { topic: string; missed: number; answered: number }[];
  mistakes: { question: Question; choice: number; picked: number; answered: number }[];
}

export function insightsOf(database: Database, community: string): Insights {
  const asked = playedRounds(database, community)
    .flatMap((round) => questionsOf(database, round))
    .filter(({ voided }) => !voided);
  const topics = new Map<string, Insights["topics"][number]>();
  const mistakes = asked.flatMap(({ question, picks }) => {
    const answered = picks.reduce((sum, count) => sum + count, 0);
    const tally = topics.get(question.topic) ?? { topic: question.topic, missed: 0, answered: 0 };
    topics.set(question.topic, {
      ...tally,
      missed: tally.missed + answered - picks[rightPick(question)!]!,
      answered: tally.answered + answered,
    });
    return picks.flatMap((picked, choice) =>
      choice !== rightPick(question) && picked > 0 ? [{ question, choice, picked, answered }] : [],
    );
  });
  return {
    topics: [...topics.values()]
      .filter(({ missed }) => missed > 0)
      .sort((a, b) => b.missed / b.answered - a.missed / a.answered)
      .slice(0, 6),
    mistakes: mistakes.sort((a, b) => b.picked - a.picked).slice(0, 3),
  };
}
