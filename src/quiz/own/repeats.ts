import { questionOf } from "../bank/entry.js";
import { keyOf } from "./match.js";
import type { Offer, Reading } from "./offer.js";

/** Refuses a row that has an earlier row's id or, with no id, its question. TOML's reader does this itself. */
export function withoutRepeats(reading: Reading): Reading {
  const seen = new Map<string, Offer>();
  const rejections = [...reading.rejections];
  for (const offer of reading.offers) {
    const isNamed = !offer.unstated.includes("id");
    const key = isNamed ? offer.entry.id : keyOf(questionOf(offer.entry));
    const earlier = seen.get(key)?.subject.replace(/^R/, "r");
    if (earlier)
      rejections.push({
        line: offer.line,
        sheet: offer.sheet ?? 0,
        problem: `${offer.subject} repeats the ${isNamed ? "id" : "question"} of ${earlier}.`,
      });
    else seen.set(key, offer);
  }
  return { ...reading, offers: [...seen.values()], rejections };
}
