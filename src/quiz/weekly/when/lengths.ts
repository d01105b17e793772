// Lengths of time, as people type them.
import { counted } from "../../../syntax/wording.js";
import { MINUTES_PER_DAY } from "../clocks.js";
import { Unusable } from "../typed.js";
import { withNumerals } from "./numerals.js";

const SHORTEST_MINUTES = 5;
const LONGEST_MINUTES = 7 * MINUTES_PER_DAY;

// Units that are too short or too long are known, so that the refusal can give the limits.
const UNITS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/, 1 / 60],
  [/^(m|mins?|minutes?)$/, 1],
  [/^(h|hrs?|hours?)$/, 60],
  [/^(d|days?)$/, MINUTES_PER_DAY],
  [/^(w|wks?|weeks?)$/, 7 * MINUTES_PER_DAY],
  [/^fortnights?$/, 14 * MINUTES_PER_DAY],
  [/^months?$/, 30 * MINUTES_PER_DAY],
];

/** In minutes. */
export function findLength(typed: string): number | undefined {
  const text = withNumerals(typed)
    .replace(/^(the |a |1 )?(whole|full|entire) |^(the|all) /, "1 ")
    .replace(/^(a )?couple( of)? /, "2 ")
    .replace(/^(a )?half( an?)?[ -]/, "0.5 ")
    .replace(/\ban? (?!half)/g, "1 ")
    .replace(/(\d+)( [a-z]+)? and a half/, "$1.5$2")
    .replace(/(?<=\dh)(\d\d)$/, "$1m");
  let total = 0;
  const rest = text.replace(/(\d+(?:[.,]\d+)?)[ -]?([a-z]+)(?: and (?=\d))?/g, (_, amount: string, unit: string) => {
    total += Number(amount.replace(",", ".")) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? NaN);
    return "";
  });
  return text === "" || rest.trim() !== "" || Number.isNaN(total) ? undefined : total;
}

export function roundLength(minutes: number): number {
  if (minutes >= SHORTEST_MINUTES && minutes <= LONGEST_MINUTES) return Math.round(minutes);
  throw new Unusable(`A round stays open for between ${SHORTEST_MINUTES} minutes and 7 days.`);
}

export function lengthText(minutes: number): string {
  if (minutes % MINUTES_PER_DAY === 0) return counted(minutes / MINUTES_PER_DAY, "day");
  return minutes % 60 === 0 ? counted(minutes / 60, "hour") : counted(minutes, "minute");
}
