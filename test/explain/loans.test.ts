// The oracle: a write to the owner, put in before a line, is refused exactly where the loan is said to be live.
import { expect, test } from "vitest";
import { Explainer } from "../../src/explain/explainer.js";
import { buildTimeline } from "../../src/explain/timeline.js";
import { siteOf } from "../../src/facts/site.js";
import { conflictQuestion } from "../../src/quiz/generators/borrow.js";
import { Random } from "../../src/quiz/random.js";
import { textGutter, pictureOf } from "../../src/reply/picture/index.js";
import { stepBlocks, stepCount } from "../../src/reply/steps.js";
import { checkSnippet } from "../../src/snippet/check.js";
import { analyse } from "../../src/syntax/analyse.js";
import { compiler, describeWithRustc, errorsOf } from "../support/rustc.js";
import { textOf } from "../support/services.js";

const PRELUDE =
  "struct Guard<'a>(&'a Vec<u8>); impl Drop for Guard<'_> { fn drop(&mut self) {} } fn pick() -> bool { true } fn work() {} fn see<T>(_: T) {} fn f() { let mut v = vec![1]; let w = vec![2];";
const BODIES = {
  "straight code": "let r = &v;\nwork();\nsee(r);\nwork();",
  branches: "let r = &v;\nif pick() {\nsee(r);\nwork();\n} else {\nwork();\n}\nwork();",
  "a match": "let r = v.first();\nmatch pick() {\ntrue => {\nwork();\n}\nfalse => {\nwork();\nsee(r);\n}\n}\nwork();",
  "a loop": "let r = &v;\nwhile pick() {\nsee(r);\nwork();\n}\nwork();",
  "a for loop": "for x in &v {\nsee(x);\nwork();\n}\nwork();",
  "an early return": "let r = &v;\nif pick() {\nwork();\nreturn;\n}\nsee(r);\nwork();",
  "a closure": "let c = || v.len();\nwork();\nsee(c());\nwork();",
  "a destructor": "{\nlet g = Guard(&v);\nwork();\nwork();\n}\nwork();",
  reassignment: "let mut r = &v;\nsee(r);\nwork();\nr = &w;\nsee(r);",
  macros: 'let r = vec![&v];\nwork();\nprintln!("{r:?}");\nassert!(pick());\nwork();',
  "a reborrow": "let m = &mut v;\nlet r = &m[0];\nwork();\nsee(r);\nwork();",
};

const timelineOf = (source, check) => buildTimeline(siteOf(analyse(source), check.errors, [], check));

async function disagreements(source, owner) {
  const { loans } = timelineOf(source, await checkSnippet(source, compiler));
  const lines = source.trimEnd().split("\n");
  const own = loans.filter(({ of }) => of === owner);
  const start = lines.findIndex((text) => text.includes(`let mut ${owner} `));
  const found = await Promise.all(
    lines.map(async (text, index) => {
      if (
        index <= start ||
        /^\s*[{}]|=> \{$|^r = |^return/.test(text) ||
        lines.slice(0, index).some((each) => each.includes(`drop(${owner})`))
      )
        return [];
      const errors = await errorsOf(lines.with(index, `${owner}.clear(); ${text}`).join("\n"));
      // On its own line a loan starts only after the write.
      const said = own.some(({ at, lines: live }) => at.line !== index + 1 && live.includes(index + 1));
      return said === errors.length > 0 ? [] : [`line ${index + 1}: ${text}`];
    }),
  );
  return found.flat();
}

describeWithRustc("loans", () => {
  test.each(Object.entries(BODIES))("agree with rustc through %s", async (_, body) => {
    expect(await disagreements(`${PRELUDE}\n${body}\n}`, "v")).toEqual([]);
  });

  test("agree with rustc on generated programs", async () => {
    const programs = Array.from({ length: 400 }, (_, seed) => conflictQuestion(new Random(`loans ${seed}`)))
      .filter((question) => question?.compiles)
      .slice(0, 8);
    expect(programs).toHaveLength(8);
    for (const { code } of programs) expect(await disagreements(code, /let mut (\w+)/.exec(code)[1]), code).toEqual([]);
  });

  const PUSH =
    'fn main() {\n    let mut v = vec![1];\n    let first = &v[0];\n    v.push(2);\n    println!("{first}");\n}\n';

  test("come from the error's labels where the dump cannot be read", async () => {
    const check = await checkSnippet(PUSH, compiler);
    const { loans, timeline } = timelineOf(PUSH, { ...check, mirDumps: ["a new format"] });
    expect([timeline.basis, loans]).toEqual([
      "labels",
      [{ of: "v", mutable: false, at: { line: 3, column: 18 }, lines: [3, 4, 5] }],
    ]);
  });

  test("are on the learner's lines in a fragment", async () => {
    const { loans } = await new Explainer(compiler).explain("let é = String::new();\nlet r = &é;\ndrop(r);");
    expect(loans).toEqual([{ of: "é", mutable: false, at: { line: 2, column: 9 }, lines: [2, 3] }]);
  });

  test("are drawn as text, and stepped through", async () => {
    const explanation = await new Explainer(compiler, { searchBudgetMs: 120_000 }).explain(PUSH);
    expect(textGutter(explanation)).toMatch(
      /3 │┆ +let first[^]*4 │┆┃ +v\.push\(2\);\n.*✖ mutable borrow[^]*B ┆ shared borrow of v, held by first/,
    );
    const steps = Array.from({ length: stepCount(explanation) }, (_, index) =>
      textOf({ blocks: stepBlocks(explanation, index) }),
    );
    expect(steps[1]).toMatch(/Created: `first`[^]*shared borrow of `v` starts; line 5 still needs it/);
    expect(steps[2]).toContain("rustc objects here");
    expect(steps.at(-1)).toContain("dropped: `v` and `first`");
  });
});

test("a picture is a phone's width at twice the density, whatever the lines hold", async () => {
  const source = `fn f(名前: &str) -> &str {\n\tlet s = "🦀 ${"long ".repeat(200)}";\n\t名前\n}`;
  const picture = pictureOf(await new Explainer(null).explain(source));
  const png = await picture.draw();
  expect([png.readUInt32BE(16), png.readUInt32BE(20) < 500]).toEqual([800, true]);
  expect(picture.alt).toContain("elided lifetimes");
});
