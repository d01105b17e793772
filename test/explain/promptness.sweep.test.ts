import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { sampleCases } from "../../bench/accuracy.js";
import { Compiler } from "../../src/compiler/compiler.js";
import { Explainer, LONG_CODE_CHARACTERS } from "../../src/explain/explainer.js";
import { drawAhead, pictureOf } from "../../src/reply/picture/index.js";
import { until } from "../stand-ins/server.js";
import { compiler, describeWithRustc, options as patient } from "../support/rustc.js";

const PADDING = "// A line that only makes the program long.\n".repeat(LONG_CODE_CHARACTERS / 40);
const [first, second, third] = sampleCases();
const explainer = (checker, more) => new Explainer(checker, { searchBudgetMs: 120_000, ...more });
const asideProcesses = () =>
  execFileSync("ps", ["-A", "-o", "ppid=,pid=,args="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([parent, , ...args]) => Number(parent) === process.pid && args.join().includes("aside-process"))
    .map(([, pid]) => Number(pid));

describeWithRustc("a check that does not wait for rustc to exit", () => {
  const FORGED =
    '{"message":"aborting due to 1 previous error","code":null,"level":"error","spans":[]}\n{"emit":"metadata"}\n';
  const sources = [
    ...sampleCases().flatMap(({ source, fixed }) => [source, fixed]),
    `compile_error!(r#"\n${FORGED}"#);\nfn f() -> &u8 { &1 }`,
    'compile_error!("aborting due to nothing");\nfn f(a: u8) -> u16 { a }',
    `#[deprecated = r#"\n${FORGED}"#] fn old() {}\npub fn f() { old() }`,
    "pub const BAD: u8 = 255 + 1;",
    "pub fn f() -> u8 { [1][2] }",
    "fn (",
  ];

  test("gives what one that waits does", async () => {
    const prompt = new Compiler(compiler.toolchain, compiler.sandbox, { ...patient, startsAhead: true });
    for (const source of sources) {
      const [early, late] = await Promise.all(
        [prompt, compiler].map((each) => each.check(source, { edition: "2024", loans: true })),
      );
      expect(early).toEqual(late);
    }
  });
});

describeWithRustc("long code", () => {
  test("gets the same answers in the other process, and one even if that is killed", async () => {
    const aside = explainer(compiler, { setsLongCodeAside: true });
    await aside.explain(first.source);
    expect(asideProcesses()).toEqual([]);

    const texts = [first.source, second.fixed, "fn f(s: &Shelf, t: &str) -> &str { s.top(t) }\n"].map(
      (text) => text + PADDING,
    );
    const verdicts = [];
    const answers = await Promise.all(
      texts.map((text) => aside.explain(text, { onVerdict: (each) => verdicts.push(each) })),
    );
    expect(asideProcesses()).toHaveLength(1);
    expect(answers).toEqual(await Promise.all(texts.map((text) => explainer(compiler).explain(text))));
    expect(verdicts.map(({ source }) => source)).toContain(answers[0].source);

    const runs = compiler.runs;
    const pending = aside.explain(third.source + PADDING);
    await until(() => compiler.runs > runs);
    process.kill(asideProcesses()[0], "SIGKILL");
    expect((await pending).fixes[0].verified).toBe(true);
  });

  test("is explained there without a compiler too", async () => {
    const text = `fn f(a: &str, b: &str) -> &str { a }\n${PADDING}`;
    expect(await explainer(null, { setsLongCodeAside: true }).explain(text)).toEqual(
      await explainer(null).explain(text),
    );
  });
});

describeWithRustc("a picture that is drawn ahead", () => {
  test("is mostly the one that the answer needs, and never stands in for another", async () => {
    let used = 0;
    const cases = sampleCases().slice(0, 10);
    for (const { source, edition } of cases) {
      const likely = [];
      const explanation = await explainer(compiler).explain(source, { edition, onLikely: (each) => likely.push(each) });
      const fresh = await pictureOf(explanation).draw();
      likely.forEach(drawAhead);
      const [once, again] = [await pictureOf(explanation).draw(), await pictureOf(explanation).draw()];
      expect(once.equals(fresh)).toBe(true);
      used += Number(once === again);
    }
    expect(used).toBeGreaterThanOrEqual(8);
  });
});
