import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import type { Toolchain } from "./toolchain.js";

const MAX_MEMORY_BYTES = 1_000_000_000;
const MAX_FILE_BYTES = 16_000_000;
const SYSTEM_LIBRARIES = ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache", "/nix/store"];

/** The paths of the confining tools that work on this host. */
export interface Sandbox {
  bubblewrap: string | undefined;
  prlimit: string | undefined;
  /** What bubblewrap said, where it is installed and does not work. */
  bubblewrapSaid?: string | undefined;
}

export interface Invocation {
  command: string;
  args: string[];
  env: Record<string, string>;
}

export function onPath(name: string, folders = process.env.PATH ?? ""): string | undefined {
  return folders
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

interface Run {
  args: string[];
  folder?: string;
  /** The folder of a set of crates. */
  crates?: string | undefined;
  cpuSeconds: number;
}

const CRATES_MOUNT = "/crates";

/** Where rustc finds the set of crates that is in `folder` on the host. */
export function cratesSeenAt(sandbox: Sandbox, folder: string): string {
  return sandbox.bubblewrap ? CRATES_MOUNT : folder;
}

function bubblewrapArgs({ rustc, sysroot }: Toolchain, { folder, crates }: Run): string[] {
  // A distribution's sysroot is /usr, of which rustc needs only the libraries.
  const readable = [...SYSTEM_LIBRARIES, join(sysroot, "lib"), rustc];
  return [
    ...["--unshare-all", "--die-with-parent", "--cap-drop", "ALL"],
    ...readable.flatMap((path) => ["--ro-bind-try", path, path]),
    // An old rustc, such as 1.63, panics unless it can read this link. Nothing else of /proc is there.
    ...["--symlink", rustc, "/proc/self/exe"],
    ...(crates ? ["--ro-bind-try", crates, CRATES_MOUNT] : []),
    ...(folder ? ["--bind", folder, "/check", "--chdir", "/check"] : []),
  ];
}

/** The command that runs rustc with only `folder` to write to, and nothing of the host's environment. */
export function confine(toolchain: Toolchain, sandbox: Sandbox, run: Run): Invocation {
  const limits = [`--as=${MAX_MEMORY_BYTES}`, `--fsize=${MAX_FILE_BYTES}`, `--cpu=${run.cpuSeconds}`, "--core=0"];
  const [command, ...args] = [
    ...(sandbox.prlimit ? [sandbox.prlimit, ...limits] : []),
    ...(sandbox.bubblewrap ? [sandbox.bubblewrap, ...bubblewrapArgs(toolchain, run)] : []),
    ...[toolchain.rustc, "--sysroot", toolchain.sysroot, ...run.args],
  ];
  // Without /proc, rustc cannot find its own libraries.
  return {
    command: command!,
    args,
    env: sandbox.bubblewrap ? { LD_LIBRARY_PATH: join(toolchain.sysroot, "lib") } : {},
  };
}

/** Tries the tools for real: inside a container bubblewrap is often installed and forbidden. */
export async function probeSandbox(toolchain: Toolchain, useBubblewrap: boolean): Promise<Sandbox> {
  const bubblewrap = useBubblewrap ? onPath("bwrap") : undefined;
  const prlimit = onPath("prlimit");
  let bubblewrapSaid: string | undefined;
  for (const sandbox of [
    { bubblewrap, prlimit },
    { bubblewrap: undefined, prlimit },
    { bubblewrap, prlimit: undefined },
  ]) {
    const { command, args, env } = confine(toolchain, sandbox, { args: ["--version"], cpuSeconds: 10 });
    try {
      await promisify(execFile)(command, args, { env, timeout: 30_000 });
      return sandbox.bubblewrap ? sandbox : { ...sandbox, bubblewrapSaid };
    } catch (error) {
      bubblewrapSaid ??= /^bwrap: (.*)/m.exec((error as { stderr?: string }).stderr ?? "")?.[1];
    }
  }
  return { bubblewrap: undefined, prlimit: undefined, bubblewrapSaid };
}
