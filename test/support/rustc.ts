import { describe } from "vitest";
import { Compiler, openCompiler } from "../../src/compiler/compiler.js";
import { TEST_SET } from "./test-set.js";

// Tests queue whole corpora at once, and share the machine with each other.
export const options = { rustc: process.env.OUTLIVES_RUSTC, maxWaiting: 10_000, timeoutMs: 60_000 };
const opened = await openCompiler(options);

/** The real rustc, or null where there is none. */
export const compiler = "missing" in opened ? null : opened;

export const describeWithRustc = describe.skipIf(!compiler);

const linked = compiler && new Compiler(compiler.toolchain, compiler.sandbox, { ...options, crates: TEST_SET });

/** The same, with the set that scripts/build-test-crates.sh makes; null where there is none. */
export const withCrates = linked?.crates ? linked : null;

export const describeWithCrates = describe.skipIf(!withCrates);

export async function errorsOf(source, edition = "2024") {
  const check = await compiler.check(source, { edition });
  if (check.outcome !== "done") throw new Error(check.reason);
  return check.errors;
}
