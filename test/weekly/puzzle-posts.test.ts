import { expect, test } from "vitest";
import { DAY, testCommunity } from "../support/community.js";

const MODERATOR = { id: "9", admin: true };
const HOUR = DAY / 24;
const times = ({ posts }) => posts.map(({ at }) => new Date(at).toISOString().slice(5, 16));

async function passHours(bot, hours) {
  for (let step = 0; step < 2 * hours; step++) {
    bot.clock.now += HOUR / 2;
    await bot.tick();
  }
}

async function scheduled(when, settings) {
  const bot = testCommunity(settings);
  await bot.run("weekly daily", { when }, MODERATOR);
  return bot;
}

test("the puzzle is posted once a day until it is turned off, and comes back as it was", async () => {
  const bot = await scheduled("every morning at 9 in France");
  await passHours(bot, 48);
  expect(times(bot)).toEqual(["01-01T08:00", "01-02T08:00"]);
  expect(bot.posts[1].text).toContain("Daily puzzle, 2027-01-02");
  expect((await bot.run("weekly status", {}, MODERATOR)).text).toContain("posted at 09:00, Europe/Paris time");
  await bot.run("weekly daily", { off: "true" }, MODERATOR);
  await passHours(bot, 48);
  await bot.run("weekly daily", {}, MODERATOR);
  await passHours(bot, 24);
  expect(times(bot).slice(2)).toEqual(["01-05T08:00"]);
});

test("neither a later time nor turning it off and on posts a day's puzzle again", async () => {
  const bot = await scheduled("9am utc");
  await passHours(bot, 10);
  await bot.run("weekly daily", { when: "stop" }, MODERATOR);
  expect((await bot.run("weekly daily", { time: "5pm" }, MODERATOR)).text).toContain(
    "Next: Saturday 2 January at 17:00",
  );
  await passHours(bot, 38);
  expect(times(bot)).toEqual(["01-01T09:00", "01-02T17:00"]);
});

test("a change of the clocks that brings the time before midnight UTC repeats no puzzle", async () => {
  const bot = await scheduled("00:30 London", { start: Date.UTC(2027, 2, 27) });
  await passHours(bot, 96);
  expect(times(bot)).toEqual(["03-27T00:30", "03-28T00:30", "03-29T23:30", "03-30T23:30"]);
});

test.each([
  [12, ["01-04T12:00"]],
  [6, ["01-04T09:00"]],
])("back at %i:00 after days of downtime, the bot posts only that day's", async (hour, expected) => {
  const before = await scheduled("9am utc");
  const bot = testCommunity({ database: before.services.database, start: Date.UTC(2027, 0, 4, hour) });
  await bot.tick();
  await passHours(bot, 11);
  expect(times(bot)).toEqual(expected);
});

test("a bot that is killed while posting does not post again", async () => {
  const killed = await scheduled("9am utc");
  killed.clock.now += 9 * HOUR;
  killed.failures.push(new Promise(() => undefined));
  void killed.tick();
  const bot = testCommunity({ database: killed.services.database, start: killed.clock.now });
  await passHours(bot, 24);
  expect([killed.failures, times(bot)]).toEqual([[], ["01-02T09:00"]]);
});

test("a passing failure is retried, and a lasting one turns it off with a word to the moderator", async () => {
  const bot = await scheduled("9am utc");
  bot.failures.push({ problem: "no answer", lasting: false });
  await passHours(bot, 24);
  bot.failures.push({ problem: "the channel no longer exists", lasting: true });
  await passHours(bot, 72);
  expect(times(bot)).toEqual(["01-01T09:30"]);
  expect(bot.told).toMatchObject([{ member: "9", text: expect.stringContaining("the channel no longer exists") }]);
  expect((await bot.run("weekly status", {}, MODERATOR)).text).toContain("not posted, because the channel");
});

test("it asks about an unclear time, borrows the quiz's zone, and refuses days", async () => {
  const bot = testCommunity();
  expect((await bot.run("weekly daily", {}, MODERATOR)).text).toContain("needs a time and a time zone");
  await bot.run("weekly schedule", { when: "fri 6pm KST" }, MODERATOR);
  expect((await bot.run("weekly daily", { when: "weekdays 9am" }, MODERATOR)).text).toContain("comes every day");
  const asked = await bot.run("weekly daily", { when: "7:15" }, MODERATOR);
  expect((await bot.click(asked, "7:15 am (07:15)", MODERATOR)).text).toContain("07:15, Asia/Seoul time");
});
