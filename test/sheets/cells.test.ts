// What a spreadsheet makes of a cell, and files that cannot be read.
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { STYLE, csv, read, workbook } from "../support/sheets.js";

const HEADER = ["question", "code", "right", "wrong 1", "explanation"];
const row = (right, question = "Which?", code = "") => [question, code, right, "Neither", "Because."];
const inWorkbook = (...cells) => read(workbook({ rows: [HEADER, row(...cells)] }));
const marked = (text) => ({ text, style: STYLE.marked });

test.each([
  [marked("a"), "'a"],
  [marked("input outlives 'b"), "'input outlives 'b"],
  [marked("x' is a char"), "'x' is a char"],
  [marked("'a"), "'a"],
  [marked("=="), "=="],
  [marked("007"), "007"],
  [marked("true"), "true"],
  ["a", "a"],
  [{ type: "b", xml: "<v>1</v>" }, "True"],
  [{ xml: "<v>0.30000000000000004</v>" }, "0.3"],
  [{ style: STYLE.percent, xml: "<v>0.5</v>" }, "50%"],
  [{ style: STYLE.decimal, xml: "<v>1</v>" }, "1.0"],
  [{ type: "str", xml: '<f>"a"&amp;"b"</f><v>ab</v>' }, "ab"],
  [
    { type: "inlineStr", xml: "<is><r><t>bold </t></r><r><t>and not</t></r><rPh><t>guide</t></rPh></is>" },
    "bold and not",
  ],
])("a workbook's %j is %j", async (cell, text) => expect((await inWorkbook(cell)).questions[0].choices[0]).toBe(text));

test.each([
  [{ style: STYLE.date, xml: "<v>46389</v>" }, /Row 2 has a cell, C2, that holds the date or time `2027-01-02`/],
  ["2-Jan", /C2, that holds the date/],
  [{ type: "e", xml: "<f>-x</f><v>#NAME?</v>" }, /C2, that holds `#NAME\?`.*formula/],
  [{ xml: "<f>A1</f>" }, /C2, that holds `=A1`/],
])("%j is refused by its cell", async (cell, problem) => expect((await inWorkbook(cell)).problems[0]).toMatch(problem));

test("a date and a boolean are read in the light of the question", async () => {
  expect(
    (await inWorkbook({ style: STYLE.date, xml: "<v>42139</v>" }, "When was Rust 1.0?")).questions[0].choices[0],
  ).toBe("2015-05-15");
  expect((await inWorkbook("TRUE", "What does it print?")).questions[0].choices[0]).toBe("true");
});

test.each([
  ["a", "Which lifetime is it?", "fn f<'a>(a: &'a u8) {}", "'a", /C2 is read as `'a`/],
  ["static", "What is the lifetime of a literal?", "", "'static", /is read as/],
  ["a: 'b", "Which bound helps?", "fn f<'a, 'b>(a: &'a u8) {}", "'a: 'b", /is read as/],
  ["a", "Which does it borrow from?", "fn f<'a>(a: &'a u8) {}", "a", /if that is the lifetime, type `''a`/],
  ["a reference", "Which lifetime is it?", "fn f<'a>(x: &'a u8) {}", "a reference", /^$/],
  ["static", "Which keyword declares a global?", "", "static", /^$/],
  ["a", "Which is dropped?", "let a = 1;", "a", /^$/],
  ["'-'", "Which char?", "", "'-'", /^$/],
])("in CSV, %j under %j", async (right, question, code, text, note) => {
  const { questions, notes } = await read(csv([HEADER, row(right, question, code)]));
  expect(questions[0].choices[0]).toBe(text);
  expect(notes.join()).toMatch(note);
});

test("a merged topic belongs to each of its rows, and a refusal names its sheet", async () => {
  const rows = [
    ["topic", ...HEADER],
    ["Our Rules", ...row("One")],
    ["", ...row("Two")],
  ];
  const { questions, problems } = await read(
    workbook(
      { name: "A", rows, after: '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>' },
      { name: "B", rows: [HEADER, [], row("")] },
    ),
  );
  expect(questions.map(({ topic }) => topic)).toEqual(["our-rules", "our-rules"]);
  expect(problems).toEqual(["Row 3 of `B` has no right answer."]);
});

test("a bad row is refused by its number, and spoils no other", async () => {
  const { questions, problems } = await read(
    csv([
      [...HEADER, "level", "id"],
      [...row("Good", "Which?", "let a = 1;\nlet b = 2;"), "Beginner", "Q 1"],
      row("Neither"),
      [...row("Yes"), "fiendish"],
      row("x".repeat(401)),
      [...row("Other"), "", "q-1"],
      ["Unquoted", " with a comma", ...row("Yes"), "easy"],
      row("Yes", ""),
    ]),
  );
  expect(questions).toMatchObject([{ id: "q-1", level: "easy" }]);
  expect(problems.sort()).toEqual([
    "Row 3 has the answer `Neither` twice.",
    "Row 4 has the level `fiendish`, which is not easy, medium or hard.",
    "Row 5 has an answer of over 400 characters.",
    "Row 6 repeats the id of row 2.",
    expect.stringMatching(/^Row 7 has text in column H, past the header's end/),
    "Row 8 has no question.",
  ]);
});

const inflating = workbook({ rows: [HEADER, row("x".repeat(11_000_000))] });

/** The zip's directory says that every part is small. */
function understated(zip) {
  const copy = Buffer.from(zip);
  for (let at = copy.indexOf("PK\x01\x02"); at >= 0; at = copy.indexOf("PK\x01\x02", at + 1))
    copy.writeUInt32LE(Math.min(copy.readUInt32LE(at + 24), 5000), at + 24);
  return copy;
}

test.each([
  ["nothing", Buffer.from(" \n"), /empty/],
  ["a header alone", csv([HEADER]), /no questions under it/],
  ["no header", csv([row("Yes")]), /not TOML.*nor a sheet with the columns `question`/],
  ["a missing column", csv([["Title"], ["question", "wrong 1"]]), /header in row 2 has no `right` column/],
  ["a column twice", csv([[...HEADER, "Question"]]), /two columns for `question`/],
  ["an open quote", Buffer.from(`${csv([HEADER, row("Yes")])}"Which,,Yes,No\n`), /Row 3 opens a quotation mark/],
  ["too many rows", csv([HEADER, ...Array(5001).fill(row("Yes"))]), /over 5,000 rows/],
  ["too many cells", csv([HEADER, ...Array(2500).fill(Array(100).fill("x"))]), /over 200,000 cells/],
  ["too much TOML", Buffer.from("[[questions]]\n".repeat(20_000)), /over 200 kB/],
  ["too many bytes", Buffer.alloc(2_000_001, "a"), /over 2 MB/],
  ["a workbook that inflates", inflating, /unpacks to over 10 MB/],
  ["a workbook that understates its size", understated(inflating), /damaged/],
  ["half a workbook", workbook({ rows: [HEADER] }).subarray(0, 500), /damaged or cut short/],
  ["OpenDocument", Buffer.from(zipSync({ "content.xml": strToU8("<a/>") })), /OpenDocument/],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old `.xls`/],
  ["a web page", Buffer.from("<!DOCTYPE html><p>Sign in"), /web page/],
])("a file of %s is refused, with the cause", (_, bytes, cause) => expect(read(bytes)).rejects.toThrow(cause));
