// How alike two questions are, part by part.
import { NO_EXPLANATION } from "../bank/mdbook.js";
import type { Question } from "../question.js";

const PARTS = ["prompt", "code", "choices", "explanation"] as const;
type Part = (typeof PARTS)[number];

/** Each part's runs of three characters, as sorted numbers. */
export type Fingerprint = Record<Part, Int32Array>;

/** From 0 to 1. A part that neither question has is absent. */
export type Likeness = Partial<Record<Part, number>> & { overall: number };

function trigrams(text: string): Int32Array {
  const padded = text ? ` ${text.toLowerCase().replace(/\s+/g, " ")} ` : "";
  const found = new Set<number>();
  for (let at = 2; at < padded.length; at++)
    found.add((padded.charCodeAt(at - 2) << 20) ^ (padded.charCodeAt(at - 1) << 10) ^ padded.charCodeAt(at));
  return Int32Array.from(found).sort();
}

function countShared(a: Int32Array, b: Int32Array): number {
  let [shared, inB] = [0, 0];
  for (let inA = 0; inA < a.length; inA++) {
    while (inB < b.length && b[inB]! < a[inA]!) inB++;
    if (inB < b.length && b[inB] === a[inA]) shared++;
  }
  return shared;
}

export function fingerprintOf({ prompt, code, choices, explanation }: Question): Fingerprint {
  return {
    prompt: trigrams(prompt),
    code: trigrams(code ?? ""),
    choices: trigrams(choices.toSorted().join(" ")),
    explanation: trigrams(explanation === NO_EXPLANATION ? "" : explanation),
  };
}

export function likenessOf(a: Fingerprint, b: Fingerprint): Likeness {
  const likeness: Likeness = { overall: 0 };
  let total = 0;
  for (const part of PARTS) {
    const size = a[part].length + b[part].length;
    const shared = 2 * countShared(a[part], b[part]);
    if (size > 0) likeness[part] = shared / size;
    likeness.overall += shared;
    total += size;
  }
  likeness.overall /= total;
  return likeness;
}
