// A question as it is typed into the form, and as the form shows it again.
import { readMessage, refusalOf } from "../../snippet/read.js";
import { answersIn, offerOf, type Fields } from "./fields.js";
import type { Reading } from "./offer.js";
import { straightened, tidiedCode } from "./typography.js";

export type Typed = Record<"prompt" | "code" | "right" | "wrong" | "explanation", string>;

export function typedIn(fields: Record<string, string | undefined>): Typed {
  const text = (name: string): string => (fields[name] ?? "").replace(/\r\n?/g, "\n");
  return {
    prompt: text("prompt"),
    code: text("code"),
    right: text("right"),
    wrong: text("wrong"),
    explanation: text("explanation"),
  };
}

export function typedFor({ question, code, right, wrong, explanation }: Fields): Typed {
  return {
    prompt: question,
    code,
    right: right.join("\n"),
    wrong: wrong.map(({ text }) => text).join("\n"),
    explanation,
  };
}

/** Like `answersIn`, but an answer that the question has already stays whole, however many lines it has. */
function answersAmong(text: string, known: string[]): string[] {
  const kept = known.find((answer) => `\n${text}\n`.includes(`\n${answer}\n`) && answer.includes("\n"));
  if (!kept) return answersIn(text).map((answer) => (known.includes(answer) ? answer : straightened(answer)));
  const at = `\n${text}\n`.indexOf(`\n${kept}\n`);
  return [...answersAmong(text.slice(0, at), known), kept, ...answersAmong(text.slice(at + kept.length), known)];
}

/** As `/lifetime` reads it, except that code which looks like several attempts is one program here. */
function codeIn(text: string, notes: string[]): string | { refused: string } {
  if (!text.trim()) return "";
  const message = readMessage(text);
  const [snippet, another] = message.versions;
  if (!snippet) return refusalOf(message);
  if (another) return tidiedCode(text, notes);
  notes.push(...snippet.assumptions, ...(snippet.doubt ? [snippet.doubt] : []));
  return snippet.source;
}

/** `base` gives what the form has no field for. When a question is edited, it is that question. */
export function readForm(typed: Typed, base: Partial<Fields>): Reading {
  const { topic = "", level = "", id = "", right = [], wrong = [], details = {} } = base;
  const refusing = (problem: string): Reading => ({
    isSheet: false,
    offers: [],
    rejections: [{ line: 1, problem }],
    notes: [],
  });
  const notes: string[] = [];
  const code = typed.code.trim() === base.code?.trim() ? base.code : codeIn(typed.code, notes);
  if (typeof code !== "string") return refusing(code.refused);
  const known = [...right, ...wrong.map(({ text }) => text)];
  const prose = (text: string, old: string | undefined): string =>
    text.trim() === old ? old : straightened(text).trim();
  const rightNow = answersAmong(typed.right, known);
  const fields: Fields = {
    question: prose(typed.prompt, base.question),
    code,
    right: rightNow,
    wrong: answersAmong(typed.wrong, known).map((text) => ({
      text,
      whyNot: wrong.find((old) => old.text === text)?.whyNot ?? "",
    })),
    explanation: prose(typed.explanation, base.explanation),
    topic,
    level,
    id,
    details: { ...details, feedback: rightNow.map((text) => details.feedback?.[right.indexOf(text)] ?? "") },
  };
  const offer = offerOf(fields, { line: 1, subject: "The question" }, notes);
  return typeof offer === "string"
    ? refusing(`The question ${offer}.`)
    : { isSheet: false, offers: [offer], rejections: [], notes: [] };
}
