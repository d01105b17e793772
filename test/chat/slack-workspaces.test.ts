import { describe, expect, test } from "vitest";
import { slackManifest } from "../../src/chat/slack/manifest.js";
import { say } from "../../src/reply/reply.js";
import { loadSettings } from "../../src/settings.js";
import { expire, exportMember } from "../../src/store/retention.js";
import { until } from "../stand-ins/server.js";
import { OAUTH, slackHost } from "../support/slack-host.js";

const CODE = { code: "fn f(a: &str, b: &str) -> &str { a }", private: "true" };
const [ONE, TWO] = [{ community: "T1" }, { community: "T2" }];
const admin = (who) => ({ ...who, user: "5", admin: true });
const INSTALLED = "SELECT community FROM slack_installations ORDER BY 1";
const DEPARTED = "SELECT community FROM departures ORDER BY 1";

async function hosting(owners, options) {
  const host = await slackHost(options);
  host.slack.accounts.grid.set("E1", ["G1", "G2"]);
  await host.start(OAUTH);
  for (const owner of owners) expect((await host.install(owner)).status).toBe(200);
  return host;
}

const tokensThatCalled = (slack, wanted) =>
  slack.calls.filter(({ method }) => method === wanted).map(({ team }) => team);

test.each([
  ["Socket Mode", false],
  ["HTTP mode", true],
])("in %s two workspaces install, and see nothing of each other", async (_, isHttp) => {
  const { slack, start } = await hosting(["T1", "T2"], { isHttp });
  const reply = await slack.command("lifetime", CODE, ONE);
  expect((await slack.click(reply, "Written out", ONE)).text).toContain("fn f<'a, 'b>");
  // The button is pressed just as it was made, from the other workspace.
  expect((await slack.click(reply, "Written out", { ...ONE, home: "T2" })).text).toContain("no longer stored");

  if (!isHttp) await start(OAUTH);
  await slack.command("weekly moderators", { member: "6" }, admin(ONE));
  expect((await slack.command("weekly start", {}, { ...TWO, user: "6" })).text).toContain("Only moderators");
  await slack.command("weekly start", {}, admin(ONE));
  const opening = slack.posts.at(-1);
  expect((await slack.click(opening, "Play", ONE)).text).toContain("question 1 of 5");
  expect((await slack.click(opening, "Play", TWO)).text).not.toContain("question 1 of 5");
  expect((await slack.command("weekly start", {}, admin(TWO))).text).toContain("Round 1 is open");
  await slack.command("progress", { reminders: "on" }, TWO);
  expect(tokensThatCalled(slack, "chat.postMessage")).toEqual(["T1", "T2", "T2"]);
  expect((await slack.command("quiz", {}, { community: "T3" })).text).toContain("not installed in this workspace");
});

test("a file is downloaded with its own workspace's token", async () => {
  const form = { title: "File", action: { command: "read", name: "sent", args: [] }, fields: [], file: { label: "F" } };
  const sent = async ({ upload }) => ({ kind: "reply", to: "private", reply: say(String(await upload.read(99))) });
  const commands = [{ name: "read", run: () => ({ kind: "form", form }), actions: { sent } }];
  const { slack } = await hosting(["T1", "T2"], { commands });
  for (const who of [ONE, TWO]) {
    const file = { name: "a.rs", bytes: Buffer.from(who.community) };
    expect((await slack.submit((await slack.command("read", {}, who)).form, {}, who, file)).text).toBe(who.community);
  }
});

test("one workspace's rate limit is not another's", async () => {
  const { slack } = await hosting(["T1", "T2"]);
  slack.limit("users.info", 3600);
  expect((await slack.command("weekly start", {}, admin(ONE))).text).toContain("Slack is limiting");
  expect((await slack.command("weekly start", {}, admin(TWO))).text).toContain("Round 1 is open");
});

test("a host of one workspace can open up to more, and outlasts its own token", async () => {
  const { slack, start, install, logged } = await slackHost();
  await start();
  const reply = await slack.command("lifetime", CODE);
  const both = { ...OAUTH, SLACK_BOT_TOKEN: "xoxb-secret" };
  await start(both);
  await install("T1");
  expect((await slack.click(reply, "Written out")).text).toContain("fn f<'a, 'b>");
  for (const who of [{}, ONE]) await slack.command("weekly start", {}, admin(who));
  expect(tokensThatCalled(slack, "chat.postMessage")).toEqual(["10", "T1"]);
  expect((await slack.command("quiz", {}, TWO)).text).toContain("not installed");
  slack.accounts.revoke("10");
  await start(both);
  expect(logged.join("")).toContain("Slack refuses SLACK_BOT_TOKEN");
  expect((await slack.command("quiz", {}, ONE)).buttons).toHaveProperty("A");
});

describe("tokens", () => {
  test("are nowhere in the clear, and in no export", async () => {
    const { slack, services } = await hosting(["T1"]);
    await slack.command("quiz", {}, admin(ONE));
    expect(services.database.serialize().toString("latin1")).not.toMatch(/xoxb|secret-/);
    expect(exportMember(services.database, { community: "slack:T1", id: "5" })).not.toHaveProperty(
      "slack_installations",
    );
  });

  test("are of no use in another workspace's row", async () => {
    const { slack, services } = await hosting(["T1", "T2"]);
    services.database.exec(
      "UPDATE slack_installations SET sealed = (SELECT sealed FROM slack_installations WHERE community = 'slack:T1')",
    );
    expect((await slack.command("quiz", {}, TWO)).text).toContain("cannot read its token");
  });

  test("are kept under a wrong key, which is named, and move to a new one", async () => {
    const { slack, start, logged, column } = await hosting(["T1"]);
    const changed = { ...OAUTH, SLACK_TOKEN_KEY: "another".repeat(5) };
    await start(changed);
    expect(logged.join("")).toContain("SLACK_TOKEN_KEY is not the key");
    expect((await slack.command("quiz", {}, ONE)).text).toContain("SLACK_TOKEN_KEY");
    expect(column(DEPARTED)).toEqual([]);
    await start({ ...changed, SLACK_OLD_TOKEN_KEY: OAUTH.SLACK_TOKEN_KEY });
    await start(changed);
    expect((await slack.command("quiz", {}, ONE)).buttons).toHaveProperty("A");
  });

  test("that rotate are renewed once, also for a post", async () => {
    const { slack, install, services } = await hosting([]);
    slack.accounts.tokenSeconds = 60;
    await install("T1");
    slack.accounts.tokenSeconds = 43_200;
    const tell = () => services.outboxes.get("slack").tell("slack:T1", "1", say("Hi"));
    expect([...(await Promise.all([tell(), tell()])), await tell()]).toEqual([true, true, true]);
    expect(slack.requests.filter((route) => route.endsWith("oauth.v2.access"))).toHaveLength(2);
  });
});

describe("a workspace that removes the bot", () => {
  test.each([{ type: "app_uninstalled" }, { type: "tokens_revoked", tokens: { bot: ["UBOT"] } }])(
    "loses its token at $type, and its data unless it comes back",
    async (event) => {
      const { slack, services, install, column } = await hosting(["T1", "T2", "T3"]);
      for (const who of [ONE, TWO]) await slack.command("quiz", {}, who);
      for (const team of ["T1", "T2"]) await slack.emit(team, event);
      await until(() => column(DEPARTED).length === 2);
      expect(column(INSTALLED)).toEqual(["slack:T3"]);
      const post = services.outboxes.get("slack").post({ community: "slack:T1", channel: "20" }, say("Hi"), {});
      expect(await post).toMatchObject({ lasting: true });
      await install("T2");
      expire(services.database, Date.now() + 31 * 86_400_000);
      expect(column("SELECT DISTINCT community FROM practice_asks")).toEqual(["slack:T2"]);
    },
  );

  test("is not one whose member revoked a token, or whose event is older than its installation", async () => {
    const { slack, column } = await hosting(["T1", "T2"]);
    await slack.emit("T1", { type: "tokens_revoked", tokens: { oauth: ["5"] } });
    await slack.emit("T1", { type: "app_uninstalled" }, Date.now() - 300_000);
    await slack.emit("T2", { type: "app_uninstalled" });
    await until(() => column(DEPARTED).length > 0);
    expect(column(INSTALLED)).toEqual(["slack:T1"]);
  });

  test("during downtime is found out, and an outage is not mistaken for that", async () => {
    const { slack, start, stop, column } = await hosting(["T1", "T2", "T3", "T4"]);
    await stop();
    slack.fail(/auth.test/, { status: 503 });
    slack.accounts.revoke("T3", "invalid_auth");
    slack.accounts.revoke("T4");
    await start(OAUTH);
    await until(() => column(INSTALLED).length === 3);
    expect(column(INSTALLED)).toEqual(["slack:T1", "slack:T2", "slack:T3"]);
    expect(column(DEPARTED)).toEqual(["slack:T3", "slack:T4"]);
  });
});

describe("on Enterprise Grid", () => {
  const [G1, G2] = [{ community: "G1" }, { community: "G2" }];

  test("an organisation's token serves each workspace, as a community of its own", async () => {
    const { slack, start, services, column } = await hosting(["E1"]);
    const reply = await slack.command("lifetime", CODE, G1);
    expect((await slack.click(reply, "Written out", G1)).text).toContain("fn f<'a, 'b>");
    expect((await slack.click(reply, "Written out", G2)).text).toContain("no longer stored");
    await slack.command("weekly moderators", { role: "77" }, admin(G1));
    expect((await slack.command("weekly status", {}, { ...G1, roles: ["77"] })).text).not.toContain("Only mod");
    expect(column("SELECT community FROM snippets")).toEqual(["slack:G1"]);
    await start(OAUTH);
    expect(await services.outboxes.get("slack").tell("slack:G1", "1", say("Hi"))).toBe(true);
    expect(slack.calls.findLast(({ fields }) => fields.text)).toMatchObject({ team: "E1", fields: { team_id: "G1" } });
  });

  test.each(["E1", "G1"])("installed by %s, buttons and forms work for a sibling workspace's member", async (owner) => {
    const { slack, column } = await hosting([owner]);
    const visitor = { ...G1, home: "G2", user: "2" };
    const { form } = await slack.click(await slack.command("lifetime", CODE, G1), "Edit and retry", visitor);
    expect((await slack.submit(form, { code: CODE.code }, visitor)).text).toContain("E0106");
    expect(column("SELECT DISTINCT community FROM snippets")).toEqual(["slack:G1"]);
  });

  test("a button does not carry anyone into another organisation", async () => {
    const { slack, install } = await hosting(["E1"]);
    slack.accounts.grid.set("E2", ["H1"]);
    await install("E2");
    const reply = await slack.command("lifetime", CODE, G1);
    expect((await slack.click(reply, "Written out", { ...G1, home: "H1" })).text).toContain("no longer stored");
  });

  test("a workspace keeps its data when its organisation takes the installation over, and not once that ends", async () => {
    const { slack, install, start, column } = await hosting(["G1"]);
    const reply = await slack.command("lifetime", CODE, G1);
    await install("E1");
    await slack.emit("G1", { type: "app_uninstalled" });
    await until(() => column(INSTALLED).length === 1);
    expect((await slack.click(reply, "Written out", G1)).text).toContain("fn f<'a, 'b>");
    await slack.command("quiz", {}, G2);
    expect(column(DEPARTED)).toEqual([]);

    slack.accounts.grid.set("E1", ["G1"]);
    await start(OAUTH);
    expect(await until(() => column(DEPARTED)[0])).toBe("slack:G2");
    await slack.emit("E1", { type: "app_uninstalled" });
    await until(() => column(INSTALLED).length === 0);
    expect(column(DEPARTED)).toEqual(["slack:E1", "slack:G1", "slack:G2"]);
  });
});

describe("an installation stores nothing", () => {
  test("from another browser than the one that began it", async () => {
    const { install, column } = await hosting([]);
    const page = await install("T1", { keepsCookie: false });
    expect([page.status, await page.text()]).toEqual([400, expect.stringContaining("same browser")]);
    expect(column(INSTALLED)).toEqual([]);
  });

  test("with a wrong client secret, which the log names", async () => {
    const { start, install, column, logged } = await slackHost();
    await start({ ...OAUTH, SLACK_CLIENT_SECRET: "wrong" });
    expect((await install("T1")).status).toBe(500);
    expect(logged.join("")).toContain("Slack refuses SLACK_CLIENT_SECRET");
    expect(column(INSTALLED)).toEqual([]);
  });
});

test.each([
  [{ SLACK_CLIENT_ID: "" }, "SLACK_CLIENT_ID is not set"],
  [{ SLACK_CLIENT_ID: "A0123" }, "not the App ID"],
  [{ SLACK_CLIENT_SECRET: "" }, "SLACK_CLIENT_SECRET is not set"],
  [{ SLACK_TOKEN_KEY: "" }, "SLACK_TOKEN_KEY is not set"],
  [{ SLACK_TOKEN_KEY: "hunter2" }, "has 7 characters, and needs at least 32"],
  [{ SLACK_APP_TOKEN: "" }, "also needs SLACK_APP_TOKEN"],
  [{ PORT: "http" }, 'PORT is "http"'],
])("the settings %o are refused with their cause", (wrong, cause) => {
  expect(loadSettings({ ...OAUTH, SLACK_APP_TOKEN: "xapp", ...wrong }, "absent").slackProblem).toContain(cause);
});

test("client credentials beside a bot token, with no key, still serve the one workspace", () => {
  const env = { ...OAUTH, SLACK_TOKEN_KEY: "", SLACK_BOT_TOKEN: "xoxb", SLACK_APP_TOKEN: "xapp" };
  expect(loadSettings(env, "absent").slack).toMatchObject({
    oauth: undefined,
    warning: expect.stringContaining("SLACK_TOKEN_KEY"),
  });
});

test("the manifest for many workspaces names the page that Slack returns to", async () => {
  const { router } = await slackHost();
  expect(slackManifest(router, undefined, "https://bot.example.org/").oauth_config.redirect_urls).toEqual([
    "https://bot.example.org/slack/oauth_redirect",
  ]);
});
