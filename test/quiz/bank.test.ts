import { expect, test } from "vitest";
import { CAUSE_IDS } from "../../src/causes/ids.js";
import { contradictionIn } from "../../src/quiz/bank/check.js";
import { parseQuestionFile } from "../../src/quiz/bank/file.js";
import { loadBank } from "../../src/quiz/bank/index.js";
import { allLessons, findLesson } from "../../src/quiz/lessons.js";
import { rightChoices } from "../../src/quiz/picks.js";
import { KINDS } from "../../src/quiz/question.js";
import { LEVELS, TOPICS } from "../../src/quiz/topics.js";
import { compiler, describeWithRustc } from "../support/rustc.js";

const bank = loadBank();

test("the bank covers every topic, level and kind, with feedback on each wrong choice", () => {
  expect(new Set(bank.map(({ id }) => id)).size).toBe(bank.length);
  expect(bank.length).toBeGreaterThanOrEqual(300);
  for (const topic of TOPICS) expect(bank.filter((each) => each.topic === topic).length).toBeGreaterThanOrEqual(12);
  expect(new Set(bank.map(({ level }) => level))).toEqual(new Set(LEVELS));
  expect(new Set(bank.map(({ kind }) => kind))).toEqual(new Set(KINDS));
  expect(bank.map(({ prompt }) => prompt)).toContain("Which lifetime does `'whatever` bind?");
  for (const question of bank)
    expect(
      question.feedback.every((text, choice) => rightChoices(question).includes(choice) || text),
      question.id,
    ).toBe(true);
});

test("the longest choice wins no more than chance", () => {
  const picks = bank
    .filter(({ choices }) => choices.length > 0)
    .map(({ choices, answer }) => {
      const longest = choices.filter(({ length }) => choices.every((other) => other.length <= length));
      return { won: Number(longest.includes(choices[answer])) / longest.length, chance: 1 / choices.length };
    });
  const mean = (key) => picks.reduce((sum, pick) => sum + pick[key], 0) / picks.length;
  expect(mean("won")).toBeLessThan(mean("chance") + 0.03);
});

test("every topic and cause has a lesson, however its name is typed", () => {
  for (const name of [...TOPICS, ...CAUSE_IDS.filter((id) => id !== "other")])
    expect(findLesson(name), name).toBeDefined();
  expect(["Trait Objects", "'static"].map((name) => findLesson(name).id)).toEqual(["trait-objects", "static"]);
  expect(findLesson("error[e597]")).toBe(findLesson("E0597"));
  const covered = allLessons().flatMap(({ covers }) => covers);
  expect(new Set(covered).size).toBe(covered.length);
});

describeWithRustc("against rustc", () => {
  const question = (more) =>
    `[[questions]]\nid = "q"\nlevel = "easy"\nkind = "choice"\nprompt = "?"\nexplanation = "!"\ncode = "fn f(a: &u8, b: &u8) -> &u8 { a }"\n${more}`;
  const CHOICES = '\nchoices = [{ text = "x", right = true }, { text = "y" }]';
  test.each([
    [`compiles = true${CHOICES}`, /says that its code compiles, but rustc rejects it on line 1/],
    [`compiles = false\nerrors = ["E0597"]${CHOICES}`, /lists E0597, but rustc gives E0106/],
    [`compiles = false\nerror_line = 2${CHOICES}`, /puts the error on line 2/],
    [
      'compiles = false\nchoices = [{ text = "x", right = true }, { text = "y", edits = [["b: &u8", "b: u8"]] }]',
      /wrong verdict on "y".*accepts/,
    ],
  ])("a false claim is caught (%#)", async (more, problem) => {
    expect(await contradictionIn(parseQuestionFile(question(more)).entries[0].entry, compiler)).toMatch(problem);
  });
});
