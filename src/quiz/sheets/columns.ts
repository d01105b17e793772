// Finds a sheet's header, and what each of its columns holds.
import type { Row } from "./table.js";

const NAMES = {
  question: /^(q|questions?|prompt|question text)$/,
  code: /^((rust )?code|program|snippet|code snippet)$/,
  right: /^((right|correct)( answers?| choices?| options?)?|answer)$/,
  wrong: /^((wrong|incorrect)( answers?| choices?| options?)?|distractors?)$/,
  choice: /^(options?|choices?|[a-h])$/,
  "why not": /^(why not|feedback)$/,
  explanation: /^(explanations?|why)$/,
  topic: /^(topic|category)$/,
  level: /^(level|difficulty)$/,
  id: /^(question )?id$/,
  "outlives details": /^outlives details$/,
};

export type Role = keyof typeof NAMES;

export interface Column {
  role: Role;
  index: number;
  /** The 2 of `wrong 2`; 0 for a column with no number. */
  number: number;
  /** Its letter or number, as a key names it. */
  label: string;
  /** "Wrong answers" holds one on each line. */
  isList: boolean;
}

export interface Header {
  row: Row;
  /** In the order of their numbers. */
  columns: Column[];
}

const MOST_COLUMNS = 60;
export const HEADER_WITHIN = 50;
export const EXPECTED_COLUMNS = "`question`, `code`, `right`, `wrong 1`, `wrong 2`, …, `explanation`";

function columnOf(title: string, index: number): Column[] {
  const words = title
    .slice(0, 80)
    .normalize("NFKC")
    .replace(/\(\D*\)|\[\D*\]/g, "")
    .replace(/([a-z])([A-Z][a-z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
  const [, name = "", number, letter] = /^(.*?)(?: ?(\d+)| ([a-h]))?$/.exec(words)!;
  const role = (Object.keys(NAMES) as Role[]).find((each) => NAMES[each].test(name));
  const label = number ?? letter ?? (/^[a-h]$/.test(name) ? name : "");
  const isList = /^(wrong|incorrect) \w+s$|^(distractors|options|choices)$/.test(words);
  return role ? [{ role, index, number: Number(number ?? 0), label, isList }] : [];
}

export function columnsIn({ cells }: Row): Column[] {
  const columns = cells
    .flatMap((cell, index) => (cell ? columnOf(cell.text, index) : []))
    .sort((a, b) => a.number - b.number);
  if (columns.some(({ role }) => role === "wrong")) return columns.filter(({ role }) => role !== "choice");
  // With nothing called wrong, "Answer 1" to "Answer 4" are all the choices, and a bare "Correct" is their key.
  const hasKey = columns.some(({ role, label }) => role === "right" && !label);
  const hasChoices = columns.some(({ role }) => role === "choice");
  return columns.map((column) =>
    hasKey && !hasChoices && column.role === "right" && column.label ? { ...column, role: "choice" } : column,
  );
}

/** The row that names the most of our columns, and at least two. Titles and notes may stand above it. */
export function findHeader(rows: Row[]): Header | undefined {
  const roles = ({ columns }: Header): number => new Set(columns.map(({ role }) => role)).size;
  return rows
    .slice(0, HEADER_WITHIN)
    .map((row) => ({ row, columns: columnsIn(row) }))
    .filter((header) => roles(header) >= 2)
    .sort((a, b) => roles(b) - roles(a))[0];
}

/** Why no question can be read under this header. */
export function headerProblem({ row, columns }: Header): string | undefined {
  const count = (role: Role): number => columns.filter((column) => column.role === role).length;
  const missing = (["question", "right", "wrong"] as const).find(
    (role) => count(role) + (role === "wrong" ? count("choice") : 0) === 0,
  );
  if (missing)
    return `The header in row ${row.number} has no \`${missing === "wrong" ? "wrong 1" : missing}\` column. The columns are ${EXPECTED_COLUMNS}.`;
  if (columns.length > MOST_COLUMNS)
    return `The header in row ${row.number} has over ${MOST_COLUMNS} columns of answers.`;
  const twice = (["question", "code", "explanation", "topic", "level", "id"] as const).find((role) => count(role) > 1);
  return twice && `The header in row ${row.number} has two columns for \`${twice}\`. Rename or remove one.`;
}
