// The sample sheet, saved in each way that people and spreadsheets save one.
import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { SAMPLE, asTyped, csv, read, workbook } from "../support/sheets.js";

const [HEADER, ...ROWS] = SAMPLE;
const text = (options) => csv(SAMPLE, options).toString();
const eachCell = (change) => [HEADER, ...ROWS.map((row) => row.map(change))];
const headed = (change) => csv([HEADER.map(change), ...ROWS]);
const blank = HEADER.map(() => "");
const curly = (cell, column) =>
  column === 1 ? cell.replace(/"(.*?)"/g, "“$1”").replaceAll("'", "’") : cell.replace(/(?<=^| )'/g, "‘");
const { questions: expected } = await read(csv(SAMPLE));

test("the sample is read as it is written", () => {
  expect(expected.map(({ choices, topic }) => [topic, ...choices])).toEqual([
    ["functions", "'a", "'b", "'static"],
    ["elision", "False", "True"],
    ["borrows", "Yes", "No"],
    ["team-lore", "3", "2", "4", "1-2"],
    ["reading", "-> &str", "=> &str", "a reference"],
  ]);
  expect(
    expected.map(({ prompt, code, explanation, answer }) => [prompt, code?.trimEnd() ?? "", explanation, answer]),
  ).toEqual(ROWS.map((row) => [row[0], row[1], row[6], 0]));
});

test.each(
  Object.entries({
    semicolons: csv(SAMPLE, { delimiter: ";" }),
    tabs: csv(SAMPLE, { delimiter: "\t" }),
    "a sep= line": Buffer.from(`sep=;\r\n${text({ delimiter: ";" })}`),
    "a space after each comma": csv(SAMPLE, { delimiter: ", ", quoted: true }),
    "a byte-order mark, and every cell quoted": csv(SAMPLE, { bom: true, quoted: true, quoted_empty: true }),
    "CRLF between rows": csv(SAMPLE, { record_delimiter: "windows", quoted_match: "\n" }),
    "CRLF between rows, and no quotes for a line feed": csv(SAMPLE, { record_delimiter: "windows" }),
    "mixed line ends": Buffer.from(text().replace("level\n", "level\r\n").replace("medium\n", "medium\r\n")),
    "CRLF in cells too": Buffer.from(text().replaceAll("\n", "\r\n")),
    "CR alone": Buffer.from(text().replaceAll("\n", "\r")),
    "no last line break": Buffer.from(text().trimEnd()),
    "Excel's Unicode text": iconv.encode(text({ delimiter: "\t" }), "utf-16le", { addBOM: true }),
    "UTF-16 with no mark": iconv.encode(text(), "utf-16be"),
    "Windows-1252": iconv.encode(text({ delimiter: ";" }), "windows-1252"),
    "Mac Roman": iconv.encode(text(), "macintosh"),
    "decomposed accents": Buffer.from(text().normalize("NFD")),
    "a fence around it": Buffer.from(`\`\`\`csv\n${text()}\`\`\``),
    "a title above the header": csv([["Our quiz; by Zoë, 2027"], [], ["Topic", "Rust"], ...SAMPLE]),
    "empty rows": csv([blank, HEADER, ...ROWS.flatMap((row) => [[], row, blank]), ...Array(20_000).fill(blank)]),
    "thousands of empty columns": csv(SAMPLE.map((row) => [...row, ...Array(16_000).fill("")])),
    "the header again": csv([HEADER, ROWS[0], HEADER, ...ROWS.slice(1)]),
    "columns in another order": csv(SAMPLE.map((row) => row.toReversed())),
    "empty and unknown columns": csv(SAMPLE.map((row, n) => ["", ...row, n ? "Zoë" : "author", ""])),
    "a header in capitals": headed((name) => ` ${name.toUpperCase().replace(" ", "_")} `),
    "a header in other words": headed((name) =>
      name.replace("right", "Correct answer").replace("wrong ", "WrongAnswer").replace("code", "Code (optional)"),
    ),
    "spaces around cells": csv(eachCell((cell, column) => (column === 1 ? cell : ` ${cell}\u00a0`))),
    "no-break spaces": csv(eachCell((cell) => cell.replace(" ", "\u00a0"))),
    "code in a fence": csv(eachCell((cell, column) => (column === 1 && cell ? `\`\`\`rust\n${cell}\n\`\`\`` : cell))),
    "smart quotes": csv(eachCell(curly)),
    "CSV from Excel, with TRUE and no leading apostrophes": csv(
      eachCell((cell) => cell.replace(/^'/, "").replace(/^(True|False)$/, (word) => word.toUpperCase())),
    ),
    "apostrophes typed twice, and before formulas": csv(eachCell((cell) => cell.replace(/^['=-]/, "'$&"))),
    "a workbook of text": workbook({ rows: SAMPLE }),
    "a workbook typed into Excel": workbook({ rows: eachCell(asTyped) }),
    "a workbook with every cell marked as text": workbook({
      rows: SAMPLE.map((row) => row.map((text) => ({ text, style: 1 }))),
    }),
    "a workbook with CRLF in cells": workbook({ rows: eachCell((cell) => cell.replaceAll("\n", "\r\n")) }),
    "a table away from the corner": workbook({ rows: [["Quiz"], [], ...SAMPLE.map((row) => ["", "", ...row])] }),
    "a later sheet": workbook({ name: "Read me", rows: [["Write questions on the next sheet"]] }, { rows: SAMPLE }),
    "two sheets and a hidden one": workbook(
      { name: "Week 1", rows: SAMPLE.slice(0, 3) },
      { name: "Old", state: "hidden", rows: [HEADER, ["Gone?", "", "Yes", "No"]] },
      { name: "Week 2", rows: [HEADER, ...ROWS.slice(2)] },
    ),
    "a workbook that LibreOffice saved": readFileSync(new URL("sample.xlsx", import.meta.url)),
  }),
)("%s gives the same questions", async (_, bytes) => {
  const { questions, problems } = await read(bytes);
  expect(problems).toEqual([]);
  expect(questions).toEqual(expected);
});

test("Shift-JIS is read, and called a guess", async () => {
  const rows = [HEADER, ["参照の表示はどれですか", "", "借用", "所有権", "", "", "ライフタイムの説明"]];
  const { questions, notes } = await read(iconv.encode(csv(rows).toString(), "Shift-JIS"));
  expect(questions).toEqual((await read(csv(rows))).questions);
  expect(notes).toEqual([expect.stringContaining("a guess: Shift-JIS")]);
});
