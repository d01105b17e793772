import { readdir, readFile, rm } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import PQueue from "p-queue";
import type { Edition } from "../syntax/edition.js";
import { CrateSet, openSet, type CrateSettings } from "./crates/set.js";
import { readDiagnostics, type Diagnostic } from "./diagnostics.js";
import { PACKAGE_VARIABLES, forbiddenConstruct, forbiddenInAttribute, mayHaveRead } from "./guard.js";
import { ANNOUNCE_FILES, statusForetold } from "./last-word.js";
import { withoutRegions } from "./mir.js";
import type { Exit } from "./process.js";
import { Refusals, blamesNoCode, type Unable } from "./refusals.js";
import { confine, cratesSeenAt, probeSandbox, type Invocation, type Sandbox } from "./sandbox.js";
import { findToolchain, type Missing, type Toolchain } from "./toolchain.js";
import { WaitingRoom, type Launch } from "./waiting.js";

const SEATS = 8;
const MAX_DUMP_CHARACTERS = 4_000_000;
const DUMP_FLAGS = ["-Zdump-mir=nll", "-Zdump-mir-dir=.", "-Zmir-include-spans=yes", "-Zidentify-regions"];
/** The lint that points to each type whose lifetime is not written. */
export const HIDDEN_LIFETIMES = "elided_lifetimes_in_paths";
const EDIT_LINTS = ["-Wunused_mut", "-Wunused_assignments", "-Wunused_must_use"];
/** rustc's errors for a set that was replaced or damaged after it was opened. */
const CANNOT_LOAD = /^E0(460|461|462|464|514|519|786)$|^extern location|which `\w+` depends on|^(dlopen|\/\S+\.so:)/;

/** What a program is compiled as. */
export interface Target {
  edition: Edition;
  /** The crates of the host's set that it is given. */
  crates?: string[];
}

export interface CheckOptions extends Target {
  /** Also return the borrow checker's dump of each function. */
  loans?: boolean;
  /** Check borrows with the experimental checker, which follows each path by itself. */
  polonius?: boolean;
  /** Also warn of the unused things that an edit can leave behind. */
  lints?: boolean;
  /** A trial of candidate fixes: lints are off, and verdicts go first in the queue. */
  trial?: boolean;
}

export type Check =
  | { outcome: "done"; errors: Diagnostic[]; warnings?: Diagnostic[]; mirDumps: string[] }
  /** `reason` completes "Not checked: …". A `passing` one says nothing of the code, and is worth a retry. */
  | ({ outcome: "cut-short"; passing: boolean; isCratesFault?: boolean } & Unable);

export interface CompilerOptions {
  rustc?: string | undefined;
  bubblewrap?: boolean;
  /** Where to look for a set of crates. */
  crates?: CrateSettings | undefined;
  timeoutMs?: number;
  concurrency?: number;
  maxWaiting?: number;
  /** Keep a few processes started ahead of time, and do not wait for one to exit. That pays in a program that serves for long. */
  startsAhead?: boolean;
}

function cutShort(reason: string, passing = false): Check & { outcome: "cut-short" } {
  return { outcome: "cut-short", reason, passing };
}

function cannotLoad({ code, message }: Diagnostic, { folder }: CrateSet): boolean {
  return CANNOT_LOAD.test(code ?? "") || CANNOT_LOAD.test(message) || message.includes(folder);
}

async function readDumps(folder: string): Promise<string[]> {
  const dumps: string[] = [];
  let size = 0;
  // A link that a macro made would be followed from outside the sandbox.
  const files = (await readdir(folder, { withFileTypes: true })).filter((entry) => entry.isFile());
  for (const name of files.flatMap(({ name }) => (name.endsWith(".nll.0.mir") ? [name] : [])).sort()) {
    const dump = await readFile(join(folder, name), "utf8");
    size += dump.length;
    if (size > MAX_DUMP_CHARACTERS) return [];
    dumps.push(dump);
  }
  return dumps;
}

/** Checks untrusted code with rustc. Nothing is linked or run. */
export class Compiler {
  /** How many times rustc has been started. */
  runs = 0;
  readonly crates: CrateSet | undefined;
  /** Why there are no crates, and how the host can add them. */
  readonly noCrates: string | undefined;
  readonly refusals: Refusals;
  private readonly queue: PQueue;
  private readonly waiting: WaitingRoom;
  private readonly startsAhead: boolean;
  private readonly timeoutMs: number;
  private readonly maxWaiting: number;

  constructor(
    readonly toolchain: Toolchain,
    readonly sandbox: Sandbox,
    {
      timeoutMs = 5000,
      concurrency = availableParallelism(),
      maxWaiting = 64,
      crates,
      startsAhead = false,
    }: CompilerOptions = {},
  ) {
    const set = crates && openSet(crates, toolchain, sandbox.bubblewrap !== undefined);
    if (set instanceof CrateSet) this.crates = set;
    else this.noCrates = set?.missing;
    this.refusals = new Refusals(toolchain, (wanted) => this.checkEmptyProgram(wanted));
    this.waiting = new WaitingRoom(startsAhead ? SEATS : 0);
    this.queue = new PQueue({ concurrency }).on("idle", () => this.waiting.refillInLull());
    this.startsAhead = startsAhead;
    this.timeoutMs = timeoutMs;
    this.maxWaiting = maxWaiting;
  }

  /** Never rejects: a check that cannot finish says why. */
  async check(source: string, options: CheckOptions): Promise<Check> {
    const construct = forbiddenConstruct(source) ?? (options.crates?.length ? forbiddenInAttribute(source) : undefined);
    if (construct)
      return cutShort(`\`${construct}\` could read the host's files or settings, so rustc was not given this code`);
    if (this.queue.size >= this.maxWaiting) return cutShort("the compiler is busy; try again in a moment", true);
    try {
      return await this.queue.add(() => this.checkInEmptyFolder(source, options), { priority: options.trial ? 0 : 1 });
    } catch {
      return cutShort("rustc could not be run on the host", true);
    }
  }

  private async checkEmptyProgram(options: CheckOptions): Promise<Exit> {
    const { process, folder } = this.waiting.take(this.launchFor(options));
    return process.finish("", this.timeoutMs).finally(() => rm(folder, { recursive: true, force: true }));
  }

  private async checkInEmptyFolder(source: string, wanted: CheckOptions): Promise<Check> {
    const [options, knownRefusals] = [this.refusals.fit(wanted), this.refusals.count];
    if ("reason" in options) return { ...cutShort(options.reason), ...options };
    const launch = this.launchFor(options);
    const slot = this.waiting.take(launch);
    this.runs++;
    const gone = slot.process.finish(source, this.timeoutMs);
    // The same kind of check comes again, but seldom with the same crates: there, what follows is a fix to confirm.
    const { edition, crates = [], loans, polonius } = options;
    if (crates.length === 0) this.waiting.reserve(launch, loans || polonius ? 1 : 2);
    else if (loans && this.queue.size === 0) this.waiting.prepare(this.launchFor({ edition, crates, lints: true }));
    // A crate's macro could print anything, or still be at work in the folder.
    const isPrompt = this.startsAhead && crates.length === 0;
    const exit = isPrompt ? Promise.race([gone, slot.process.foretold(statusForetold)]) : gone;
    try {
      if (blamesNoCode(await exit)) {
        await this.refusals.learn();
        if (this.refusals.count > knownRefusals) return await this.checkInEmptyFolder(source, wanted);
      }
      return await this.read(await exit, source, options, slot.folder);
    } finally {
      const removed = gone.then(() => rm(slot.folder, { recursive: true, force: true }));
      if (isPrompt) removed.catch(() => undefined);
      else await removed;
    }
  }

  private launchFor({ edition, crates = [], loans, polonius, trial, lints }: CheckOptions): Launch {
    const set = crates.length > 0 ? this.crates : undefined;
    const unstable = [...(loans ? DUMP_FLAGS : []), ...(polonius ? ["-Zpolonius"] : [])];
    const args = [
      ...["--crate-type=lib", `--edition=${edition}`, "--emit=metadata,dep-info", "--error-format=json"],
      ...(this.startsAhead ? [ANNOUNCE_FILES] : []),
      ...(trial ? ["--cap-lints=allow"] : ["-Aunused", ...(lints ? EDIT_LINTS : [])]),
      ...(set?.flagsFor(crates, cratesSeenAt(this.sandbox, set.folder)) ?? []),
      ...(set && loans ? [`--force-warn=${HIDDEN_LIFETIMES}`] : []),
      // The empty list keeps the snippet's own #![feature] off.
      ...(unstable.length > 0 ? ["-Zallow-features=", ...unstable] : []),
      "-",
    ];
    const invocationIn = (folder: string): Invocation => {
      const run = { args, folder, crates: set?.folder, cpuSeconds: Math.ceil(this.timeoutMs / 1000) + 1 };
      const { env, ...command } = confine(this.toolchain, this.sandbox, run);
      return {
        ...command,
        env: { ...env, ...PACKAGE_VARIABLES, ...(unstable.length > 0 && { RUSTC_BOOTSTRAP: "1" }) },
      };
    };
    return { key: args.join(" "), invocationIn };
  }

  private async read(exit: Exit, source: string, { crates, loans }: CheckOptions, folder: string): Promise<Check> {
    const set = crates?.length ? this.crates : undefined;
    if ("stopped" in exit) {
      if (exit.stopped === "time")
        return cutShort(`rustc was stopped after ${Math.ceil(this.timeoutMs / 1000)} s`, true);
      if (exit.stopped === "output") return cutShort("rustc was stopped for printing too many messages");
      return cutShort("rustc could not be run on the host", true);
    }

    const depInfo = await readFile(join(folder, "rust_out.d"), "utf8").catch(() => undefined);
    // A macro can make code out of a string, so with no account of what was read, nothing that it led to is shown.
    if (set && depInfo === undefined)
      return { ...cutShort("rustc stopped before it had expanded the macros"), isCratesFault: true };
    if (mayHaveRead(source, depInfo, exit.stderr)) {
      return cutShort("this code may read the host's files or settings, so rustc's answer was withheld");
    }
    const json = set?.withoutPaths(exit.stderr) ?? exit.stderr;
    const diagnostics = readDiagnostics(loans ? withoutRegions(json) : json, source);
    const errors = diagnostics.filter(({ level }) => level === "error");
    if (set && errors.some((error) => cannotLoad(error, set)))
      return { ...cutShort("the host's crates could not be loaded", true), isCratesFault: true };
    if (exit.status !== (errors.length > 0 ? 1 : 0)) {
      const outOfMemory = /memory allocation of|out of memory/i.test(exit.stderr);
      return outOfMemory
        ? cutShort("rustc reached its memory limit")
        : cutShort("rustc stopped without an answer", true);
    }
    const warnings = diagnostics.filter(({ level }) => level === "warning");
    return { outcome: "done", errors, warnings, mirDumps: loans ? await readDumps(folder) : [] };
  }
}

/** All that an explanation needs of a compiler. */
export type Compiling = Pick<Compiler, "check" | "crates" | "toolchain">;

export async function openCompiler(options: CompilerOptions = {}): Promise<Compiler | Missing> {
  const toolchain = await findToolchain(options.rustc);
  if ("missing" in toolchain) return toolchain;
  return new Compiler(toolchain, await probeSandbox(toolchain, options.bubblewrap ?? true), options);
}
