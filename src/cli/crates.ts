import { buildSet } from "../compiler/crates/build.js";
import { buildFolder } from "../compiler/crates/set.js";
import { findToolchain } from "../compiler/toolchain.js";
import type { Settings } from "../settings.js";
import { UserError } from "../user-error.js";

export async function buildCrates({ rustc, crates: settings }: Settings): Promise<void> {
  const toolchain = await findToolchain(rustc);
  if ("missing" in toolchain) throw new UserError(toolchain.missing);
  const folder = buildFolder(settings);
  const { crates, failed } = await buildSet(settings, toolchain, (text) => process.stderr.write(text)).catch(
    (error: NodeJS.ErrnoException) => {
      if (!error.syscall) throw error;
      throw new UserError(
        `The crates cannot be built in ${folder}: ${error.message}. Set OUTLIVES_CRATES_BUILD to a folder that can be written.`,
      );
    },
  );
  for (const { name, version, needsBubblewrap } of crates)
    console.log(`built   ${name} ${version}${needsBubblewrap ? " (used only inside bubblewrap)" : ""}`);
  for (const { name, why } of failed) console.log(`failed  ${name}: ${why}`);
  console.log(
    `Built ${crates.length} of ${crates.length + failed.length} with ${toolchain.version}, in ${folder}. A running bot takes them up when it is restarted.`,
  );
}
