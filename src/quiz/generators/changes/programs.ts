// Reads data/generators: sound programs, each with small changes that are harmless or break it.
import { readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { z } from "zod";
import { packagePath } from "../../../package-path.js";
import { Lines } from "../../../syntax/text.js";
import { LEVELS, type Level, type Topic } from "../../topics.js";
import { ERROR_CODES, type ErrorCode } from "./errors.js";

/** Each has a file, `data/generators/<topic>.toml`. */
export const PROGRAM_TOPICS = [
  "moves",
  "borrows",
  "why-lifetimes",
  "functions",
  "structs",
  "methods",
  "two-lifetimes",
  "static",
  "bounds",
  "sharing",
  "closures",
  "trait-objects",
  "impl-trait",
  "async",
  "higher-ranked",
] as const satisfies Topic[];

const oneLine = z.string().regex(/^[^\n`]+$/);
const claim = { error: z.enum(ERROR_CODES).optional(), why: z.string().min(1) };
const changeSchema = z.union([
  z.strictObject({ from: oneLine, to: oneLine, ...claim }),
  z.strictObject({ after: oneLine, add: oneLine, ...claim }),
  z.strictObject({ before: oneLine, add: oneLine, ...claim }),
]);
const fileSchema = z.strictObject({
  programs: z.array(
    z.strictObject({ name: z.string(), level: z.enum(LEVELS), code: z.string(), changes: z.array(changeSchema) }),
  ),
});

export interface Change {
  /** The change as an order: "After line 3, add `drop(cart);`" */
  text: string;
  /** The line that it changes, or adds a line after. */
  at: number;
  /** Where the new code is in the changed program: "`drop(cart);` on line 4". */
  place: string;
  /** The program with this change and no other. */
  code: string;
  /** What its author says that rustc gives; absent for a harmless change. */
  error: ErrorCode | undefined;
  why: string;
}

export interface Program {
  name: string;
  topic: Topic;
  level: Level;
  code: string;
  changes: Change[];
}

function lineOf(code: string, anchor: string): number {
  if (code.split(anchor).length !== 2) throw new Error(`\`${anchor}\` is not exactly once in:\n${code}`);
  return new Lines(code).lineAt(code.indexOf(anchor));
}

function applied(code: string, change: z.infer<typeof changeSchema>): Omit<Change, "error" | "why"> {
  if ("from" in change)
    return {
      text: `On line ${lineOf(code, change.from)}, change \`${change.from}\` to \`${change.to}\`.`,
      at: lineOf(code, change.from),
      place: `\`${change.to}\` on line ${lineOf(code, change.from)}`,
      code: code.replace(change.from, () => change.to),
    };
  // Both are worded as "after", so that the wording hints at nothing.
  const above = "after" in change ? lineOf(code, change.after) : lineOf(code, change.before) - 1;
  const lines = code.split("\n");
  const indent = /^ */.exec(lines[above - 1]!)![0] + (lines[above - 1]!.endsWith("{") ? "    " : "");
  return {
    text: `After line ${above}, add \`${change.add}\``,
    at: above,
    place: `\`${change.add}\` on line ${above + 1}`,
    code: lines.toSpliced(above, 0, indent + change.add).join("\n"),
  };
}

const loaded = new Map<Topic, Program[]>();

export function programsOn(topic: Topic): Program[] {
  if (!loaded.has(topic)) {
    const file = fileSchema.parse(parse(readFileSync(packagePath("data", "generators", `${topic}.toml`), "utf8")));
    loaded.set(
      topic,
      file.programs.map(({ changes, ...program }) => ({
        ...program,
        topic,
        changes: changes.map((change) => ({ ...applied(program.code, change), error: change.error, why: change.why })),
      })),
    );
  }
  return loaded.get(topic)!;
}
