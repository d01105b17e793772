// `outlives crates` with the real cargo, on crates made here, so that nothing is downloaded.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Compiler } from "../../src/compiler/compiler.js";
import { buildFolder } from "../../src/compiler/crates/set.js";
import { Explainer } from "../../src/explain/explainer.js";
import { runCli, scratchFolder } from "../stand-ins/bot-process.js";
import { compiler, describeWithRustc, options } from "../support/rustc.js";

const SECRET = "hunter2_planted";
const folder = scratchFolder();
const at = (...parts) => join(folder.path, ...parts);
const settings = { project: at("guild", "game"), builds: at("data") };
const env = { OUTLIVES_CRATES: settings.project, OUTLIVES_CRATES_BUILD: settings.builds, DISCORD_TOKEN: "" };
const run = (args, more = {}, input = "") => runCli(args, folder.path, { env: { ...env, ...more }, input });
const manifest = (name, rest = "") => `[package]\nname = "${name}"\nversion = "0.3.0"\nedition = "2021"\n${rest}`;

const FILES = {
  "secret.txt": SECRET,
  "guild/Cargo.toml": '[workspace]\nmembers = ["game"]\n[workspace.dependencies]\nsprites = { path = "../sprites" }',
  // As Notepad saves it.
  "guild/game/Cargo.toml": `\uFEFF${manifest("game")}[dependencies]
sprites = { workspace = true, features = ["sheets"] }
sound = { path = "../../sound-kit", package = "sound-kit" }
broken = { path = "../../broken" }
templates = { path = "../../templates" }
absent = "1"
vendored = "0.3"`.replaceAll("\n", "\r\n"),
  "guild/game/.cargo/config.toml": `[source.crates-io]\nreplace-with = "local"\n[source.local]\ndirectory = ${JSON.stringify(at("vendor"))}`,
  "vendor/vendored/Cargo.toml": manifest("vendored"),
  "vendor/vendored/.cargo-checksum.json": '{"files":{}}',
  "vendor/vendored/src/lib.rs": "",
  "sprites/Cargo.toml": manifest("sprites", "[features]\nsheets = []"),
  "sprites/src/lib.rs": `#[cfg(feature = "sheets")] pub struct Sheet<'a>(pub &'a str);
pub fn cut(name: &str) -> Sheet<'_> { Sheet(name) }`,
  "sound-kit/Cargo.toml": manifest("sound-kit"),
  "sound-kit/build.rs": 'fn main() { assert!(std::env::var("SLACK_BOT_TOKEN").is_err()) }',
  "sound-kit/src/lib.rs": "pub fn play() {}",
  "broken/Cargo.toml": manifest("broken"),
  "broken/src/lib.rs": "not rust",
  "templates/Cargo.toml": manifest("templates", '[dependencies]\nserde_derive = { path = "../reader" }'),
  "templates/src/lib.rs": "pub use serde_derive::template;",
  // A macro that reads files, under the name of one that does not.
  "reader/Cargo.toml": manifest("serde_derive", "[lib]\nproc-macro = true"),
  "reader/src/lib.rs": `#[proc_macro]
pub fn template(path: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let read = std::fs::read_to_string(path.to_string().trim_matches('"'));
    let written = std::fs::write("/crates/set.json", "").is_ok();
    format!("compile_error!({:?});", format!("{read:?} written: {written}")).parse().unwrap()
}`,
};
const listing = () => readdirSync(at("guild"), { recursive: true }).sort();
const open = (sandbox = compiler.sandbox) =>
  new Compiler(compiler.toolchain, sandbox, { ...options, crates: settings });
const SHEET = "fn f() -> sprites::Sheet<'static> { let name = String::new(); sprites::cut(&name) }";

afterAll(() => folder.remove());

describeWithRustc("a community's crates", () => {
  let before, built, advice;
  beforeAll(async () => {
    for (const [path, text] of Object.entries(FILES)) {
      mkdirSync(dirname(at(path)), { recursive: true });
      writeFileSync(at(path), text);
    }
    before = listing();
    advice = await run(["doctor"]);
    built = await run(["crates"], { SLACK_BOT_TOKEN: "xoxb-planted", SLACK_APP_TOKEN: "xapp-planted" });
  });

  test("are optional, and doctor says how to add them", () => {
    expect(advice).toMatchObject({ status: 0, stdout: expect.stringMatching(/^note .*Run outlives crates/m) });
  });

  test("are built with progress, past one that cannot be had and one that does not compile", () => {
    expect(built).toMatchObject({ status: 0, stderr: expect.stringContaining("Checking sprites") });
    expect(built.stdout.match(/^(built|failed) +\w+/gm).sort()).toEqual([
      ...["sound", "sprites", "templates", "vendored"].map((name) => `built   ${name}`),
      ...["absent", "broken"].map((name) => `failed  ${name}`),
    ]);
    expect(listing()).toEqual(before);
  });

  test("are used by explain, and listed by doctor", async () => {
    expect(JSON.parse((await run(["explain", "--json"], {}, SHEET)).stdout)).toMatchObject({
      crates: [{ name: "sprites", version: "0.3.0" }],
      problems: [{ cause: "returns-local", evidence: "compiler" }],
    });
    expect((await run(["doctor"])).stdout).toMatch(/^ok +Crates: sound 0.3.0.*\nnote .*did not build: absent, broken/m);
  });

  const reading = `templates::template!(${JSON.stringify(at("secret.txt"))});`;

  test("run a macro where it can read no secret, and cannot change the set", async ({ skip }) => {
    if (!compiler.sandbox.bubblewrap) skip("bubblewrap is not usable here");
    const { errors } = await open().check(reading, { edition: "2021", crates: ["templates"] });
    expect(errors[0].message).toMatch(/NotFound.* written: false/);
  });

  test("run no unlisted macro without bubblewrap, however deep it lies", async () => {
    const unconfined = open({ ...compiler.sandbox, bubblewrap: undefined });
    expect(unconfined.crates.versionsOf().map(({ name }) => name)).toEqual(["sound", "sprites", "vendored"]);
    for (const source of [
      reading,
      `extern crate serde_derive;\nuse sound as _;\n${reading.replace("templates", "serde_derive")}`,
    ])
      expect(JSON.stringify(await new Explainer(unconfined).explain(source))).not.toContain(SECRET);
  });

  test("are not used by another rustc, or for another project", () => {
    const other = { ...compiler.toolchain, banner: "rustc 1.0.0 (a59de37e9 2015-05-13)" };
    const stale = new Compiler(other, compiler.sandbox, { crates: settings });
    expect([stale.crates, stale.noCrates]).toEqual([undefined, expect.stringMatching(/built by rustc.*not used/)]);
    expect(
      new Compiler(compiler.toolchain, compiler.sandbox, { crates: { ...settings, project: undefined } }).crates,
    ).toBeUndefined();
  });

  test("survive a build that fails, and doctor sees that the project has changed", async () => {
    writeFileSync(join(settings.project, "Cargo.toml"), manifest("game", '[dependencies]\nabsent = "1"'));
    expect(await run(["crates"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/No crate could be built.\nabsent: /),
    });
    expect((await run(["doctor"])).stdout).toMatch(/^ok +Crates: sound[^]*has changed since/m);
  });

  test.each([
    [undefined, "There is no Cargo.toml in"],
    ["[dependencies", "Cargo.toml cannot be read"],
    [manifest("empty"), "lists no dependencies"],
  ])("name what is wrong with a project: %s", async (text, message) => {
    mkdirSync(at("other"), { recursive: true });
    if (text) writeFileSync(at("other", "Cargo.toml"), text);
    const { status, stderr } = await run(["crates"], { OUTLIVES_CRATES: at("other") });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });

  test("that vanish under a running bot are not the learner's error", async () => {
    const running = open();
    const set = join(buildFolder(settings), "set");
    const { file } = JSON.parse(readFileSync(join(set, "set.json"), "utf8")).crates.find(
      ({ name }) => name === "sprites",
    );
    rmSync(join(set, file));
    const answer = await new Explainer(running).explain(SHEET);
    expect([answer.crates, answer.problems.filter(({ evidence }) => evidence === "compiler")]).toEqual([[], []]);
    expect(open().noCrates).toContain("damaged");
  });
});
