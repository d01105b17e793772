// No question should be answerable from its form alone.
import { expect, test } from "vitest";
import { loadBank } from "../../src/quiz/bank/index.js";
import { GENERATORS } from "../../src/quiz/generators/index.js";
import { drawFrom, withoutRepeats } from "../support/generated.js";
import { tricksThatWork } from "../support/tricks.js";

const MARGIN = 0.1;
const drawn = new Map(GENERATORS.map(({ name }) => [name, withoutRepeats(drawFrom(name, 600))]));

test.each([...drawn.keys()])("no trick works on the generator %s", (name) => {
  expect(tricksThatWork(drawn.get(name), MARGIN)).toEqual([]);
});

// A trick that wins on "which breaks it?" loses on "which is accepted?", and together they would hide it.
const onChanges = [...drawn].flatMap(([name, questions]) => (name.startsWith("changes") ? questions : []));
test.each([...new Set(onChanges.map(({ prompt }) => prompt))])("no trick works on: %s", (prompt) => {
  const questions = onChanges.filter((question) => question.prompt === prompt);
  expect(tricksThatWork(questions, MARGIN)).toEqual([]);
});

test("no trick works on the written bank", () => {
  expect(tricksThatWork(loadBank(), MARGIN)).toEqual([]);
});

test("a trick that does work is found", () => {
  const nearestIsRight = drawn.get("binder").map((question) => {
    const lines = question.choices.map((choice) => Number(/line (\d+)/.exec(choice)?.[1] ?? 0));
    return { ...question, answer: lines.indexOf(Math.max(...lines)) };
  });
  expect(tricksThatWork(nearestIsRight, MARGIN)).toContainEqual(
    expect.stringMatching(/^the nearest listed line above/),
  );
});
