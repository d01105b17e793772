// Sheets that list every choice, and name the right ones.
import { expect, test } from "vitest";
import { rightChoices } from "../../src/quiz/picks.js";
import { csv, read } from "../support/sheets.js";

const TYPES = ["String", "i32", "Vec", "bool"];
const titled = (word, labels) => [...labels].map((label) => `${word}${label}`);
const sheet = (titles, cells, key) =>
  read(
    csv([
      ["Q", ...titles, "Correct"],
      ["Which is Copy?", ...cells, key],
    ]),
  );
const rightIn = ({ questions: [question] }) =>
  rightChoices(question)
    .map((choice) => question.choices[choice])
    .sort();

test.each([
  [titled("Option ", "ABCD"), TYPES, "B", ["i32"]],
  [titled("", "ABCD"), TYPES, "b) and d)", ["bool", "i32"]],
  [titled("Choice ", "1234"), TYPES, "2", ["i32"]],
  [titled("Answer ", "1234"), TYPES, "Option B", ["i32"]],
  [titled("", "ABCD"), TYPES, "I32", ["i32"]],
  [titled("", "ABCD"), ["String", "", "i32", "Vec"], "C", ["i32"]],
  [titled("", "ABCD"), ["4", "3", "2", "1"], "2", ["2"]],
  [["Choices"], ["a) String\nb) i32\nc) Vec"], "B", ["i32"]],
  [["Choices"], ["String\ni32\nVec"], "i32", ["i32"]],
])("under %j, %j with the key %s", async (titles, cells, key, right) => {
  const reading = await sheet(titles, cells, key);
  expect(rightIn(reading)).toEqual(right);
  expect(reading.questions[0].choices.length).toBeGreaterThanOrEqual(3);
});

test.each([
  [titled("", "ABCD"), TYPES, "E", /neither one of its choices/],
  [titled("", "ABCD"), ["String", "", "i32", "Vec"], "B", /neither one of its choices/],
  [titled("Option ", "1234"), ["4", "3", "2", "1"], "2", /one choice's text and another's place/],
  [titled("", "ABCD"), TYPES, "", /no right answer/],
])("under %j, %j with the key %j is refused", async (titles, cells, key, problem) =>
  expect((await sheet(titles, cells, key)).problems[0]).toMatch(problem),
);

test("a letter beside answers that are written out is pointed at", async () => {
  expect(JSON.stringify(await sheet(titled("wrong ", "1234"), TYPES, "B"))).toContain("right answer is the letter B");
});
