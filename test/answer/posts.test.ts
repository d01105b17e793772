import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Explainer } from "../../src/explain/explainer.js";
import { saveSnippet } from "../../src/store/snippets.js";
import { testCommunity } from "../support/community.js";
import { compiler, describeWithRustc } from "../support/rustc.js";

const post = (name) => readFileSync(`test/posts/${name}.txt`, "utf8");

describeWithRustc("a post", () => {
  test("that asks why its code compiles is told first, and all its experiments cost one run", async () => {
    const { run } = testCommunity();
    const { text } = await run("lifetime", { code: post("why-compiles-promotion") });
    expect(text).toMatch(/^Compiles with rustc [\d.]+ `\[1, 2, 3, 4, 5, 6\]` is a constant expression[^]*E0515/);
    const before = compiler.runs;
    await run("lifetime", { code: "fn one() -> &'static u8 { &1 }" });
    expect(compiler.runs - before).toBe(2);
  });

  test("keeps its output, so that its buttons work after a restart", async () => {
    const { run, click, services } = testCommunity();
    const reply = await run("lifetime", { code: post("output-alone-guard-fields") });
    const restarted = testCommunity({ database: services.database, explainer: new Explainer(compiler) });
    const output = await restarted.click(reply, "Compiler output");
    expect([output.text, output.text]).toEqual([
      expect.stringMatching(/error\[E0\d+\]/),
      (await click(reply, "Compiler output")).text,
    ]);
    expect((await restarted.click(reply, "Edit and retry")).form.fields[0].value).toBe(
      post("output-alone-guard-fields"),
    );
    expect((await restarted.click(reply, "Quiz me on this")).buttons.length).toBeGreaterThan(1);
  });

  test("that was stored as code alone still has its buttons", async () => {
    const { act, services } = testCommunity();
    const member = { community: "terminal:test", id: "1" };
    for (const [source, words] of [
      ["fn f(a: &u8) -> &u8 {\n    a\n}", "fn f<'a>(a: &'a u8)"],
      ["fn f(&self) -> &str", "&'a self"],
      ["let kept = &1;\n...", "let kept"],
    ]) {
      const id = saveSnippet(services.database, member, source, "2021", services.now());
      expect((await act({ command: "lifetime", name: "explicit", args: [id] })).text).toContain(words);
    }
  });

  const CALLER =
    'fn show(shelf: &mut Shelf) {\n    let first = shelf.top();\n    shelf.restock();\n    println!("{first}");\n}';
  const SHELF =
    "struct Shelf(String);\nimpl Shelf {\n    fn top(&self) -> &str { &self.0 }\n    fn restock(&mut self) {}\n}";
  test.each([CALLER, `what is wrong here?\n${CALLER}`, `help\n\`\`\`rust\n${CALLER}\n\`\`\``, `\`\`\`rust\n${CALLER}`])(
    "with code missing takes it from a form that names it (%#)",
    async (code) => {
      const { run, click, act } = testCommunity();
      const { form } = await click(await run("lifetime", { code }), "Add the missing code");
      expect(form.fields[0].label).toMatch(/^The .*(Shelf|top|restock)$/);
      expect((await act(form.action, {}, { code: " " })).text).toContain("nothing was added");
      const whole = await act(form.action, {}, { code: SHELF });
      expect(whole.text).toMatch(/^Rejected \(E0502\)/);
      expect(whole.buttons.map(({ label }) => label)).not.toContain("Add the missing code");
      expect((await act(form.action, { community: "terminal:other" }, { code: SHELF })).text).toContain(
        "no longer stored",
      );
    },
  );
});
