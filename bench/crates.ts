// Programs that use crates: whether the answers are right, and what they cost beside a bare check with the same crates.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Compiler } from "../src/compiler/compiler.js";
import type { Artifact } from "../src/compiler/crates/cargo.js";
import { buildFolder, type CrateSet } from "../src/compiler/crates/set.js";
import { Explainer } from "../src/explain/explainer.js";
import { packagePath } from "../src/package-path.js";
import { scratchFolder } from "../test/stand-ins/bot-process.js";
import { TEST_SET } from "../test/support/test-set.js";
import { casesIn, mark, misses, rates, type Marked } from "./accuracy.js";
import type { Row } from "./row.js";
import { bareCheck } from "./speed.js";
import { medianMs, ratio, timed } from "./timing.js";

/** A set has only what a check needs. To run our own cases, the same crates are compiled in full. */
function flagsToLink(set: CrateSet): string[] {
  const home = join(TEST_SET.builds, "cargo-home");
  const output = execFileSync("cargo", ["build", "--quiet", "--message-format=json"], {
    cwd: join(buildFolder(TEST_SET), "cargo"),
    env: { ...process.env, ...(existsSync(home) && { CARGO_HOME: home }) },
    encoding: "utf8",
    maxBuffer: 100_000_000,
  });
  const artifacts = output
    .split("\n")
    .flatMap((line) => (line.includes('"filenames"') ? [JSON.parse(line) as Artifact] : []));
  const files = set.versionsOf().map(({ name, version }) => {
    const built = artifacts.findLast(({ package_id: id }) => id.replaceAll("-", "_").endsWith(`#${name}@${version}`));
    return { name, file: built!.filenames.find((file) => /\.(rlib|so|dylib)$/.test(file))! };
  });
  return [`-Ldependency=${dirname(files[0]!.file)}`, ...files.map(({ name, file }) => `--extern=${name}=${file}`)];
}

export async function measureCrates({ toolchain, sandbox }: Compiler, folders: string[]): Promise<Row[]> {
  const compiler = new Compiler(toolchain, sandbox, { concurrency: 1, startsAhead: true, crates: TEST_SET });
  const set = compiler.crates;
  if (!set) {
    console.log("The crates are not measured: scripts/build-test-crates.sh builds them.");
    return [];
  }
  const known = [packagePath("test", "crates"), packagePath("test", "crates", "async")];
  const cases = (folders.length > 0 ? folders : known).flatMap((folder) => casesIn(folder));
  const flags = flagsToLink(set);
  // This also warms the bot's own JavaScript.
  const marks: Marked[] = [];
  for (const each of cases) marks.push(await mark(new Explainer(compiler), each, flags));
  console.table(rates(marks));
  for (const miss of misses(marks)) console.log(miss);

  const folder = scratchFolder();
  const sum = { bare: 0, whole: 0, runs: -compiler.runs };
  for (const { case: each, explanation } of marks) {
    const same = set.flagsFor(
      explanation.crates.map(({ name }) => name),
      set.folder,
    );
    sum.bare += await medianMs(3, () => bareCheck(toolchain.rustc, each, folder.path, same));
    sum.whole += await timed(() => new Explainer(compiler).explain(each.source, { edition: each.edition }));
  }
  folder.remove();
  const mean = (total: number): number => total / cases.length;
  return [
    {
      work: "whole answer with crates, cold cache",
      result: `${ratio(mean(sum.whole), mean(sum.bare))}, ${mean(sum.runs + compiler.runs).toFixed(1)} runs`,
      target: "4x a bare check with the same crates",
      holds: sum.whole <= 4 * sum.bare,
    },
  ];
}
