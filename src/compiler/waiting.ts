// rustc reads its input only once it has loaded, which is a third of a small check. So some are started ahead of time.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import { start, type Started } from "./process.js";
import type { Invocation } from "./sandbox.js";

/** A cleaner of temporary files must not get to a folder first. */
const LONGEST_WAIT_MS = 3_600_000;
const [LULL_MS, BETWEEN_STARTS_MS] = [60, 15];

/** One rustc in an empty folder of its own. It checks one text, and is never used again. */
export interface Slot {
  process: Started;
  folder: string;
}

/** How to start a kind of check. Two with the same `key` are interchangeable. */
export interface Launch {
  key: string;
  invocationIn(folder: string): Invocation;
}

function open(launch: Launch): Slot {
  const folder = mkdtempSync(join(tmpdir(), "outlives-"));
  try {
    return { folder, process: start(launch.invocationIn(folder), folder) };
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
}

function discard({ process, folder }: Slot): void {
  process.kill();
  rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
}

interface Kind {
  launch: Launch;
  /** How many should wait. */
  seats: number;
  slots: Slot[];
}

export class WaitingRoom {
  /** Those that were needed last keep their seats. */
  private readonly kinds: LRUCache<string, Kind> | undefined;
  private refill: NodeJS.Timeout | undefined;

  /** With no `seats`, each rustc starts when it is needed. */
  constructor(seats: number) {
    if (seats === 0) return;
    const dispose = ({ slots }: Kind): void => slots.splice(0).forEach(discard);
    const sizeCalculation = (kind: Kind): number => kind.seats;
    this.kinds = new LRUCache({ maxSize: seats, sizeCalculation, ttl: LONGEST_WAIT_MS, ttlAutopurge: true, dispose });
    process.once("exit", () => this.kinds!.forEach(dispose));
  }

  /** The caller removes the folder. */
  take(launch: Launch): Slot {
    clearTimeout(this.refill);
    const slot = this.kinds?.get(launch.key)?.slots.shift();
    if (slot?.process.isAlive()) return slot;
    if (slot) discard(slot);
    return open(launch);
  }

  /** Has that many of the kind wait, from the next lull on. */
  reserve(launch: Launch, seats: number): void {
    if (this.kinds && !this.kinds.get(launch.key)) this.kinds.set(launch.key, { launch, seats, slots: [] });
  }

  /** Starts one now, for a check that is about to follow. */
  prepare(launch: Launch): void {
    this.reserve(launch, 1);
    const kind = this.kinds?.get(launch.key);
    if (kind?.slots.length === 0) seat(kind);
  }

  /** Loading takes a core, so empty seats are filled one by one, once the answer that emptied them has gone out. */
  refillInLull(delayMs = LULL_MS): void {
    clearTimeout(this.refill);
    if (!this.kinds) return;
    this.refill = setTimeout(() => {
      const short = [...this.kinds!.values()].filter(({ slots, seats }) => slots.length < seats);
      const neediest = short.find(({ slots }) => slots.length === 0) ?? short[0];
      if (neediest && seat(neediest)) this.refillInLull(BETWEEN_STARTS_MS);
    }, delayMs).unref();
  }
}

function seat({ launch, slots }: Kind): boolean {
  try {
    slots.push(open(launch));
    return true;
  } catch {
    // The check that needs it will try again, and report what fails.
    return false;
  }
}
