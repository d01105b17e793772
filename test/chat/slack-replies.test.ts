import { describe, expect, test } from "vitest";
import { say } from "../../src/reply/reply.js";
import { expire } from "../../src/store/retention.js";
import { until } from "../stand-ins/server.js";
import { slackHost } from "../support/slack-host.js";

const CODE = { code: "fn longest(a: &str, b: &str) -> &str {\n    if a.len() > b.len() { a } else { b }\n}" };
const ADMIN = { user: "5", admin: true };
const refusal = (error) => ({ body: { ok: false, error } });

async function serving(options) {
  const host = await slackHost(options);
  await host.start();
  return host;
}

describe("a rate limit", () => {
  test("on one method holds up no other, and is not asked about again", async () => {
    const { slack } = await serving();
    slack.limit("files.getUploadURLExternal", 3600);
    await slack.command("lifetime", CODE);
    const fallback = await until(() => slack.posts[0]);
    expect(fallback.text).toMatch(/at fault[^]*Slack is limiting/);
    expect(fallback.text).not.toContain("/invite");
    expect((await slack.command("lifetime")).form.values).toHaveProperty("code");
    expect((await slack.command("progress", { data: "export" })).text).toMatch(
      /not sent: Slack is limiting.*Try again/,
    );
    expect(slack.requests.filter((route) => route.includes("getUploadURL"))).toHaveLength(1);
  });

  test("that is short is waited out", async () => {
    const { slack } = await serving();
    for (const method of ["users.info", "chat.postMessage", "files.completeUploadExternal"]) slack.limit(method, 1);
    expect((await slack.command("weekly start", {}, ADMIN)).text).toContain("Round 1 is open");
    expect(slack.posts).toHaveLength(1);
    await slack.command("lifetime", CODE);
    await until(() => slack.uploads.length === 1);
  });

  test("on one channel's messages leaves the others alone", async () => {
    const { slack, services } = await serving();
    const post = (channel) => services.outboxes.get("slack").post({ community: "slack:10", channel }, say("Hi"), {});
    slack.limit("chat.postMessage", 3600);
    expect(await post("20")).toEqual({ problem: "Slack is limiting the bot's requests", lasting: false });
    expect(await post("22")).toHaveProperty("messageId");
  });

  test("or an outage never tells a moderator that they are none, and lets nobody in", async () => {
    const { slack } = await serving();
    await slack.command("weekly moderators", { role: "77" }, ADMIN);
    slack.fail(/usergroups.list/, { status: 503 });
    const inGroup = { user: "6", roles: ["77"] };
    expect((await slack.command("weekly start", {}, inGroup)).text).toMatch(/^Slack did not answer.*Try again/);
    slack.limit("users.info", 3600);
    expect((await slack.command("weekly start", {}, ADMIN)).text).toMatch(/^Slack is limiting.*Try again/);
    expect(slack.posts).toEqual([]);
  });

  test("is spared: user groups are listed only if one is named, and again only when one changes", async () => {
    const { slack } = await serving();
    const listings = () => slack.calls.filter(({ method }) => method === "usergroups.list").length;
    const status = async (who) => (await slack.command("weekly status", {}, who)).text;
    expect(await status({ user: "6", roles: ["77"] })).toContain("Only moderators");
    expect(listings()).toBe(0);
    await slack.command("weekly moderators", { role: "77" }, ADMIN);
    for (let use = 0; use < 3; use++) expect(await status({ user: "6", roles: ["77"] })).not.toContain("Only mod");
    expect(listings()).toBe(1);
    expect(await status({ user: "6", roles: [] })).toContain("Only moderators");
  });
});

describe("Delete leaves nothing of the code in the channel", () => {
  const deleteAll = async (slack, reply) => {
    await slack.click(reply, "Delete");
    await until(() => slack.shown.length === 0, "an empty channel");
  };

  test("with a picture, after a restart", async () => {
    const { slack, start, column } = await serving();
    const reply = await slack.command("lifetime", CODE);
    await until(() => slack.shown.length === 2);
    await start();
    await slack.click(reply, "Delete", { user: "2" });
    expect(slack.shown).toHaveLength(2);
    await deleteAll(slack, reply);
    await until(() => column("SELECT id FROM slack_reply_parts").length === 0);
  });

  test("while the picture is still on its way", async () => {
    const { slack } = await serving();
    slack.limit("files.completeUploadExternal", 1);
    await slack.click(await slack.command("lifetime", CODE), "Delete");
    await until(() => slack.uploads.length === 1 && slack.shown.length === 0, "the picture to come and go");
  });

  test("where the bot is not a member, and the text stands in for the picture", async () => {
    const { slack } = await serving();
    slack.joined.clear();
    const reply = await slack.command("lifetime", CODE);
    expect(reply.text).toMatch(/at fault[^]*\/invite/);
    await deleteAll(slack, reply);
    expect([...slack.uploads, ...slack.followUps]).toEqual([]);
  });

  test.each(["not_in_channel", "file_uploads_disabled"])("when the upload meets %s", async (error) => {
    const { slack } = await serving();
    slack.fail(/completeUpload/, refusal(error));
    const reply = await slack.command("lifetime", CODE);
    expect((await until(() => slack.followUps[0] ?? slack.posts[0])).text).toContain("at fault");
    await deleteAll(slack, reply);
  });

  test("or says so, and tries again", async () => {
    const { slack, start } = await serving();
    const reply = await slack.command("lifetime", CODE);
    await until(() => slack.shown.length === 2);
    slack.fail(/files.delete/, { status: 503 });
    await slack.click(reply, "Delete");
    expect((await until(() => slack.followUps[0])).text).toContain("The picture is still there");
    await start();
    await until(() => slack.shown.length === 0);
  });

  test("and the note of a picture expires with the code", async () => {
    const { slack, services, column } = await serving();
    await slack.command("lifetime", CODE);
    await until(() => column("SELECT id FROM slack_reply_parts").length === 1);
    expire(services.database, Date.now() + 31 * 86_400_000);
    expect(column("SELECT id FROM slack_reply_parts")).toEqual([]);
  });
});

test.each([
  ["in no thread", { ts: "1.1" }, undefined, "1.1"],
  ["with replies", { ts: "1.1", thread_ts: "1.1" }, undefined, "1.1"],
  ["in a thread", { ts: "1.2", thread_ts: "1.1" }, "1.1", "1.1"],
])("the shortcut on a message %s refuses where the user is looking", async (_, message, refusedIn, answeredIn) => {
  const { slack } = await serving();
  const refused = await slack.messageAction("good morning", message);
  expect([refused.isPrivate, refused.threadTs]).toEqual([true, refusedIn]);
  expect(await slack.messageAction(CODE.code, message)).toMatchObject({ isPrivate: false, threadTs: answeredIn });
  expect((await until(() => slack.uploads[0])).threadTs).toBe(answeredIn);
});

test.each([
  ["ekm_access_denied", true, "suspended"],
  ["restricted_action_read_only_channel", true, "read-only"],
  ["restricted_action_of_a_new_kind", true, "does not let the bot post"],
  ["token_revoked", true, "removed"],
  ["no_permission", true, "no_permission"],
  ["team_added_to_org", false, "did not answer"],
  ["internal_error", false, "did not answer"],
  ["<html>A proxy's page</html>", false, "did not answer"],
])("a post that meets %s is given up: %s", async (error, lasting, words) => {
  const { slack, services } = await serving();
  slack.fail(/chat.postMessage/, refusal(error));
  const result = await services.outboxes.get("slack").post({ community: "slack:10", channel: "20" }, say("Hi"), {});
  expect(result).toEqual({ lasting, problem: expect.stringContaining(words) });
});

test("a public reply that Slack refuses is explained in private", async () => {
  const { slack } = await serving();
  slack.fail(/respond/, { status: 403 });
  slack.fail(/chat.postMessage/, refusal("restricted_action_read_only_channel"));
  const reply = await slack.command("lifetime", { code: "what is Pin" });
  expect(reply).toMatchObject({ isPrivate: true, text: expect.stringContaining("read-only") });
});

test("moderators are listed by name", async () => {
  const { slack } = await serving();
  const { text } = await slack.command("weekly moderators", { role: "77", member: "6" }, ADMIN);
  expect(text).toMatch(/• @group77\n• @member6/);
});

test("an admin of another workspace in a shared channel is no moderator", async () => {
  const { slack } = await serving();
  expect((await slack.command("weekly status", {}, { ...ADMIN, home: "12" })).text).toContain("Only moderators");
});

test("a public reply says who asked, and a private one does not", async () => {
  const { slack } = await serving();
  expect((await slack.command("lifetime", CODE, { user: "7" })).text).toMatch(/Asked by member7$/);
  expect((await slack.command("lifetime", { ...CODE, private: "true" })).text).not.toContain("Asked by");
});

test.each(["everyone", "private", "replace"])("slow work for %s shows that it has begun", async (to) => {
  const work = async () => (await until(() => slack.notices[0], "a notice")) && say("Done.");
  const { slack } = await serving({ commands: [{ name: "slow", run: () => ({ kind: "later", to, work }) }] });
  expect((await slack.command("slow")).text).toContain("Done.");
  expect(slack.notices).toMatchObject([{ isPrivate: true, text: "Working on it…" }]);
});

test("a token that was revoked while the bot was down starts its workspace's departure", async () => {
  const { slack, start, stop, column } = await serving();
  await slack.command("quiz");
  await stop();
  await expect(start({ SLACK_BOT_TOKEN: "mistyped" })).rejects.toThrow("invalid_auth");
  expect(column("SELECT community FROM departures")).toEqual([]);
  slack.accounts.revoke("10");
  await expect(start()).rejects.toThrow("account_inactive");
  expect(column("SELECT community FROM departures")).toEqual(["slack:10"]);
});
