// Sheets for tests: the sample, and CSV and workbooks as spreadsheets write them.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { strToU8, zipSync } from "fflate";
import { readQuestionFile } from "../../src/quiz/own/file.js";
import { questionIn } from "../../src/quiz/own/offer.js";
import { columnLetters } from "../../src/quiz/sheets/table.js";

export const SAMPLE = parse(readFileSync(new URL("../sheets/sample.csv", import.meta.url)));

export const csv = (rows, options = {}) => Buffer.from(stringify(rows, options));

export async function read(bytes, name = "questions") {
  const reading = await readQuestionFile(bytes, { name });
  return {
    questions: reading.offers.map(questionIn),
    problems: reading.rejections.map(({ problem }) => problem),
    notes: [...reading.notes, ...reading.offers.flatMap(({ notes }) => notes)],
  };
}

export const STYLE = { marked: 1, date: 2, percent: 3, decimal: 4 };
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0"/></numFmts><cellXfs><xf numFmtId="0"/>
  <xf numFmtId="0" quotePrefix="1"/><xf numFmtId="16"/><xf numFmtId="9"/><xf numFmtId="164"/></cellXfs></styleSheet>`;

/** What Excel makes of a text that is typed into a cell. */
export function asTyped(text) {
  if (/^(true|false)$/i.test(text)) return { type: "b", xml: `<v>${Number(/true/i.test(text))}</v>` };
  if (/^\d+$/.test(text)) return { xml: `<v>${text}</v>` };
  if (/^[-=]|^\d-\d$/.test(text)) return { text, style: STYLE.marked };
  return text.startsWith("'") ? { text: text.slice(1), style: STYLE.marked } : text;
}

/** Each sheet is `{ name, rows, state, after }`. A cell is a text, `{ text, style }`, or `{ type, style, xml }`. */
export function workbook(...sheets) {
  const strings = [];
  const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\r", "_x000D_");
  const cellXml = (cell, reference) => {
    const { text, style = 0, type = "n", xml } = typeof cell === "string" ? { text: cell } : cell;
    if (xml) return `<c r="${reference}" s="${style}" t="${type}">${xml}</c>`;
    return text ? `<c r="${reference}" s="${style}" t="s"><v>${strings.push(text) - 1}</v></c>` : "";
  };
  const rowXml = (row, index) =>
    `<row r="${index + 1}">${row.map((cell, column) => cellXml(cell, columnLetters(column) + (index + 1))).join("")}</row>`;
  const link = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const parts = Object.fromEntries(
    sheets.map(({ rows, after = "" }, n) => [
      `xl/worksheets/s${n}.xml`,
      `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData>${after}</worksheet>`,
    ]),
  );
  Object.assign(parts, {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="r"><sheets>${sheets.map(({ name = "Sheet1", state = "visible" }, n) => `<sheet name="${name}" state="${state}" r:id="s${n}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${sheets.map((_, n) => link(`s${n}`, "worksheet", `worksheets/s${n}.xml`)).join("")}
      ${link("t", "sharedStrings", "/xl/sharedStrings.xml")}${link("y", "styles", "styles.xml")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": STYLES,
  });
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}
