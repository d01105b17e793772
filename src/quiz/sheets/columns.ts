// Finds a sheet's header, and what each of its columns holds.
import type { Row } from "./table.js";

const NAMES = {
  question: /^(questions?|prompt|question text)$/,
  code: /^((rust )?code|program|snippet|code snippet)$/,
  right: /^((right|correct)( answers?| choices?| options?)?|answer)$/,
  wrong: /^((wrong|incorrect)( answers?| choices?| options?)?|distractors?)$/,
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
  const [, name = "", number = "0"] = /^(.*?)(?: ?(\d+)| [a-h])?$/.exec(words)!;
  const role = (Object.keys(NAMES) as Role[]).find((each) => NAMES[each].test(name));
  return role
    ? [{ role, index, number: Number(number), isList: /^(wrong|incorrect) \w+s$|^distractors$/.test(words) }]
    : [];
}

export function columnsIn({ cells }: Row): Column[] {
  return cells.flatMap((cell, index) => (cell ? columnOf(cell.text, index) : [])).sort((a, b) => a.number - b.number);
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
  const missing = (["question", "right", "wrong"] as const).find((role) => count(role) === 0);
  if (missing)
    return `The header in row ${row.number} has no \`${missing === "wrong" ? "wrong 1" : missing}\` column. The columns are ${EXPECTED_COLUMNS}.`;
  if (columns.length > MOST_COLUMNS)
    return `The header in row ${row.number} has over ${MOST_COLUMNS} columns of answers.`;
  const twice = (["question", "code", "explanation", "topic", "level", "id"] as const).find((role) => count(role) > 1);
  return twice && `The header in row ${row.number} has two columns for \`${twice}\`. Rename or remove one.`;
}
