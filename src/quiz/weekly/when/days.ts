// Days of the week, as people type them. 0 is Sunday.
import { listOf } from "../../../syntax/wording.js";
import { EVERY_DAY } from "../calendar.js";

export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"] as const;

const SETS: [RegExp, number[]][] = [
  [/^(daily|nightly|(every|each) ?day|all week|(7|seven) days a week)$/, EVERY_DAY],
  [/^((week|work|working|business) ?(day|night)s?)$/, [1, 2, 3, 4, 5]],
  [/^week-? ?ends?$/, [0, 6]],
  [/^m\/?w\/?f$/, [1, 3, 5]],
  [/^t\/?th$/, [2, 4]],
];

function weekdayOf(word: string): number | undefined {
  const start = word === "weds" ? "wed" : word;
  const weekday = WEEKDAYS.findIndex((name) => `${name.toLowerCase()}s`.startsWith(start));
  return word.length >= 2 && weekday >= 0 ? weekday : undefined;
}

function daysOf(part: string): number[] | undefined {
  const set = SETS.find(([names]) => names.test(part));
  if (set) return set[1];
  const days = part.split(/ ?- ?| (?:to|through|thru|until|till) /).map(weekdayOf);
  if (!days.every((day) => day !== undefined)) return undefined;
  // Two days are a range, and "mon-wed-fri" is a list.
  if (days.length !== 2) return days;
  return Array.from({ length: ((days[1]! - days[0]! + 7) % 7) + 1 }, (_, step) => (days[0]! + step) % 7);
}

/** A day, a range, a named set such as "weekdays", or several with slashes between them. */
export function findDays(typed: string): number[] | undefined {
  const text = typed.toLowerCase().replace(/[.'’]/g, "");
  const parts = daysOf(text) ? [daysOf(text)] : text.split(/[/+]/).map(daysOf);
  return parts.every((days) => days !== undefined) ? parts.flat() : undefined;
}

export function mondayFirst(weekdays: number[]): number[] {
  return [1, 2, 3, 4, 5, 6, 0].filter((day) => weekdays.includes(day));
}

/** What follows "Every". */
export function daysText(weekdays: number[]): string {
  if (weekdays.length === 7) return "day";
  return listOf(mondayFirst(weekdays).map((day) => WEEKDAYS[day]!));
}
