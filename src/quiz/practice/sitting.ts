// A sitting is a member's next few answers, on whichever topics they are.
import type { Database } from "../../store/database.js";
import type { Learner } from "../../store/practice.js";
import { findSitting, saveSitting, saveSkippedTopics, type Result, type Sitting } from "../../store/sittings.js";
import { isPlaced, stagesPassed } from "./placement.js";

export const SITTING_LENGTH = 6;
const LAPSES_AFTER_MS = 3 * 3_600_000;

export function isOver({ kind, results }: Sitting): boolean {
  return kind === "placement" ? isPlaced(results) : results.length >= SITTING_LENGTH;
}

export function beginSitting(database: Database, learner: Learner, kind: Sitting["kind"], now: number): Sitting {
  const sitting = { kind, results: [], touchedAt: now };
  saveSitting(database, learner, sitting);
  return sitting;
}

/** The one under way, or else a new one. Asking for a topic or a level leaves a placement. */
export function resumeSitting(database: Database, learner: Learner, now: number, isFiltered: boolean): Sitting {
  const sitting = findSitting(database, learner);
  const goesOn =
    sitting &&
    !isOver(sitting) &&
    (sitting.kind === "placement" ? !isFiltered : now - sitting.touchedAt < LAPSES_AFTER_MS);
  return goesOn ? sitting : beginSitting(database, learner, "practice", now);
}

export function addToSitting(database: Database, learner: Learner, result: Result, now: number): void {
  const sitting = findSitting(database, learner);
  if (!sitting || isOver(sitting)) return;
  const results = [...sitting.results, result];
  saveSitting(database, learner, { ...sitting, results, touchedAt: now });
  if (sitting.kind === "placement" && isPlaced(results))
    saveSkippedTopics(
      database,
      learner,
      stagesPassed(results).flatMap(({ topics }) => topics),
    );
}
