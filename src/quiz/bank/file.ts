import { TomlError, parse } from "smol-toml";
import { ZodError } from "zod";
import { BAD_TOPIC, DEFAULT_TOPIC, topicName } from "../topic-names.js";
import { entrySchema, shapeProblem, type Entry } from "./entry.js";
import { limitPassed } from "./limits.js";
import { fromMdbook } from "./mdbook.js";

export interface Rejection {
  line: number;
  /** Names the question, and says why it cannot be taken. */
  problem: string;
}

/** A key that its author left out, and for which an entry holds a stand-in. */
export type Unstated = "id" | "topic" | "level" | "compiles";

interface Read {
  entry: Entry;
  unstated: Unstated[];
  /** The learner ticks choices, even if only one is right. */
  isTicked: boolean;
}

export interface QuestionFile {
  entries: (Read & { line: number })[];
  rejections: Rejection[];
}

function describe({ issues: [issue] }: ZodError): string {
  const field = issue!.path.map((part) => (typeof part === "number" ? part + 1 : String(part))).join(".");
  if (issue!.message.endsWith("received undefined")) return `has no \`${field}\``;
  return field ? `has a bad \`${field}\`: ${issue!.message}` : `has ${issue!.message.replace(/^U/, "an u")}`;
}

function readEntry(raw: Record<string, unknown>, file: Record<string, unknown>, ownTopics: boolean): Read | string {
  const isMdbook = "type" in raw;
  const read = isMdbook
    ? fromMdbook(raw, (file.multipart ?? {}) as Record<string, unknown>)
    : { fields: raw, isTicked: false };
  if (typeof read === "string") return read;
  if (read instanceof ZodError) return describe(read);
  const named = read.fields.topic ?? file.topic;
  const isFree = ownTopics && typeof named === "string";
  const ownTopic = isFree ? topicName(named) : undefined;
  if (isFree && !ownTopic) return `has a bad \`topic\`. ${BAD_TOPIC}`;
  const parsed = entrySchema.safeParse({ ...read.fields, topic: isFree ? undefined : named });
  if (!parsed.success) return (isMdbook && limitPassed(parsed.error)) || describe(parsed.error);
  const entry = { ...parsed.data, topic: ownTopic ?? parsed.data.topic ?? DEFAULT_TOPIC };
  const isLeftOut = { id: raw.id === undefined, topic: named === undefined, level: isMdbook };
  const unstated = (["id", "topic", "level"] as const).filter((key) => isLeftOut[key]);
  return shapeProblem(entry) ?? { entry, unstated, isTicked: read.isTicked };
}

/** Reads our format or mdbook-quiz's. One bad question does not spoil the others. */
export function parseQuestionFile(source: string, { ownTopics = false } = {}): QuestionFile {
  const text = source
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^[\w.\s\u00a0]{0,60}?=[ \u00a0]?/gm, (key) => key.replaceAll("\u00a0", " "))
    .replace(/^\s*```\w*\n([^]*)```\s*$/, "\n$1");
  let file: Record<string, unknown>;
  try {
    file = parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const hint = /[“”]/.test(text.split("\n")[error.line - 1] ?? "")
      ? " It has curly quotes; TOML needs straight ones."
      : "";
    return {
      entries: [],
      rejections: [
        {
          line: error.line,
          problem: `This is not TOML: ${error.message.split("\n")[0]!.replace(/^Invalid TOML document: /, "")}.${hint}`,
        },
      ],
    };
  }
  if (!Array.isArray(file.questions) || file.questions.length === 0)
    return { entries: [], rejections: [{ line: 1, problem: "The file has no `[[questions]]`." }] };
  const starts = text
    .split("\n")
    .flatMap((line, index) => (/^\s*\[\[\s*questions\s*\]\]/.test(line) ? [index + 1] : []));
  const result: QuestionFile = { entries: [], rejections: [] };
  for (const [index, item] of (file.questions as unknown[]).entries()) {
    const raw = (typeof item === "object" ? item : {}) as Record<string, unknown>;
    const line = starts[index] ?? 1;
    const read = readEntry(raw, file, ownTopics);
    const outcome =
      typeof read !== "string" && result.entries.some((each) => each.entry.id === read.entry.id)
        ? "repeats an earlier question's id"
        : read;
    if (typeof outcome === "string")
      result.rejections.push({
        line,
        problem: `Question ${typeof raw.id === "string" ? `\`${raw.id.slice(0, 48)}\`` : index + 1} ${outcome}.`,
      });
    else result.entries.push({ ...outcome, line });
  }
  return result;
}
