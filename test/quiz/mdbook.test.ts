import { stringify } from "smol-toml";
import { expect, test } from "vitest";
import { fromMarkdown } from "../../src/quiz/bank/markdown.js";
import { read } from "../support/sheets.js";

const fence = (tag, code) => `\`\`\`${tag}\n${code}\n\`\`\``;
const choice = (prompt, answer = "Yes", more = {}) => ({
  type: "MultipleChoice",
  prompt: { prompt, distractors: ["No"] },
  answer: { answer },
  ...more,
});
const readOne = (question, file = {}) => read(Buffer.from(stringify({ ...file, questions: [question] })));

test.each([
  ["**Case 1:** is it *not*\nmoved?", "Case 1: is it not moved?"],
  ["A `*mut T`, a Vec<T> and 2 * 3 &amp; a\\_b", "A `*mut T`, a Vec<T> and 2 * 3 & a_b"],
  [
    "See [`Cow`](https://example.org/cow) and [chapter 4](ch04.html).",
    "See `Cow` (https://example.org/cow) and chapter 4.",
  ],
  ['It has @Perm{write} and <span class="perm">O</span>, as <code>x</code> shows', "It has W and O, as `x` shows"],
  ["*", "*"],
  ["1.", "1."],
  ["Pass &param", "Pass &param"],
  ["# Rules\n\n> Quoted\n\n* one\n* two\n\n3. three", "Rules\n\nQuoted\n\n• one\n• two\n\n3. three"],
  ["| type | copied |\n|-|-|\n| `u8` | yes |", fence("text", "type  copied\nu8    yes")],
  [fence("ide", "let `[n]` = `[v[0]]`;"), fence("rust", "let n = v[0];")],
  [
    fence("aquascope,interpreter", "#fn main() {\n#[derive(Clone)]\nlet n = 1;`[]`\nn;`(focus,paths:n)`\n#}"),
    fence("rust", "#[derive(Clone)]\nlet n = 1;\nn;"),
  ],
  [fence("", "# use std::rc::Rc;\nlet n = **p;"), fence("rust", "let n = **p;")],
  [fence("toml", "# kept\n[package]"), fence("text", "# kept\n[package]")],
])("%j is converted", (markdown, text) => expect(fromMarkdown(markdown).text).toBe(text));

test("a list of answers is ticked, even a list of one", async () => {
  expect((await readOne(choice("Check each.", ["Yes", "Maybe"]))).questions[0].answers).toEqual([0, 1]);
  expect((await readOne(choice("Check each.", ["None of the above"]))).questions[0]).toMatchObject({
    answers: [0],
    choices: ["None of the others", "No"],
  });
  expect((await readOne(choice("Pick one."))).questions[0].answers).toBeUndefined();
});

test("a shared introduction leads, and a passing word on highlights goes", async () => {
  const question = choice("Which fix (highlighted in yellow) is best?", fence("ide", "`[x]`"), { multipart: "a" });
  expect((await readOne(question, { multipart: { a: "Take a *ledger*." } })).questions[0].prompt).toBe(
    "Take a ledger.\n\nWhich fix is best?",
  );
});

test.each([
  [choice(`What is on the heap at L1?\n${fence("aquascope,interpreter", "let n = 1;`[]`")}`), /speaks of a diagram/],
  [choice("Which is right?", fence("aquascope,interpreter", "let n = 1;")), /speaks of a diagram/],
  [choice('What is this? <img src="a.png">'), /has a picture/],
  [choice("What is this?", "![a stack](a.png)"), /has a picture/],
  [choice("Why?", "Yes", { context: "![a stack](a.png)" }), /is explained by a diagram/],
  [choice(`Is the highlighted name moved?\n${fence("ide", "f(`[x]`, y)")}`), /highlighted code/],
  [choice("Which?", "x".repeat(401)), /has an answer of over 400 characters/],
  [choice("{{#include a.rs}}"), /includes a file/],
  [choice("And in the previous question?"), /question before it/],
  [
    { type: "Tracing", prompt: { program: "fn main() {}" }, answer: { doesCompile: true, stdout: "3" } },
    /asks what a program prints/,
  ],
  [{ type: "ShortAnswer" }, /is a ShortAnswer/],
])("what cannot keep its meaning is refused by name (%#)", async (question, why) => {
  const { problems } = await readOne({ ...question, id: "mine" });
  expect(problems).toEqual([expect.stringMatching(new RegExp(`^Question \`mine\` .*${why.source}`))]);
});
