import { describe, expect, test } from "vitest";
import { Compiler } from "../../src/compiler/compiler.js";
import { Explainer } from "../../src/explain/explainer.js";
import { explanationReply } from "../../src/reply/explanation.js";
import { compiler, describeWithRustc } from "../support/rustc.js";
import { textOf } from "../support/services.js";

const unchecked = (source, edition) => new Explainer(null).explain(source, { edition });
const checked = (source) => new Explainer(compiler, { searchBudgetMs: 120_000 }).explain(source);
const told = async (source, edition) =>
  (await unchecked(source, edition)).readings.flatMap(({ sentences }) => sentences).join(" ");

describe("with no compiler", () => {
  test("each lifetime has its binder and uses; labels and chars are none", async () => {
    const source =
      "struct A<'a>(&'a u8);\nimpl<'é> A<'é> {\n    fn f(g: impl for<'x> Fn(&'x u8)) { 'l: loop { let c = 'a'; break 'l; } }\n}";
    expect((await unchecked(source)).lifetimes).toMatchObject([
      { name: "'a", binder: "struct", declaredAt: { line: 1, column: 10 }, uses: [{ line: 1, column: 15 }] },
      { name: "'é", binder: "impl", declaredAt: { line: 2, column: 6 }, uses: [{ line: 2, column: 12 }] },
      { name: "'x", binder: "for", uses: [{ line: 3 }] },
    ]);
  });

  test.each([
    [
      "struct Hello<'a>(&'a str);\nimpl<'whatever> Hello<'whatever> {}",
      /`'whatever` is declared after `impl`.*lifetime parameter of `struct Hello<'a>`: it is matched by position/,
    ],
    ["fn f<'a>(a: &'a str, b: &str) -> &'a str { a }", /may borrow from `a`.*does not borrow from `b`/],
    ["fn f<'s: 'c, 'c, T: 'static>(a: &'s T, b: &'c u8) {}", /"`'s` outlives `'c`".*`T` holds no short-lived borrow/],
    ["fn f<'a>(a: &'a str) -> &'a str { a }", /`'a` could be left out/],
    ['fn f() -> &\'static str { &"hello"[1..] }', /lives in the program's binary/],
    ["fn f(a: Box<dyn Send>, b: &dyn Sync) {}", /is `'static`.*lifetime of the reference/],
    ["fn f(a: &str) -> impl Sized { 1 }", /edition 2024.*captures every lifetime/],
    ["fn f(a: Mystery) -> u8 { 1 }", /`Mystery` is not defined here, so it could hide a lifetime/],
  ])("%s is read in plain English", async (source, words) => expect(await told(source)).toMatch(words));

  test.each([
    ["fn f(a: &str, b: &str) -> &str { b }", "E0106", "fn f<'a>(a: &str, b: &'a str) -> &'a str { b }"],
    ["fn f(a: &'a str) {}", "E0261", "fn f<'a>(a: &'a str) {}"],
    ["fn f<'static>() {}", "E0262", "fn f() {}"],
    ["fn f<'a, 'a>() {}", "E0403", "fn f<'a>() {}"],
    ["impl<'a> X<'a> { fn f<'a>() {} }", "E0496", "impl<'a> X<'a> { fn f() {} }"],
    ["struct S<'_>;", "E0637", undefined],
    ["struct S<'a>(&'a u8);\nimpl S {}", "E0726", "struct S<'a>(&'a u8);\nimpl<'a> S<'a> {}"],
  ])("%s is sure to be %s, and its fix is unverified", async (source, code, fixed) => {
    const { verdict, problems, fixes } = await unchecked(source);
    expect([verdict, problems[0].codes]).toEqual(["unchecked", [code]]);
    expect(fixes.map(({ source, verified }) => [source, verified])).toEqual(fixed ? [[fixed, false]] : []);
  });
});

describeWithRustc("with rustc", () => {
  test("two errors with one cause get one answer, at the line that has to change", async () => {
    const source =
      "struct Route;\nstruct Stop<'r> { route: &'r Route }\nimpl<'r> Stop<'r> {\n    fn next(&self) -> Stop {\n        Stop { route: self.route }\n    }\n}\nfn third(route: &Route) -> Stop<'_> {\n    Stop { route }.next().next()\n}\n";
    const { problems, errors, fixes } = await checked(source);
    expect(errors).toHaveLength(2);
    expect(problems).toMatchObject([{ cause: "tied-to-self", codes: ["E0515"], at: { line: 9 }, rootLines: [4] }]);
    expect(fixes[0]).toMatchObject({
      kind: "signature",
      verified: true,
      source: source.replace("-> Stop {", "-> Stop<'r> {"),
    });
  });

  test("four separate mistakes are mended whole", async () => {
    const { problems, fixes } = await checked(
      [1, 2, 3, 4].map((n) => `fn f${n}(a: &str, b: &str) -> &str {\n    ${n % 2 ? "a" : "b"}\n}\n`).join(""),
    );
    expect(problems).toHaveLength(4);
    expect(fixes[0].verified).toBe(true);
  });

  test("a parser that borrows its context gets two lifetimes, and a result that names the longer", async () => {
    const source =
      "struct Text<'a>(&'a str);\nstruct Reader<'a> { text: &'a Text<'a> }\nimpl<'a> Reader<'a> {\n    fn rest(&self) -> &str { &self.text.0[1..] }\n}\nfn skip(text: Text<'_>) -> &str {\n    Reader { text: &text }.rest()\n}";
    const [fix] = (await checked(source)).fixes;
    expect([fix.kind, fix.source]).toEqual(["signature", expect.stringMatching(/text: &'b Text<'a>[^]*-> &'a str/)]);
  });

  test("a caller is adjusted to an owned result", async () => {
    const { fixes } = await checked(
      'fn shout(s: &str) -> &str {\n    s.to_uppercase().trim()\n}\nfn main() {\n    let w: &str = shout("a");\n}',
    );
    expect(fixes[0].source).toContain("let w: &str = &shout");
  });

  test("an error that another edit also removes gets no bound of its own", async () => {
    const { problems, fixes } = await checked(
      "fn twice<F: Fn(u8) -> u8>(f: F) -> impl Fn(u8) -> u8 {\n    |x| f(f(x))\n}\nfn add(n: &u8) -> Box<dyn Fn(u8) -> u8> {\n    Box::new(|x| x + n)\n}",
    );
    expect(problems.map(({ cause }) => cause)).toEqual(["closure-outlives", "trait-object-bound", "closure-outlives"]);
    expect(fixes[0].source).not.toContain("'static");
  });

  test.each([
    [
      "a change to a clone",
      "fn main() {\n    let mut v = vec![1];\n    for x in &v {\n        v.push(*x);\n    }\n}",
      /clone\(\)\.push/,
    ],
    [
      "a counter moved into a closure that is read later",
      'fn run(f: impl FnOnce() + \'static) { f() }\nfn main() {\n    let mut n = 0;\n    run(|| n += 1);\n    println!("{n}");\n}',
      /move/,
    ],
    ["'static on an input", 'fn f(s: &str) {\n    std::thread::spawn(move || println!("{s}"));\n}', /'static/],
  ])("no fix is %s", async (_, source, forbidden) => {
    const { fixes } = await checked(source);
    expect(fixes.length).toBeGreaterThan(0);
    for (const fix of fixes) expect(fix.source).not.toMatch(forbidden);
  });

  test.each([
    ["struct P<'a>(&'a str);\nimpl<'a> P<'a> {\n    fn get(&self) -> &str { self.0 }\n}", "fn get(&self) -> &'a str"],
    [
      "struct P<'a>(&'a str);\nimpl<'a> P<'a> {\n    fn skip(&'a mut self) { self.0 = &self.0[1..]; }\n}",
      "fn skip(&mut self)",
    ],
    ["fn pick<'a>(text: &'a str, by: &'a str) -> &'a str {\n    text.trim_start_matches(by)\n}", "by: &str"],
    [
      "use std::marker::PhantomData;\nstruct Id<'a> {\n    n: u8,\n    tag: PhantomData<&'a ()>,\n}\nfn id<'a>() -> Id<'a> {\n    Id { n: 1, tag: PhantomData }\n}",
      "struct Id {",
    ],
  ])("code that compiles but is too strict gets the looser form (%#)", async (source, looser) => {
    const { verdict, notes } = await checked(source);
    expect([verdict, notes.length]).toEqual(["compiles", 1]);
    expect(notes[0].source).toContain(looser);
  });

  test("a signature that needs what it asks for gets no note", async () => {
    expect(
      (await checked("fn longest<'a>(a: &'a str, b: &'a str) -> &'a str {\n    if a > b { a } else { b }\n}")).notes,
    ).toEqual([]);
  });

  test("an error that is not about borrowing is shown as rustc gives it", async () => {
    const explanation = await checked('fn f() -> u8 {\n    "no"\n}');
    expect(explanation.problems).toMatchObject([{ cause: "other", codes: ["E0308"] }]);
    expect(textOf(explanationReply(explanation))).toContain("expected `u8`, found `&str`");
  });

  test("a body that was left out is never said to compile", async () => {
    expect(textOf(explanationReply(await checked("fn f(a: &str, b: &str) -> &str { ... }")))).toMatch(
      /as far as the code is shown/,
    );
    expect(textOf(explanationReply(await checked("fn f(a: &str) -> &str { ... }")))).not.toMatch(/compiles/i);
  });

  test("the verdict comes before the fix, and the same program again needs no rustc", async () => {
    const own = new Compiler(compiler.toolchain, compiler.sandbox, { timeoutMs: 60_000 });
    const [explainer, source, partials] = [
      new Explainer(own, { searchBudgetMs: 120_000 }),
      "fn f(a: &str, b: &str) -> &str { a }",
      [],
    ];
    const first = await explainer.explain(source, { onVerdict: (partial) => partials.push(partial) });
    expect(partials).toMatchObject([{ verdict: "rejected", fixes: [] }]);
    const { runs } = own;
    expect(await explainer.explain(`\`\`\`rs\n${source}\n\`\`\``)).toEqual(first);
    expect(own.runs).toBe(runs);
  });
});
