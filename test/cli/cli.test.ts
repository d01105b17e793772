import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { lookOf, terminalText } from "../../src/chat/terminal/render.js";
import { say } from "../../src/reply/reply.js";
import { loadSettings } from "../../src/settings.js";
import { runCli, scratchFolder } from "../stand-ins/bot-process.js";
import { idsTakingSeveral } from "../support/answering.js";

const folder = scratchFolder();
const NO_RUSTC = { OUTLIVES_RUSTC: "absent" };
const run = (args, options) => runCli(args, folder.path, options);
const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
afterAll(() => folder.remove());

test("explain --json prints a line for each input, in order, and exits 2 if one is refused", async () => {
  writeFileSync(join(folder.path, "a.rs"), "fn f(x: &u8) -> &u8 { x }\n");
  writeFileSync(join(folder.path, "empty.rs"), "");
  const { status, stdout } = await run(["explain", "--json", "--no-compiler", "empty.rs", "a.rs", "absent.rs"]);
  expect([status, ...jsonLines(stdout)]).toMatchObject([
    2,
    { schema: 1, refused: "The file is empty." },
    {
      schema: 1,
      source: "fn f(x: &u8) -> &u8 { x }\n",
      assumptions: [],
      verdict: "unchecked",
      compiler: null,
      explicit: "fn f<'a>(x: &'a u8) -> &'a u8 { x }\n",
      lifetimes: [],
      problems: [],
      fixes: [],
      loans: [],
    },
    { schema: 1, refused: "absent.rs cannot be read: there is no such file." },
  ]);
});

test("explain reads standard input, writes a picture, and tells the host how to add rustc", async () => {
  const { status, stdout, stderr } = await run(["explain", "--png", "out.png"], {
    input: "fn f(x: &u8) -> &u8 { x }",
    env: NO_RUSTC,
  });
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining("Not checked"),
    expect.stringContaining("rustup.rs"),
  ]);
  expect(readFileSync(join(folder.path, "out.png")).toString("latin1", 1, 4)).toBe("PNG");
  expect(existsSync(join(folder.path, "bot.db"))).toBe(false);
});

test("with no tokens, start opens the terminal on an example, where a round can be played", async () => {
  const input = [
    "Written out",
    "/lifetime",
    "fn mine(x: &u8) -> &u8 { x }",
    ".",
    ...idsTakingSeveral().map((id) => `/weekly retire ${id}`),
    "/weekly start",
    "Play",
    "a",
    "a",
    "a",
    "a",
    "a",
    "/weekly stop",
    "/leaderboard",
    "/nonsense",
    "/help",
  ].join("\n");
  const { status, stdout } = await run(["start"], { input, env: NO_RUSTC });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /fn next<'a>\(&'a self\) -> Stop<'a>[^]*fn mine<'a>[^]*All your answers are saved[^]*Round 1 is over[^]*#1 You[^]*There is no `\/nonsense`[^]*`\/progress`/,
  );
});

test("colour is for a terminal, and not under NO_COLOR; a learner's escape codes are never passed on", () => {
  const shown = (isTTY, env) => terminalText(say("`x` \u001b]0;title"), lookOf({ isTTY }, env));
  expect(shown(true, {})).toContain("\u001b[36mx");
  expect(shown(true, {})).not.toContain("\u001b]");
  expect(shown(true, { NO_COLOR: "1" }) + shown(false, {})).not.toContain("\u001b");
});

test("a .env is read as Windows saves it, and the environment wins", () => {
  const path = join(folder.path, "saved.env");
  writeFileSync(
    path,
    Buffer.from('\ufeffDISCORD_TOKEN = "abc"\r\nOUTLIVES_DB=file.db\r\nSLACK_BOT_TOKEN=xoxb\r\nPORT=\r\n', "utf16le"),
  );
  expect(loadSettings({ OUTLIVES_DB: "env.db" }, path)).toMatchObject({
    discord: { token: "abc" },
    database: "env.db",
    slackProblem: expect.stringContaining("SLACK_APP_TOKEN"),
  });
  expect(loadSettings({}, "absent").database).not.toContain(process.cwd());
});
