// The bot on Discord's stand-in through the real SDK, in the test's own process, with a clock that the test controls.
import { expect, onTestFinished } from "vitest";
import { allCommands } from "../../commands/index.js";
import { connectDiscord } from "../../src/chat/discord/index.js";
import { Router } from "../../src/chat/router.js";
import { notePresence, noteRollCall } from "../../src/store/retention.js";
import { DiscordStandIn } from "../stand-ins/discord.js";
import { testServices } from "./services.js";

/** `prepare` sets the stand-in up before the bot first connects. */
export async function discordBot(prepare = (discord) => void discord) {
  const discord = await new DiscordStandIn().start();
  const clock = { now: Date.UTC(2027, 0, 1) };
  const services = testServices({ compiler: null, now: () => clock.now });
  const { database, log } = services;
  const router = new Router(allCommands(services), log);
  const host = {
    router,
    log,
    onPresence: (community, present) => notePresence(database, community, present, clock.now),
    onRollCall: (platform, present) => noteRollCall(database, platform, present, clock.now),
  };
  let frontEnd;
  const restart = async () => {
    await frontEnd?.stop();
    frontEnd = await connectDiscord({ token: discord.env.DISCORD_TOKEN, apiUrl: discord.env.DISCORD_API_URL }, host);
    services.outboxes.set("discord", frontEnd.outbox);
  };
  onTestFinished(async () => {
    await frontEnd?.stop();
    discord.stop();
    expect(discord.violations).toEqual([]);
  });
  prepare(discord);
  await restart();
  return {
    discord,
    gateway: discord.gateway,
    database,
    clock,
    restart,
    isConnected: () => frontEnd.isConnected(),
    departed: () => database.prepare("SELECT community FROM departures ORDER BY community").pluck().all(),
    answer: async (who) => discord.click(await discord.command("quiz", { topic: "elision" }, who), "A", who),
    progress: async (who) => (await discord.command("progress", {}, who)).text,
    async tick() {
      for (const command of router.commands) await command.tick?.();
    },
  };
}
