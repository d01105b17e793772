// An old or odd rustc refuses some of our flags. That is no fault of the code, and costs only what the flag is for.
import { EDITIONS, type Edition } from "../syntax/edition.js";
import type { Exit } from "./process.js";
import type { Toolchain } from "./toolchain.js";

const OPTIONS = ["loans", "polonius", "lints"] as const;
/** The minor version of Rust in which each edition became stable. */
const STABLE_SINCE: Record<Edition, number> = { 2015: 0, 2018: 31, 2021: 56, 2024: 85 };

export type Feature = Edition | (typeof OPTIONS)[number];
export type Wanted = { edition: Edition } & { [option in (typeof OPTIONS)[number]]?: boolean };

export interface Unable {
  /** Completes "Not checked: …". */
  reason: string;
  /** The newest edition that this rustc has, where it lacks the one asked for. */
  newestEdition?: Edition;
}

const COSTS: Record<(typeof OPTIONS)[number], string> = {
  loans: "refuses the flags for the borrow checker's dump, so replies have no chain of borrows, and fewer fixes",
  polonius: "refuses -Zpolonius, so no rejected code is called sound",
  lints: "refuses the lints on unused things, so a fix may leave one behind",
};

/** Whether rustc failed without pointing at any code, as it does when the fault is in its flags or its own files. */
export function blamesNoCode(exit: Exit): boolean {
  return "status" in exit && exit.status === 1 && !/"file_name":"<anon>"[^{}]*"byte_end":[1-9]/.test(exit.stderr);
}

/** What one rustc cannot do. Its version tells some of that; the rest is found by trial, once there is cause. */
export class Refusals {
  private readonly refused = new Set<Feature>();
  private trials: Promise<void> | undefined;

  constructor(
    private readonly toolchain: Toolchain,
    private readonly checkEmptyProgram: (wanted: Wanted) => Promise<Exit>,
  ) {
    const minor = Number(/^rustc 1\.(\d+)/.exec(toolchain.version)?.[1] ?? Infinity);
    for (const edition of EDITIONS) if (minor < STABLE_SINCE[edition]) this.refused.add(edition);
  }

  get count(): number {
    return this.refused.size;
  }

  get newestEdition(): Edition | undefined {
    return EDITIONS.findLast((edition) => !this.refused.has(edition));
  }

  /** Tries each feature on an empty program, where a failure can only be the host's. */
  learn(): Promise<void> {
    return (this.trials ??= this.tryEach().catch(() => (this.trials = undefined)));
  }

  /** The same check without the extras that this rustc refuses, or why it cannot be made. */
  fit<Options extends Wanted>(options: Options): Options | Unable {
    if (this.refused.size === 0) return options;
    const { newestEdition } = this;
    const subject = `the host's ${this.toolchain.version}`;
    if (!newestEdition) return { reason: `${subject} cannot check even an empty program` };
    if (this.refused.has(options.edition))
      return { reason: `${subject} is too old for edition ${options.edition}`, newestEdition };
    // Today's checker must not answer in the name of the other one.
    if (options.polonius && this.refused.has("polonius")) return { reason: `${subject} has no Polonius` };
    return {
      ...options,
      ...(this.refused.has("loans") && { loans: false }),
      ...(this.refused.has("lints") && { lints: false }),
    };
  }

  /** For the host: a sentence on each thing that is lost. */
  describe(): string[] {
    const { newestEdition, toolchain } = this;
    if (!newestEdition)
      return [
        `${toolchain.version} cannot check even an empty program. Install Rust again, with its standard library.`,
      ];
    const costs = OPTIONS.filter((option) => this.refused.has(option)).map((option) => COSTS[option]);
    if (this.refused.has("2024"))
      costs.unshift(
        `is too old for edition 2024, so code is checked as Rust ${newestEdition}, and katas are not marked. Install 1.${STABLE_SINCE[2024]} or later from https://rustup.rs`,
      );
    return costs.map((cost) => `${toolchain.version} ${cost}.`);
  }

  private async tryEach(): Promise<void> {
    for (const edition of EDITIONS.toReversed()) {
      if (this.refused.has(edition)) continue;
      if (await this.refuses({ edition })) {
        this.refused.add(edition);
        continue;
      }
      for (const option of OPTIONS) if (await this.refuses({ edition, [option]: true })) this.refused.add(option);
      return;
    }
  }

  private async refuses(wanted: Wanted): Promise<boolean> {
    const exit = await this.checkEmptyProgram(wanted);
    // A rustc that was killed, or a sandbox that did not start, may do better next time.
    if ("stopped" in exit || exit.status === null || /^(bwrap|prlimit):/.test(exit.stderr))
      throw new Error("the trial gave no answer");
    return exit.status !== 0;
  }
}
