import { expect, test } from "vitest";
import { DAY } from "../../support/community.js";
import { discordBot } from "../../support/discord-bot.js";

const CODE = "fn pick(a: &str, b: &str) -> &str { a }";
const GUEST = { community: "77", userInstall: true };
const PLACES = [
  ["a server without the bot", GUEST],
  ["a group's direct messages", { dm: "group", userInstall: true }],
  ["direct messages with the bot", { dm: "bot", userInstall: true }],
] as const;

test.each(PLACES)("in %s, all works but the weekly quiz, which says why", async (_, who) => {
  const { discord, answer, progress } = await discordBot();
  const { form } = await discord.command("lifetime", {}, who);
  const reply = await discord.submit(form, { code: CODE }, who);
  expect((await discord.click(reply, "Written out", { ...who, user: "2" })).text).toContain("fn pick<'a, 'b>");
  expect((await discord.click(reply, "Delete", { ...who, user: "2" })).deleted).toBe(false);
  expect((await discord.click(reply, "Delete", who)).deleted).toBe(true);
  expect((await discord.messageAction(CODE, who)).text).toContain("E0106");
  await answer(who);
  expect(await progress(who)).toContain("of 1 answer");
  expect((await discord.command("daily", {}, who)).buttons).toHaveProperty("A");
  expect((await discord.command("kata", {}, who)).text).toContain("rustc");
  expect((await discord.command("learn", { topic: "elision" }, who)).text).toContain("three rules");
  expect((await discord.command("help", {}, who)).text).toContain("`/leaderboard` and `/weekly` need the bot");
  for (const command of ["weekly start", "leaderboard"])
    expect(await discord.command(command, {}, { ...who, admin: true })).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining("need the bot in the server"),
    });
  expect(discord.posts).toEqual([]);
});

test("progress follows the user outside the bot's servers, and is no departed server's", async () => {
  const { answer, progress, restart, departed } = await discordBot();
  await answer(GUEST);
  await restart();
  expect(departed()).toEqual([]);
  for (const who of [{ ...GUEST, community: "78" }, { dm: "bot" }])
    expect(await progress(who)).toContain("of 1 answer");
  for (const who of [
    { ...GUEST, user: "2" },
    { ...GUEST, community: "10" },
  ])
    expect(await progress(who)).toContain("no questions yet");
});

test("buttons keep their data when the server adds or removes the bot", async () => {
  const { discord, gateway, departed } = await discordBot();
  const before = await discord.command("lifetime", { code: CODE }, GUEST);
  gateway.join("77");
  const question = await discord.click(before, "Quiz me on this", GUEST);
  expect((await discord.click(question, "A", GUEST)).text).toMatch(/Right|Not quite/);
  const during = await discord.command("lifetime", { code: CODE }, GUEST);
  gateway.leave("77");
  expect((await discord.click(during, "Written out", GUEST)).text).toContain("fn pick<'a, 'b>");
  await discord.command("progress", {}, GUEST);
  expect(departed()).toEqual(["discord:77"]);
});

test("a guest's reminder opens the same progress, and one press in the direct message stops every reminder", async () => {
  const { discord, database, clock, answer, tick } = await discordBot();
  for (const who of [GUEST, { community: "10" }]) {
    await answer(who);
    await discord.command("progress", { reminders: "on" }, who);
  }
  discord.posts.length = 0;
  clock.now += 60 * DAY;
  await tick();
  const reminder = discord.posts.find(({ buttons }) => buttons.Practise);
  expect(discord.posts.find((post) => post !== reminder).text).toContain("Run `/quiz` in <#20>");
  const inDm = { dm: "bot", userInstall: true } as const;
  await discord.click(await discord.click(reminder, "Practise", inDm), "A", inDm);
  expect((await discord.command("progress", {}, GUEST)).text).toContain("of 2 answers");
  expect((await discord.click(reminder, "Stop reminders", inDm)).text).toContain("Reminders are off");
  expect(database.prepare("SELECT * FROM reminders").all()).toEqual([]);
});

test.each(["says so", "does not answer"])(
  "with user install off in a portal that %s, the commands register",
  async (portal) => {
    const { discord, progress } = await discordBot((discord) => {
      discord.installTypes = [0];
      if (portal === "does not answer") discord.fail(/applications\/@me/, { status: 404, body: { code: 0 } });
    });
    expect(discord.commands[0]).toMatchObject({ name: "lifetime" });
    expect(discord.commands[0]).not.toHaveProperty("integration_types");
    expect(await progress()).toContain("no questions yet");
  },
);
