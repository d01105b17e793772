// Each answer is read back from the words that a learner sees, and put to rustc.
import { expect, test } from "vitest";
import { PROGRAM_TOPICS, programsOn } from "../../src/quiz/generators/changes/programs.js";
import { askRustc, storedVerdict } from "../../src/quiz/generators/changes/verdicts.js";
import { drawFrom } from "../support/generated.js";
import { compiler, describeWithRustc, errorsOf } from "../support/rustc.js";

const SEED = "sweep";
const asked = new Map();
const verdictOf = (code) => asked.get(code) ?? asked.set(code, askRustc(code, compiler)).get(code);
const compiles = async (code) => (await verdictOf(code)).length === 0;
const numberIn = (text) => Number(/line (\d+)/i.exec(text)?.[1]);
const withLine = (code, line, change) =>
  code
    .split("\n")
    .map((text, index) => (index + 1 === line ? change(text) : text))
    .join("\n");

async function forEach(questions, check) {
  expect(questions.length).toBeGreaterThan(0);
  await Promise.all(
    questions.map(async (question) => {
      expect(await compiles(question.code), question.code).toBe(question.compiles);
      await check({ ...question, right: question.choices[question.answer] });
    }),
  );
}

function changedAsTold(code, order) {
  const [, from, to] = /change `(.*)` to `(.*)`/.exec(order) ?? [];
  return withLine(code, numberIn(order), (text) =>
    from
      ? text.replace(from, () => to)
      : `${text}\n${/^ */.exec(text)[0]}${text.endsWith("{") ? "    " : ""}${/add `(.*)`/.exec(order)[1]}`,
  );
}

/** A function's type as rustc prints it, with its lifetimes numbered in order of use. */
async function typeOf(code, path) {
  const type = (await errorsOf(`${code}\nconst _: () = ${path};`))[0]?.notes[0]?.message ?? "";
  const names = [];
  return type
    .replace(/for<[^>]*> |\{.*/g, "")
    .replace(/'(?!static)\w+/g, (name) => (names.includes(name) ? names.indexOf(name) : names.push(name) - 1));
}

describeWithRustc("against rustc", () => {
  test.each(PROGRAM_TOPICS)("the stored verdicts and every question on %s hold", async (topic) => {
    const versions = programsOn(topic).flatMap((program) => [program, ...program.changes]);
    await Promise.all(
      versions.map(async ({ code }) => expect(await verdictOf(code), code).toEqual(storedVerdict(code))),
    );
    await forEach(drawFrom(`changes: ${topic}`, 300, SEED), async ({ code, prompt, choices, right }) => {
      for (const choice of choices) {
        const [verdict, line] = [await verdictOf(code), numberIn(choice)];
        const named = /\((E\d{4})\)/.exec(choice)?.[1] ?? (/threads/.test(choice) ? "not-send" : "lifetime");
        const holds = prompt.startsWith("Does")
          ? String(verdict) === (line ? `${named},${line}` : "")
          : (await compiles(changedAsTold(code, choice))) === prompt.includes("accept");
        expect(holds, `${code}${prompt}\n${choice}`).toBe(choice === right);
      }
    });
  });

  test("a conflict is on the line that is said", () =>
    forEach(drawFrom("conflict", 25, SEED), async ({ code, right }) => {
      const lines = (await verdictOf(code)).map(([, line]) => line);
      expect(lines, code).toEqual(right.startsWith("Nothing") ? [] : [numberIn(right)]);
    }));

  test("the owner cannot be changed just before a borrow's last live line, and can just after it", () =>
    forEach(drawFrom("live lines", 45, SEED), async ({ code, prompt, right }) => {
      const [owner, end] = [/of `(\w+)`/.exec(prompt)[1], Number(/to (\d+)/.exec(right)[1])];
      const mutable = code.replace(`let ${owner} `, `let mut ${owner} `);
      const [before, after] = await Promise.all([
        verdictOf(withLine(mutable, end, (text) => `${owner}.clear(); ${text}`)),
        verdictOf(withLine(mutable, end, (text) => `${text} ${owner}.clear();`)),
      ]);
      expect([before, after], code).toEqual([[["E0502", end]], []]);
    }));

  test("renaming the declaration that a use binds to leaves that use without one", () =>
    forEach(drawFrom("binder", 45, SEED), async ({ code, prompt, right, explanation }) => {
      const name = /`('\w+)`/.exec(prompt)[1];
      const renamed = withLine(code, numberIn(right), (text) => text.replace(`<${name}>`, "<'zz>"));
      const errors = (await verdictOf(renamed)).filter(([, line]) => line === numberIn(prompt));
      const said = /E\d{4}/.exec(explanation)?.[0];
      expect(errors, code + prompt).toEqual([[said ?? expect.stringMatching(/E0261|E0401/), numberIn(prompt)]]);
    }));

  test("only the right signature gives the function the type that it has", () =>
    forEach(drawFrom("elision", 25, SEED), async ({ code, prompt, choices, right }) => {
      const errors = (await verdictOf(code)).map(([error]) => error);
      expect(errors, code).toEqual(right.includes("E0106") ? ["E0106"] : []);
      if (errors.length > 0) return;
      const path = `${/^impl/m.test(code) ? `${/struct (\w+)</.exec(code)[1]}::` : ""}${/`(\w+)`/.exec(prompt)[1]}`;
      const truth = await typeOf(code, path);
      for (const choice of choices.filter((each) => each.startsWith("`"))) {
        const written = code.replace(/fn .*(?= \{$)/m, () => choice.slice(1, -1));
        expect((await typeOf(written, path)) === truth, code + choice).toBe(choice === right);
      }
    }));
});
