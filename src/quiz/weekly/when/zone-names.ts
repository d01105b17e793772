// Every name that a time zone goes by: its own, its country's, its abbreviations, and its cities' and provinces'.
import { createRequire } from "node:module";
import { abbreviations, rawTimeZones } from "@vvo/tzdb";

// Whoever types "EST" in July means the clocks of New York, so an abbreviation stands for a place.
// These names have one meaning in common use, or are in neither package.
const USUAL_NAMES: Record<string, string> = {
  UTC: "utc, uct, gmt, gmt0, z, zulu, universal, coordinated universal, universal coordinated, greenwich, greenwich mean",
  "America/New_York":
    "et, est, edt, eastern, us eastern, us east, east coast, ny, nyc, dc, boston, washington, miami, atlanta",
  "America/Chicago": "ct, cdt, central, us central, austin, dallas, houston",
  "America/Denver": "mt, mst, mdt, mountain, us mountain",
  "America/Los_Angeles":
    "pt, pst, pdt, pacific, us pacific, us west, west coast, la, sf, bay area, san francisco, california",
  "Europe/London": "bst, british, britain, great britain, gb, england, scotland, wales, northern ireland",
  "Europe/Dublin": "irish",
  "Europe/Amsterdam": "holland",
  "Europe/Prague": "czech republic, praha",
  "Europe/Berlin": "cet, cest, mez, mesz, central european, central europe, munchen, muenchen",
  "Europe/Rome": "roma, milano, torino",
  "Europe/Vienna": "wien",
  "Europe/Lisbon": "lisboa",
  "Europe/Warsaw": "warszawa",
  "Europe/Athens": "eet, eest, eastern european",
  "Europe/Kyiv": "ukraine",
  "Europe/Istanbul": "turkey",
  "Asia/Dubai": "uae",
  "Asia/Kolkata": "indian, bombay, bangalore, delhi, new delhi",
  "Asia/Shanghai": "china, beijing, shenzhen",
  "Asia/Seoul": "korea",
  "Australia/Sydney": "aest, aedt, aet, act, australian eastern",
  "Pacific/Auckland": "nz, nzt, nzst, nzdt, new zealand, wellington",
};

/** Meanings that the packages lack, beside those that they give. */
const FURTHER_MEANINGS: Record<string, string> = { ist: "Europe/Dublin", georgia: "America/New_York" };
const FURTHER_COUNTRY_NAMES: Record<string, string[]> = { US: ["usa", "america", "united states of america"] };

const FURTHER_REGION_CODES: Record<string, string> = {
  BC: "America/Vancouver",
  AB: "America/Edmonton",
  QC: "America/Toronto",
  NSW: "Australia/Sydney",
  VIC: "Australia/Sydney",
  QLD: "Australia/Brisbane",
  SA: "Australia/Adelaide",
  WA: "Australia/Perth",
};

// A meaning is not offered beside one that this many times more people share: Adak for "US", or London, Kentucky.
const ZONE_DWARFED = 500;
const PLACE_DWARFED = 50;

type Naming = [name: string, zone: string, people: number];

/** By name, each zone that it can mean, with the people for whom it does. */
type Meanings = Map<string, Map<string, number>>;

export function nameKey(name: string): string {
  return name
    .normalize("NFD")
    .replace(/[\p{M}.'’]/gu, "")
    .toLowerCase()
    .replaceAll("&", " and ")
    .replace(/[\s_,()-]+/g, " ")
    .trim()
    .replace(/^the /, "")
    .replace(/\bsaint\b/, "st")
    .replace(/( (standard|daylight|savings?|summer|winter|time|zone|timezone))+$/, "");
}

function meaningsOf(entries: Naming[]): Meanings {
  const meanings: Meanings = new Map();
  for (const [name, zone, people] of entries) {
    const zones = meanings.get(nameKey(name)) ?? new Map<string, number>();
    meanings.set(nameKey(name), zones.set(zone, (zones.get(zone) ?? 0) + people));
  }
  return meanings;
}

/** In English, and in the country's own language. */
function namesOfCountry(code: string): string[] {
  const languages = ["en", new Intl.Locale(`und-${code}`).maximize().language];
  return [
    ...languages.flatMap((language) => new Intl.DisplayNames([language, "en"], { type: "region" }).of(code) ?? []),
    new Intl.DisplayNames("en", { type: "region", style: "short" }).of(code)!,
    ...(FURTHER_COUNTRY_NAMES[code] ?? []),
  ];
}

/** Two megabytes, which a bot that is never scheduled need not load. */
function allCities(): (typeof import("city-timezones"))["cityMapping"] {
  return (createRequire(import.meta.url)("city-timezones") as typeof import("city-timezones")).cityMapping;
}

function buildIndex(): Map<string, string[]> {
  const leaders = new Map(rawTimeZones.flatMap(({ name, group }) => group.map((member) => [member, name])));
  const cities = allCities().flatMap((city) => {
    const zone = leaders.get(city.timezone);
    return zone ? [{ ...city, zone }] : [];
  });
  const people = new Map<string, number>();
  for (const { zone, pop } of cities) people.set(zone, (people.get(zone) ?? 0) + pop);

  const index = new Map<string, string[]>();
  /** A name keeps the meanings that it was first given. */
  const add = (meanings: Meanings, dwarfed = ZONE_DWARFED): void => {
    for (const [name, zones] of meanings) {
      const ranked = [...zones].sort(([, a], [, b]) => b - a);
      const likely = ranked.filter(([, count]) => count * dwarfed >= ranked[0]![1]).map(([zone]) => zone);
      if (name !== "" && !index.has(name)) index.set(name, likely);
    }
  };
  const addEach = (namesOf: (zone: (typeof rawTimeZones)[number]) => (string | undefined)[]): void =>
    add(
      meaningsOf(
        rawTimeZones.flatMap((zone) =>
          [...new Set(namesOf(zone))].flatMap((name): Naming[] =>
            name ? [[name, zone.name, people.get(zone.name) ?? 1]] : [],
          ),
        ),
      ),
    );

  for (const [zone, names] of Object.entries(USUAL_NAMES))
    for (const name of names.split(", ")) index.set(name, [zone]);
  addEach(({ countryName, countryCode }) => [countryName, ...namesOfCountry(countryCode)]);
  const placeNames = [...new Set([...Intl.supportedValuesOf("timeZone"), ...leaders.keys()])].filter((zone) =>
    /^(?!US|Canada|Brazil|Chile|Mexico|Etc).+\/(?!(North|South|West|ACT)$)/.test(zone),
  );
  for (const zone of placeNames) add(meaningsOf([zone, zone.split("/").at(-1)!].map((name) => [name, zone, 1])));
  addEach(({ abbreviation, dstAbbreviation, alternativeName }) => [abbreviation, dstAbbreviation, alternativeName]);
  addEach(({ group }) => group);
  add(
    meaningsOf(
      cities.flatMap(({ city, city_ascii, province, zone, pop }) =>
        [...new Set([city, city_ascii, province])].flatMap((name): Naming[] =>
          name?.length > 2 ? [[name, zone, pop]] : [],
        ),
      ),
    ),
    PLACE_DWARFED,
  );
  addEach(({ mainCities }) => mainCities);
  for (const [name, zone] of Object.entries(FURTHER_MEANINGS)) index.get(name)?.push(zone);
  // The rest of the package's pairs, where one side is known: "PHT", or "Arabia Standard Time".
  for (const [long, short] of Object.entries(abbreviations).filter(([, short]) => short.length > 2)) {
    const zones = index.get(nameKey(long)) ?? index.get(nameKey(short));
    for (const name of [long, short].map(nameKey)) if (zones && !index.has(name)) index.set(name, zones);
  }
  return index;
}

let index: Map<string, string[]> | undefined;

/** By `nameKey`, the zones that a name can mean, the most populous first. */
export function zoneNames(): Map<string, string[]> {
  return (index ??= buildIndex());
}

/** The zones of a state or a country, by the capitals that follow a city's name: "TX", "FR". */
export function zonesOfRegionCode(code: string): string[] {
  const ofCities = allCities().flatMap(({ state_ansi, timezone }) =>
    state_ansi === code && timezone ? [timezone] : [],
  );
  const ofCountry = rawTimeZones.filter(({ countryCode }) => countryCode === code).map(({ name }) => name);
  return [...new Set([...ofCities, FURTHER_REGION_CODES[code] ?? [], ...ofCountry].flat())];
}

export function countryOf(zone: string): string | undefined {
  return rawTimeZones.find(({ group }) => group.includes(zone))?.countryName;
}
