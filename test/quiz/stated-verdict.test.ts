import { expect, test } from "vitest";
import { loadBank } from "../../src/quiz/bank/index.js";
import { statedVerdict } from "../../src/quiz/own/stated-verdict.js";
import { rightChoices } from "../../src/quiz/picks.js";

test.each([
  ["Does this compile?", "Yes", true],
  ["Does this compile?", "No, not when `a` is returned", false],
  ["Does this compile?", "No, there is a missing lifetime", false],
  ["Will the following code compile successfully?", "No.", false],
  ["Does this Rust program compile, and if not, why not?", "Yes", true],
  ["Does this function compile in Rust 2024?", "Yes", true],
  ["Compiles?", "no", false],
  ["True or false: this compiles", "True", true],
  ["This code doesn’t compile. True or false?", "True", false],
  ["True or false: rustc rejects this.", "False", true],
  ["Is this rejected by the borrow checker?", "No", true],
  ["Will the compiler accept this code?", "Yes", true],
  ["Is this valid Rust?", "No", false],
  ["What happens?", "It compiles and prints 3.", true],
  ["What happens?", "It won't compile", false],
  ["What happens?", "The program fails to compile because `x` is moved", false],
  ["What does it print?", "Compile error", false],
  ["What happens when you compile this?", "It compiles", true],
  ["Which error does it give?", "E0502", false],
  ["Why does this fail to compile?", "`x` is moved", false],
  ["Why doesn't this compile?", "`x` is moved", false],
  ["Why is this code rejected?", "`x` is moved", false],
  ["Why does this compile?", "The borrow has ended", true],
  ["Does this compile if line 3 is removed?", "Yes", undefined],
  ["Does this compile without the `move`?", "No", undefined],
  ["Would it compile with `&mut`?", "It compiles", undefined],
  ["Which change makes this compile?", "Clone it", undefined],
  ["Which function compiles?", "Only `first` compiles", undefined],
  ["Does line 3 compile?", "Yes", undefined],
  ["This compiles. Is `x` moved?", "No", undefined],
  ["Is `x` moved?", "Yes", undefined],
])("%j answered %j says %s", (prompt, answer, verdict) => expect(statedVerdict(prompt, answer)).toBe(verdict));

test("no question in the bank is taken to say the opposite of rustc", () => {
  const misread = loadBank().filter(
    (question) =>
      question.code &&
      question.kind !== "which-fix" &&
      rightChoices(question).some(
        (choice) => statedVerdict(question.prompt, question.choices[choice]) === !question.compiles,
      ),
  );
  expect(misread.map(({ prompt, choices, answer }) => [prompt, choices[answer]])).toEqual([]);
});
