// Writes questions as a sheet that reads back as the same questions, and in which no cell is a formula.
import { isDeepStrictEqual } from "node:util";
import { stringify } from "csv-stringify/sync";
import writeExcelFile from "write-excel-file/node";
import type { Fields } from "../own/fields.js";
import { guarded } from "./apostrophes.js";
import { columnsIn } from "./columns.js";
import { readRow } from "./rows.js";
import type { Row } from "./table.js";

export const SHEET_FORMATS = ["xlsx", "csv"] as const;
export type SheetFormat = (typeof SHEET_FORMATS)[number];

interface Written {
  title: string;
  width: number;
  of(fields: Fields): string | undefined;
}

const DETAILS: Written = {
  title: "outlives details",
  width: 20,
  of: ({ details }) => (Object.keys(details).length > 0 ? JSON.stringify(details) : ""),
};

function layoutFor(questions: Fields[]): Written[] {
  const places = (least: number, count: (fields: Fields) => number): number[] => [
    ...Array(Math.max(least, ...questions.map(count))).keys(),
  ];
  const named = (title: "question" | "code" | "explanation" | "topic" | "level" | "id", width: number): Written => ({
    title,
    width,
    of: (fields) => fields[title],
  });
  return [
    named("question", 40),
    named("code", 55),
    ...places(1, ({ right }) => right.length).map((n): Written => ({
      title: n ? `right ${n + 1}` : "right",
      width: 25,
      of: ({ right }) => right[n],
    })),
    ...places(3, ({ wrong }) => wrong.length).map((n): Written => ({
      title: `wrong ${n + 1}`,
      width: 25,
      of: ({ wrong }) => wrong[n]?.text,
    })),
    named("explanation", 50),
    named("topic", 15),
    named("level", 10),
    named("id", 18),
    ...places(0, ({ wrong }) => wrong.findLastIndex(({ whyNot }) => whyNot) + 1).map((n): Written => ({
      title: `why not ${n + 1}`,
      width: 30,
      of: ({ wrong }) => wrong[n]?.whyNot,
    })),
  ];
}

function textsOf(fields: Fields, layout: Written[], format: SheetFormat): string[] {
  return layout.map((column) => column.of(fields) ?? "").map((text) => (format === "csv" ? guarded(text) : text));
}

/** Marks a question that reading would otherwise "repair", such as one whose answer really is `a`, or TRUE. */
function protectedFromRepair(fields: Fields, layout: Written[], format: SheetFormat): Fields {
  const rowOf = (texts: string[]): Row => ({ number: 1, cells: texts.map((text) => ({ text })) });
  const columns = columnsIn(rowOf(layout.map(({ title }) => title)));
  const saving = { isWorkbook: format === "xlsx", apostrophes: "lost", trustsMarks: true } as const;
  const read = readRow(rowOf(textsOf(fields, layout, format)), columns, saving);
  const isSafe =
    typeof read !== "string" && read.notes.length === 0 && isDeepStrictEqual(read.fields, { ...fields, details: {} });
  return isSafe ? fields : { ...fields, details: { ...fields.details, verbatim: true } };
}

/** A workbook's own escape, for what XML cannot hold and for text that looks like the escape. */
function escapedForWorkbook(text: string): string {
  return text.replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu,
    (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export async function writeSheet(questions: Fields[], format: SheetFormat): Promise<Buffer> {
  const layout = layoutFor(questions);
  const marked = questions.map((fields) => protectedFromRepair(fields, layout, format));
  if (marked.some((fields) => DETAILS.of(fields))) layout.push(DETAILS);
  const rows = [layout.map(({ title }) => title), ...marked.map((fields) => textsOf(fields, layout, format))];
  // Every cell is quoted, or a spreadsheet that splits at semicolons would find formulas inside code.
  if (format === "csv") return Buffer.from(stringify(rows, { bom: true, record_delimiter: "windows", quoted: true }));
  const cells = rows.map((row, index) =>
    row.map((text) => ({
      type: String,
      value: escapedForWorkbook(text),
      format: "@",
      wrap: true,
      alignVertical: "top" as const,
      ...(index === 0 && { fontWeight: "bold" as const }),
    })),
  );
  return writeExcelFile(cells, {
    sheet: "Questions",
    columns: layout.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
  }).toBuffer();
}
