import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../../src/store/database.js";
import { notePresence } from "../../../src/store/retention.js";
import { saveSnippet } from "../../../src/store/snippets.js";
import { BotProcess, scratchFolder } from "../../stand-ins/bot-process.js";
import { serverOnShard } from "../../stand-ins/discord-gateway.js";
import { DiscordStandIn } from "../../stand-ins/discord.js";
import { until } from "../../stand-ins/server.js";
import { DAY } from "../../support/community.js";

test("serve calls the roll before anything expires, and takes more shards when Discord demands them", async () => {
  const [folder, discord] = [scratchFolder(), await new DiscordStandIn().start()];
  const database = openDatabase(join(folder.path, "bot.db"));
  const communities = (table) => database.prepare(`SELECT community FROM ${table} ORDER BY 1`).pluck().all();
  // While the bot was down, 10 added it again, 11 removed it, and 12 stayed away.
  for (const id of [10, 11, 12])
    saveSnippet(database, { community: `discord:${id}`, id: "1", name: "" }, "", undefined, Date.now());
  for (const id of [10, 12]) notePresence(database, `discord:${id}`, false, Date.now() - 40 * DAY);
  // Three answers of "wait" outlast the first tick.
  discord.fail(/gateway\/bot/, { status: 429, body: { retry_after: 1 }, headers: { "retry-after": "1" } }, 3);
  const bot = new BotProcess(["serve"], folder.path, discord.env);
  onTestFinished(async () => {
    await bot.stop("SIGKILL");
    database.close();
    discord.stop();
    folder.remove();
  });
  await until(() => !communities("snippets").includes("discord:12"), "expiry");
  expect([communities("snippets"), communities("departures")]).toEqual([["discord:10", "discord:11"], ["discord:11"]]);
  expect(bot.stdout).toContain("client_id=900&integration_type=1");

  discord.gateway.servers.add(serverOnShard(1));
  discord.gateway.requireShards(2);
  await until(() => bot.stdout.includes('"shards":2'), "a second shard");
  expect((await discord.command("help", {}, { community: serverOnShard(1) })).text).toContain("/weekly");
  expect((await discord.command("weekly start", {}, { admin: true })).text).toContain("Round 1 is open");
  expect(discord.posts).toHaveLength(1);
});
