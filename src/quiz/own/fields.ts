// A question as plain fields, which is how a sheet's row and a form both hold it.
import { createHash } from "node:crypto";
import { z } from "zod";
import { code } from "../../syntax/wording.js";
import { entrySchema, shapeProblem, type Entry } from "../bank/entry.js";
import { limitPassed } from "../bank/limits.js";
import { NO_EXPLANATION } from "../bank/mdbook.js";
import { rightChoices } from "../picks.js";
import { KINDS } from "../question.js";
import { BAD_TOPIC, DEFAULT_TOPIC, topicName } from "../topic-names.js";
import type { Level } from "../topics.js";
import type { Offer, Place } from "./offer.js";
import type { Held } from "./held.js";

/** What an export has to carry beyond the columns that people write. */
export const detailsSchema = z.strictObject({
  kind: z.enum(KINDS).optional(),
  ticked: z.boolean().optional(),
  /** For each right answer. */
  feedback: z.array(z.string()).optional(),
  /** An exercise's keys, as in TOML. */
  exercise: z.record(z.string(), z.unknown()).optional(),
  /** The cells are exactly the question, and need no repair. */
  verbatim: z.boolean().optional(),
});
export type Details = z.infer<typeof detailsSchema>;

/** What is not given is empty. */
export interface Fields {
  question: string;
  code: string;
  right: string[];
  wrong: { text: string; whyNot: string }[];
  explanation: string;
  topic: string;
  level: string;
  id: string;
  details: Details;
}

const LEVEL_WORDS: [RegExp, Level][] = [
  [/^(easy|beginner|basic|1)$/, "easy"],
  [/^(medium|intermediate|normal|2|)$/, "medium"],
  [/^(hard|advanced|difficult|expert|3)$/, "hard"],
];

/** One answer to a line, or to a fenced block. */
export function answersIn(text: string): string[] {
  return (text.match(/^```[^`\n]*\n[^]*?```|^.*\S.*$/gm) ?? []).map((answer) =>
    answer.replace(/^\s*[-•*] /, "").trim(),
  );
}

export function idFrom(text: string): string {
  return `own-${createHash("sha256").update(text).digest("hex").slice(0, 8)}`;
}

/** `Q 12` is `q-12`. An id in another script is still the same id each time. */
function idOf(typed: string): string {
  const id = typed
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.#/:]+/g, "-")
    .replace(/^-+/, "");
  return /^[a-z0-9][a-z0-9-]{0,47}$/.test(id) ? id : idFrom(id);
}

function missingIn({ question, right, wrong, details }: Fields): string | undefined {
  if (!question.trim()) return "has no question";
  if (details.exercise) return undefined;
  if (right.length === 0) return "has no right answer";
  if (wrong.length === 0) return "has no wrong answer";
  const texts = [...right, ...wrong.map(({ text }) => text)];
  const twice = texts.find((text, index) => texts.indexOf(text) < index);
  return twice && `has the answer ${code(twice)} twice`;
}

/** A string says what is wrong, as the rest of a sentence that starts with the question's name. */
export function offerOf(fields: Fields, place: Place, notes: string[]): Offer | string {
  const { question, right, wrong, explanation, details } = fields;
  const missing = missingIn(fields);
  if (missing) return missing;
  const topic = topicName(fields.topic || DEFAULT_TOPIC);
  if (!topic) return `has the topic ${code(fields.topic)}. ${BAD_TOPIC}`;
  const levelWord = fields.level.normalize("NFKC").toLowerCase().replace(/\.$/, "");
  const level = LEVEL_WORDS.find(([words]) => words.test(levelWord))?.[1];
  if (!level) return `has the level ${code(fields.level)}, which is not easy, medium or hard`;
  const choices = [
    ...right.map((text, index) => ({ text, right: true, feedback: details.feedback?.[index] || undefined })),
    ...wrong.map(({ text, whyNot }) => ({ text, feedback: whyNot || undefined })),
  ];
  const hasCode = fields.code.trim() !== "";
  const parsed = entrySchema.safeParse({
    ...(hasCode && { code: fields.code, compiles: true }),
    ...(details.exercise ? { ...details.exercise, kind: "mend-it" } : { choices, kind: "choice" }),
    id: fields.id ? idOf(fields.id) : idFrom(question + fields.code.trim()),
    level,
    prompt: question,
    explanation: explanation || NO_EXPLANATION,
  });
  if (!parsed.success)
    return limitPassed(parsed.error) ?? `has bad \`outlives details\`: ${parsed.error.issues[0]!.message}`;
  const entry: Entry = { ...parsed.data, topic };
  const unstated = (["id", "topic", "level"] as const).filter((key) => !fields[key]);
  const byPlace = choices.find(({ text }) => /\b(of the above|both [A-D] and [A-D])\b/i.test(text));
  return (
    shapeProblem(entry) ?? {
      ...place,
      entry,
      unstated: details.exercise ? unstated : [...unstated, "compiles"],
      ...(details.kind && details.kind !== "mend-it" && { kind: details.kind }),
      ...(details.ticked && { isTicked: true }),
      notes: [
        ...notes,
        ...(explanation ? [] : ["It has no explanation."]),
        ...(byPlace ? [`Choices are shuffled, so ${code(byPlace.text, 30)} may mislead.`] : []),
      ],
    }
  );
}

export function fieldsOf({ question, exerciseKeys }: Held): Fields {
  const { id, topic, level, kind, prompt, explanation, choices, feedback, exercise, compiles } = question;
  const right = rightChoices(question);
  const details: Details = exercise
    ? { exercise: exerciseKeys ?? { compiles, caller: exercise.caller, solution: exercise.solution } }
    : {
        ...(kind !== "choice" && { kind }),
        ...(question.answers?.length === 1 && { ticked: true }),
        ...(right.some((choice) => feedback[choice]) && { feedback: right.map((choice) => feedback[choice]!) }),
      };
  return {
    question: prompt,
    code: question.code?.trimEnd() ?? "",
    right: right.map((choice) => choices[choice]!),
    wrong: choices.flatMap((text, choice) =>
      right.includes(choice) ? [] : [{ text, whyNot: feedback[choice] ?? "" }],
    ),
    explanation,
    topic,
    level,
    id,
    details,
  };
}
