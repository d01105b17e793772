// Streaks and the daily puzzle count whole days in UTC, from the epoch.
export const DAY_MS = 86_400_000;
export const PUZZLE_LENGTH = 3;

export function dayOf(time: number): number {
  return Math.floor(time / DAY_MS);
}

export function dateOf(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}
