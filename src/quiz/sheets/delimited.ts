// Reads CSV and TSV, with whichever separator gives the fullest header.
import { CsvError, parse, type Options } from "csv-parse/sync";
import { HEADER_WITHIN, findHeader } from "./columns.js";
import { MOST_ROWS, TOO_MANY_ROWS, Unreadable, type Row, type Table } from "./table.js";

const SEPARATORS = [",", ";", "\t", "|"];
const MOST_CELLS = 200_000;
/** A row that was formatted to the sheet's edge is saved with thousands of empty cells. */
const EMPTY_COLUMNS = /([^,;\t]|^)([,;\t]{200})[,;\t]+(?=[\r\n])/g;

function rowsOf(text: string, delimiter: string, options: Options): Row[] {
  const records = parse(text, {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    ...options,
  }) as string[][];
  return records.map((record, index) => ({ number: index + 1, cells: record.map((text) => ({ text })) }));
}

function headerWidth(text: string, separator: string): number {
  const rows = rowsOf(text.slice(0, 20_000), separator, { to: HEADER_WITHIN, skip_records_with_error: true });
  return findHeader(rows)?.columns.length ?? 0;
}

/** A spreadsheet saves every row that was ever formatted. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ",;\t\r\n ".includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}

function raggedness(rows: Row[]): number {
  const width = findHeader(rows)?.row.cells.length;
  return rows.filter(({ cells }) => cells.length !== width).length / rows.length;
}

/** Undefined if the text has no header that we know. */
export function readDelimited(source: string): Table | undefined {
  // Excel reads a first line of `sep=;`, and does not count it as a row.
  const saved = withoutEmptyEnd(source.replace(/^"?sep=."?[,;\t]*(\r\n?|\n)/i, "")).replace(EMPTY_COLUMNS, "$1$2");
  const text = saved.replace(/\r\r?\n|\r/g, "\n");
  const widths = SEPARATORS.map((separator) => headerWidth(text, separator));
  if (Math.max(...widths) === 0) return undefined;
  const separator = SEPARATORS[widths.indexOf(Math.max(...widths))]!;
  if (text.split(separator, MOST_CELLS + 1).length > MOST_CELLS)
    throw new Unreadable(
      `The sheet has over ${MOST_CELLS.toLocaleString("en")} cells. Copy the questions to a new one.`,
    );
  try {
    const rows = rowsOf(text, separator, { to: MOST_ROWS + 1 });
    if (rows.length > MOST_ROWS) throw new Unreadable(TOO_MANY_ROWS);
    if (raggedness(rows) === 0 || !saved.includes("\r\n")) return { rows };
    // Some programs end rows with CRLF, and see no need to quote a cell for a bare line feed.
    const byCrlf = rowsOf(saved, separator, { record_delimiter: "\r\n", to: MOST_ROWS });
    return { rows: raggedness(byCrlf) === 0 ? byCrlf : rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    throw new Unreadable(
      `Row ${row} opens a quotation mark that is never closed. Inside quotes, write \`"\` as \`""\`.`,
      row,
    );
  }
}
