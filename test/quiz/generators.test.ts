import { expect, test } from "vitest";
import { generateQuestions } from "../../src/quiz/generators/index.js";

const generated = generateQuestions("property", 240);

test("a seed gives the same questions, none twice", () => {
  expect(generateQuestions("property", 240)).toEqual(generated);
  expect(new Set(generated.map(({ prompt, code }) => prompt + code)).size).toBe(240);
  expect(generateQuestions("other", 1)).not.toEqual(generated.slice(0, 1));
});

test("every wrong choice has feedback", () => {
  for (const { feedback, answer, id } of generated)
    expect(feedback.map(Boolean), id).toEqual(feedback.map((_, choice) => choice !== answer));
});
