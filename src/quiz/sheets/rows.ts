// Reads a row as the fields of a question.
import { straightened, tidiedCode } from "../own/typography.js";
import { answersIn, detailsSchema, type Details, type Fields } from "../own/fields.js";
import { startsWithLifetime, unguarded } from "./apostrophes.js";
import { plainLines, typedIn, type Context } from "./cell-text.js";
import type { Column, Role } from "./columns.js";
import { isStrayLetter, listedIn, sortedByKey } from "./keyed.js";
import { columnLetters, type Row } from "./table.js";

/** What the whole sheet shows of the way that it was saved. */
export interface Saving extends Pick<Context, "apostrophes" | "trustsMarks"> {
  isWorkbook: boolean;
}

const LABELS: Role[] = ["id", "topic", "level"];

function detailsIn(text: string): Details | undefined {
  try {
    return detailsSchema.parse(JSON.parse(text.trim() || "{}"));
  } catch {
    return undefined;
  }
}

/** A string says what is wrong, as the rest of a sentence that starts with the row's name. */
export function readRow(row: Row, columns: Column[], saving: Saving): { fields: Fields; notes: string[] } | string {
  const having = (role: Role): Column[] => columns.filter((column) => column.role === role);
  const saved = (column: Column | undefined): string => (column && row.cells[column.index]?.text) ?? "";
  const details = detailsIn(saved(having("outlives details")[0]));
  if (!details) return "has `outlives details` that are not as an export wrote them. Restore the cell, or empty it";
  const texts = columns.map(saved);
  // Nothing this long can be a question, and repairing it would only cost time.
  if (columns.some((column) => column.role !== "outlives details" && saved(column).length > 10_000))
    return "has a cell of over 10,000 characters";
  const context: Context = {
    ...saving,
    ...(texts.some(startsWithLifetime) && { apostrophes: "kept" }),
    question: saved(having("question")[0]),
    code: saved(having("code")[0]),
    texts,
  };
  const [notes, problems]: [string[], string[]] = [[], []];
  const read = (column: Column | undefined): string => {
    const cell = column && row.cells[column.index];
    if (!cell?.text.trim()) return "";
    if (LABELS.includes(column!.role) && cell.type !== "error") return cell.text.trim();
    if (details.verbatim) return plainLines(saving.isWorkbook ? cell.text : unguarded(cell.text));
    const [typed, name] = [typedIn(cell, context), `${columnLetters(column!.index)}${row.number}`];
    if ("problem" in typed) return (problems.push(`has a cell, ${name}, that ${typed.problem}`), "");
    if (typed.note) notes.push(`${name} ${typed.note}.`);
    return column!.role === "code" ? tidiedCode(typed.text, notes) : straightened(typed.text).trim();
  };
  const one = (role: Role): string => read(having(role)[0]);
  const wrong = having("wrong").flatMap((column) => {
    const whyNot = read(having("why not").find(({ number }) => number === column.number));
    return (column.isList ? answersIn(read(column)) : [read(column)]).map((text) => ({ text, whyNot }));
  });
  const keys = having("right").map(read).filter(Boolean);
  const listed = having("choice").flatMap((column) =>
    column.isList ? listedIn(answersIn(read(column))) : [{ text: read(column), label: column.label }],
  );
  const keyed = having("choice").length > 0 ? sortedByKey(keys, listed) : undefined;
  if (typeof keyed === "string") return problems[0] ?? keyed;
  const fields: Fields = {
    question: one("question"),
    code: one("code"),
    right: keyed?.right ?? keys,
    wrong: keyed?.wrong.map((text) => ({ text, whyNot: "" })) ?? wrong.filter(({ text }) => text),
    explanation: one("explanation"),
    topic: one("topic"),
    level: one("level"),
    id: one("id"),
    details,
  };
  const others = fields.wrong.map(({ text }) => text);
  if (!keyed && !details.verbatim && isStrayLetter(keys, others, `${fields.question} ${fields.code}`))
    notes.push(`Its right answer is the letter ${keys[0]}. If that stands for a choice, write the answer out.`);
  return problems[0] ?? { fields, notes };
}
