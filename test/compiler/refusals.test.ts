import { execFileSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { Compiler } from "../../src/compiler/compiler.js";
import { confine } from "../../src/compiler/sandbox.js";
import { Explainer } from "../../src/explain/explainer.js";
import { scratchFolder } from "../stand-ins/bot-process.js";
import { DEBIAN_RUSTC, refusing, unknownOption, wrappedRustc } from "../support/odd-rustc.js";
import { compiler, describeWithRustc, options } from "../support/rustc.js";

const DANGLING = 'fn main() {\n    let r;\n    {\n        let x = 1;\n        r = &x;\n    }\n    println!("{r}");\n}';
const SOUND = "fn f(x: &u8) -> &u8 { x }";
const folder = scratchFolder();
afterAll(() => folder.remove());

// A script cannot run inside bubblewrap, which shows it no shell.
const open = (script, version = compiler.toolchain.version) =>
  new Compiler(
    { ...compiler.toolchain, rustc: wrappedRustc(folder.path, script), version },
    { ...compiler.sandbox, bubblewrap: undefined },
    options,
  );

describeWithRustc("a rustc that refuses a flag", () => {
  test("Debian's 1.63 checks code as Rust 2021, says so, and blames none of our flags on the code", async () => {
    const explainer = new Explainer(open(DEBIAN_RUSTC, "rustc 1.63.0"));
    expect(await explainer.explain(SOUND)).toMatchObject({
      verdict: "compiles",
      assumptions: [expect.stringMatching(/rustc is old.*Rust 2021/)],
    });
    expect(await explainer.explain(SOUND, { edition: "2021" })).toMatchObject({ verdict: "compiles", assumptions: [] });
    expect(await explainer.explain(SOUND, { edition: "2024" })).toMatchObject({
      verdict: "unchecked",
      uncheckedReason: "the host's rustc 1.63.0 is too old for edition 2024",
    });
    expect(await explainer.explain(DANGLING)).toMatchObject({ verdict: "rejected", problems: [{ codes: ["E0597"] }] });
  });

  test.each(["dump-mir", "mir-include-spans", "identify-regions", "allow-features"])(
    "without -Z%s, checks that start together all lose the dump and keep their errors",
    async (name) => {
      const odd = open(unknownOption(name));
      const checks = await Promise.all(
        [DANGLING, SOUND].map((code) => odd.check(code, { edition: "2024", loans: true })),
      );
      expect(checks).toMatchObject([
        { errors: [{ code: "E0597" }], mirDumps: [] },
        { errors: [], mirDumps: [] },
      ]);
      expect(odd.refusals.describe()[0]).toContain("no chain of borrows");
    },
  );

  test("without -Zpolonius there is no second opinion, and the dump stays", async () => {
    const odd = open(unknownOption("polonius"));
    expect(await odd.check(DANGLING, { edition: "2024", polonius: true })).toMatchObject({ outcome: "cut-short" });
    expect((await odd.check(DANGLING, { edition: "2024", loans: true })).mirDumps).toHaveLength(1);
  });

  test("an edition that the version promises, and rustc refuses, is found by trial", async () => {
    const odd = open(refusing("--edition=2024", "error: edition 2024 is unstable"));
    expect(await new Explainer(odd).explain(SOUND)).toMatchObject({ verdict: "compiles" });
  });

  test("a toolchain with no standard library rejects nobody's code", async () => {
    const empty = new Compiler(
      { ...compiler.toolchain, sysroot: folder.path },
      { ...compiler.sandbox, bubblewrap: undefined },
      options,
    );
    expect(await new Explainer(empty).explain(SOUND)).toMatchObject({
      verdict: "unchecked",
      uncheckedReason: expect.stringContaining("even an empty program"),
    });
  });

  test.runIf(compiler?.sandbox.bubblewrap)("in bubblewrap, an old rustc can read its own path, as it must", () => {
    const rustc = "/usr/bin/readlink";
    const { command, args } = confine({ ...compiler.toolchain, rustc }, compiler.sandbox, { args: [], cpuSeconds: 10 });
    const asked = [...args.slice(0, args.indexOf("--sysroot")), "/proc/self/exe"];
    expect(execFileSync(command, asked, { encoding: "utf8" })).toBe(`${rustc}\n`);
  });

  test("code that imitates a refusal turns nothing off", async () => {
    const sound = open("");
    await sound.check('compile_error!("unknown unstable option: `dump-mir`");', { edition: "2024", loans: true });
    await sound.refusals.learn();
    expect(sound.refusals.describe()).toEqual([]);
  });
});
