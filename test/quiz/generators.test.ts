import { expect, test } from "vitest";
import { askAboutBinder } from "../../src/quiz/generators/binder.js";
import { PROGRAM_TOPICS, programsOn } from "../../src/quiz/generators/changes/programs.js";
import { bearsOut, storedVerdict } from "../../src/quiz/generators/changes/verdicts.js";
import { askAboutElision } from "../../src/quiz/generators/elision.js";
import { generateQuestions } from "../../src/quiz/generators/index.js";
import { isGenerated } from "../../src/quiz/question.js";
import { Random } from "../../src/quiz/random.js";
import { LEVELS } from "../../src/quiz/topics.js";
import { analyse } from "../../src/syntax/analyse.js";
import { withoutRepeats } from "../support/generated.js";

const generated = generateQuestions("property", 400);

test("a seed gives the same questions, none twice", () => {
  expect(generateQuestions("property", 400)).toEqual(generated);
  expect(withoutRepeats(generated)).toHaveLength(400);
  expect(new Set(generated.map(({ id }) => id)).size).toBe(400);
  expect(generateQuestions("other", 1)).not.toEqual(generated.slice(0, 1));
});

test("an id means one question, whatever the seed", () => {
  const [one, other] = ["one", "other"].map((seed) => generateQuestions(seed, 40, { topics: ["closures"] }));
  const twins = one.flatMap((question) => other.filter(({ id }) => id === question.id).map((twin) => [question, twin]));
  expect(twins.length).toBeGreaterThan(25);
  for (const [question, twin] of twins) expect(twin).toEqual(question);
});

test("each question fits one message, and each wrong choice has feedback", () => {
  for (const { id, prompt, code, choices, feedback, answer, explanation } of generated) {
    expect(isGenerated(id) && id.length <= 48, id).toBe(true);
    expect([prompt, code, ...choices].join().length, code).toBeLessThan(3000);
    expect(new Set(choices).size, code).toBeGreaterThanOrEqual(3);
    expect(feedback.map(Boolean), code).toEqual(choices.map((_, choice) => choice !== answer));
    expect([explanation, ...feedback].join(), code).not.toMatch(
      /undefined|NaN|\b(OWNER|SPARE|VIEW|KEPT|NUMBER|END|HERE)\b/,
    );
  }
});

test("questions come from many topics, even one at a time", () => {
  const firsts = Array.from({ length: 120 }, (_, seed) => generateQuestions(String(seed), 1)[0]);
  expect(new Set(firsts.map(({ topic }) => topic))).toEqual(new Set([...PROGRAM_TOPICS, "binders", "elision"]));
});

test("a filter is kept, and one that cannot be met gives nothing", () => {
  for (const level of LEVELS) {
    const questions = generateQuestions("filter", 12, { topics: ["methods", "binders"], level });
    expect(questions.map((each) => each.level)).toEqual(Array(12).fill(level));
    expect(new Set(questions.map(({ topic }) => topic))).toEqual(new Set(["methods", "binders"]));
  }
  expect(generateQuestions("filter", 5, { topics: ["higher-ranked"], level: "easy" })).toEqual([]);
  expect(generateQuestions("filter", 5, { topics: ["a topic of our own"] })).toEqual([]);
});

test.each(PROGRAM_TOPICS)("%s has several programs, and a stored verdict bears out each claim", (topic) => {
  expect(programsOn(topic).length).toBeGreaterThanOrEqual(3);
  for (const { name, code, changes } of programsOn(topic)) {
    const unproved = [{ text: "Unchanged.", code }, ...changes].filter(
      (version) => !bearsOut(storedVerdict(version.code), version.error),
    );
    expect(
      unproved.map(({ text }) => text),
      `${name}: run scripts/record-verdicts.ts`,
    ).toEqual([]);
    const breaking = changes.filter(({ error }) => error).length;
    expect(Math.min(breaking, changes.length - breaking), name).toBeGreaterThanOrEqual(3);
  }
});

test.each([
  ["fn f<'a>(a: &'a str, b: &'a str) -> &str { a }", /E0106/, /too many even if they share a name/],
  ["fn f<'a>(a: &'a [&'a str]) -> &str { a[0] }", /-> &'a str/, /one parameter/],
  ["fn f(a: &'static str) -> &str { a }", /-> &'static str/, /one parameter/],
  [
    "struct S<'s>(&'s u8); impl<'s> S<'s> { fn f(self, a: &str) -> &str { a } }",
    /-> &'a str/,
    /by value does not count/,
  ],
])("elision counts parameters, not names: %s", (source, right, why) => {
  const analysis = analyse(source);
  const { choices, answer, explanation } = askAboutElision(analysis, analysis.items.at(-1), new Random(""));
  expect(choices[answer]).toMatch(right);
  expect(explanation).toMatch(why);
});

test("a nested function is told that the lifetime around it is out of its reach", () => {
  const analysis = analyse("fn outer<'a>() {\n    fn inner<'a>(\n        _: &'a str,\n    ) {}\n}\n");
  const { choices, feedback } = askAboutBinder(analysis, analysis.declarations[1].uses[0], new Random(""));
  expect(feedback[choices.indexOf("The `'a` of the `fn` on line 1.")]).toContain("nested");
});
