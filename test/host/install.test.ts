import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";
import { packagePath } from "../../src/package-path.js";
import { BotProcess, runCli, scratchFolder } from "../stand-ins/bot-process.js";
import { DEBIAN_RUSTC, wrappedRustc } from "../support/odd-rustc.js";
import { compiler } from "../support/rustc.js";

let folder;
beforeEach(() => (folder = scratchFolder()));
afterEach(() => folder.remove());

/** A copy of the package in which these modules lack their binaries. Returns how to run it. */
function installWithoutBinaries(names) {
  const [from, to] = [packagePath("node_modules"), join(folder.path, "node_modules")];
  for (const part of ["src", "commands", "package.json"])
    cpSync(packagePath(part), join(folder.path, part), { recursive: true });
  for (const part of ["data", "quizzes"]) symlinkSync(packagePath(part), join(folder.path, part));
  mkdirSync(to);
  const filter = (path) => !["build", "prebuilds", "deps", "vendor", "src"].includes(basename(path));
  for (const name of readdirSync(from))
    if (names.includes(name)) cpSync(join(from, name), join(to, name), { recursive: true, filter });
    else symlinkSync(join(from, name), join(to, name));
  const program = ["--import", pathToFileURL(join(from, "tsx/dist/loader.mjs")).href, join(folder.path, "src/cli.ts")];
  return async (...args) => {
    const run = new BotProcess(args, folder.path, {}, program);
    run.child.stdin.end();
    return { status: await run.exited, said: run.stdout + run.stderr };
  };
}

test("with SQLite's install script skipped, doctor fails, and it and the bot say how to mend that", async () => {
  const run = installWithoutBinaries(["better-sqlite3"]);
  const advice = `better-sqlite3 cannot be loaded: it was installed without its binary.*npm rebuild better-sqlite3 in ${folder.path}`;
  expect(await run("doctor")).toEqual({ status: 1, said: expect.stringMatching(`FAIL +${advice}`) });
  expect(await run()).toEqual({ status: 1, said: expect.stringMatching(`^${advice}`) });
});

test("doctor outlives a parser with no binary and an SQLite that is no library, and names both", async () => {
  const run = installWithoutBinaries(["better-sqlite3", "tree-sitter-rust"]);
  const release = join(folder.path, "node_modules/better-sqlite3/build/Release");
  mkdirSync(release, { recursive: true });
  writeFileSync(join(release, "better_sqlite3.node"), "junk");
  expect((await run("doctor")).said).toMatch(/FAIL +better-sqlite3 cannot[^]*FAIL +tree-sitter-rust cannot/);
  expect((await run("explain")).said).toMatch(/^tree-sitter-rust cannot be loaded: it has no binary/);
});

test.runIf(compiler)("doctor says what an old rustc costs", async () => {
  // With a sysroot that has no bin, the script is not passed over for the rustc behind it.
  symlinkSync(join(compiler.toolchain.sysroot, "lib"), join(folder.path, "lib"));
  const script = `[ "$*" = "--print sysroot" ] && echo ${folder.path} && exit\n${DEBIAN_RUSTC}`;
  const env = { OUTLIVES_RUSTC: wrappedRustc(folder.path, script) };
  const { status, stdout } = await runCli(["doctor"], folder.path, { env });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /FAIL +rustc 1.63.0 is too old for edition 2024.*\nnote .*no chain of borrows[^]*ok +Native modules/,
  );
});
