import { expect, test } from "vitest";
import { discordBot } from "../../support/discord-bot.js";

const CODE = { code: "fn f(a: &str, b: &str) -> &str { a }" };

test.each([
  ["first response", /callback/, "reset"],
  ["first response", /callback/, "close"],
  ["first response", /callback/, "reset-after"],
  ["edit", /PATCH/, "reset"],
  ["edit", /PATCH/, "close"],
  ["edit", /PATCH/, "cut"],
] as const)("a reply and its picture outlive a broken %s (%s, %s)", async (_, route, fault) => {
  const { discord } = await discordBot();
  discord.fail(route, fault, 2);
  expect(await discord.command("lifetime", CODE)).toMatchObject({
    text: expect.stringContaining("E0106"),
    files: [{ name: expect.stringMatching(/png$/) }],
  });
});

test("so do the commands' registration and a file's download", async () => {
  const { discord } = await discordBot((discord) => discord.fail(/PUT/, "reset"));
  expect(discord.commands).not.toEqual([]);
  discord.fail(/GET \/files/, "reset");
  expect((await discord.command("lifetime", {}, {}, Buffer.from(CODE.code))).text).toContain("E0106");
});

test("a post or direct message that arrived before the connection broke is not sent twice", async () => {
  const { discord } = await discordBot();
  discord.fail(/channels\/991\/messages/, "reset-after");
  expect((await discord.command("progress", { reminders: "on" })).text).toContain("Reminders are on");
  discord.fail(/channels\/20\/messages/, "reset-after");
  expect((await discord.command("weekly start", {}, { admin: true })).text).toContain("Round 1 is open");
  expect(discord.posts.map(({ channel }) => channel)).toEqual(["991", "20"]);
});
