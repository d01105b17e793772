// One real process serves Discord and Slack at once, through the real SDKs.
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { loadBank } from "../../src/quiz/bank/index.js";
import { runCli, scratchFolder, serveOn } from "../stand-ins/bot-process.js";
import { DiscordStandIn } from "../stand-ins/discord.js";
import { until } from "../stand-ins/server.js";
import { SlackStandIn } from "../stand-ins/slack.js";
import { compiler } from "../support/rustc.js";

const LONGEST = "fn longest(a: &str, b: &str) -> &str {\n    if a.len() > b.len() { a } else { b }\n}";
const PNG = "\x89PNG";
const ADMIN = { user: "5", admin: true };
const folder = scratchFolder();
const discord = await new DiscordStandIn().start();
const slack = await new SlackStandIn().start();
let bot;

beforeAll(async () => (bot = await serveOn([discord, slack], folder.path)));
afterEach(() => expect([...discord.violations, ...slack.violations]).toEqual([]));
afterAll(async () => {
  await bot.stop();
  discord.stop();
  slack.stop();
  folder.remove();
});

describe.each([
  ["Discord", discord],
  ["Slack", slack],
])("on %s", (_, platform) => {
  test("/lifetime explains code to everyone, and its buttons answer privately", async () => {
    const reply = await platform.command("lifetime", { code: LONGEST });
    expect(reply.text).toMatch(/E0106.*`longest` does not say/);
    expect(reply.text).toContain("+fn longest<'a>(a: &'a str, b: &'a str) -> &'a str {");
    expect(reply.isPrivate).toBe(false);
    expect(await platform.click(reply, "Written out")).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining("<'a, 'b>(a: &'a str, b: &'b str)"),
    });
    expect((await platform.click(reply, "Compiler output")).text).toMatch(compiler ? /error\[E0106\]/ : /Not checked/);
    expect((await platform.click(reply, "Lesson")).buttons).toHaveProperty("Practise");
    const question = await platform.click(reply, "Quiz me on this");
    expect(question.text).toContain("your `fn longest(a: &str, b: &str) -> &str`");
    expect((await platform.click(await platform.click(question, "A"), "Next")).text).toContain("elision");
  });

  test("with no code there is a form, and Edit and retry fills it in", async () => {
    const { form } = await platform.command("lifetime", { private: "true", edition: "2021" });
    const reply = await platform.submit(form, { code: "fn f(x: &u8) -> impl Sized { 1 }" });
    expect(reply).toMatchObject({ isPrivate: true, text: expect.stringContaining("In edition 2021") });
    expect((await platform.click(reply, "Edit and retry")).form.values.code).toBe("fn f(x: &u8) -> impl Sized { 1 }");
  });

  test("each form takes a file, alone or with what was typed", async () => {
    const file = (text) => ({ name: "main.rs", bytes: Buffer.from(text) });
    const open = async () => (await platform.command("lifetime", { private: "true" })).form;
    expect((await open()).takesFile).toBe(true);
    expect((await platform.submit(await open(), { code: "" })).isPrivate).toBe(true);
    expect((await platform.submit(await open(), { code: "" }, {}, file(" ".repeat(300_000)))).text).toContain("200 kB");

    const long = await platform.submit(
      await open(),
      { code: "" },
      {},
      file(`${LONGEST}\n${"// padding\n".repeat(400)}`),
    );
    expect(long).toMatchObject({ isPrivate: true, text: expect.stringContaining("`longest` does not say") });
    expect((await platform.click(await platform.click(long, "Edit and retry"), "Send a file")).form.takesFile).toBe(
      true,
    );

    const output =
      "error[E0106]: missing lifetime specifier\n --> src/main.rs:1:33\n  |\n1 | fn longest(a: &str, b: &str) -> &str {\n  |               ----     ----     ^ expected named lifetime parameter\n";
    const both = await platform.submit(await open(), { code: LONGEST }, {}, file(output));
    expect((await platform.click(both, "Edit and retry")).form.values.code).toMatch(/a\.len\(\)[^]*error\[E0106\]/);

    if (!compiler) return;
    const partial = await platform.submit(await open(), { code: "fn f(s: &Shelf) -> &str { s.top() }" });
    const { form } = await platform.click(partial, "Add the missing code");
    const shelf = file('struct Shelf;\nimpl Shelf { fn top(&self) -> &str { "" } }');
    expect((await platform.submit(form, { code: "" }, {}, shelf)).text).toMatch(/^\W*Compiles/);
  });

  test("help lists the commands, shows one's options, and leads on", async () => {
    const name = platform === slack ? "outlives" : "help";
    const help = await platform.command(name);
    expect(help).toMatchObject({
      isPrivate: true,
      text: expect.stringMatching(/\/lifetime[^]*\/weekly[^]*Explain lifetimes/),
    });
    expect(help.text).toContain(`/${name} quiz`);
    expect((await platform.click(help, "Paste code")).form.values).toHaveProperty("code");
    expect((await platform.command("lifetime", { code: "help" })).text).toBe(help.text);
    expect((await platform.command(name, { command: "/progress" })).text).toContain("`reminders`");
    expect((await platform.command(name, { command: "weekly" })).text).toContain("`moderators`");
  });

  test("the message action reads someone else's post", async () => {
    expect((await platform.messageAction(`why not?\n\`\`\`rust\n${LONGEST}\n\`\`\``)).text).toContain("E0106");
  });

  test("only the asker can delete a reply", async () => {
    const reply = await platform.command("lifetime", { code: LONGEST });
    expect(await platform.click(reply, "Delete", { user: "2" })).toMatchObject({ deleted: false, isPrivate: true });
    expect((await platform.click(reply, "Written out", { community: "11" })).text).toContain("no longer stored");
    expect((await platform.click(reply, "Delete")).deleted).toBe(true);
  });

  test("a piece and a question are answered to everyone, and anything else is refused privately", async () => {
    const piece = await platform.command("lifetime", { code: "Box<dyn Fn(&str) -> &str + 'a>" });
    expect(piece).toMatchObject({ isPrivate: false, text: expect.stringContaining("a box that owns a closure") });
    expect((await platform.click(piece, "Lesson")).text).toContain("trait object");
    expect((await platform.messageAction("what is Pin even for")).text).toContain("will not move again");
    expect((await platform.command("lifetime", { code: "good morning" })).isPrivate).toBe(true);
    expect((await platform.command("learn")).text).toContain("`phantom-data`: PhantomData");
  });

  test("missing code is added through a form", async () => {
    const reply = await platform.command("lifetime", { code: "fn f(s: &Shelf) -> &str { s.top() }", private: "true" });
    if (!compiler) return expect(reply.text).toContain("Not checked");
    const { form } = await platform.click(reply, "Add the missing code");
    const code = 'struct Shelf;\nimpl Shelf { fn top(&self) -> &str { "" } }';
    expect(await platform.submit(form, { code })).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining("Compiles"),
    });
  });

  test("practice, lessons and progress", async () => {
    const who = { user: "3" };
    const question = await platform.command("quiz", { topic: "elision" }, who);
    expect(question.isPrivate).toBe(true);
    const feedback = await platform.click(question, "B", who);
    expect(feedback).toMatchObject({ replaced: true, text: expect.stringMatching(/Right: B|Not quite: you chose B/) });
    await platform.submit((await platform.click(feedback, "Report", who)).form, { reason: "unclear <!here>" }, who);
    expect((await platform.command("weekly reports", {}, ADMIN)).text).toContain("unclear");
    expect((await platform.command("progress", {}, who)).text).toMatch(/of 1 answer\. Streak: 1 day/);
    expect((await platform.command("learn", { topic: "e0597" })).text).toContain("doc.rust-lang.org");
    expect((await platform.command("learn", { topic: "elison" })).text).toContain("Elision is the set of rules");
    expect((await platform.command("learn", { topic: "bindres" })).text).toContain("Did you mean `binders`");
  });

  test("a round is started, played, closed and ranked", async () => {
    expect((await platform.command("weekly start")).text).toContain("Only moderators");
    expect((await platform.command("weekly start", {}, ADMIN)).text).toContain("Round 1 is open");
    let step = await platform.click(platform.posts.at(-1), "Play");
    while (step.buttons.A || step.buttons["Answer A"])
      step = await platform.click(step, step.buttons.A ? "A" : "Answer A");
    expect(step.text).toContain("All your answers are saved");
    await platform.command("weekly stop", {}, ADMIN);
    expect(platform.posts.at(-1).text).toContain("Round 1 is over: 1 player");
    expect((await platform.click(platform.posts.at(-1), "Review my answers")).text).toMatch(/You scored \d of 5/);
    expect((await platform.command("leaderboard", { period: "week" })).text).toMatch(/#1 member1/);
    expect((await platform.command("weekly add", {}, ADMIN)).form.values).toHaveProperty("wrong");
  });

  test("a schedule is refused where the bot cannot post, and a named role may make one", async () => {
    const when = { day: "fri", time: "6pm", zone: "berlin" };
    expect((await platform.command("weekly schedule", { ...when, channel: "21" }, ADMIN)).text).toMatch(
      /Nothing was changed.*(Send Messages|invite)/,
    );
    await platform.command("weekly moderators", { role: "77" }, ADMIN);
    expect((await platform.command("weekly schedule", when, { user: "6", roles: ["77"] })).text).toMatch(
      /Next round: Friday.*18:00/,
    );
  });
});

test("every question in the bank fits both platforms", async () => {
  const { questionBlocks, feedbackBlocks } = await import("../../src/reply/question.js");
  const { discordMessage } = await import("../../src/chat/discord/render.js");
  const { slackMessage } = await import("../../src/chat/slack/render.js");
  for (const question of loadBank()) {
    const order = [...question.choices.keys()];
    const reply = {
      blocks: [
        ...questionBlocks(question, order),
        ...feedbackBlocks(question, order.find((choice) => choice !== question.answer) ?? null, order),
      ],
    };
    expect(JSON.stringify([await discordMessage(reply), slackMessage(reply, true)])).not.toContain(
      "does not fit in one",
    );
  }
});

test("Discord gets the commands, the picture, files and completions, with Bolt loaded too", async () => {
  expect(discord.commands.map(({ name }) => name)).toEqual([
    "lifetime",
    "Explain lifetimes",
    "quiz",
    "kata",
    "daily",
    "learn",
    "progress",
    "leaderboard",
    "weekly",
    "help",
  ]);
  expect(bot.stdout).toContain("https://discord.com/oauth2/authorize?client_id=900");
  const reply = await discord.command(
    "lifetime",
    {},
    {},
    Buffer.from(`\ufeff${LONGEST.replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  expect(reply.text).toContain("E0106");
  expect(reply.files[0].bytes.toString("latin1", 0, 4)).toBe(PNG);
  expect((await discord.command("lifetime", {}, {}, Buffer.alloc(300_000, 32))).text).toContain("over 200 kB");
  expect((await discord.autocomplete("learn", "topic", "E05")).text).toContain("E0597");
  expect((await discord.command("weekly export", {}, ADMIN)).files[0].bytes.toString()).toContain("member1");
});

test("Slack gets the picture after the text, or the text gutter where it refuses files", async () => {
  const before = slack.uploads.length;
  await slack.command("lifetime", { code: `${LONGEST} // upload` });
  await until(() => slack.uploads.length > before);
  expect(slack.uploads.at(-1).bytes.toString("latin1", 0, 4)).toBe(PNG);
  slack.fail(/completeUpload/, { body: { ok: false, error: "not_in_channel" } });
  await slack.command("lifetime", { code: LONGEST });
  expect((await until(() => slack.followUps.at(-1))).text).toMatch(/at fault[^]*\/invite/);
  await slack.command("progress", { data: "export" }, { user: "3" });
  expect(slack.uploads.at(-1)).toMatchObject({ name: "outlives-data.json", channel: "993" });
});

test("buttons work after a restart, and the log holds no token and no code", async () => {
  const replies = await Promise.all(
    [discord, slack].map((platform) => platform.command("lifetime", { code: LONGEST, private: "true" })),
  );
  expect(await bot.stop()).toBe(0);
  expect(bot.stdout + bot.stderr).not.toMatch(/secret|longest/);
  for (const line of bot.stdout.trim().split("\n")) expect(JSON.parse(line)).toHaveProperty("msg");
  bot = await serveOn([discord, slack], folder.path);
  expect((await discord.click(replies[0], "Written out")).text).toContain("fn longest<'a, 'b>");
  expect((await slack.click(replies[1], "Written out")).text).toContain("fn longest<'a, 'b>");
});

test("Slack's HTTP mode checks signatures, and takes a command prefix", async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  const { port } = await until(() => probe.address());
  probe.close();
  const [http, other] = [await new SlackStandIn(port).start(), scratchFolder()];
  const served = await serveOn([http], other.path, { OUTLIVES_COMMAND_PREFIX: "rust-" });
  expect((await http.command("rust-lifetime", { code: LONGEST, private: "true" })).text).toContain("E0106");
  expect((await http.command("rust-weekly status", {}, ADMIN)).text).toContain("/rust-weekly schedule");
  expect(await http.deliverByHttp("command=%2Frust-quiz", "wrong")).toBe(401);
  await served.stop();
  http.stop();
  other.remove();
});

test("the shipped Slack manifest is the one that the bot prints", async () => {
  const { stdout } = await runCli(["manifest"], folder.path);
  expect(JSON.parse(readFileSync("deploy/slack-manifest.json", "utf8"))).toEqual(JSON.parse(stdout));
  expect(JSON.parse(stdout).features.slash_commands.at(-1).command).toBe("/outlives");
});
