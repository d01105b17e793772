// Reads the sheets of a workbook.
import { posix } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { elementsAt, openArchive, type Archive } from "./archive.js";
import { MOST_ROWS, TOO_MANY_ROWS, Unreadable, type Cell, type Row, type Table } from "./table.js";
import { cellOf, isOn, stringIn, stylesIn, type Lookups } from "./xlsx-cells.js";

const MOST_COLUMNS = 256;

function columnIndex(reference: string): number {
  return [...reference.replace(/\d+$/, "")].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A cell that is merged down several rows, as a topic often is, belongs to each of them. */
function fillMerged(sheet: XmlElement, rows: Row[]): void {
  for (const { attributes } of elementsAt(sheet, "mergeCells", "mergeCell").slice(0, MOST_ROWS)) {
    const [, letters = "", top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attributes.ref ?? "") ?? [];
    const [first, ...below] = rows.filter(({ number }) => number >= Number(top) && number <= Number(bottom));
    const column = columnIndex(letters);
    if (first?.cells[column]) for (const { cells } of below) cells[column] ??= first.cells[column];
  }
}

function rowsIn(sheet: XmlElement, lookups: Lookups): Row[] {
  const rows: Row[] = [];
  let number = 0;
  for (const row of elementsAt(sheet, "sheetData", "row")) {
    number = Number(row.attributes.r ?? number + 1);
    const cells: (Cell | undefined)[] = [];
    let column = -1;
    for (const element of elementsAt(row, "c")) {
      column = element.attributes.r ? columnIndex(element.attributes.r) : column + 1;
      const cell = column < MOST_COLUMNS ? cellOf(element, lookups) : undefined;
      if (cell?.text) cells[column] = cell;
    }
    if (cells.length > 0 && rows.push({ number, cells }) > MOST_ROWS) throw new Unreadable(TOO_MANY_ROWS);
  }
  fillMerged(sheet, rows);
  return rows;
}

/** The parts that a part refers to. */
async function linksOf(archive: Archive, part: string): Promise<{ id: string; type: string; path: string }[]> {
  const folder = posix.dirname(part);
  const root = await archive.xml(posix.join(folder, "_rels", `${posix.basename(part)}.rels`));
  return elementsAt(root, "Relationship").map(({ attributes: { Id = "", Type = "", Target = "" } }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve("/", folder, Target).slice(1),
  }));
}

async function tablesIn(archive: Archive): Promise<Table[]> {
  const path = (await linksOf(archive, "")).find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const workbook = path.endsWith(".xml") ? await archive.xml(path) : undefined;
  const sheets = elementsAt(workbook, "sheets", "sheet");
  if (sheets.length === 0) {
    const what = archive.has("content.xml") ? "an OpenDocument file" : "a zip or a document, and not an xlsx workbook";
    throw new Unreadable(`That is ${what}. Save the questions as xlsx or CSV.`);
  }
  const links = await linksOf(archive, path);
  const part = (wanted: string): Promise<XmlElement | undefined> =>
    archive.xml(links.find(({ type }) => type === wanted)?.path ?? "");
  const lookups = {
    strings: elementsAt(await part("sharedStrings"), "si").map(stringIn),
    styles: stylesIn(await part("styles")),
    dateOffset: isOn(elementsAt(workbook, "workbookPr")[0]?.attributes.date1904) ? 1462 : 0,
  };
  const tables: Table[] = [];
  for (const { attributes } of sheets) {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
    const sheet = await archive.xml(links.find((link) => link.id === id)!.path);
    const isHidden = /hidden/i.test(attributes.state ?? "");
    tables.push({ name: attributes.name ?? "", isHidden, rows: rowsIn(sheet!, lookups) });
  }
  return tables;
}

export async function readWorkbook(bytes: Buffer): Promise<Table[]> {
  try {
    return await tablesIn(await openArchive(bytes));
  } catch (error) {
    throw error instanceof Unreadable
      ? error
      : new Unreadable("The workbook is damaged or cut short. Open it, and save it again.");
  }
}
