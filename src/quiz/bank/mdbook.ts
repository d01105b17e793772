// Reads a question in mdbook-quiz's format as one of ours.
import { createHash } from "node:crypto";
import { z } from "zod";
import { fromMarkdown, type Converted } from "./markdown.js";

export const NO_EXPLANATION = "The question's author gave no explanation.";

const common = { id: z.string().optional(), context: z.string().optional(), multipart: z.string().optional() };
const schema = z.discriminatedUnion("type", [
  z.object({ ...common, type: z.literal("ShortAnswer") }),
  z.object({
    ...common,
    type: z.literal("MultipleChoice"),
    prompt: z.object({ prompt: z.string(), distractors: z.array(z.string()) }),
    answer: z.object({ answer: z.union([z.string(), z.array(z.string()).min(1)]) }),
  }),
  z.object({
    ...common,
    type: z.literal("Tracing"),
    prompt: z.object({ program: z.string() }),
    answer: z.object({ doesCompile: z.boolean(), stdout: z.string().optional() }),
  }),
]);

const MOST_MARKDOWN = 10_000;
/** Reading them takes more than linear time. */
const MOST_MARKS = 300;
const OF_A_DIAGRAM =
  /\bdiagram|\bL\d\b|\bstate of (the )?(memory|stack|heap)|\bmemory state|\bvisuali[sz]|\bpermissions\b/i;
const OF_A_PICTURE =
  /\b(diagram|figure|picture|image|illustration) (above|below)|\b(above|following) (diagram|figure|picture)|\bin the diagram/i;
const IN_PASSING = / \((?:[\w ]+ )?highlighted[\w ]*\)/gi;

function wordsOf({ text }: Converted): string {
  return text.replace(/```[^]*?```/g, "");
}

/** What the question needs, and chat cannot give it. */
function lossIn(prompt: Converted, choices: Converted[], explanation: Converted): string | undefined {
  const asked = [prompt, ...choices];
  const lacks = (what: "picture" | "diagram" | "highlight"): boolean => asked.some(({ lost }) => lost.has(what));
  const words = asked.map(wordsOf).join("\n");
  if ([...asked, explanation].some(({ lost }) => lost.has("include")))
    return "includes a file of its book, which is not here";
  if (lacks("picture")) return "has a picture, which chat cannot show";
  if (choices.some(({ lost }) => lost.has("diagram")) || (lacks("diagram") ? OF_A_DIAGRAM : OF_A_PICTURE).test(words))
    return "speaks of a diagram, which chat cannot show";
  if (
    explanation.lost.has("picture") ||
    ((lacks("diagram") || explanation.lost.has("diagram")) && /\bdiagram|\bL\d\b/.test(wordsOf(explanation)))
  )
    return "is explained by a diagram or a picture, which chat cannot show";
  if (lacks("highlight") && /\bhighlight/i.test(words.replace(IN_PASSING, "")))
    return "speaks of highlighted code, which chat cannot show";
  if (/\b(previous|last|prior|preceding) (question|problem)\b/i.test(words) && !prompt.text.includes("```"))
    return "refers to the question before it, and rounds ask each alone";
  return undefined;
}

export interface MdbookQuestion {
  fields: Record<string, unknown>;
  /** Its answer is a list, so the learner ticks choices even if the list has one. */
  isTicked: boolean;
}

/** The fields of an entry, or why the question cannot be asked in chat. */
export function fromMdbook(raw: unknown, shared: Record<string, unknown>): MdbookQuestion | z.ZodError | string {
  const parsed = schema.safeParse(raw);
  if (!parsed.success) return parsed.error;
  const question = parsed.data;
  if (question.type === "ShortAnswer") return "is a ShortAnswer, and rounds are answered with buttons";
  const introduction = question.multipart === undefined ? "" : shared[question.multipart];
  if (typeof introduction !== "string")
    return `names the multipart \`${question.multipart}\`, which the file does not have`;
  const markdown = introduction + JSON.stringify(question);
  if (markdown.length > MOST_MARKDOWN) return "is too long for one message";
  if (markdown.replace(/```[^]*?```|[^*_[]/g, "").length > MOST_MARKS)
    return `has over ${MOST_MARKS} marks of emphasis or links`;
  const isTracing = question.type === "Tracing";
  if (isTracing && question.answer.doesCompile && question.answer.stdout?.trim())
    return "asks what a program prints, and has no wrong answers to put on buttons. Write it as a MultipleChoice";

  const prompt = fromMarkdown(
    `${introduction}\n\n${isTracing ? "Does this program compile?" : question.prompt.prompt}`,
  );
  const explanation = fromMarkdown(question.context ?? "");
  const right = isTracing ? [] : [question.answer.answer].flat();
  const choices = isTracing ? [] : [...right, ...question.prompt.distractors].map(fromMarkdown);
  const loss = lossIn(prompt, choices, explanation);
  if (loss) return loss;
  const base = {
    id: `md-${createHash("sha256")
      .update(question.id ?? JSON.stringify(question.prompt))
      .digest("hex")
      .slice(0, 12)}`,
    level: "medium",
    prompt: prompt.text.replace(IN_PASSING, ""),
    explanation: explanation.text || NO_EXPLANATION,
  };
  if (!isTracing) {
    // Choices are shuffled, so none is above another.
    const texts = choices.map(({ text }) =>
      text.replace(/^(all|none|both|neither) of the above\b/i, "$1 of the others"),
    );
    const fields = {
      ...base,
      kind: "choice",
      choices: texts.map((text, index) => ({ text, right: index < right.length })),
    };
    return { fields, isTicked: Array.isArray(question.answer.answer) };
  }
  const { doesCompile } = question.answer;
  const verdicts = [
    { text: "It compiles.", right: doesCompile },
    { text: "It is rejected.", right: !doesCompile },
  ];
  const fields = {
    ...base,
    kind: "true-false",
    code: question.prompt.program,
    compiles: doesCompile,
    choices: verdicts,
  };
  return { fields, isTicked: false };
}
