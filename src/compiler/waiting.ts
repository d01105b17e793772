// rustc reads its input only once it has loaded, which is half of a small check. So some are started ahead of time.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import { start, type Started } from "./process.js";
import type { Invocation } from "./sandbox.js";

/** A cleaner of temporary files must not get to a folder first. */
const LONGEST_WAIT_MS = 3_600_000;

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

export class WaitingRoom {
  private readonly slots: LRUCache<string, Slot> | undefined;

  /** With no `seats`, each rustc starts when it is needed. */
  constructor(seats: number) {
    if (seats === 0) return;
    const dispose = (slot: Slot, _: string, why: LRUCache.DisposeReason): void =>
      void (why !== "delete" && discard(slot));
    this.slots = new LRUCache({ max: seats, ttl: LONGEST_WAIT_MS, ttlAutopurge: true, dispose });
    process.once("exit", () => this.slots!.forEach(discard));
  }

  /** The caller removes the folder. */
  take(launch: Launch): Slot {
    const slot = this.slots?.get(launch.key);
    this.slots?.delete(launch.key);
    if (slot?.process.isAlive()) return slot;
    if (slot) discard(slot);
    return open(launch);
  }

  prepare(launch: Launch): void {
    try {
      if (this.slots && !this.slots.get(launch.key)) this.slots.set(launch.key, open(launch));
    } catch {
      // The check that needs it will try again, and report what fails.
    }
  }
}
