// Finds which of a community's questions each offered one is, with or without ids.
import { setImmediate as breathe } from "node:timers/promises";
import { questionOf } from "../bank/entry.js";
import type { Question } from "../question.js";
import type { Held } from "./held.js";
import { fingerprintOf, likenessOf, type Likeness } from "./likeness.js";
import type { Offer } from "./offer.js";

export interface Match {
  held: Held;
  /** It rests on likeness alone, so the moderator is told and can overrule it. */
  isGuess: boolean;
}

export interface Matching {
  file: string | null;
  guesses: boolean;
  /** How many questions to compare by likeness, which is slow. */
  most: number;
}

interface Pair {
  offer: Offer;
  held: Held;
  score: number;
}

/** By how much a guess has to beat the next best. */
const MARGIN = 0.03;
/** "Which is true?" is asked of many things. */
const GENERIC = /^.{0,24}$|^(which|what)\b[^`]*\b(true|false|correct|right|wrong|valid|compiles?|rejected)\b/i;

function askOf({ prompt, code }: Question): string {
  return `${prompt}\0${code ?? ""}`.replace(/\s+/g, " ");
}

/** Two questions with the same key are one. */
export function keyOf(question: Question): string {
  return [askOf(question), ...question.choices.toSorted()].join("\0");
}

type Kinship = "same questions" | "same name" | "none";

/** Twins that differ by one `mut` are common in a quiz, so the explanation has to agree too, unless the file is a known one. */
function isCorrection(
  { prompt = 0, code = 1, choices = 1, explanation = 0, overall }: Likeness,
  kinship: Kinship,
): boolean {
  const isOnlyReworded = code === 1 && choices === 1 && explanation === 1;
  if (kinship === "same questions") return overall >= 0.65 || isOnlyReworded;
  if (kinship === "same name" && isOnlyReworded && overall >= 0.7) return true;
  return explanation >= 0.8 && choices >= 0.6 && code >= 0.7 && prompt >= 0.75;
}

function differOnlyInNumbers(a: Question, b: Question): boolean {
  return a.prompt !== b.prompt && a.prompt.replace(/\d+/g, "") === b.prompt.replace(/\d+/g, "");
}

export async function matchOffers(
  offers: Offer[],
  all: Map<string, Held>,
  { file, guesses, most }: Matching,
): Promise<Map<Offer, Match>> {
  const matches = new Map<Offer, Match>();
  const free = new Set(all.values());
  const pair = (offer: Offer, held: Held | undefined, isGuess = false): void => {
    if (held && !matches.has(offer) && free.delete(held)) matches.set(offer, { held, isGuess });
  };
  const questions = new Map(offers.map((offer) => [offer, questionOf(offer.entry)]));
  const unnamed = offers.filter(({ unstated }) => unstated.includes("id"));
  for (const offer of offers) if (!offer.unstated.includes("id")) pair(offer, all.get(offer.entry.id));

  // Ids may have been added to a sheet since it was first sent.
  const byKey = new Map([...free].map((held) => [keyOf(held.question), held]));
  for (const offer of offers) {
    const held = byKey.get(keyOf(questions.get(offer)!));
    if (offer.unstated.includes("id") || (offer.unstated.includes("compiles") && held?.question.id.startsWith("own-")))
      pair(offer, held);
  }
  // An id that was made from a question's first wording still finds it after an edit.
  for (const offer of unnamed) {
    const held = all.get(offer.entry.id);
    if (
      held &&
      askOf(held.question) !== askOf(questions.get(offer)!) &&
      !offers.some((other) => askOf(questions.get(other)!) === askOf(held.question))
    )
      pair(offer, held);
  }

  const left = unnamed.filter((offer) => !matches.has(offer)).slice(0, most);
  const known =
    left.length > 0
      ? [...free].map((held) => ({ held, print: fingerprintOf(held.question), ask: askOf(held.question) }))
      : [];
  const filesSeen = new Set([...matches.values()].map(({ held }) => held.file ?? undefined));
  const [sure, likely]: [Pair[], Pair[]] = [[], []];
  for (const offer of left) {
    const question = questions.get(offer)!;
    const [print, ask] = [fingerprintOf(question), askOf(question)];
    for (const theirs of known) {
      const { held } = theirs;
      const likeness = likenessOf(print, theirs.print);
      const kinship =
        held.file !== null && filesSeen.has(held.file) ? "same questions" : held.file === file ? "same name" : "none";
      const found = { offer, held, score: likeness.overall };
      if (ask === theirs.ask) {
        const isDistinctive = question.code !== null || !GENERIC.test(question.prompt);
        const { choices = 0, explanation = 0 } = likeness;
        if (Math.min(choices, explanation) >= 0.5 || (file === null && (question.code || explanation === 1)))
          sure.push(found);
        else if (guesses && (isDistinctive || kinship === "same questions" || Math.max(choices, explanation) >= 0.5))
          likely.push(found);
      } else if (
        guesses &&
        isCorrection(likeness, kinship) &&
        (kinship === "same questions" || !differOnlyInNumbers(question, held.question))
      )
        likely.push(found);
    }
    await breathe();
  }
  for (const { offer, held } of sure.sort((a, b) => b.score - a.score)) pair(offer, held);
  const open = likely
    .filter(({ offer, held }) => !matches.has(offer) && free.has(held))
    .sort((a, b) => b.score - a.score);
  const ranks = new Map<Offer | Held, Pair[]>();
  for (const each of open)
    for (const side of [each.offer, each.held]) ranks.set(side, [...(ranks.get(side) ?? []), each].slice(0, 2));
  const leads = (each: Pair, [best, next]: Pair[]): boolean =>
    best === each && each.score - (next?.score ?? 0) >= MARGIN;
  for (const each of open)
    if (leads(each, ranks.get(each.offer)!) && leads(each, ranks.get(each.held)!)) pair(each.offer, each.held, true);
  return matches;
}
