// The host's cargo, on a package of ours that has a project's dependencies.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { stringify } from "smol-toml";
import { UserError } from "../../user-error.js";
import type { Toolchain } from "../toolchain.js";
import type { Dependency, Project } from "./project.js";

export interface Package {
  id: string;
  name: string;
  version: string;
  source: string | null;
  manifest_path: string;
}

export interface Resolved {
  packages: Package[];
  /** The project's own dependencies, by the names that code uses for them. */
  direct: { name: string; pkg: string }[];
}

export interface Artifact {
  package_id: string;
  target: { kind: string[] };
  filenames: string[];
}

interface Metadata {
  packages: Package[];
  resolve: { root: string; nodes: { id: string; deps: Resolved["direct"] }[] };
}

/** Build scripts are the host's own choice, but have no use for the bot's tokens. */
const SECRETS = /^(DISCORD|SLACK)_/;

export class Cargo {
  constructor(
    private readonly toolchain: Toolchain,
    private readonly project: Project,
    private readonly workshop: string,
  ) {}

  /** Chooses and downloads versions. A string is cargo's objection. */
  async resolve(dependencies: Dependency[]): Promise<Resolved | string> {
    await this.writePackage(dependencies);
    const { ok, stdout, stderr } = await this.run([
      "metadata",
      "--format-version=1",
      `--filter-platform=${this.toolchain.host}`,
    ]);
    if (!ok) return stderr.slice(Math.max(0, stderr.search(/^error/m))).trim();
    const { packages, resolve } = JSON.parse(stdout) as Metadata;
    return { packages, direct: resolve.nodes.find(({ id }) => id === resolve.root)!.deps };
  }

  /** Checks what was last resolved, and goes on past a crate that fails. */
  async check(onProgress: (text: string) => void): Promise<Artifact[]> {
    const { stdout } = await this.run(
      [
        ...["check", "--keep-going", "--message-format=json-render-diagnostics"],
        ...[`--target=${this.toolchain.host}`, `--target-dir=${join(this.workshop, "target")}`],
      ],
      onProgress,
    );
    return stdout
      .split("\n")
      .filter((line) => line.startsWith('{"reason":"compiler-artifact"'))
      .map((line) => JSON.parse(line) as Artifact);
  }

  private async writePackage(dependencies: Dependency[]): Promise<void> {
    const under = (platform?: string): object => ({
      dependencies: Object.fromEntries(
        dependencies.filter((each) => each.platform === platform).map(({ name, entry }) => [name, entry]),
      ),
    });
    const platforms = dependencies.flatMap(({ platform }) => platform ?? []);
    const manifest = {
      package: { name: "outlives-crates", version: "0.0.0", edition: "2021" },
      lib: { path: "lib.rs" },
      // Resolver 3 passes over releases that need a newer rustc.
      workspace: { resolver: "3" },
      profile: { dev: { debug: false, incremental: false } },
      ...under(),
      target: Object.fromEntries(platforms.map((platform) => [platform, under(platform)])),
      patch: this.project.patch,
    };
    const [{ lockfile }, lock] = [this.project, join(this.workshop, "Cargo.lock")];
    await mkdir(this.workshop, { recursive: true });
    await writeFile(join(this.workshop, "Cargo.toml"), stringify(manifest));
    await writeFile(join(this.workshop, "lib.rs"), "");
    await (lockfile ? writeFile(lock, lockfile) : rm(lock, { force: true }));
  }

  /** Runs in the project's folder, so that its .cargo/config.toml holds. */
  private run(
    args: string[],
    onProgress?: (text: string) => void,
  ): Promise<{ ok: boolean; stdout: string; stderr: string }> {
    const { rustc } = this.toolchain;
    const beside = join(dirname(rustc), process.platform === "win32" ? "cargo.exe" : "cargo");
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SECRETS.test(name)));
    const child = spawn(
      existsSync(beside) ? beside : "cargo",
      [...args, "--color=never", `--manifest-path=${join(this.workshop, "Cargo.toml")}`],
      { cwd: this.project.folder, env: { ...env, RUSTC: rustc }, stdio: ["ignore", "pipe", "pipe"] },
    );
    const output = { stdout: "", stderr: "" };
    child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      output.stderr += text;
      onProgress?.(text);
    });
    return new Promise((resolve, reject) => {
      child.on("error", () =>
        reject(new UserError("There is no cargo beside rustc or on PATH. Install Rust from https://rustup.rs.")),
      );
      child.on("close", (status) => resolve({ ok: status === 0, ...output }));
    });
  }
}
