import { chmodSync, copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { runCli, scratchFolder, serveOn } from "../stand-ins/bot-process.js";
import { DiscordStandIn } from "../stand-ins/discord.js";
import { until } from "../stand-ins/server.js";
import { SlackStandIn } from "../stand-ins/slack.js";
import { idsTakingSeveral } from "../support/answering.js";
import { compiler } from "../support/rustc.js";

const CODE = { code: "fn f(a: &str, b: &str) -> &str { a }", private: "true" };
const ADMIN = { user: "5", admin: true };
let folder, discord, slack, bot;
const start = async (platforms, env) => (bot = await serveOn(platforms, folder.path, env));
const rows = (sql) => {
  const database = new Sqlite(join(folder.path, "bot.db"));
  const all = database.prepare(sql).all();
  database.close();
  return all;
};

beforeEach(async () => {
  [folder, discord, slack] = [scratchFolder(), await new DiscordStandIn().start(), await new SlackStandIn().start()];
});
afterEach(async () => {
  await bot.stop("SIGKILL");
  discord.stop();
  slack.stop();
  folder.remove();
});

test("a dropped gateway or socket, a 429, a 5xx and an expired interaction are all outlived", async () => {
  await start([discord, slack]);
  discord.dropSocket();
  slack.dropSocket();
  await until(() => discord.connections === 2 && slack.connections === 2, "both to reconnect");
  await until(() => bot.stdout.includes("Discord resumed"));

  discord.fail(/PATCH/, { status: 429, body: { retry_after: 0.1 }, headers: { "retry-after": "0.1" } });
  discord.fail(/PATCH/, { status: 502, body: {} });
  slack.fail(/respond/, { status: 429, headers: { "retry-after": "0.1" } });
  slack.fail(/respond/, { status: 503 });
  for (const platform of [discord, slack]) expect((await platform.command("lifetime", CODE)).text).toContain("E0106");

  discord.fail(/callback/, { status: 404, body: { code: 10062, message: "Unknown interaction" } });
  void discord.command("lifetime", CODE);
  await until(() => bot.stdout.includes("10062"));
  discord.fail(/PATCH/, { status: 403, body: { code: 50013, message: "Missing Permissions" } });
  expect(await discord.command("lifetime", CODE)).toMatchObject({
    files: [],
    text: expect.stringContaining("at fault"),
  });
  await until(() => existsSync(join(folder.path, "bot.db-alive")), "the next health mark");
  expect((await runCli(["health"], folder.path)).status).toBe(0);
});

test.each(["DISCORD_TOKEN", "SLACK_BOT_TOKEN"])("with a bad %s the other platform serves", async (name) => {
  await start([discord, slack], { [name]: "wrong" });
  expect((await (name === "DISCORD_TOKEN" ? slack : discord).command("lifetime", CODE)).text).toContain("E0106");
  const doctor = await runCli(["doctor"], folder.path, { env: { ...discord.env, ...slack.env, [name]: "wrong" } });
  expect(doctor).toMatchObject({ status: 1, stdout: expect.stringMatching(new RegExp(`FAIL.*refuses ${name}`)) });
  expect((await runCli(["health"], folder.path)).status).toBe(1);
});

test("with no good token it exits", async () => {
  await start([discord], { DISCORD_TOKEN: "wrong" });
  expect(await bot.exited).toBe(1);
  expect(bot.stdout).toContain('"reason":"no platform could be connected"');
});

test.skipIf(!compiler)("when rustc crashes or vanishes, the analysis still comes", async () => {
  const rustc = join(folder.path, "rustc");
  mkdirSync(join(folder.path, "lib"));
  writeFileSync(
    rustc,
    `#!/bin/sh\ncase "$*" in *--version*) echo rustc 1.95.0;; "--print sysroot") echo ${folder.path};; *) kill -SEGV $$;; esac\n`,
  );
  chmodSync(rustc, 0o755);
  await start([discord], { OUTLIVES_RUSTC: rustc });
  expect((await discord.command("lifetime", CODE)).text).toMatch(
    /Sure to be rejected \(E0106\)[^]*Not checked: rustc stopped without an answer/,
  );
  rmSync(rustc);
  expect((await discord.command("lifetime", CODE)).text).toMatch(/E0106[^]*Not checked: rustc/);
});

test("a locked database loses no answer, and code is still explained", async () => {
  await start([slack]);
  const question = await slack.command("quiz");
  const rival = new Sqlite(join(folder.path, "bot.db"));
  rival.exec("BEGIN IMMEDIATE");
  expect((await slack.click(question, "A")).text).toContain("nothing was saved");
  expect((await slack.command("lifetime", CODE)).text).toContain("E0106");
  rival.close();
  expect((await slack.click(question, "A")).text).toMatch(/Right|Not quite/);
});

test("a second instance is refused; a backup of the first restores; SIGTERM lets work finish", async () => {
  await start([discord]);
  expect(await runCli(["serve"], folder.path, { env: discord.env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already serving"),
  });
  await discord.click(await discord.command("quiz"), "A");
  expect((await runCli(["backup", "copy.db"], folder.path)).status).toBe(0);
  expect((await runCli(["backup", "copy.db"], folder.path)).stderr).toContain("exists already");

  const callbacks = () => discord.requests.filter((route) => route.endsWith("callback")).length;
  const before = callbacks();
  const inFlight = [1, 2, 3].map((n) =>
    discord.command("lifetime", { code: `fn f${n}(a: &str, b: &str) -> &str { a }` }),
  );
  await until(() => callbacks() === before + 3);
  expect(await bot.stop()).toBe(0);
  expect(bot.stdout).toContain('"reason":"received SIGTERM"');
  for (const reply of await Promise.all(inFlight)) expect(reply.text).toContain("E0106");

  rmSync(join(folder.path, "bot.db"));
  copyFileSync(join(folder.path, "copy.db"), join(folder.path, "bot.db"));
  await start([discord]);
  expect((await discord.command("progress")).text).toContain("of 1 answer");
});

test("a deleted channel pauses the schedule and tells the moderator why", async () => {
  await start([discord]);
  await discord.command("weekly schedule", { day: "mon", time: "9am", zone: "utc" }, ADMIN);
  discord.fail(/channels\/20\/messages/, { status: 404, body: { code: 10003, message: "Unknown Channel" } });
  await discord.command("weekly start", {}, ADMIN);
  expect(discord.posts).toMatchObject([{ channel: "995", text: expect.stringMatching(/no longer exists.*paused/) }]);
  expect((await discord.command("weekly status", {}, ADMIN)).text).toContain(
    "Paused, because the channel no longer exists",
  );
  discord.dispatch("GUILD_DELETE", { id: "10" });
  await until(() => rows("SELECT * FROM departures").length === 1);
});

describe.each(["discord", "slack"])("SIGKILL on %s", (name) => {
  const POST = /channels\/20\/messages|chat\.postMessage/;
  test(
    "before, during and after posting, answering and closing loses and repeats nothing",
    { timeout: 400_000 },
    async () => {
      const platform = name === "discord" ? discord : slack;
      const restart = async () => {
        await bot.stop("SIGKILL");
        await start([platform]);
      };
      const inChannel = (words) =>
        platform.posts.filter(({ channel, text }) => channel === "20" && text.includes(words));
      const settled = () =>
        until(
          () => rows("SELECT * FROM weekly_posts WHERE state IN ('due', 'sending')").length === 0,
          "the posts to settle",
        );
      await start([platform]);
      await platform.command("weekly schedule", { day: "mon", time: "9am", zone: "utc" }, ADMIN);
      for (const id of idsTakingSeveral()) await platform.command("weekly retire", { id }, ADMIN);

      // Killed before the round is due, and again once the platform has the post but has not said so.
      await bot.stop("SIGKILL");
      rows(`UPDATE weekly_schedules SET next_run_at = ${Date.now()} RETURNING 1`);
      platform.fail(POST, "hang-after");
      await start([platform]);
      await until(() => inChannel("round 1").length === 1, "the opening");
      await restart();
      await settled();
      expect(inChannel("round 1")).toHaveLength(1);

      // Killed right after an acknowledged answer, and amid a burst of them.
      const second = await platform.click(await platform.click(inChannel("round 1")[0], "Play"), "A");
      await restart();
      expect((await platform.click(inChannel("round 1")[0], "Play")).text).toContain("question 2 of 5");
      const acknowledged = [];
      for (let user = 100; user < 160; user++)
        void platform.click(second, "B", { user: String(user) }).then(() => acknowledged.push(String(user)));
      await until(() => acknowledged.length >= 10);
      await restart();
      expect(rows("SELECT member FROM weekly_answers").map(({ member }) => member)).toEqual(
        expect.arrayContaining(["1", ...acknowledged]),
      );

      // Killed after scoring, before the platform has the results.
      platform.fail(POST, "hang");
      const asked = platform.requests.length;
      void platform.command("weekly stop", {}, ADMIN);
      await until(() => platform.requests.slice(asked).some((route) => POST.test(route)));
      const scored = rows("SELECT * FROM weekly_standings");
      await restart();
      await settled();
      // Slack has no way to drop a repeat, so there a moderator decides.
      if (name === "slack")
        await platform.click(await platform.command("weekly status", {}, ADMIN), "Post the results", ADMIN);
      await restart();
      await platform.command("weekly stop", {}, ADMIN);
      expect(inChannel("Round 1 is over")).toHaveLength(1);
      expect(rows("SELECT * FROM weekly_standings")).toEqual(scored);
    },
  );
});
