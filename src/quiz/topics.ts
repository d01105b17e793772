/** In the order in which they are taught. Placement skips whole stages. */
export const STAGES = [
  { name: "Ownership", topics: ["moves", "borrows"] },
  { name: "Annotations", topics: ["why-lifetimes", "reading", "binders", "elision", "functions"] },
  { name: "Structs and methods", topics: ["structs", "methods", "two-lifetimes"] },
  { name: "Bounds and design", topics: ["static", "bounds", "design", "sharing"] },
  { name: "Closures and traits", topics: ["closures", "trait-objects", "impl-trait", "async"] },
  { name: "The deep end", topics: ["higher-ranked", "zero-copy", "variance", "limits", "misconceptions"] },
] as const;

export type Stage = (typeof STAGES)[number];

export const TOPICS = STAGES.flatMap(({ topics }) => topics);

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
