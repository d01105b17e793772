// What a zone's clocks show. A zone is an IANA name, or an offset that has none, such as "UTC+5:30".
import { DAY_MS } from "../practice/days.js";

export const MINUTES_PER_DAY = 24 * 60;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;

/** Minutes ahead of UTC, for an offset written out. Node 20's `Intl` does not take one as a zone. */
export function writtenOffset(zone: string): number | undefined {
  const [, sign, hours, minutes] = /^(?:UTC|GMT)([+-])(\d\d?):(\d\d)$/.exec(zone) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

export function offsetName(minutes: number): string {
  const [hours, rest] = [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60];
  return minutes === 0
    ? "UTC"
    : `UTC${minutes < 0 ? "-" : "+"}${hours}${rest ? `:${String(rest).padStart(2, "0")}` : ""}`;
}

export function zoneAtOffset(minutes: number): string {
  // IANA's names for fixed offsets have the sign reversed.
  return minutes === 0 || minutes % 60 !== 0
    ? offsetName(minutes)
    : `Etc/GMT${minutes > 0 ? "-" : "+"}${Math.abs(minutes / 60)}`;
}

export function zoneName(zone: string): string {
  return zone.replace(/^Etc\/GMT([+-])/, (_, sign) => (sign === "+" ? "UTC-" : "UTC+"));
}

export function isFixedOffset(zone: string): boolean {
  return zoneName(zone).startsWith("UTC");
}

/** Minutes ahead of UTC at each of the times. Throws for a zone that this runtime does not know. */
export function offsetsAt(timeZone: string, times: number[]): number[] {
  const written = writtenOffset(timeZone);
  if (written !== undefined) return times.map(() => written);
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  return times.map((time) => writtenOffset(format.format(time).split(" ").at(-1)!) ?? 0);
}

/** The zone's offset in each week of the coming year. Zones that agree on these are one choice to a moderator. */
export function yearOfOffsets(zone: string, now: number): number[] {
  return offsetsAt(
    zone,
    Array.from({ length: 53 }, (_, week) => now + week * 7 * DAY_MS),
  );
}

export function clockText(minuteOfDay: number): string {
  return [Math.floor(minuteOfDay / 60) % 24, minuteOfDay % 60].map((part) => String(part).padStart(2, "0")).join(":");
}
