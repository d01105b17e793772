import { expect, test } from "vitest";
import { Compiler } from "../../src/compiler/compiler.js";
import { Explainer } from "../../src/explain/explainer.js";
import { questionOnOwnCode } from "../../src/quiz/generators/own-code.js";
import { explanationReply } from "../../src/reply/explanation.js";
import { layOutScene } from "../../src/reply/picture/layout.js";
import { sceneOf } from "../../src/reply/picture/scene.js";
import { analyse } from "../../src/syntax/analyse.js";
import { testCommunity } from "../support/community.js";
import { compiler, describeWithRustc, errorsOf, options } from "../support/rustc.js";
import { testServices, textOf } from "../support/services.js";

const { explainer } = testServices();
const said = async (text) => {
  const { blocks } = explanationReply(await explainer.explain(text));
  return textOf({ blocks: blocks.filter(({ kind }) => kind !== "picture-fallback") });
};

const READER = `struct Source<'s>(&'s str);
struct Reader<'r, 's> { source: &'r Source<'s> }
impl<'r, 's> Reader<'r, 's> { fn rest(&self) -> &'s str { &self.source.0[1..] } }
fn skip(source: Source<'_>) -> &str { Reader { source: &source }.rest() }`;
const withMarker = (value) =>
  READER.replaceAll("'r, 's>", "'r, 's, 'p>")
    .replace("Source<'s> }", "Source<'s>, marker: std::marker::PhantomData<&'p ()> }")
    .replace("&source }", "&source, marker: std::marker::PhantomData }") + value;
const LAST_USE = `fn main() {
    let mut names = vec![String::new()];
    let top = &names[0];
    println!("{top}");
    names.clear();
}`;

test("a made-up name for an elided lifetime repeats none that is written", () => {
  const { explicit } = analyse(
    "struct Hello<'a>(&'a str);\nfn name(text: &str) -> &str { text }\nfn both<'b>(_: &'b u8) {}",
  );
  expect(explicit).toContain("fn name<'c>(text: &'c str) -> &'c str");
});

describeWithRustc("code that compiles", () => {
  test("is told that both of two lifetimes are needed, and why, in few words", async () => {
    const text = await said(READER);
    expect(text).toMatch(/^Compiles with [^\n]*`rest` returns `&'s str`/);
    expect(text).toContain(
      "Both `'r` and `'s` are needed on `Reader`: with one lifetime for both, line 4 is rejected (E0515).",
    );
    expect(text.split(/\s+/).length).toBeLessThan(100);
  });

  test("is told that a phantom lifetime does nothing, unless it is tied to a borrow", async () => {
    expect(await said(withMarker(""))).toMatch(/Both `'r` and `'s` are needed[^]*`'p` on `Reader` does nothing/);
    const tied = "\nimpl<'r, 's, 'p> Reader<'r, 's, 'p> { fn lease(self, _: &'p u8) -> Self { self } }";
    expect(await said(withMarker(tied))).not.toContain("does nothing");
  });

  test.each([
    ["struct Card<'a> {\n    id: u8,\n    name: &'a str,\n}", { names: ["'a"], effect: "needed", neededBy: 3 }],
    [
      "fn keep<'a, T: Send + 'a>(item: T) -> Box<dyn Send + 'a> {\n    Box::new(item)\n}",
      { names: ["T: 'a"], neededBy: 2 },
    ],
    ["fn f<T>(_: T) where T: 'static {}", { names: ["T: 'static"], effect: "not-here" }],
    ["fn f(_: Box<dyn Send + 'static>) {}", { names: ["+ 'static"], effect: "elidable" }],
    ["fn f<'a>() {}", { names: ["'a"], effect: "nothing" }],
    ['fn f() { let _name: &\'static str = "hi"; }', { kind: "in-body", effect: "not-here" }],
    ["fn f<'a>(x: &'a u8) -> usize { Vec::<&'a u8>::from([x]).len() }", { kind: "in-body", names: ["'a"] }],
  ])("has each lifetime and bound put to rustc: %s", async (source, need) => {
    expect((await explainer.explain(source)).needs).toContainEqual(expect.objectContaining(need));
  });

  test.each([
    ["fn show<'a, 'b>(x: &'a u8, y: &'b u8) { println!(\"{x}{y}\") }", /caller|does nothing/],
    ["struct Pair<'a, 'b>(&'a u8, &'b u8) where 'a: 'b, 'b: 'a;", /to differ|Both/],
    [
      "trait T { fn t<'a, 'b: 'a>(x: &'a u8, y: &'b u8); }\nimpl T for u8 { fn t<'a, 'b: 'a>(_: &'a u8, _: &'b u8) {} }",
      /relies|needed/,
    ],
    [
      'why?\nstruct Tag { name: &\'static str }\nfn main() { let tag = Tag { name: "a" }; drop(tag); }',
      /`tag` only holds/,
    ],
    [
      "why?\nfn next<'a>(all: &mut &'a mut [u8]) -> &'a mut u8 {\n    let slice = std::mem::take(all);\n    let (l, r) = slice.split_at_mut(1);\n    *all = r;\n    &mut l[0]\n}",
      /is done with/,
    ],
  ])("is told nothing that the experiments do not show: %s", async (source, falsehood) => {
    expect(await said(source)).not.toMatch(falsehood);
  });

  test.each(["two mutable borrows of it, what happened to the rule?", "I was sure I'd get E0499 here"])(
    "is not taken to have an error that was only expected: %s",
    async (words) => {
      const code = "let mut pair = (1, 2);\nlet a = &mut pair.0;\nlet b = &mut pair.1;\n*a += *b;";
      expect(await explainer.explain(`${words}\n${code}`)).toMatchObject({
        disagreement: null,
        reasons: [{ id: "separate-fields" }],
      });
    },
  );

  test("keeps a `<=` that follows a call, when prose comes before the code", async () => {
    const post =
      "it just worked?\nfn fits(name: &str, most: usize) -> bool {\n    if name.len() <= most { true } else { false }\n}";
    expect((await explainer.explain(post)).verdict).toBe("compiles");
  });

  test("is not remembered without its reason when the compiler was too busy for the experiments", async () => {
    const busy = new Compiler(compiler.toolchain, compiler.sandbox, options);
    const check = busy.check.bind(busy);
    busy.check = async (source, how) =>
      how.trial ? { outcome: "cut-short", reason: "busy", passing: true } : check(source, how);
    const patient = new Explainer(busy);
    expect((await patient.explain(LAST_USE)).reasons).toEqual([]);
    busy.check = check;
    expect((await patient.explain(LAST_USE)).reasons).toMatchObject([{ id: "last-use" }]);
  });

  test("has the question, or a comment, pick among its reasons", async () => {
    const code =
      'let mut ids = vec![1];\nids.push(ids.len());\nlet title = &String::from("ids");\nprintln!("{title} {ids:?}");';
    const lead = async (text) => (await explainer.explain(text)).reasons[0].id;
    expect(await lead(code)).toBe("two-phase-borrow");
    expect(await lead(`why isn't the temporary dropped?\n${code}`)).toBe("extended-temporary");
    expect(await lead(code.replace('"ids");', '"ids"); // ???'))).toBe("extended-temporary");
  });

  test("has Show me give the change, explained like any rejected program", async () => {
    const { run, click } = testCommunity();
    const reply = await run("lifetime", { code: READER });
    expect(reply.text).not.toContain("belong to this");
    const shown = await click(reply, "Show me");
    expect(shown.text).toMatch(/^Tie the result of `rest` to `&self`:\n-impl[^]*\+impl[^]*Rejected \(E0515\)/);
    expect(shown.text).not.toContain("Fix:");
    expect((await click(shown, "Another change")).text).toMatch(/^Use `'r` for `'s` too[^]*Rejected \(E0515\)/);
    expect((await click(reply, "Written out")).text).toMatch(
      /`'r` and `'s` belong to this `struct`[^]*`'s` on `Source` is needed/,
    );
  });

  test.each([READER, LAST_USE])("is quizzed on which change breaks it, and just one does", async (source) => {
    const explanation = await explainer.explain(source);
    const { prompt, choices, answer } = questionOnOwnCode(explanation);
    expect(prompt).toContain("Which one of these changes");
    const changed = choices.map(
      (choice) => explanation.experiments.find(({ change }) => `${change}.` === choice).source,
    );
    const breaks = await Promise.all(changed.map(async (text) => (await errorsOf(text)).length > 0));
    expect(breaks).toEqual(choices.map((_, index) => index === answer));
  });

  test("and code that does not is never quizzed on a line that the reply showed", async () => {
    const explanation = await explainer.explain(LAST_USE.replace("clear();", 'clear();\n    println!("{top}");'));
    expect(questionOnOwnCode(explanation)?.prompt ?? "").not.toMatch(/which line/i);
  });

  test("has a bar for each loan that the words name, with what holds it, and no others", async () => {
    const bars = async (source) => sceneOf(await explainer.explain(source)).bars.map(({ name }) => name);
    expect(await bars(LAST_USE)).toEqual([
      "names is alive",
      "shared borrow of names, held by top",
      "mutable borrow of names, held only on line 5",
    ]);
    expect(
      await bars(`struct Lexer<'src>(&'src str, usize);
impl<'src> Lexer<'src> {
    fn word(&self) -> &'src str {
        let start = self.1;
        let is_past = |at: &usize| *at > start;
        &self.0[(0..9).find(is_past).unwrap()..]
    }
}`),
    ).toEqual([]);
  });

  test("is drawn with no row of closing marks alone, and no break inside a list of lifetimes", async () => {
    for (let length = 1; length < 40; length++) {
      const source = `${READER}\nfn f() { let _reader = Reader { source: &Source("${"x".repeat(length)}") }; }`;
      const explanation = await testServices({ compiler: null }).explainer.explain(source);
      const rows = layOutScene(explanation, sceneOf(explanation)).rows.filter(({ cells, number }) => cells && !number);
      const texts = rows.map(({ cells }) => cells.map(({ text }) => text).join(""));
      expect(texts.filter((text) => !/\w/.test(text) || /^('\w+>|\})/.test(text))).toEqual([]);
    }
  });
});

describeWithRustc("a reason claims no more than holds", () => {
  test.each([
    ["let b = &*a;", true],
    ["let b: &i32 = a;", true],
    ["let b = &mut *a;", false],
    ["let b: &mut i32 = a;", false],
    ["let b: &i32 = &mut *a;", false],
  ])("of whether the lender may be read after %s", async (reborrow, mayBeRead) => {
    const program = (read) => `fn f(a: &mut i32) {\n${reborrow}\n${read}\nprintln!("{b}");\n*a += 1;\n}`;
    const { reasons } = await explainer.explain(program(""));
    const { summary, detail } = reasons.find(({ id }) => id === "reborrow");
    expect([summary.includes("out of use"), detail.includes("both may be read")]).toEqual([!mayBeRead, mayBeRead]);
    expect((await explainer.explain(program('println!("{a}");'))).verdict === "compiles").toBe(mayBeRead);
  });

  test("of how long a leaked value may be borrowed", async () => {
    expect(await said("fn keep(word: &str) -> &Vec<&str> { Box::leak(Box::new(vec![word])) }")).toContain(
      "valid for as long as the contents are",
    );
  });
});
