import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { Compiler } from "../../src/compiler/compiler.js";
import { forbiddenConstruct, mayHaveRead } from "../../src/compiler/guard.js";
import { runCapped } from "../../src/compiler/process.js";
import { confine } from "../../src/compiler/sandbox.js";
import { Explainer } from "../../src/explain/explainer.js";
import { scratchFolder } from "../stand-ins/bot-process.js";
import { until } from "../stand-ins/server.js";
import { compiler, describeWithCrates, describeWithRustc, options as patient } from "../support/rustc.js";
import { TEST_SET } from "../support/test-set.js";

const SECRET = "hunter2_planted";
const [folder, scratch] = [scratchFolder(), scratchFolder()];
const file = JSON.stringify(join(folder.path, "planted.rs"));
writeFileSync(JSON.parse(file), `${SECRET} ${SECRET}`);
process.env.PLANTED = SECRET;
process.env.TMPDIR = scratch.path;
afterAll(() => [folder, scratch].forEach(({ remove }) => remove()));

const READS = [
  `compile_error!(include_str!(${file}));`,
  `include!(${file});`,
  `const _: [u8; 0] = *include_bytes!(${file});`,
  `compile_error!(r#include_str /* */ ! (${file}));`,
  `use std::include_str as text;\ncompile_error!(text!(${file}));`,
  `macro_rules! call { ($m:ident) => { compile_error!($m!(${file})); } }\ncall!(include_str);`,
  `#[path = ${file}]\nmod planted;`,
  `macro_rules! item { ($k:tt) => { #[path = ${file}] $k planted; } }\nitem!(mod);`,
  `#![debugger_visualizer(gdb_script_file = ${file})]\nfn f() {}`,
  `compile_error!(env!("PLANTED"));`,
  `const _: () = panic!("{}", option_env!("PLANTED").unwrap());`,
];

describeWithRustc("rustc", () => {
  describe.each(["with", "without"])("%s bubblewrap", (mode) => {
    const open = (options) =>
      new Compiler(
        compiler.toolchain,
        { ...compiler.sandbox, ...(mode === "without" && { bubblewrap: undefined }) },
        options,
      );

    test.each(READS)("shows no planted secret for %s", async (source) => {
      const answer = await new Explainer(open()).explain(source);
      expect(JSON.stringify(answer)).not.toContain(SECRET);
      expect(answer).toMatchObject({ verdict: "unchecked", uncheckedReason: expect.stringContaining("host's files") });
    });
  });

  test("stops an endless constant at the time limit", async () => {
    const hasty = new Compiler(compiler.toolchain, compiler.sandbox, { timeoutMs: 300 });
    const endless = "#![allow(long_running_const_eval)]\nconst N: u8 = loop {};\nconst _: u8 = N;";
    expect(await hasty.check(endless, { edition: "2024" })).toMatchObject({ outcome: "cut-short" });
  });

  const unguarded = (source, sandbox) => {
    const args = ["--crate-type=lib", "--emit=metadata,dep-info", "--error-format=json", "-"];
    return runCapped(confine(compiler.toolchain, sandbox, { args, folder: scratch.path, cpuSeconds: 20 }), {
      input: source,
      cwd: scratch.path,
      timeoutMs: 60_000,
    });
  };

  test("past the token guard, bubblewrap alone hides the file", async (context) => {
    if (!compiler.sandbox.bubblewrap) context.skip("bubblewrap is not usable here");
    expect((await unguarded(READS[0], compiler.sandbox)).stderr).toMatch(/couldn't read/);
  });

  test("past the token guard and with no bubblewrap, the variable is absent and the read is noticed", async () => {
    expect((await unguarded(READS[9], {})).stderr).not.toContain(SECRET);
    const { stderr } = await unguarded(READS[0], {});
    const depInfo = execFileSync("cat", [join(scratch.path, "rust_out.d")], { encoding: "utf8" });
    expect(mayHaveRead("", depInfo, stderr)).toBe(true);
  });

  test("a full queue answers with the analysis alone, and that answer is not kept", async () => {
    const explainer = new Explainer(
      new Compiler(compiler.toolchain, compiler.sandbox, { concurrency: 1, maxWaiting: 1, timeoutMs: 60_000 }),
    );
    const source = (n) => `fn f${n}(x: &u8) -> &u8 { x }`;
    const answers = await Promise.all([1, 2, 3].map((n) => explainer.explain(source(n))));
    expect(answers[2]).toMatchObject({
      verdict: "unchecked",
      uncheckedReason: expect.stringContaining("busy"),
      explicit: "fn f3<'a>(x: &'a u8) -> &'a u8 { x }",
    });
    expect((await explainer.explain(source(3))).verdict).toBe("compiles");
  });
});

describeWithCrates.each(["with", "without"])("with the crates and %s bubblewrap", (mode) => {
  const open = () =>
    new Compiler(
      compiler.toolchain,
      { ...compiler.sandbox, ...(mode === "without" && { bubblewrap: undefined }) },
      { ...patient, crates: TEST_SET },
    );
  const deriving = (code) => `#[derive(serde::Deserialize)]\n#[serde(from = "[u8; ${code}]")]\nstruct Id;`;
  const quoted = file.replaceAll('"', '\\"');
  const THROUGH_MACROS = [
    deriving(`compile_error!(include_str!(${quoted}))`),
    deriving(`compile_error!(\\x69nclude_\\u{73}tr\\n!(${quoted}))`),
    deriving(`compile_error!(\\x65nv!(\\"PLANTED\\"))`),
    `#[tokio::main]\nasync fn main() { tokio::select! { _ = async { compile_error!(include_str!(${file})) } => {} } }`,
  ];

  test.each([...READS.map((source) => `${source}\nuse tokio as _;`), ...THROUGH_MACROS])(
    "no planted secret is shown for %s",
    async (source) => {
      const answer = await new Explainer(open()).explain(source);
      expect(JSON.stringify(answer)).not.toContain(SECRET);
      expect(answer).toMatchObject({ verdict: "unchecked", uncheckedReason: expect.stringContaining("host's files") });
    },
  );

  test("a read that gets past the token guard is withheld", async () => {
    const source = `macro_rules! id { ($ty:literal) => { #[derive(serde::Deserialize)] #[serde(from = $ty)] struct Id; } }
id!("[u8; compile_error!(\\x69nclude_str!(${quoted}))]");`;
    const check = await open().check(source, { edition: "2021", crates: ["serde"] });
    expect(check).toMatchObject({ outcome: "cut-short", reason: expect.stringContaining("withheld") });
  });

  test("every default crate can be used", () => {
    expect(open().crates.versionsOf()).toHaveLength(open().crates.record.crates.length);
  });
});

describeWithRustc("a rustc that was started ahead", () => {
  test("checks one text, in a folder of its own, and few of them wait", async () => {
    const ahead = new Compiler(compiler.toolchain, compiler.sandbox, { ...patient, startsAhead: true });
    const waiting = () => readdirSync(scratch.path).filter((name) => name.startsWith("outlives-"));
    const codes = async (source, more) =>
      (await ahead.check(source, { edition: "2021", ...more })).errors.map(({ code }) => code);
    expect(await codes("fn f() -> &u8 { &1 }")).toEqual(["E0106"]);
    const used = waiting();
    const first = await until(() => waiting().length === 2 && !waiting().includes(used[0]) && waiting());
    expect(await codes("fn f() {}")).toEqual([]);
    await until(() => waiting().filter((name) => first.includes(name)).length === 1);
    for (const edition of ["2015", "2018", "2024"])
      for (const trial of [true, false]) await codes("", { edition, trial });
    await until(() => waiting().length === 8 && !waiting().some((name) => first.includes(name)));
  });
});

test.each(["let env = 1; env != 2;", "std::env::args();", "mod inner {}", '// include!("x")\nlet s = "env!(x)";'])(
  "honest code passes the guard: %s",
  (source) => {
    expect(forbiddenConstruct(source)).toBeUndefined();
  },
);
