import { openSet } from "../../src/compiler/crates/set.js";
import { findToolchain } from "../../src/compiler/toolchain.js";
import { TEST_SET } from "./test-set.js";

function requireCrates(toolchain) {
  if (!("missing" in openSet(TEST_SET, toolchain, true))) return;
  const how = "scripts/build-test-crates.sh builds them.";
  if (process.env.OUTLIVES_TEST_NEEDS_CRATES) throw new Error(`The tests' crates are missing. ${how}`);
  console.warn(`The tests that need crates are skipped. ${how}`);
}

export default async function requireRustc() {
  const toolchain = await findToolchain(process.env.OUTLIVES_RUSTC);
  if (!("missing" in toolchain)) return requireCrates(toolchain);
  if (process.env.CI) throw new Error(`CI needs rustc. ${toolchain.missing}`);
  console.warn(`The tests that need rustc are skipped. ${toolchain.missing}`);
}
