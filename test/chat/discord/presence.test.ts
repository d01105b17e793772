import { expect, test } from "vitest";
import { expire, notePresence } from "../../../src/store/retention.js";
import { serverOnShard } from "../../stand-ins/discord-gateway.js";
import { until } from "../../stand-ins/server.js";
import { DAY } from "../../support/community.js";
import { discordBot } from "../../support/discord-bot.js";

const [FIRST, SECOND] = [serverOnShard(0), serverOnShard(1)];

function twoShards({ gateway }) {
  gateway.shardCount = 2;
  gateway.servers.add(SECOND);
}

test("a server that removed the bot during downtime loses its data, and one in an outage does not", async () => {
  const bot = await discordBot(({ gateway }) => void gateway.servers.add("11").add("12"));
  const people = [{ community: "10" }, { community: "11" }, { community: "12" }, { dm: "bot" }];
  for (const who of people) await bot.answer(who);
  notePresence(bot.database, "slack:T1", false, bot.clock.now + 20 * DAY);
  bot.gateway.servers.delete("11");
  bot.gateway.unavailable.add("12");
  await bot.restart();
  expect(bot.departed()).toEqual(["discord:11", "slack:T1"]);

  // Later starts do not begin the grace period again.
  bot.clock.now += 20 * DAY;
  await bot.restart();
  expire(bot.database, bot.clock.now + 11 * DAY);
  const kept = bot.database.prepare("SELECT community FROM practice_answers ORDER BY community").pluck().all();
  expect(kept).toEqual(["discord:10", "discord:12", "discord:dm"]);
});

test("a removal between two sessions is noticed, and so is the return", async () => {
  const { gateway, answer, departed, isConnected } = await discordBot();
  await answer();
  gateway.servers.delete("10");
  gateway.invalidate(0);
  await until(() => departed().length > 0 && isConnected(), "the departure");
  gateway.join("10");
  await answer();
  expect(departed()).toEqual([]);
});

test("while it runs, an outage is no removal, and a removal is", async () => {
  const { discord, gateway, answer, departed } = await discordBot();
  discord.dispatch("GUILD_DELETE", { id: "10", unavailable: true });
  await answer({ dm: "bot" });
  expect(departed()).toEqual([]);
  gateway.leave("10");
  await answer({ dm: "bot" });
  expect(departed()).toEqual(["discord:10"]);
});

test("a server that has the commands without the bot is present while they are used", async () => {
  const { answer, restart, progress, departed } = await discordBot();
  await answer({ community: "11" });
  await restart();
  expect(await progress({ community: "11" })).toContain("of 1 answer");
  expect(departed()).toEqual([]);
});

test("each shard's servers are served, and none is taken for gone while its shard is late", async () => {
  const bot = await discordBot(twoShards);
  for (const community of [FIRST, SECOND]) await bot.answer({ community });
  bot.database.exec("CREATE TEMP TRIGGER never BEFORE INSERT ON departures BEGIN SELECT RAISE(FAIL, 'departed'); END");
  await bot.restart();
  expect(await bot.progress({ community: SECOND })).toContain("of 1 answer");
  bot.database.exec("DROP TRIGGER never");
  bot.gateway.servers.delete(SECOND);
  await bot.restart();
  expect(bot.departed()).toEqual([`discord:${SECOND}`]);
});

test("the bot is connected only while every shard is", async () => {
  const { gateway, isConnected, progress } = await discordBot(twoShards);
  expect(isConnected()).toBe(true);
  gateway.hold(1);
  await until(() => !isConnected(), "the shard to drop");
  gateway.hold(0);
  gateway.release(0);
  await until(() => gateway.resumptions === 1, "the other shard to resume");
  expect(await progress({ community: FIRST })).toContain("no questions yet");
  expect(isConnected()).toBe(false);
  gateway.release(1);
  await until(isConnected, "both shards");
});
