import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { lockInstance } from "../../src/store/database.js";
import { runCli, scratchFolder, serveOn } from "../stand-ins/bot-process.js";
import { DiscordStandIn } from "../stand-ins/discord.js";
import { until } from "../stand-ins/server.js";

const NO_RUSTC = { OUTLIVES_RUSTC: "absent" };
let folder, discord, bot;
const reasons = ({ stdout }) =>
  stdout
    .split("\n")
    .filter((line) => line.includes('"stopping"'))
    .map((line) => JSON.parse(line).reason);

beforeEach(async () => ([folder, discord] = [scratchFolder(), await new DiscordStandIn().start()]));
afterEach(async () => {
  await bot?.stop("SIGKILL");
  discord.stop();
  folder.remove();
});

test("a bot that cannot start logs why, once, and still says it on standard error", async () => {
  const serve = (env) => runCli(["serve"], folder.path, { env: { ...NO_RUSTC, ...env } });
  const unlock = lockInstance(join(folder.path, "taken.db"));
  writeFileSync(join(folder.path, "bot.db"), "text ".repeat(99));
  const runs = await Promise.all([serve({}), serve({ ...discord.env, OUTLIVES_DB: "taken.db" }), serve(discord.env)]);
  unlock();
  expect(runs.map(reasons)).toEqual(
    ["nothing to serve", "already serving", "not a database"].map((words) => [expect.stringContaining(words)]),
  );
  for (const run of runs) expect(run).toMatchObject({ status: 1, stderr: `${reasons(run)[0]}\n` });
});

test("a hang-up is logged and still ends the bot by its signal; the next start knows of the cut", async () => {
  bot = await serveOn([discord], folder.path, NO_RUSTC);
  await until(() => existsSync(join(folder.path, "bot.db-alive")), "the health mark");
  expect(bot.stdout).not.toContain("did not shut down");
  await bot.stop("SIGHUP");
  expect([bot.child.signalCode, ...reasons(bot)]).toEqual(["SIGHUP", "received SIGHUP"]);

  bot = await serveOn([discord], folder.path, NO_RUSTC);
  expect(bot.stdout).toContain("the last run did not shut down");
  expect([await bot.stop(), ...reasons(bot)]).toEqual([0, "received SIGTERM"]);
});
