import { expect, test } from "vitest";
import { saveReport } from "../../src/store/reports.js";
import { DAY, testCommunity } from "../support/community.js";

const MODERATOR = { id: "9", admin: true };
const HOUR = DAY / 24;

function report(bot, id, member = "1") {
  const question = JSON.stringify({ id, prompt: "Which?" });
  const reportedAt = bot.clock.now;
  saveReport(bot.services.database, "terminal:test", { questionId: id, question, member, reason: "typo", reportedAt });
}

async function moderated() {
  const bot = testCommunity();
  await bot.run("weekly alerts", { me: "true" }, MODERATOR);
  return bot;
}

async function anHourLater(bot) {
  bot.clock.now += HOUR;
  await bot.tick();
}

test("a report from a round reaches each known moderator, with the way to void it and without its author", async () => {
  const bot = testCommunity();
  await bot.run("weekly start", {}, MODERATOR);
  await bot.run("weekly moderators", { member: "7" }, MODERATOR);
  const { form } = await bot.click(await bot.click(bot.posts[0], "Play"), "Report");
  await bot.act(form.action, { name: "Ferris" }, { reason: "B is right too" });
  await bot.tick();
  expect(bot.told.map(({ member }) => member)).toEqual(["9", "7"]);
  expect(bot.told[0].text).toMatch(/1 report: [^]*B is right too\n`void question:1 round:1`/);
  expect(bot.told[0].text).not.toContain("Ferris");
});

test("a flood makes one message an hour, and no question is told of twice, even after a restart", async () => {
  const bot = await moderated();
  for (let number = 0; number < 40; number++) {
    for (const member of ["1", "2", "1"]) report(bot, `q${number}`, member);
    await bot.tick();
  }
  await anHourLater(bot);
  expect(bot.told.map(({ text }) => text.split("\n")[0])).toEqual([
    "Members have reported 1 quiz question",
    "Members have reported 39 quiz questions",
  ]);
  expect(bot.told[1].text).toContain("And 34 more.");
  const restarted = testCommunity({ database: bot.services.database, start: bot.clock.now });
  for (const member of ["1", "3"]) report(restarted, "q0", member);
  await anHourLater(restarted);
  expect(restarted.told).toEqual([]);
});

test("what a moderator has read is not news, and a report after a dismissal is", async () => {
  const bot = await moderated();
  report(bot, "q");
  const listed = await bot.run("weekly reports", {}, MODERATOR);
  await bot.tick();
  expect(bot.told).toEqual([]);
  await bot.click(listed, "Dismiss 1", MODERATOR);
  report(bot, "q");
  await bot.tick();
  expect(bot.told).toHaveLength(1);
});

test("alerts go to a chosen channel, by direct message when that fails, and nowhere when off", async () => {
  const bot = testCommunity();
  await bot.run("weekly alerts", { channel: "mods" }, MODERATOR);
  report(bot, "first");
  await bot.tick();
  bot.failures.push({ problem: "the channel no longer exists", lasting: true });
  report(bot, "second");
  await anHourLater(bot);
  await bot.run("weekly alerts", { off: "true" }, MODERATOR);
  report(bot, "third");
  await anHourLater(bot);
  expect(bot.posts).toMatchObject([{ text: expect.stringContaining("`first`") }]);
  expect(bot.told).toMatchObject([{ text: expect.stringMatching(/`second`[^]*channel no longer exists/) }]);
});

test("a report that reached nobody waits until there is somebody", async () => {
  const bot = testCommunity();
  report(bot, "q");
  await bot.tick();
  await bot.run("weekly alerts", { me: "true" }, MODERATOR);
  await bot.tick();
  expect(bot.told).toMatchObject([{ member: "9" }]);
});
