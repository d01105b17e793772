// When rounds open and close, and when the daily puzzle is posted.
import { Cron } from "croner";
import type { PuzzleSchedule } from "../../store/puzzle-schedules.js";
import type { Schedule } from "../../store/weekly-schedules.js";
import { DAY_MS, dayOf } from "../practice/days.js";
import { HOUR_MS, MINUTES_PER_DAY, MINUTE_MS, writtenOffset } from "./clocks.js";

export const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

type Slots = Pick<Schedule, "weekdays" | "minuteOfDay" | "timeZone">;
type PuzzleSlots = Pick<PuzzleSchedule, "minuteOfDay" | "timeZone" | "lastDay">;

/** A time that the clocks skip comes as they change; one that they repeat comes once. */
export function nextSlot({ weekdays, minuteOfDay, timeZone }: Slots, after: number): number {
  const pattern = `${minuteOfDay % 60} ${Math.floor(minuteOfDay / 60)} * * ${weekdays.join(",")}`;
  const utcOffset = writtenOffset(timeZone);
  const cron = new Cron(pattern, utcOffset === undefined ? { timezone: timeZone } : { utcOffset });
  return cron.nextRun(new Date(after))!.getTime();
}

/** The days from one of the weekdays to the next of them. */
export function daysToNext(weekdays: number[], from: number): number {
  return Math.min(...weekdays.map((weekday) => ((weekday - from + 6) % 7) + 1));
}

/**
 * When a round that opens on time closes: after its length, or as the next opens.
 * Whole days go by the wall clock, so 18:00 stays 18:00 as the clocks change.
 */
function closeOf(schedule: Schedule, slot: number): number {
  const days = schedule.lengthMinutes / MINUTES_PER_DAY;
  const end = Number.isInteger(days)
    ? Array.from({ length: days }).reduce<number>((day) => nextSlot({ ...schedule, weekdays: EVERY_DAY }, day), slot)
    : slot + schedule.lengthMinutes * MINUTE_MS;
  return Math.min(end, nextSlot(schedule, slot));
}

/** When a round closes that was due at `slot` and opens `now`; undefined if the next is too near for it to be worth it. */
export function closeOfDueRound(schedule: Schedule, slot: number, now: number): number | undefined {
  const length = schedule.lengthMinutes * MINUTE_MS;
  if (now - slot <= Math.min(HOUR_MS, length / 10)) return closeOf(schedule, slot);
  const next = nextSlot(schedule, now);
  const shortestGap = Math.min(...schedule.weekdays.map((weekday) => daysToNext(schedule.weekdays, weekday))) * DAY_MS;
  return next - now < Math.min(DAY_MS, shortestGap / 2) ? undefined : Math.min(now + length, next);
}

/** Passes over a slot whose puzzle has been posted, as after a change of the time or of the clocks. */
export function nextPuzzleSlot(schedule: PuzzleSlots, after: number): number {
  const postedUntil = schedule.lastDay === null ? 0 : (schedule.lastDay + 1) * DAY_MS - 1;
  return nextSlot({ ...schedule, weekdays: EVERY_DAY }, Math.max(after, postedUntil));
}

/** Whether the time for today's puzzle has come, and it has not been posted. Past days are never made up for. */
export function isPuzzleOwed(schedule: PuzzleSlots, now: number): boolean {
  return nextPuzzleSlot(schedule, dayOf(now) * DAY_MS - 1) <= now;
}
