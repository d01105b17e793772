// Threads, forums and direct messages, through the real SDKs, on a clock that the test moves.
import { afterEach, describe, expect, test } from "vitest";
import { allCommands } from "../../commands/index.js";
import { connectDiscord } from "../../src/chat/discord/index.js";
import { Router } from "../../src/chat/router.js";
import { connectSlack } from "../../src/chat/slack/index.js";
import { CHANNELS } from "../stand-ins/discord-channels.js";
import { DiscordStandIn } from "../stand-ins/discord.js";
import { LOCKED_THREAD, OPEN_THREAD, SlackStandIn } from "../stand-ins/slack.js";
import { DAY } from "../support/community.js";
import { testServices } from "../support/services.js";

const ADMIN = { user: "5", admin: true };
let platform, frontEnd, tickAfter;

async function serve(name) {
  let now = Date.UTC(2027, 0, 1);
  const services = testServices({ compiler: null, now: () => now });
  const router = new Router(allCommands(services), services.log);
  const host = { router, log: services.log, database: services.database, onPresence: () => undefined };
  platform = await (name === "discord" ? new DiscordStandIn() : new SlackStandIn()).start();
  const { env } = platform;
  frontEnd = await (name === "discord"
    ? connectDiscord({ token: env.DISCORD_TOKEN, apiUrl: env.DISCORD_API_URL }, host)
    : connectSlack({ botToken: env.SLACK_BOT_TOKEN, appToken: env.SLACK_APP_TOKEN, apiUrl: env.SLACK_API_URL }, host));
  services.outboxes.set(name, frontEnd.outbox);
  tickAfter = (ms) => ((now += ms), router.find("weekly").tick());
}

const weekly = (line, options = {}) => platform.command(`weekly ${line}`, options, ADMIN);
const threadsMade = () => platform.places.threads.filter(({ owner_id }) => owner_id);

async function playedRound(channel) {
  await weekly("start", { channel });
  const opening = platform.posts.at(-1) ?? platform.threadReplies.at(-1);
  const step = await platform.click(await platform.click(opening, "Play"), "A");
  if (step.buttons["Answer A"]) await platform.click(step, "Answer A");
  return weekly("stop");
}

afterEach(async () => {
  await frontEnd.stop();
  platform.stop();
  expect(platform.violations).toEqual([]);
});

describe.each(["discord", "slack"])("on %s", (name) => {
  test("a sentence is settled with buttons, and its rounds and the puzzle are posted", async () => {
    await serve(name);
    const sentence = "every mon & fri at 6:30 IST for one day";
    const time = await (name === "slack" ? weekly(`schedule ${sentence}`) : weekly("schedule", { when: sentence }));
    const zone = await platform.click(time, "6:30 pm (18:30)", ADMIN);
    expect(await platform.click(zone, "Kolkata, India (UTC+5:30)", ADMIN)).toMatchObject({
      replaced: true,
      text: expect.stringContaining("Every Monday and Friday at 18:30, Asia/Kolkata time, in <#20>"),
    });
    await weekly("daily", { time: "9am" });
    await tickAfter(DAY / 2);
    await tickAfter(DAY / 24);
    expect(platform.posts.map(({ buttons }) => Object.keys(buttons))).toEqual([["Play today's puzzle"], ["Play"]]);
  });

  test("with no moderator known, a report from practice goes to the owner, as text", async () => {
    await serve(name);
    let feedback = await platform.click(await platform.command("quiz", { topic: "elision" }), "A");
    if (feedback.buttons["Answer A"]) feedback = await platform.click(feedback, "Answer A");
    await platform.submit((await platform.click(feedback, "Report")).form, { reason: "@everyone <!here> ```" });
    await tickAfter(0);
    await tickAfter(DAY);
    expect(platform.posts).toMatchObject([{ channel: "991", text: expect.stringContaining("1 quiz question") }]);
    expect(platform.posts[0].text).toContain(name === "discord" ? "From Rust" : "<!here>");
  });
});

describe("on Discord", () => {
  test("results open one thread, and a correction opens none", async () => {
    await serve("discord");
    await playedRound(CHANNELS.quiz);
    await weekly("void", { question: "1" });
    expect(threadsMade()).toMatchObject([{ parent_id: CHANNELS.quiz, name: "Round 1: discussion" }]);
    await weekly("schedule", { when: "fri 6pm utc", discussion: "false" });
    await playedRound(CHANNELS.quiz);
    expect(threadsMade()).toHaveLength(1);
  });

  test("a missing permission costs only the thread, and status names it", async () => {
    await serve("discord");
    expect((await playedRound(CHANNELS.withoutThreads)).text).toBe("Round 1 is closed.");
    expect([platform.posts.length, threadsMade(), Object.keys(platform.posts[1].buttons)]).toEqual([
      2,
      [],
      ["Review my answers"],
    ]);
    expect((await weekly("status")).text).toContain("no thread: the bot needs Create Public Threads");
  });

  test.each(["thread", "archivedThread", "threadOfReadOnly"])("a round runs in a %s", async (place) => {
    await serve("discord");
    await playedRound(CHANNELS[place]);
    expect(platform.posts.map(({ channel }) => channel)).toEqual([CHANNELS[place], CHANNELS[place]]);
    expect(platform.requests.filter((route) => route.endsWith("/threads"))).toEqual([]);
  });

  test.each([
    ["forum", []],
    ["forumWithQuizTag", ["61"]],
  ])("in a %s each round is a post that holds its results", async (place, applied_tags) => {
    await serve("discord");
    await playedRound(CHANNELS[place]);
    await playedRound(CHANNELS[place]);
    const [first, second] = threadsMade();
    expect(threadsMade()).toMatchObject([1, 2].map((n) => ({ name: `Lifetimes quiz, round ${n}`, applied_tags })));
    expect(platform.posts.map(({ channel }) => channel)).toEqual([first.id, first.id, second.id, second.id]);
    expect(platform.posts[1].files).toMatchObject([{ name: "results.png" }]);
  });

  test("results get a post of their own when the round's has been deleted", async () => {
    await serve("discord");
    await weekly("start", { channel: CHANNELS.forum });
    platform.places.threads = [];
    await weekly("stop");
    expect(threadsMade()).toMatchObject([{ name: "Lifetimes quiz, round 1: results" }]);
  });

  test("a forum post that arrived unanswered is found, and not made again", async () => {
    await serve("discord");
    platform.fail(/23\/threads/, { status: 400, body: { code: 0 } });
    await weekly("start", { channel: CHANNELS.forum });
    const message = { name: "Lifetimes quiz, round 1", message: {} };
    const arrived = platform.places.answer("POST", [CHANNELS.forum, "threads"], message, () => "").body;
    await tickAfter(5000);
    await weekly("stop");
    expect([threadsMade(), platform.posts.map(({ channel }) => channel)]).toEqual([[arrived], [arrived.id]]);
  });

  test("a place where the bot cannot post is refused with the cause", async () => {
    await serve("discord");
    for (const [place, cause] of [
      ["lockedThread", "the thread is locked"],
      ["privateThread", "mentioned in a private thread"],
      ["threadWithoutRight", "needs Send Messages in Threads in"],
      ["forumWithOtherTags", "give it one named Quiz"],
    ])
      expect((await weekly("schedule", { when: "fri 6pm utc", channel: CHANNELS[place] })).text).toContain(cause);
    expect((await weekly("status")).text).toContain("no schedule yet");
  });
});

describe("on Slack", () => {
  const linkTo = (ts, query = "") => `<https://rust.slack.com/archives/20/p${ts.replace(".", "")}${query}>`;

  test("results get a first reply, and their button still answers in the channel", async () => {
    await serve("slack");
    await playedRound("20");
    const ts = platform.timestamps.at(-1);
    expect(platform.threadReplies).toMatchObject([
      { threadTs: ts, text: expect.stringContaining("Round 1: discussion") },
    ]);
    const review = platform.posts.at(-1).buttons["Review my answers"];
    expect(await platform.press(review, {}, { ts, thread_ts: ts })).not.toHaveProperty("threadTs");
    expect(await platform.press(review, {}, { ts: "9.9", thread_ts: ts })).toHaveProperty("threadTs", ts);
  });

  test.each([
    ["its first message", linkTo(OPEN_THREAD)],
    ["a reply", linkTo("1700000555.000300", `?thread_ts=${OPEN_THREAD}&amp;cid=20`)],
  ])("a round runs in a thread, named by a link to %s", async (_, link) => {
    await serve("slack");
    await playedRound(link);
    expect(platform.posts).toEqual([]);
    expect(platform.threadReplies).toMatchObject([{ threadTs: OPEN_THREAD }, { threadTs: OPEN_THREAD }]);
    expect(platform.uploads).toMatchObject([{ channel: "20", threadTs: OPEN_THREAD }]);
  });

  test("a locked thread pauses the schedule, and the moderator is told", async () => {
    await serve("slack");
    const reply = await weekly(`schedule fri 6pm in ${linkTo(LOCKED_THREAD)}`);
    expect(reply.text).toMatch(/Europe\/Oslo time, in a thread of <#20>[^]*in your profile/);
    await tickAfter(DAY);
    expect(platform.posts).toMatchObject([{ channel: "995", text: expect.stringMatching(/thread is locked.*paused/) }]);
  });

  test("a channel that allows no threads costs only the thread", async () => {
    await serve("slack");
    await weekly("start");
    // The first request passes: a fault with no answer of its own lets the stand-in answer.
    platform.fail(/postMessage/, undefined);
    platform.fail(/postMessage/, { body: { ok: false, error: "restricted_action_non_threadable_channel" } });
    expect((await weekly("stop")).text).toBe("Round 1 is closed.");
    expect((await weekly("status")).text).toContain("no thread: the channel allows no threads");
  });
});
