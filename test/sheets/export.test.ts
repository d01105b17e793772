import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { loadBank } from "../../src/quiz/bank/index.js";
import { fieldsOf } from "../../src/quiz/own/fields.js";
import { differences } from "../../src/quiz/own/held.js";
import { writeSheet } from "../../src/quiz/sheets/write.js";
import { read } from "../support/sheets.js";

const AWKWARD = [
  "=1+1",
  "+x",
  "-> &str",
  "@here",
  "'a",
  "a",
  "''a",
  "'-'",
  "-'",
  "'=x",
  "TRUE",
  "007",
  "2-Jan",
  "#NAME?",
  "‘a",
  "_x000D_",
  "a;=b",
  '"x"',
  "借用 🦀",
];
const awkward = AWKWARD.map((text, index) => ({
  id: `awkward-${index}`,
  topic: "our-rules",
  level: "easy",
  kind: "choice",
  prompt: `${text} Which lifetime?`,
  explanation: text,
  code: "\t-1; // “x”\nfn f<'a>() {}\n",
  compiles: true,
  choices: [text, "Other"],
  answer: 0,
  feedback: ["", text],
  ...(index === 0 && { answers: [0], feedback: ["Well done.", ""] }),
}));
const questions = [...awkward, ...loadBank().filter(({ exercise }) => !exercise)];
const fields = questions.map((question) => fieldsOf({ question, file: null, exerciseKeys: null }));

describe.each(["xlsx", "csv"])("as %s", (format) => {
  test("awkward texts and the whole bank read back unchanged", async () => {
    const again = await read(await writeSheet(fields, format));
    expect(again.problems).toEqual([]);
    expect(
      again.questions.flatMap((question, index) =>
        differences(question, questions[index]).map((part) => `${question.id}: ${part}`),
      ),
    ).toEqual([]);
    expect(again.questions.map(({ id }) => id)).toEqual(questions.map(({ id }) => id));
  });
});

test("no cell is a formula", async () => {
  const cells = parse(await writeSheet(fields, "csv"), { bom: true }).flat();
  expect(cells.filter((cell) => /^(\t|\s*[=+\-@])/.test(cell))).toEqual([]);
  const sheet = strFromU8(unzipSync(await writeSheet(fields, "xlsx"))["xl/worksheets/sheet1.xml"]);
  expect(sheet).toContain('t="s"');
  expect(sheet).not.toContain("<f>");
});
