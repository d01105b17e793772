/** In the order in which they are taught. */
export const TOPICS = [
  "moves",
  "borrows",
  "why-lifetimes",
  "reading",
  "binders",
  "elision",
  "functions",
  "structs",
  "methods",
  "two-lifetimes",
  "static",
  "bounds",
  "design",
  "sharing",
  "closures",
  "trait-objects",
  "impl-trait",
  "async",
  "higher-ranked",
  "zero-copy",
  "variance",
  "limits",
  "misconceptions",
] as const;

export type Topic = (typeof TOPICS)[number];

export function isTopic(name: string): name is Topic {
  return (TOPICS as readonly string[]).includes(name);
}

export const LEVELS = ["easy", "medium", "hard"] as const;
export type Level = (typeof LEVELS)[number];

/** No topics means all of them. */
export interface Filter {
  topics?: string[];
  level?: string | null | undefined;
}

export function matches({ topics = [], level }: Filter, question: { topic: string; level: string }): boolean {
  return (topics.length === 0 || topics.includes(question.topic)) && (!level || question.level === level);
}
