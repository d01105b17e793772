import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder, serveOn } from "../stand-ins/bot-process.js";
import { until } from "../stand-ins/server.js";
import { SlackStandIn } from "../stand-ins/slack.js";
import { OAUTH, freePort } from "../support/slack-host.js";

test("the real program posts each workspace's scheduled round with its own token, after a restart", async () => {
  const [folder, slack, port] = [scratchFolder(), await new SlackStandIn().start(), await freePort()];
  const env = { ...OAUTH, PORT: String(port), OUTLIVES_HOST: "127.0.0.1", OUTLIVES_LOG_LEVEL: "debug" };
  let bot = await serveOn([slack], folder.path, env);
  onTestFinished(async () => {
    await bot.stop("SIGKILL");
    slack.stop();
    folder.remove();
  });
  for (const [community, channel] of Object.entries({ T1: "21", T2: "22" })) {
    slack.joined.add(channel);
    await slack.accounts.install(port, community);
    const when = { day: "mon", time: "9am", zone: "utc", channel };
    await slack.command("weekly schedule", when, { community, admin: true });
  }
  expect(await bot.stop()).toBe(0);
  expect(bot.stdout + bot.stderr).not.toContain("secret");

  const database = new Sqlite(join(folder.path, "bot.db"));
  database.prepare("UPDATE weekly_schedules SET next_run_at = ?").run(Date.now());
  database.close();
  bot = await serveOn([slack], folder.path, env);
  await until(() => slack.posts.length === 2, "both openings");
  const posted = slack.calls.filter(({ method }) => method === "chat.postMessage");
  expect(posted.map(({ team, fields }) => `${team} ${fields.channel}`).sort()).toEqual(["T1 21", "T2 22"]);
  expect(slack.violations).toEqual([]);
});
