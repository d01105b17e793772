// Schedules as moderators type them, on one line as Slack sends it and in Discord's `when`.
import { rawTimeZones } from "@vvo/tzdb";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allCommands } from "../../commands/index.js";
import { readTyped } from "../../src/chat/typed-options.js";
import { TOPICS } from "../../src/quiz/topics.js";
import { clockText, yearOfOffsets } from "../../src/quiz/weekly/clocks.js";
import { Unusable } from "../../src/quiz/weekly/typed.js";
import { readWish } from "../../src/quiz/weekly/when/sentence.js";
import { suggestZones } from "../../src/quiz/weekly/when/zones.js";
import { testCommunity } from "../support/community.js";
import { testServices } from "../support/services.js";

const MODERATOR = { id: "9", admin: true };
const NOW = Date.UTC(2027, 0, 1);
const weekly = allCommands(testServices()).find(({ name }) => name === "weekly");
const optionsIn = (line) => readTyped(weekly, `schedule ${line}`).options;
const wishIn = (line) => readWish(optionsIn(line), TOPICS, NOW);
/** Each expectation with its wordings, between bars. */
const wordings = (table) =>
  Object.entries(table).flatMap(([expected, all]) => all.split(" | ").map((typed) => [typed, expected]));

test.each(
  wordings({
    5: "fri | Fridays | every friday | on FRI. | friday's | for friday | weekly on friday | day:every friday",
    "1,4": "mon and thu | mon, thurs | Monday &amp; Thursday | mon/thu | thu,mon | twice a week on mon and thu",
    "1,3,5": "MWF | mon-wed-fri | mon wed fri | day:mon, weds, fri",
    "1,2,3,4,5": "weekdays | mon-fri | Monday to Friday | mon – fri | every day except sat and sun",
    "1,5,6,0": "fri through mon",
    "6,0": "weekends | sat+sun",
    "1,2,3,4,5,6,0": "daily | every day | everyday",
  }),
)("%s is the days %s", (typed, days) => expect(wishIn(typed).weekdays.join()).toBe(days));

test.each(
  wordings({
    "18:00":
      "6pm | 6 PM | 6p | 6 p.m. | 18:00 | 18.00 | 1800 | 18 | time:18h | 18 Uhr | 18:00:00 | six pm | 6 in the evening | evening at 6 o'clock | 18:00 pm",
    "18:30": "6:30pm | 6.30 p.m. | 630pm | fri 18h30 | half past six pm | six thirty pm | 6:30 at night",
    "18:45": "quarter to 7pm | six forty-five pm",
    "06:30": "06:30 | 0630 | 6:30am | time:6h30 | 6:30 in the morning",
    "12:00": "noon | 12pm | 12 noon | midday",
    "00:00": "12am | 00:00",
    "06:30 or 18:30": "6:30 | 6.30 | half past six",
    "09:00 or 21:00": "9 | at nine | 9 o'clock",
  }),
)("%s is the time %s", (typed, times) => expect(wishIn(typed).times.readings.map(clockText).join(" or ")).toBe(times));

test.each(
  wordings({
    10080: "one week | for a week | length:one week | length:week | 7d | for the whole week",
    2160: "36 hours | for a day and a half | 1.5 days | 1,5d | 1 day and 12 hours | length:36h | thirty-six hours",
    2880: "a couple of days | open for two days",
    720: "for 12h | length:12h | fri 6pm 12h | half a day",
    90: "for 1h30 | 90 min | an hour and a half",
  }),
)("%s is %s minutes", (typed, minutes) => expect(wishIn(typed).lengthMinutes).toBe(Number(minutes)));

test.each(
  wordings({
    "America/New_York":
      "6pm EST | 6pmEST | ET | Eastern Standard Time | zone:Eastern Daylight Time | Eastern Time (US &amp; Canada) | US/Eastern | zone:new york | NYC | boston | washington | Raleigh",
    "America/Los_Angeles":
      "PST | Pacific Time | san_francisco | seattle | Portland, Oregon | San Diego, CA | Seattle, WA",
    "America/Chicago": "CDT | Central Standard Time | CST Chicago | Austin, TX",
    "America/Sao_Paulo": "São Paulo | BRT",
    "Europe/Paris": "France | Paris time | in paris, france | Lyon",
    "Europe/Berlin":
      "CET | CET/CEST | timezone CET | (CEST) | Deutschland | germany | munich | München | hamburg | Central European Summer Time",
    "Europe/London": "UK | BST | British Summer Time | england",
    "Europe/Kyiv": "kyiv | Europe/Kyiv",
    "America/Port_of_Spain": "Trinidad and Tobago",
    "Asia/Singapore": "SGT | Singapore",
    "Asia/Seoul": "KST | South Korea | Korea Standard Time",
    "Asia/Tokyo": "JST | ＪＳＴ | japan | 日本 | asia/tokyo",
    "Asia/Kolkata": "India | India Standard Time | Pune | bangalore | bengaluru | mumbai | new_delhi",
    "Asia/Manila": "PHT | the Philippines",
    "Australia/Perth": "Perth Australia | Perth, WA | AWST",
    UTC: "utc | GMT | 18:00UTC | UTC+0",
    "Etc/GMT-2": "utc+2 | GMT +2 | UTC + 02:00 | 18:00+02:00 | zone:+2 | Etc/GMT-2",
    "UTC+5:30": "UTC+5:30 | GMT+0530 | utc+5.5 | zone:UTC+05:30",
    "UTC-3:30": "UTC-3:30 | UTC−3:30",
  }),
)("%s is the zone %s", (typed, zone) => expect(wishIn(typed).zones.readings).toEqual([zone]));

test.each([
  ["AST", ["America/Halifax", "Asia/Riyadh"]],
  ["IST", ["Asia/Kolkata", "Asia/Jerusalem", "Europe/Dublin"]],
  ["CST", ["America/Chicago", "Asia/Shanghai"]],
  ["USA", ["America/New_York", "America/Phoenix", "Pacific/Honolulu"]],
  ["Australia", ["Australia/Sydney", "Australia/Brisbane", "Australia/Perth"]],
  ["Georgia", ["Asia/Tbilisi", "America/New_York"]],
  ["San Jose", ["America/Los_Angeles", "America/Costa_Rica"]],
  ["CET (UTC+1)", ["Europe/Berlin", "Etc/GMT-1"]],
])("%s can mean several zones", (typed, zones) =>
  expect(wishIn(typed).zones.readings).toEqual(expect.arrayContaining(zones)),
);

test("every zone that the runtime knows is read by its name, and every country by its own", () => {
  const zonesIn = (when) => readWish({ when: `fri 6pm ${when}` }, TOPICS, NOW).zones.readings;
  for (const zone of Intl.supportedValuesOf("timeZone")) expect(zonesIn(zone)).toEqual([zone]);
  for (const country of new Set(rawTimeZones.map(({ countryName }) => countryName))) {
    const clocks = rawTimeZones
      .filter(({ countryName }) => countryName === country)
      .map(({ name }) => yearOfOffsets(name, NOW).join());
    expect(clocks, country).toContain(yearOfOffsets(zonesIn(country)[0], NOW).join());
  }
});

test("a region's code after a city is not taken for a day", () => {
  for (const place of ["Paris, FR", "Adelaide, SA", "St. Louis, MO", "Bangkok, TH"])
    expect(wishIn(`wed 6pm ${place}`), place).toMatchObject({ weekdays: [3], zones: { readings: { length: 1 } } });
});

test("Discord's one sentence can give the size and level, and move the quiz here", async () => {
  const bot = testCommunity();
  await bot.run("weekly schedule", { when: "fri 6pm utc", channel: "old" }, MODERATOR);
  expect((await bot.run("weekly schedule", { when: "here, with eight hard questions" }, MODERATOR)).text).toContain(
    "in #general: 8 hard questions",
  );
  expect((await bot.run("weekly schedule", { when: "in <#21>" }, MODERATOR)).text).toContain("option `channel`");
});

test("values in their old order on one line still find their options", () => {
  expect(wishIn("fri 18h new york 36h 8 elision")).toMatchObject({
    weekdays: [5],
    times: { readings: [1080] },
    zones: { readings: ["America/New_York"] },
    lengthMinutes: 2160,
    questionCount: 8,
    topics: ["elision"],
  });
  expect(wishIn("topics:trait objects, elis fri 6pm")).toMatchObject({
    topics: ["trait-objects", "elision"],
    weekdays: [5],
  });
});

test.each([
  ["every other friday", /same each week, so “every other friday”/],
  ["first friday of the month", /same each week/],
  ["tomorrow 6pm", /takes weekdays.*“tomorrow”/],
  ["mon 9am and thu 6pm", /two times, “9am” and “6pm”/],
  ["fri 6-8pm", /how long it stays open/],
  ["fri 6pm - sun 6pm", /how long it stays open/],
  ["fri 6pm for the weekend", /how long it stays open/],
  ["friday evening", /At what time in the evening/],
  ["6pm in the morning", /not in the morning/],
  ["fri 25:00", /“25:00” is not a time of day/],
  ["firday", /Did you mean Friday/],
  ["berln", /Europe\/Berlin/],
  ["zone:Atlantis", /not a known time zone/],
  ["UTC+15", /no zone's offset/],
  ["for two weeks", /between 5 minutes and 7 days/],
  ["length:3", /not a length of time/],
  ["12h", /a time or a length/],
  ["lenght:3d", /no option “lenght”/],
  ["topics:cooking", /“cooking” is not a topic/],
  ["fri ".repeat(200), /at most 400 characters/],
])("%s is refused with its cause", (typed, cause) => expect(() => wishIn(typed)).toThrow(cause));

test("any words are read or refused, and what is read is within range", () => {
  const pieces = "every fri - to except 6 :30 pm 24:00 h night for half a week UTC+ 5 EST / and __proto__ ` 0 all";
  const sentence = fc.array(fc.oneof(fc.constantFrom(" ", " ", ...pieces.split(" ")), fc.string()), { maxLength: 9 });
  fc.assert(
    fc.property(sentence, fc.constantFrom("when", "day", "time", "zone", "length", "topics"), (words, field) => {
      let wish;
      try {
        wish = readWish({ [field]: words.join("") }, TOPICS, NOW);
      } catch (error) {
        expect(error).toBeInstanceOf(Unusable);
        return;
      }
      expect(wish.times?.readings.filter((time) => !(time >= 0 && time < 2 * 1440)) ?? []).toEqual([]);
      expect(wish.weekdays).not.toEqual([]);
    }),
    { numRuns: 1000 },
  );
});

test("Discord's completions offer each meaning, and each is read back as itself", () => {
  expect(suggestZones("IST").slice(0, 3)).toEqual(["Asia/Kolkata", "Asia/Jerusalem", "Europe/Dublin"]);
  expect(suggestZones("fran")).toContain("Europe/Paris");
  for (const zone of ["", "utc+5:30", "ber"].flatMap(suggestZones))
    expect(readWish({ zone }, TOPICS, NOW).zones.readings).toEqual([zone]);
});

describe("where the words can mean two things", () => {
  test("buttons settle each in turn, and nothing changes before the last", async () => {
    const bot = testCommunity();
    const time = await bot.run("weekly schedule", optionsIn("fri 6:30 AST questions:8 <#C1|quiz>"), MODERATOR);
    expect(time.buttons.map(({ label }) => label)).toEqual(["6:30 am (06:30)", "6:30 pm (18:30)"]);
    const zone = await bot.click(time, "6:30 pm (18:30)", MODERATOR);
    expect(bot.rows("SELECT * FROM weekly_schedules")).toEqual([]);
    expect((await bot.click(time, "6:30 am (06:30)", MODERATOR)).text).toContain("has been answered");
    const otherModerator = { id: "8", admin: true };
    expect((await bot.click(zone, "Halifax, Canada (UTC-4)", otherModerator)).text).toContain("has been answered");
    expect((await bot.click(zone, "Halifax, Canada (UTC-4)", MODERATOR)).text).toContain(
      "Every Friday at 18:30, America/Halifax time, in #C1: 8 questions",
    );
    expect(bot.rows("SELECT * FROM unsettled_schedules")).toEqual([]);
  });

  test("midnight is either end of the day", async () => {
    const bot = testCommunity();
    const asked = await bot.run("weekly schedule", { when: "saturday at midnight utc" }, MODERATOR);
    expect((await bot.click(asked, "00:00, after Saturday ends", MODERATOR)).text).toContain("Every Sunday at 00:00");
  });

  test("what is missing is named before anything is asked", async () => {
    const reply = await testCommunity().run("weekly schedule", { when: "6:30" }, MODERATOR);
    expect(reply.text).toContain("That needs a day and a time zone");
  });
});

test.each([
  ["not on fridays", /Every Monday at/],
  ["make it 8pm instead", /Every Monday and Friday at 20:00/],
  ["three times a week", /Name 3 days of the week/],
  ["once a week", /Name 1 day of the week/],
  ["except mon and fri", /leaves no day/],
  ["and tuesday too", /Name all the days/],
  ["stop", /`pause` stops new rounds/],
])("over a schedule for two days, %s", async (when, reply) => {
  const bot = testCommunity();
  await bot.run("weekly schedule", { when: "mon and fri 6pm Berlin" }, MODERATOR);
  expect((await bot.run("weekly schedule", { when }, MODERATOR)).text).toMatch(reply);
});
