// Reads a schedule from words such as "every mon and thu at 6pm EST for two days". No word is passed over unread.
import { counted } from "../../../syntax/wording.js";
import { LEVELS } from "../../topics.js";
import { EVERY_DAY } from "../calendar.js";
import { findTopic, quoted, readQuestionCount, topicNamed, Unusable } from "../typed.js";
import { findDays, mondayFirst } from "./days.js";
import { findLength, roundLength } from "./lengths.js";
import { withNumerals } from "./numerals.js";
import { refuseMisleading, unreadable } from "./refusals.js";
import { findPartOfDay, findTimes, timesIn, type PartOfDay } from "./times.js";
import { findRegionZones, findZones, zonesMeant } from "./zones.js";

/** What a moderator asked for. Where `times` or `zones` has several readings, they have to choose. */
export interface Wish {
  weekdays?: number[];
  /** Given with no days to take them from, so they come off those that are set. */
  exceptDays?: number[];
  timesAWeek?: number;
  times?: { typed: string; readings: number[] };
  /** No readings stands for the moderator's own zone. */
  zones?: { typed: string; readings: string[] };
  lengthMinutes?: number;
  questionCount?: number;
  /** Empty for all. */
  topics?: string[];
  level?: string;
  /** In the channel where it was typed. */
  isHere?: boolean;
}

/** The options that take words, with the free sentence last: it is read in the light of the others. */
const FIELDS = ["day", "time", "zone", "length", "topics", "when"] as const;
export type Field = (typeof FIELDS)[number];

const MOST_CHARACTERS = 400;
const MOST_WORDS_IN_A_PHRASE = 7;
const FILLER =
  /^(every|each|on|at|in|and|&|\+|-|\/|the|from|for|with|about|open|lasting|starting|please|notify|ping|sharp|time|zone|timezone|weekly|(every|each|per) week|make it|(change|move|set) (it )?to|instead|(a |the )?(quiz|rounds?|puzzle))$/i;
/** Abbreviations that are also everyday words count in a sentence only in capitals. */
const EVERYDAY_WORD = /^(act|art|bot|cat|cot|east|eat|get|nut|pet|tot|west|wet|wit)$/;

function wordsOf(text: string): string[] {
  return text
    .normalize("NFKC")
    .replaceAll("&amp;", "&")
    .replace(/[−–—]/g, "-")
    .replace(/(?<!\d),|,(?!\d)|[;()!?@`"“”]|[.:](?=\s|$)/g, " ")
    .replace(/&/g, " & ")
    .replace(/(?<=\d ?[ap]m|\d:\d\d)(?=(?![ap]m|hrs|uhr)[a-z]{3}|z\b|[ecmp]t\b|\+\d)/gi, " ")
    .split(/\s+/)
    .filter((word) => word !== "");
}

class SentenceReader {
  private readonly wish: Wish = {};
  private readonly days = new Set<number>();
  private readonly exceptions = new Set<number>();
  private readonly zones: { typed: string; readings: string[] }[] = [];
  private partOfDay: PartOfDay | undefined;
  private isExcepting = false;

  constructor(private readonly knownTopics: readonly string[]) {}

  /** Takes the longest phrase that means something, again and again. */
  read(field: Field, text: string): void {
    if (text.length > MOST_CHARACTERS) throw new Unusable(`\`${field}\` takes at most ${MOST_CHARACTERS} characters.`);
    if (field !== "topics") refuseMisleading(text);
    const words = wordsOf(field === "topics" ? text.replaceAll("+", " ") : text);
    this.isExcepting = false;
    for (let at = 0; at < words.length;) {
      // On one typed line, an option's words run on into what follows, so only the first are sure to be its own.
      const expected = at === 0 || field === "topics" ? field : "when";
      const isAfterFor = /^(for|lasting)$/i.test(words[at - 1] ?? "");
      const takes = (phrase: string): boolean => (isAfterFor && this.takeLength(phrase)) || this.take(phrase, expected);
      const zonesBefore = this.zones.length;
      let count = Math.min(MOST_WORDS_IN_A_PHRASE, words.length - at);
      while (count > 0 && !takes(words.slice(at, at + count).join(" "))) count--;
      if (count === 0) throw unreadable(words.slice(at), isAfterFor ? "length" : expected, this.knownTopics);
      at += count;
      // In "Paris, FR" and "Springfield, MO", the code is no day of the week.
      const next = words[at] ?? "";
      const region = this.zones.length > zonesBefore && !FILLER.test(next) ? findRegionZones(next) : [];
      if (region.length > 0) this.zones.push({ typed: words[at++]!, readings: region });
    }
  }

  private take(phrase: string, expected: Field): boolean {
    if (expected === "topics" && this.takeTopic(phrase, findTopic)) return true;
    if (FILLER.test(phrase)) return true;
    if (expected === "length") return this.takeLength(phrase.replace(/^(?=day$|week$)/i, "1 "));
    if (expected === "zone" && this.takeZone(phrase.replace(/^([+-]) /, "$1"))) return true;
    return (
      this.takeSetting(phrase.toLowerCase()) ||
      this.takeDays(phrase) ||
      this.takeTime(phrase) ||
      this.takeLength(phrase) ||
      this.takeCount(phrase) ||
      this.takeTopic(phrase, topicNamed) ||
      (!(EVERYDAY_WORD.test(phrase.toLowerCase()) && /[a-z]/.test(phrase)) && this.takeZone(phrase)) ||
      (expected === "when" && phrase.length > 3 && this.takeTopic(phrase, findTopic))
    );
  }

  private takeSetting(word: string): boolean {
    if (word === "here" || word === "this channel") this.wish.isHere = true;
    else if ([...LEVELS, "mixed"].includes(word)) this.wish.level = word;
    else return false;
    return true;
  }

  private takeDays(phrase: string): boolean {
    if (/^(except|excluding|but not|not|but)( for)?$/i.test(phrase)) return (this.isExcepting = true);
    const [, often] = /^(once|twice|\w+ times) (?:a|per) week$/i.exec(phrase) ?? [];
    const count = often && ({ once: 1, twice: 2 }[often.toLowerCase()] ?? Number.parseInt(withNumerals(often), 10));
    if (count) return Boolean((this.wish.timesAWeek = count));
    const [, everyPart] = /^(?:every|each) (morning|afternoon|evening|night)$/i.exec(phrase) ?? [];
    if (everyPart) this.partOfDay = findPartOfDay(everyPart);
    const days = everyPart ? EVERY_DAY : findDays(phrase);
    for (const day of days ?? []) (this.isExcepting ? this.exceptions : this.days).add(day);
    return days !== undefined;
  }

  private takeTime(phrase: string): boolean {
    const part = findPartOfDay(phrase);
    if (part) return Boolean((this.partOfDay = part));
    const [readings, earlier] = [findTimes(phrase), this.wish.times];
    if (readings.length === 0) return false;
    if (earlier && earlier.readings.join() !== readings.join()) {
      // After the time, "12h" is a length; after the length too, "8" is the number of questions.
      if (findLength(phrase) !== undefined || (/^\d\d?$/.test(phrase) && this.wish.lengthMinutes)) return false;
      throw new Unusable(
        `That gives two times, ${quoted(earlier.typed)} and ${quoted(phrase)}. All days share one time; for how long a round stays open, add \`for 2 hours\`.`,
      );
    }
    this.wish.times = { typed: phrase, readings };
    return true;
  }

  private takeLength(phrase: string): boolean {
    const minutes = findLength(phrase);
    if (minutes === undefined) return false;
    this.wish.lengthMinutes = roundLength((this.wish.lengthMinutes ?? 0) + minutes);
    return true;
  }

  private takeCount(phrase: string): boolean {
    const [, count, noun, level = ""] =
      /^(\d+)((?: (easy|medium|hard|mixed))? questions?)?$/.exec(withNumerals(phrase)) ?? [];
    if (!count || (!noun && !(this.wish.times && this.wish.lengthMinutes))) return false;
    this.takeSetting(level);
    this.wish.questionCount = readQuestionCount(count);
    return true;
  }

  private takeTopic(phrase: string, find: typeof findTopic): boolean {
    if (/^(all|any|everything)( topics?)?$/i.test(phrase)) return Boolean((this.wish.topics = []));
    const topic = FILLER.test(phrase) ? topicNamed(phrase, this.knownTopics) : find(phrase, this.knownTopics);
    if (topic) this.wish.topics = [...new Set([...(this.wish.topics ?? []), topic])];
    return topic !== undefined;
  }

  private takeZone(phrase: string): boolean {
    const isOwn = /^(my|our|local)( local)?( time ?zone| time| zone)?$/i.test(phrase);
    const whole = { typed: phrase, readings: isOwn ? [] : findZones(phrase) };
    // "CET/CEST" is two names, and "Europe/Paris" one.
    const parts = phrase.split("/").map((typed) => ({ typed, readings: findZones(typed) }));
    const isKnown = ({ readings }: typeof whole): boolean => readings.length > 0;
    const namings = isOwn || isKnown(whole) ? [whole] : parts.every(isKnown) ? parts : [];
    this.zones.push(...namings);
    return namings.length > 0;
  }

  finish(now: number): Wish {
    const { wish, partOfDay, zones } = this;
    if (this.days.size > 0) wish.weekdays = daysLeft([...this.days], [...this.exceptions]);
    else if (this.exceptions.size > 0) wish.exceptDays = [...this.exceptions];
    if (partOfDay) {
      if (!wish.times) throw new Unusable(`At what time in the ${partOfDay}? Add one, such as \`6pm\` or \`09:00\`.`);
      wish.times.readings = timesIn(partOfDay, wish.times.readings);
      if (wish.times.readings.length === 0)
        throw new Unusable(`${quoted(wish.times.typed)} is not in the ${partOfDay}.`);
    }
    if (zones.length > 0) {
      const namings = zones.map(({ readings }) => readings).filter(({ length }) => length > 0);
      wish.zones = { typed: zones.map(({ typed }) => typed).join(" "), readings: zonesMeant(namings, now) };
    }
    return wish;
  }
}

function daysLeft(days: number[], exceptions: number[]): number[] {
  const left = mondayFirst(days.filter((day) => !exceptions.includes(day)));
  if (left.length === 0) throw new Unusable("That leaves no day of the week.");
  return left;
}

/** The days that a wish comes to, over those that were set before. */
export function weekdaysOf(
  { weekdays, exceptDays, timesAWeek }: Wish,
  before: number[] | undefined,
): number[] | undefined {
  const days = weekdays ?? (exceptDays ? daysLeft(before ?? EVERY_DAY, exceptDays) : before);
  if (timesAWeek && days && days.length !== timesAWeek)
    throw new Unusable(
      `Name ${counted(timesAWeek, "day")} of the week for that, such as \`${timesAWeek === 1 ? "fri" : "mon and thu"}\`.`,
    );
  return days;
}

export function readWish(
  options: Partial<Record<Field, string | undefined>>,
  knownTopics: readonly string[],
  now: number,
): Wish {
  const alone = !options.time && options.when?.trim();
  if (alone && findTimes(alone).length > 0 && findLength(alone) !== undefined && !options.day && !options.length)
    throw new Unusable(`Is that a time or a length? Write \`time:${alone}\` or \`length:${alone}\`.`);
  const reader = new SentenceReader(knownTopics);
  for (const field of FIELDS) reader.read(field, options[field] ?? "");
  return reader.finish(now);
}
