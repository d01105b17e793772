// How alike two questions are, part by part.
import { NO_EXPLANATION } from "../bank/mdbook.js";
import type { Question } from "../question.js";

const PARTS = ["prompt", "code", "choices", "explanation"] as const;
type Part = (typeof PARTS)[number];

/** Each part's runs of three characters. */
export type Fingerprint = Record<Part, Set<string>>;

/** From 0 to 1. A part that neither question has is absent. */
export type Likeness = Partial<Record<Part, number>> & { overall: number };

function trigrams(text: string): Set<string> {
  const padded = text ? ` ${text.toLowerCase().replace(/\s+/g, " ")} ` : "";
  return new Set(Array.from({ length: Math.max(padded.length - 2, 0) }, (_, at) => padded.slice(at, at + 3)));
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
    const size = a[part].size + b[part].size;
    let shared = 0;
    for (const trigram of a[part]) if (b[part].has(trigram)) shared += 2;
    if (size > 0) likeness[part] = shared / size;
    likeness.overall += shared;
    total += size;
  }
  return { ...likeness, overall: likeness.overall / total };
}
