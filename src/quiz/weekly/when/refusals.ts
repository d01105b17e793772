// Says what is wrong with words that a schedule cannot be read from.
import { distance } from "fastest-levenshtein";
import { notATopic, quoted, Unusable } from "../typed.js";
import { WEEKDAYS } from "./days.js";
import type { Field } from "./sentence.js";
import { nearZone, notAZone } from "./zones.js";

const NOT_WEEKLY =
  /\b((every|each) (other|second|third|\d+\w*|two|three|four) (?![ap]\.?m)\w+|bi-?weekly|fortnightly|monthly|(every|each|of the|once a) (month|fortnight)|(first|last|1st|2nd|3rd) \w+day|alternate|hourly)\b/i;
const ONE_DATE =
  /^(today|tonight|tomorrow|now|next|this|\d{4}-\d\d-\d\d|\d+\/\d+(\/\d+)?|\d+(st|nd|rd|th)|(jan|febr?)(uary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|(sept?|oct|nov|dec)([eo]m?ber)?)$/i;
/** These would read as more days on which to open a round. */
const SPAN = /(\d|[ap]m) - (mon|tue|wed|thu|fri|sat|sun)|\b(for|over) (the|a) weekend/i;
const SPAN_ADVICE = "Give the time when a round opens and how long it stays open, as in `fri 6pm for 2 days`.";

/** Throws for words whose parts could each be read, and would then mean something else. */
export function refuseMisleading(text: string): void {
  const rhythm = NOT_WEEKLY.exec(text)?.[0];
  if (rhythm) throw new Unusable(`A schedule is the same each week, so ${quoted(rhythm)} cannot be set.`);
  // A typed id could be another server's, which the platform's own picker rules out.
  const [, sigil] = /<(#|@&)\d+>/.exec(text) ?? [];
  if (sigil)
    throw new Unusable(`Give that in the option \`${sigil === "#" ? "channel" : "role"}\`, not among the words.`);
  if (SPAN.test(text)) throw new Unusable(SPAN_ADVICE);
}

/** `words` start with the one that could not be read. */
export function unreadable(words: string[], expected: Field, knownTopics: readonly string[]): Unusable {
  const [word, rest] = [words[0]!, words.join(" ")];
  const refuse = (message: string): Unusable => new Unusable(message);
  const [, label] = /^([a-z]+)[:=]./i.exec(word) ?? [];
  if (label) return refuse(`There is no option ${quoted(label)}.`);
  if (expected === "topics") return notATopic(word, knownTopics);
  if (ONE_DATE.test(word))
    return refuse(
      `A schedule takes weekdays and starts at once, so it has no use for ${quoted(word)}. \`start\` opens one round now.`,
    );
  if (/^(too|also|add)$/i.test(word)) return refuse("Name all the days that you want, as in `mon and thu`.");
  if (/^(stop|off|pause|cancel|never)$/i.test(word))
    return refuse("`pause` stops new rounds, and `stop` closes the open one.");
  if (expected === "length") return refuse(`${quoted(rest)} is not a length of time. Try \`36h\` or \`one week\`.`);
  if (expected === "zone" || /^(utc|gmt)?[+-]\d/i.test(word)) return notAZone(rest);
  const nearDay = WEEKDAYS.find((day) => distance(day.toLowerCase(), word.toLowerCase()) <= 2);
  if (nearDay || expected === "day")
    return refuse(`${quoted(word)} is not a day of the week. ${nearDay ? `Did you mean ${nearDay}?` : "Try `fri`."}`);
  if (/^(to|until|till)$/i.test(word) || /^\d.*-\d/.test(word)) return refuse(SPAN_ADVICE);
  if (expected === "time" || /^\d/.test(word))
    return refuse(`${quoted(word)} is not a time of day. Try \`6pm\` or \`18:00\`.`);
  const near = word.length > 4 ? nearZone(word) : undefined;
  const hint = near ? `Did you mean \`${near}\`?` : "If it is a place, give its country or a large city near it.";
  return refuse(`${quoted(word)} is not a day, a time, a time zone, a length or a topic. ${hint}`);
}
