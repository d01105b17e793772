import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import type { Invocation } from "./sandbox.js";

const MAX_OUTPUT_BYTES = 4_000_000;
/** Past this, reading it all again for each chunk would cost more than it saves. */
const MAX_FORETOLD_BYTES = 100_000;

export type Exit = { status: number | null; stderr: string } | { stopped: "time" | "output" | "unavailable" };

/** A command that has been started, and waits for its input. Until it gets that, it does not keep the bot alive. */
export interface Started {
  isAlive(): boolean;
  /** Runs it to its end, or kills it at a cap. Settles only once the process is gone. */
  finish(input: string, timeoutMs: number): Promise<Exit>;
  /** Settles as soon as `statusIn` can tell the status from what has been printed, and else never. */
  foretold(statusIn: (stderr: string) => number | undefined): Promise<Exit>;
  kill(): void;
}

export function start({ command, args, env }: Invocation, cwd: string): Started {
  const child = spawn(command, args, { cwd, env, stdio: ["pipe", "ignore", "pipe"] });
  const handles = [child, child.stdin as Socket, child.stderr as Socket];
  const chunks: Buffer[] = [];
  let bytes = 0;
  let stopped: "time" | "output" | "unavailable" | undefined;
  const kill = (): void => void child.kill("SIGKILL");
  const stop = (why: "time" | "output"): void => {
    stopped ??= why;
    kill();
  };
  const exit = new Promise<Exit>((resolve) =>
    child.on("close", (status) =>
      resolve(stopped ? { stopped } : { status, stderr: Buffer.concat(chunks).toString() }),
    ),
  );
  child.on("error", () => (stopped = "unavailable"));
  child.stderr.on("data", (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > MAX_OUTPUT_BYTES) stop("output");
    else chunks.push(chunk);
  });
  // A process that dies early closes its input; the exit status tells the story.
  child.stdin.on("error", () => undefined);
  for (const handle of handles) handle.unref();
  return {
    isAlive: () => !stopped && child.exitCode === null && child.signalCode === null,
    kill,
    foretold: (statusIn) =>
      new Promise((resolve) =>
        child.stderr.on("data", () => {
          if (stopped || bytes > MAX_FORETOLD_BYTES) return;
          const stderr = Buffer.concat(chunks).toString();
          const status = statusIn(stderr);
          if (status !== undefined) resolve({ status, stderr: stderr.slice(0, stderr.lastIndexOf("\n") + 1) });
        }),
      ),
    finish(input, timeoutMs) {
      for (const handle of handles) handle.ref();
      const timer = setTimeout(() => stop("time"), timeoutMs);
      child.stdin.end(input);
      return exit.finally(() => clearTimeout(timer));
    },
  };
}

export function runCapped(
  invocation: Invocation,
  { input, cwd, timeoutMs }: { input: string; cwd: string; timeoutMs: number },
): Promise<Exit> {
  return start(invocation, cwd).finish(input, timeoutMs);
}
