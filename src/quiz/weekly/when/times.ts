// Times of day, as people type them. A reading is in minutes after midnight; past 1440, it falls on the next day.
import { MINUTES_PER_DAY } from "../clocks.js";
import { withNumerals } from "./numerals.js";

export type PartOfDay = "morning" | "afternoon" | "evening" | "night";

const NOON = 12 * 60;
const NIGHT_ENDS = 5 * 60;
const CLOCK = /^(\d{1,2}?)(?:(?:[:.h]|(?<=\d) (?=\d\d ?[ap]m$))?(\d\d))??(?::00)? ?(h|hrs|uhr|am|pm)?$/;
const BESIDE_AN_HOUR = /^(?:a )?(half|quarter|\d\d?)(?: min(?:ute)?s?)? (past|after|to|before) (.+)$/;

export function findPartOfDay(typed: string): PartOfDay | undefined {
  return /^(?:in the )?(morning|afternoon|evening|night)s?$/.exec(typed.toLowerCase())?.[1] as PartOfDay | undefined;
}

function clockReadings(text: string): number[] {
  if (/^(12 ?)?(noon|midday)$/.test(text)) return [NOON];
  // "Friday at midnight" is said of both ends of Friday.
  if (/^(12 ?)?midnight$/.test(text)) return [0, MINUTES_PER_DAY];
  const [, hours = "", minutes = "0", suffix] = CLOCK.exec(text) ?? [];
  const [hour, minute] = [Number(hours), Number(minutes)];
  if (hours === "" || minute > 59) return [];
  if (suffix === "am" || suffix === "pm") {
    const isPossible = hour <= 12 ? hour >= 1 || suffix === "am" : hour < 24 && suffix === "pm";
    return isPossible ? [(hour % 12) * 60 + minute + (suffix === "pm" ? NOON : 0)] : [];
  }
  const time = hour * 60 + minute;
  if (time > MINUTES_PER_DAY) return [];
  const isOn24HourClock = hour >= 12 || hours.startsWith("0") || suffix !== undefined || text.includes("h");
  return isOn24HourClock ? [time] : [time, time + NOON];
}

/** Every time that the words can mean: two for "6:30", and none if they are no time. */
export function findTimes(typed: string): number[] {
  const text = withNumerals(typed.replace(/^(\p{L}+) (?=thirty|fifteen|forty|twenty|fifty)(?!.* (past|to) )/iu, "$1:"))
    .replace(/ ?o['’ ]?clock/, "")
    .replace(/(?<=[\d ])([ap])\.? ?m?\.?$/, "$1m");
  const [, amount, side, hour] = BESIDE_AN_HOUR.exec(text) ?? [];
  if (!hour) return clockReadings(text);
  const minutes = amount === "half" ? 30 : amount === "quarter" ? 15 : Number(amount);
  const isBefore = side === "to" || side === "before";
  // "6 to 8pm" and "10 to 11am" are spans.
  if (minutes > 30 || (isBefore && !/quarter|min/.test(text))) return [];
  return clockReadings(hour)
    .map((time) => time + (isBefore ? -minutes : minutes))
    .filter((time) => time >= 0);
}

/** The readings that fit "in the evening" and the like. */
export function timesIn(part: PartOfDay, times: number[]): number[] {
  if (part === "morning") return times.filter((time) => time <= NOON);
  const smallHour = times.map((time) => (time >= NOON && time < NOON + 60 ? time - NOON : time))[0]!;
  // The small hours of "Friday night" may be Friday's or Saturday's.
  if (part === "night" && smallHour < NIGHT_ENDS) return [smallHour, smallHour + MINUTES_PER_DAY];
  return times.filter((time) => time >= NOON);
}
