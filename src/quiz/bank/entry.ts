// A question as it is written in a TOML file: what the learner sees, and the claims that rustc can check.
import { z } from "zod";
import type { Exercise } from "../exercises/exercise.js";
import { KINDS, type Question } from "../question.js";
import { LEVELS, TOPICS } from "../topics.js";

const text = (most: number): z.ZodString => z.string().trim().min(1).max(most);
const codeText = z
  .string()
  .min(1)
  .max(2500)
  .transform((code) => `${code.replace(/\r\n/g, "\n").replace(/^\n+/, "").trimEnd()}\n`);
/** An error's code, or a word for the errors that have none. */
const errorCode = z
  .string()
  .regex(/^(E\d{4}|lifetime|not-send)$/, 'has to be a code such as "E0597", "lifetime" or "not-send"');
const lineNumber = z.number().int().positive();
/** Pairs of a text that occurs once in the code, and what replaces it. */
const edits = z.array(z.tuple([z.string().min(1), z.string()])).min(1);

const oneOf = <const T extends readonly string[]>(names: T): z.ZodType<T[number]> =>
  z.string().trim().toLowerCase().pipe(z.enum(names));

const choice = z.strictObject({
  text: text(400),
  right: z.boolean().optional(),
  feedback: text(400).optional(),
  edits: edits.optional(),
  compiles: z.boolean().optional(),
  line: lineNumber.optional(),
  lines: z.array(lineNumber).optional(),
  signature: text(300).optional(),
  error: errorCode.optional(),
});

export const entrySchema = z.strictObject({
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{0,47}$/, "has to be up to 48 lower-case letters, digits and hyphens"),
  topic: oneOf(TOPICS).optional(),
  level: oneOf(LEVELS),
  kind: oneOf(KINDS),
  prompt: text(2000),
  explanation: text(1500),
  code: codeText.optional(),
  compiles: z.boolean().optional(),
  errors: z.array(errorCode).optional(),
  error_line: lineNumber.optional(),
  /** Further claims of the prompt or the explanation, each about an edited form of the code. */
  variants: z.array(z.strictObject({ edits, compiles: z.boolean(), error: errorCode.optional() })).optional(),
  /** For "live-lines": the line of the borrow. */
  borrow_line: lineNumber.optional(),
  /** For "binder": the name, and the line of the use that is asked about. */
  use: z.tuple([z.string(), lineNumber]).optional(),
  choices: z.array(choice).max(8).optional(),
  caller: codeText.optional(),
  callers: z.array(codeText).min(1).max(6).optional(),
  refused_callers: z
    .array(z.strictObject({ code: codeText, error: errorCode, why: text(300) }))
    .max(3)
    .optional(),
  solution: codeText.optional(),
  other_solutions: z.array(codeText).max(4).optional(),
  may_change: z
    .strictObject({ signatures: z.boolean().default(false), bodies: z.array(text(60)).default([]) })
    .optional(),
  forbids: z.array(z.string().regex(/^\w+(::\w+)?$/, "has to be a group or a name")).optional(),
  needs: z.array(z.strictObject({ any: z.array(text(40)).min(1), to: text(100) })).optional(),
  hints: z.array(text(400)).max(4).optional(),
  attempts: z
    .array(z.strictObject({ right: z.boolean(), from: z.enum(["code", "solution"]).default("code"), edits }))
    .max(12)
    .optional(),
});

export type Entry = Omit<z.infer<typeof entrySchema>, "topic"> & { topic: string };

/** What is wrong with an entry's shape, beyond what the schema says. */
export function shapeProblem({
  prompt,
  kind,
  code,
  compiles,
  errors,
  choices = [],
  caller,
  callers,
  solution,
  borrow_line,
}: Entry): string | undefined {
  if ([prompt, code, ...choices.map((each) => each.text)].join().length > 3000)
    return "is over 3,000 characters with its code and choices, and would not fit one message";
  if (code !== undefined && compiles === undefined) return "has code, so it has to say whether that `compiles`";
  if (compiles !== false && errors?.length) return "lists `errors`, so it needs `compiles = false`";
  if (kind === "mend-it")
    return code && (caller ?? callers) && solution && choices.length === 0
      ? undefined
      : "is an exercise, so it needs `code`, `callers` and `solution`, and no choices";
  if (choices.length < 2) return "needs at least two choices";
  if (!choices.some(({ right }) => right)) return "needs a choice with `right = true`";
  if (new Set(choices.map((each) => each.text)).size < choices.length) return "has the same choice twice";
  if (kind === "which-fix" && !choices.every((each) => each.edits)) return "needs `edits` on every choice";
  if (kind === "faulty-line" && !choices.every(({ line, right, edits }) => line && (!right || edits)))
    return "needs a `line` on every choice, and `edits` on the right one";
  if (kind === "live-lines" && !(borrow_line && choices.every(({ lines }) => lines)))
    return "needs `borrow_line`, and `lines` on every choice";
  return undefined;
}

export function exerciseOf(entry: Entry): Exercise | undefined {
  const { solution, callers, refused_callers, may_change, forbids, needs, hints, other_solutions } = entry;
  const all = [...(entry.caller ? [entry.caller] : []), ...(callers ?? [])];
  if (!solution || all.length === 0) return undefined;
  return {
    caller: all.join("\n"),
    solution,
    ...(callers && { callers: all }),
    ...(refused_callers && { refusedCallers: refused_callers.map(({ code, why }) => ({ code, why })) }),
    ...(may_change && { mayChange: may_change }),
    ...(forbids && { forbids }),
    ...(needs && { needs }),
    ...(hints && { hints }),
    ...(other_solutions && { otherSolutions: other_solutions }),
  };
}

export function questionOf(entry: Entry): Question {
  const { id, topic, level, kind, prompt, explanation, choices = [] } = entry;
  const answers = choices.flatMap(({ right }, index) => (right ? [index] : []));
  const exercise = exerciseOf(entry);
  return {
    id,
    topic,
    level,
    kind,
    prompt,
    explanation,
    code: entry.code ?? null,
    compiles: entry.compiles ?? null,
    choices: choices.map((each) => each.text),
    answer: answers[0] ?? null,
    ...(answers.length > 1 && { answers }),
    feedback: choices.map(({ feedback }) => feedback ?? ""),
    ...(exercise && { exercise }),
  };
}
