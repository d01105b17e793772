import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

export interface Toolchain {
  /** The compiler itself: rustup's proxy needs a home folder, and is slow to start. */
  rustc: string;
  sysroot: string;
  /** As in "rustc 1.95.0". */
  version: string;
  /** The version with its commit, which tells one build from another. */
  banner: string;
  /** The target that it compiles for. */
  host: string;
}

/** Why there is no compiler, or no set of crates, and how the host can add one. */
export interface Missing {
  missing: string;
}

const HOW_TO_ADD = "Install Rust from https://rustup.rs, then put rustc on PATH or set OUTLIVES_RUSTC to its path.";

export async function findToolchain(configured?: string): Promise<Toolchain | Missing> {
  const command = configured || "rustc";
  const ask = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)(command, args, { timeout: 30_000 })).stdout.trim();
  try {
    const [sysroot, about] = await Promise.all([ask("--print", "sysroot"), ask("--version", "--verbose")]);
    const [banner, host] = [about.split("\n")[0]!.trim(), /^host: (\S+)/m.exec(about)?.[1] ?? ""];
    const version = /^rustc \S+/.exec(banner)?.[0];
    if (!version) return { missing: `${command} is not a Rust compiler. ${HOW_TO_ADD}` };
    const direct = join(sysroot, "bin", process.platform === "win32" ? "rustc.exe" : "rustc");
    return { rustc: existsSync(direct) ? direct : command, sysroot, version, banner, host };
  } catch {
    const problem = configured
      ? `OUTLIVES_RUSTC is ${configured}, which does not run.`
      : "No working rustc is on PATH.";
    return { missing: `${problem} ${HOW_TO_ADD}` };
  }
}
