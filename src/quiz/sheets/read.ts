// The questions in a file's tables.
import { code, codeList } from "../../syntax/wording.js";
import { offerOf } from "../own/fields.js";
import type { Reading } from "../own/offer.js";
import { withoutRepeats } from "../own/repeats.js";
import { startsWithLifetime } from "./apostrophes.js";
import { EXPECTED_COLUMNS, columnsIn, findHeader, headerProblem, type Header } from "./columns.js";
import { readRow, type Saving } from "./rows.js";
import { MOST_ROWS, TOO_MANY_ROWS, Unreadable, columnLetters, type Row, type Table } from "./table.js";

export const NO_HEADER = `No row names the columns. The header needs ${EXPECTED_COLUMNS}.`;

function filled({ cells }: Row): number[] {
  return cells.flatMap((cell, index) => (cell?.text.trim() ? [index] : []));
}

function savingOf({ name, rows }: Table, header: Header): Saving {
  const isWorkbook = name !== undefined;
  const someSurvived = rows.some(({ cells }) => cells.some((cell) => cell && startsWithLifetime(cell.text)));
  return {
    isWorkbook,
    apostrophes: isWorkbook || someSurvived ? "unsure" : "lost",
    trustsMarks: !header.columns.every(({ index }) => header.row.cells[index]?.isMarked),
  };
}

/** Adds a table's questions to `reading`. `of` names the sheet, where a workbook has several. */
function readTable(table: Table, header: Header, sheet: number, of: string, reading: Reading): void {
  const { columns } = header;
  const saving = savingOf(table, header);
  const titled = filled(header.row);
  const unknown = titled.filter((index) => !columns.some((column) => column.index === index));
  if (unknown.length > 0)
    reading.notes.push(
      `Columns${of} that are not read: ${codeList(unknown.slice(0, 10).map((index) => header.row.cells[index]!.text))}.`,
    );
  const passedOver: number[] = [];
  for (const row of table.rows) {
    const used = filled(row);
    if (row.number <= header.row.number || used.length === 0 || columnsIn(row).length === columns.length) continue;
    if (
      !columns.some(
        ({ role, index }) => ["question", "code", "right", "wrong", "choice"].includes(role) && used.includes(index),
      )
    ) {
      passedOver.push(row.number);
      continue;
    }
    const place = { line: row.number, sheet, subject: `Row ${row.number}${of}` };
    const stray = used.find((index) => index >= header.row.cells.length);
    // In CSV that is the mark of a separator inside a cell, which has pushed every later cell along.
    const read =
      stray !== undefined && !saving.isWorkbook
        ? `has text in column ${columnLetters(stray)}, past the header's end. Put quotes around a cell that holds the separator or a line break`
        : readRow(row, columns, saving);
    const offer = typeof read === "string" ? read : offerOf(read.fields, place, read.notes);
    if (typeof offer === "string") reading.rejections.push({ ...place, problem: `${place.subject} ${offer}.` });
    else reading.offers.push(offer);
  }
  if (passedOver.length > 0)
    reading.notes.push(
      `Rows${of} with no question and no answer are passed over: ${passedOver.slice(0, 10).join(", ")}${passedOver.length > 10 ? ", …" : ""}.`,
    );
}

export function readTables(tables: Table[]): Reading {
  if (tables.reduce((sum, { rows }) => sum + rows.length, 0) > MOST_ROWS) throw new Unreadable(TOO_MANY_ROWS);
  const reading: Reading = { isSheet: true, offers: [], rejections: [], notes: [] };
  const sheets = tables
    .filter(({ rows }) => rows.length > 0)
    .map((table) => {
      const header = findHeader(table.rows);
      return { table, header, problem: table.isHidden ? "It is hidden." : header ? headerProblem(header) : NO_HEADER };
    });
  const usable = sheets.filter(({ problem }) => !problem);
  if (usable.length === 0) {
    const nearest = sheets.find(({ header, table }) => header && !table.isHidden);
    throw new Unreadable(nearest?.problem ?? NO_HEADER, nearest?.header?.row.number);
  }
  for (const [index, { table, header, problem }] of sheets.entries()) {
    const name = code(table.name ?? "");
    if (problem)
      reading.notes.push(
        `The sheet ${name} is not read. ${problem === NO_HEADER ? "It has no header of ours." : problem}`,
      );
    else readTable(table, header!, index, usable.length > 1 ? ` of ${name}` : "", reading);
  }
  if (reading.offers.length + reading.rejections.length === 0)
    throw new Unreadable("The sheet has a header, and no questions under it.");
  return withoutRepeats(reading);
}
