// The real program, as a process of its own, with none of the host's settings.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../../src/package-path.js";
import { until, type StandIn } from "./server.js";

const FROM_SOURCE = [
  "--import",
  pathToFileURL(packagePath("node_modules", "tsx", "dist", "loader.mjs")).href,
  packagePath("src", "cli.ts"),
];
const INHERITED = ["PATH", "HOME", "RUSTUP_HOME", "RUSTUP_TOOLCHAIN", "OUTLIVES_RUSTC"];

export function scratchFolder(): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), "scratch-"));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

export class BotProcess {
  stdout = "";
  stderr = "";
  readonly child: ChildProcessWithoutNullStreams;
  readonly exited: Promise<number | null>;

  constructor(args: string[], folder: string, env: Record<string, string> = {}, program = FROM_SOURCE) {
    const inherited = Object.fromEntries(INHERITED.map((name) => [name, process.env[name]]));
    // A gist comes from a stand-in, or from nowhere.
    const gists = env.OUTLIVES_GIST_API_URL ? "on" : "off";
    this.child = spawn(process.execPath, [...program, ...args], {
      cwd: folder,
      env: {
        ...inherited,
        OUTLIVES_DB: join(folder, "bot.db"),
        OUTLIVES_CRATES_BUILD: join(folder, "crates"),
        OUTLIVES_GISTS: gists,
        ...env,
      },
    });
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => (this.stdout += text));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => (this.stderr += text));
    this.exited = new Promise((resolve) => this.child.on("close", resolve));
  }

  stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}

export async function runCli(
  args: string[],
  folder: string,
  { input = "", env = {} } = {},
): Promise<{ status: number | null; stdout: string; stderr: string }> {
  const run = new BotProcess(args, folder, env);
  run.child.stdin.end(input);
  return { status: await run.exited, stdout: run.stdout, stderr: run.stderr };
}

/** Resolves once every platform is ready, or has been given up. */
export async function serveOn(
  platforms: StandIn[],
  folder: string,
  env: Record<string, string> = {},
  program?: string[],
): Promise<BotProcess> {
  const bot = new BotProcess(
    ["serve"],
    folder,
    Object.assign({}, ...platforms.map((platform) => platform.env), env) as Record<string, string>,
    program,
  );
  await until(
    () => bot.stdout.match(/is ready|refused its token/g)?.length === platforms.length || bot.child.exitCode !== null,
    "the bot to connect",
  );
  return bot;
}
