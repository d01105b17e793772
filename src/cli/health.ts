// A serving bot touches a file while it is connected, so that a health check needs no port.
import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import type { Settings } from "../settings.js";
import { UserError } from "../user-error.js";

const STALE_MS = 30_000;

function pathOf({ database }: Settings): string {
  return `${database}-alive`;
}

export function markHealth(settings: Settings, healthy: boolean): void {
  if (settings.database === ":memory:") return;
  try {
    if (healthy) writeFileSync(pathOf(settings), "");
    else rmSync(pathOf(settings), { force: true });
  } catch {
    // A full disk shows as a stale file.
  }
}

/** A bot that shuts down removes its mark. */
export function wasCutOff(settings: Settings): boolean {
  return existsSync(pathOf(settings));
}

function touchedAt(settings: Settings): number {
  try {
    return statSync(pathOf(settings)).mtimeMs;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EACCES") return 0;
    throw new UserError(`This user may not look in the folder of ${settings.database}. Use sudo.`);
  }
}

export function checkHealth(settings: Settings): void {
  if (Date.now() - touchedAt(settings) > STALE_MS)
    throw new UserError(`Unhealthy: no bot that uses ${settings.database} is connected to all of its platforms.`);
  console.log("Healthy.");
}
