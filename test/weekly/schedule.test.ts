import { join } from "node:path";
import { expect, test } from "vitest";
import { allCommands } from "../../commands/index.js";
import { readTyped } from "../../src/chat/typed-options.js";
import { loadBank } from "../../src/quiz/bank/index.js";
import { LEVELS } from "../../src/quiz/topics.js";
import { saveOwnQuestion } from "../../src/store/community-questions.js";
import { openDatabase } from "../../src/store/database.js";
import { scratchFolder } from "../stand-ins/bot-process.js";
import { DAY, testCommunity } from "../support/community.js";
import { testServices } from "../support/services.js";

const MODERATOR = { id: "9", admin: true };
const STEP = 30 * 60_000;
const local = (at, timeZone) =>
  new Intl.DateTimeFormat("en-GB", { timeZone, weekday: "short", hour: "2-digit", minute: "2-digit" }).format(at);

async function passTime(bot, days) {
  for (const end = bot.clock.now + days * DAY; bot.clock.now < end;) {
    bot.clock.now += STEP;
    await bot.tick();
  }
}

test.each([
  ["Europe/Berlin", "fri", "6pm", ["Fri 18:00"]],
  ["Australia/Sydney", "sat", "09.30", ["Sat 09:30"]],
  ["America/Santiago", "sun", "noon", ["Sun 12:00"]],
  // Once a year this time does not exist, and once it comes twice.
  ["Europe/Berlin", "sun", "2:30am", ["Sun 02:30", "Sun 03:00"]],
])("a year in %s on %s at %s has each round once, on time", async (zone, day, time, expected) => {
  const bot = testCommunity();
  await bot.run("weekly schedule", { day, time, zone, length: "2d" }, MODERATOR);
  await passTime(bot, 370);
  const [openings, results] = ["Lifetimes quiz", "is over"].map((words) =>
    bot.posts.filter(({ text }) => text.includes(words)),
  );
  expect([openings.length, results.length]).toEqual([53, 53]);
  expect([...new Set(openings.map(({ at }) => local(at, zone)))]).toEqual(expected);
  expect(new Set(results.map(({ at }) => local(at, zone))).size).toBe(1);

  const asked = bot
    .rows("SELECT round, question FROM weekly_questions ORDER BY round, position")
    .map(({ round, question }) => ({ round, ...JSON.parse(question) }));
  const playable = loadBank().filter(({ answer }) => answer !== null).length;
  expect(new Set(asked.map(({ id }) => id)).size).toBe(asked.length);
  expect(asked.filter(({ id }) => !id.startsWith("generated:"))).toHaveLength(Math.min(playable, asked.length));
  const first = asked.filter(({ round }) => round === 1);
  expect(first.map(({ level }) => LEVELS.indexOf(level))).toEqual(
    first.map(({ level }) => LEVELS.indexOf(level)).sort(),
  );
  expect([new Set(first.map(({ topic }) => topic)).size, first[0].level, first.at(-1).level]).toEqual([
    5,
    "easy",
    "hard",
  ]);
});

test("after weeks of downtime the open round closes, and one opens", async () => {
  const bot = testCommunity();
  await bot.run("weekly schedule", { day: "fri", time: "6pm", zone: "utc" }, MODERATOR);
  await passTime(bot, 1);
  bot.clock.now += 30 * DAY;
  await passTime(bot, 0.1);
  expect(bot.posts.map(({ text }) => text.split("\n")[0])).toEqual([
    "Lifetimes quiz, round 1",
    "Round 1 is over.",
    "Lifetimes quiz, round 2",
  ]);
});

test("on several days a round closes as the next opens, and a change of the clocks moves neither", async () => {
  const bot = testCommunity({ start: Date.UTC(2027, 2, 22) });
  const reply = await bot.run("weekly schedule", { when: "mon, wed and sat at 6pm Paris" }, MODERATOR);
  expect(reply.text).toContain("closes sooner if the next one opens: Monday's and Saturday's after 2 days.");
  await passTime(bot, 8);
  expect(bot.posts.map(({ at, text }) => `${local(at, "Europe/Paris")} ${text.split("\n")[0]}`)).toEqual([
    "Mon 18:00 Lifetimes quiz, round 1",
    "Wed 18:00 Round 1 is over.",
    "Wed 18:00 Lifetimes quiz, round 2",
    "Sat 18:00 Round 2 is over.",
    "Sat 18:00 Lifetimes quiz, round 3",
    "Mon 18:00 Round 3 is over.",
    "Mon 18:00 Lifetimes quiz, round 4",
  ]);
  expect(bot.posts[0].text).toContain("until Wednesday 24 March at 18:00");
});

test.each([
  [5, 1],
  [13, 0],
])("a bot that is %i hours late for a round of every day opens %i", async (hours, rounds) => {
  const bot = testCommunity();
  await bot.run("weekly schedule", { when: "every day 1am utc" }, MODERATOR);
  bot.clock.now += ((1 + hours) * DAY) / 24;
  await bot.tick();
  expect(bot.posts).toHaveLength(rounds);
});

test("an offset with no zone of its own keeps its time, and its weekday", async () => {
  const bot = testCommunity();
  const reply = await bot.run("weekly schedule", { when: "mon 02:00 UTC+5:45" }, MODERATOR);
  expect(reply.text).toContain("Next round: Monday 4 January at 02:00 UTC+5:45.");
  await passTime(bot, 14);
  expect(bot.rows("SELECT closes_at FROM weekly_rounds").map(({ closes_at }) => local(closes_at, "UTC"))).toEqual([
    "Wed 20:15",
    "Wed 20:15",
  ]);
});

test("a round started by hand says that it ends when the scheduled one opens", async () => {
  const bot = testCommunity();
  await bot.run("weekly schedule", { when: "sat 6pm utc" }, MODERATOR);
  expect((await bot.run("weekly start", {}, MODERATOR)).text).toContain("until the next one opens, on Saturday 2");
  expect(bot.posts[0].text).toContain("until Saturday 2 January at 18:00");
});

test("a schedule of format 3 runs as it did", async () => {
  const database = openDatabase(":memory:", 3);
  database.exec(`INSERT INTO weekly_schedules
    VALUES ('terminal:test', 'quiz', 5, 1080, 'Etc/GMT-2', 4320, 3, '[]', NULL, NULL, ${Date.UTC(2027, 0, 1, 16)}, NULL)`);
  const folder = scratchFolder();
  const path = join(folder.path, "old.db");
  await database.backup(path);
  const bot = testCommunity({ database: openDatabase(path) });
  await passTime(bot, 8);
  expect(bot.posts.map(({ at }) => local(at, "UTC"))).toEqual(["Fri 16:00", "Mon 16:00", "Fri 16:00"]);
  folder.remove();
});

test("a schedule can keep to a topic of the community's own", async () => {
  const bot = testCommunity();
  const question = { ...loadBank().find(({ answer }) => answer !== null), id: "ours", topic: "our-engine" };
  saveOwnQuestion(bot.services.database, "terminal:test", question.id, JSON.stringify(question));
  const options = { when: "fri 6pm utc", topics: "Our Engine" };
  expect((await bot.run("weekly schedule", options, MODERATOR)).text).toContain("questions on our-engine");
  await passTime(bot, 1);
  expect(bot.rows("SELECT question_id FROM weekly_questions")).toEqual([{ question_id: "ours" }]);
  const elsewhere = { ...MODERATOR, community: "terminal:other" };
  expect((await bot.run("weekly schedule", { ...options, topics: "our-engine" }, elsewhere)).text).toContain(
    "not a topic",
  );
});

test("a pause posts nothing, and a passing failure is retried", async () => {
  const bot = testCommunity();
  await bot.run("weekly schedule", { day: "fri", time: "6pm", zone: "utc" }, MODERATOR);
  await bot.run("weekly pause", {}, MODERATOR);
  await passTime(bot, 13);
  expect(bot.posts).toEqual([]);
  expect((await bot.run("weekly resume", {}, MODERATOR)).text).toContain("Friday 15 January");
  bot.failures.push({ problem: "no answer", lasting: false });
  await passTime(bot, 2);
  expect([bot.posts.length, bot.told.length]).toEqual([1, 0]);
});

test.each([
  [
    "weekly",
    "schedule fri 6 pm berlin <#C1|quiz> questions:8 hard",
    { when: "fri 6 pm berlin", channel: "C1", questions: "8", level: "hard" },
  ],
  ["weekly", "schedule zone:“New York” role=<!subteam^S1|rust>", { zone: "New York", role: "S1" }],
  ["weekly", "void 3", { question: "3" }],
  ["lifetime", "private edition:2021 fn f(a: &u8)\n{}", { private: "true", edition: "2021", code: "fn f(a: &u8)\n{}" }],
  ["lifetime", "let edition: u8 = 1;", { code: "let edition: u8 = 1;" }],
  ["leaderboard", "ALL", { period: "all" }],
])("/%s %s is read from one line", (name, line, options) => {
  expect(
    readTyped(
      allCommands(testServices()).find((command) => command.name === name),
      line,
    ).options,
  ).toEqual(options);
});
