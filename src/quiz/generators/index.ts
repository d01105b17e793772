import { createHash } from "node:crypto";
import { GENERATED_PREFIX, type Question } from "../question.js";
import { Random } from "../random.js";
import { matches, type Filter, type Topic } from "../topics.js";
import { binderQuestion } from "./binder.js";
import { conflictQuestion } from "./borrow.js";
import { PROGRAM_TOPICS } from "./changes/programs.js";
import { changeQuestion } from "./changes/questions.js";
import type { Draft } from "./choices.js";
import { elisionQuestion } from "./elision.js";
import { liveLinesQuestion } from "./live-lines.js";

export interface Generator {
  name: string;
  topics: Topic[];
  /** Undefined where this draw gave nothing worth asking. */
  make: (random: Random) => Draft | undefined;
}

export const GENERATORS: Generator[] = [
  { name: "elision", topics: ["elision", "methods"], make: elisionQuestion },
  { name: "binder", topics: ["binders"], make: binderQuestion },
  { name: "conflict", topics: ["borrows"], make: conflictQuestion },
  { name: "live lines", topics: ["borrows"], make: liveLinesQuestion },
  ...PROGRAM_TOPICS.map((topic) => ({
    name: `changes: ${topic}`,
    topics: [topic],
    make: (random: Random) => changeQuestion(topic, random),
  })),
];

/** A generator can run dry, or never meet a filter such as easy questions on a topic that has none. */
const MOST_MISSES = 150;

/** The id is a hash of all that the question says, and settles the order of its choices, so one id is one question. */
function identified({ choices, feedback, answer, ...draft }: Draft): Question {
  const sorted = [...choices.keys()].sort((a, b) => (choices[a]! < choices[b]! ? -1 : 1));
  const { topic, level, prompt, code, explanation } = draft;
  const content = [topic, level, prompt, code, explanation, sorted.map((index) => [choices[index], feedback[index]])];
  const id = GENERATED_PREFIX + createHash("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 16);
  const order = new Random(id).shuffle(sorted);
  return {
    id,
    ...draft,
    choices: order.map((index) => choices[index]!),
    feedback: order.map((index) => feedback[index]!),
    answer: order.indexOf(answer!),
  };
}

/** Other wrong choices do not make it another question. */
function gistOf({ prompt, code, choices, answer }: Draft): string {
  return [prompt, code, choices[answer!]].join("\n");
}

/** The same seed gives the same questions, none twice. Fewer come back only where the generators find no more. */
export function generateQuestions(seed: string, count: number, filter: Filter = {}): Question[] {
  const random = new Random(seed);
  const { topics = [] } = filter;
  const turns = random.shuffle(
    GENERATORS.filter((generator) => topics.length === 0 || generator.topics.some((topic) => topics.includes(topic))),
  );
  const questions = new Map<string, Question>();
  while (questions.size < count && turns.length > 0) {
    const generator = turns.shift()!;
    for (let misses = 0; misses < MOST_MISSES; misses++) {
      const draft = generator.make(random);
      if (!draft || !matches(filter, draft) || questions.has(gistOf(draft))) continue;
      questions.set(gistOf(draft), identified(draft));
      turns.push(generator);
      break;
    }
  }
  return [...questions.values()];
}
