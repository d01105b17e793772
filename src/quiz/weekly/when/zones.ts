// Time zones, as people name them.
import { distance } from "fastest-levenshtein";
import { offsetName, offsetsAt, isFixedOffset, yearOfOffsets, zoneAtOffset, zoneName } from "../clocks.js";
import { quoted, Unusable } from "../typed.js";
import { countryOf, nameKey, zoneNames, zonesOfRegionCode } from "./zone-names.js";

const ZONES = Intl.supportedValuesOf("timeZone");
const OFFSET = /^(?:(?:utc|gmt) ?([+-]) ?|([+-]))(\d\d?)(?:[:.h]?(00|30|45)|[.,](5|75))?h?(?: time)?$/i;

function offsetZone(typed: string): string | undefined {
  const [, signAfterName, bareSign, hours, minutes, fraction] = OFFSET.exec(typed) ?? [];
  if (!hours) return undefined;
  const size = Number(hours) * 60 + Number(minutes ?? 0) + Number(`0.${fraction ?? 0}`) * 60;
  const offset = (signAfterName ?? bareSign) === "-" ? -size : size;
  return offset >= -12 * 60 && offset <= 14 * 60 ? zoneAtOffset(offset) : undefined;
}

/** The packages can be newer or older than the runtime's own table of zones. */
function runtimeName(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** Every zone that the words can mean, the most populous first. */
export function findZones(typed: string): string[] {
  const text = typed.trim().replace(/[−–]/g, "-");
  const exact = offsetZone(text) ?? (/^etc\//i.test(text) ? runtimeName(text) : undefined);
  if (exact) return [exact];
  // Only an offset has a sign before a digit, and "GMT-15" is not a name for GMT.
  return /[+-] ?\d/.test(text) ? [] : (zoneNames().get(nameKey(text)) ?? []).filter(runtimeName);
}

export function findRegionZones(code: string): string[] {
  return /^[A-Z]{2,3}$/.test(code) ? zonesOfRegionCode(code).filter(runtimeName) : [];
}

/**
 * The choices that some names leave, one for each set of clocks. Names that agree narrow each other, as in
 * "CST Chicago" or "Perth, Australia"; names that disagree are all offered.
 */
export function zonesMeant(namings: string[][], now: number): string[] {
  const clocks = namings.map((zones) => zones.map((zone) => ({ zone, year: yearOfOffsets(zone, now).join() })));
  const all = clocks.flat();
  const agreed = all.filter(({ year }) => clocks.every((each) => each.some((other) => other.year === year)));
  const choices = agreed.length > 0 ? agreed : all;
  return choices
    .filter(({ year }, at) => choices.findIndex((each) => each.year === year) === at)
    .map(({ zone }) => zone);
}

export function notAZone(typed: string): Unusable {
  if (/^(utc|gmt)? ?[+−-] ?\d/i.test(typed))
    return new Unusable(
      `${quoted(typed)} is no zone's offset. They run from \`UTC-12\` to \`UTC+14\`, as in \`UTC+5:30\`.`,
    );
  const near = nearZone(typed);
  const hint = near ? `Did you mean \`${near}\`?` : "Try a city, a country or an offset, such as `Berlin` or `UTC+2`.";
  return new Unusable(`${quoted(typed)} is not a known time zone. ${hint}`);
}

/** The zone whose city or country is a slip of the keys away. Among small towns, almost any word would have one. */
export function nearZone(typed: string): string | undefined {
  const key = nameKey(typed);
  const slipsTo = (name = ""): number => distance(nameKey(name), key);
  const [nearest] = ZONES.flatMap((zone) => [zone.split("/").at(-1)!, countryOf(zone) ?? []].flat())
    .filter((name) => slipsTo(name) <= Math.min(2, key.length / 3))
    .sort((a, b) => slipsTo(a) - slipsTo(b));
  const zones = findZones(nearest ?? "");
  return zones.length === 1 ? zones[0] : nearest;
}

export function suggestZones(typed: string): string[] {
  const key = nameKey(typed);
  const named = key === "" ? ["UTC"] : findZones(typed).map(zoneName);
  const starting = key.length < 3 ? [] : [...zoneNames()].filter(([name]) => name.startsWith(key));
  const partial = ZONES.filter((zone) => nameKey(zone).includes(key));
  return [...new Set([...named, ...partial, ...starting.flatMap(([, zones]) => zones)])].slice(0, 25);
}

/** For a button: "Halifax, Canada (UTC-4)". */
export function zoneLabel(zone: string, now: number): string {
  if (isFixedOffset(zone)) return `${zoneName(zone)} all year`;
  const place = new Set([zone.split("/").at(-1)!.replaceAll("_", " "), countryOf(zone) ?? []].flat());
  return `${[...place].join(", ")} (${offsetName(offsetsAt(zone, [now])[0]!)})`;
}
