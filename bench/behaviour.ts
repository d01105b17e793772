// Builds and runs our own cases, to see whether a fix does what the reference fix does. Never give it a learner's code.
import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Edition } from "../src/syntax/edition.js";

const TIMEOUT_MS = 60_000;
const RUN_TIMEOUT_MS = 10_000;

/** "nothing to run" is a program with neither a `main` nor a test. */
export type Behaviour = "same" | "differs" | "nothing to run";

function run(file: string, args: string[], cwd: string, timeout: number): Promise<{ ok: boolean; output: string }> {
  return new Promise((resolve) => {
    const child = execFile(file, args, { cwd, timeout }, (error, output) => resolve({ ok: !error, output }));
    child.stdin?.end();
  });
}

/** What the program prints and how it ends, and whether its tests pass. */
export async function conductOf(
  source: string,
  edition: Edition,
  rustc = "rustc",
  crates: string[] = [],
): Promise<string[]> {
  const builds = [
    ...(/^\s*(pub )?(async )?fn main\(/m.test(source) ? [[]] : []),
    ...(source.includes("#[test]") ? [["--test"]] : []),
  ];
  const folder = await mkdtemp(join(tmpdir(), "outlives-case-"));
  try {
    await writeFile(join(folder, "case.rs"), source);
    const conduct: string[] = [];
    for (const flags of builds) {
      const built = await run(
        rustc,
        [`--edition=${edition}`, "--cap-lints=allow", ...crates, ...flags, "case.rs"],
        folder,
        TIMEOUT_MS,
      );
      const ran = built.ok ? await run(join(folder, "case"), [], folder, RUN_TIMEOUT_MS) : undefined;
      // The test runner prints its timings.
      conduct.push(!ran ? "does not build" : `${flags.length > 0 ? "" : ran.output}${ran.ok ? "ends well" : "fails"}`);
    }
    return conduct;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** `crates` are rustc's flags for the crates to link. */
export async function compareBehaviour(
  fix: string,
  reference: string,
  edition: Edition,
  crates: string[] = [],
): Promise<Behaviour> {
  const rustc = process.env.OUTLIVES_RUSTC;
  if (!/\bfn main\(|#\[test\]/.test(fix)) return "nothing to run";
  if (fix === reference) return "same";
  const [ours, theirs] = [
    await conductOf(fix, edition, rustc, crates),
    await conductOf(reference, edition, rustc, crates),
  ];
  if (theirs.includes("does not build")) throw new Error(`A reference fix does not build:\n${reference}`);
  if (ours.join("\n") === theirs.join("\n")) return "same";
  // Hash maps and threads print in an order of their own. That is excused only where the reference has them.
  const sorted = (conduct: string[]): string =>
    conduct
      .join("\n")
      .split(/[\s,{}[\]]+/)
      .sort()
      .join(" ");
  return /Hash(Map|Set)|\bspawn\(/.test(reference) && sorted(ours) === sorted(theirs) ? "same" : "differs";
}
