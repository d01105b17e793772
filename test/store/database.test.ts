import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { afterAll, expect, test } from "vitest";
import { FORMAT_VERSION, openDatabase } from "../../src/store/database.js";
import { expire, notePresence } from "../../src/store/retention.js";
import { scratchFolder } from "../stand-ins/bot-process.js";
import { press } from "../support/answering.js";
import { DAY, testCommunity } from "../support/community.js";

const folder = scratchFolder();
afterAll(() => folder.remove());

const tablesOf = (database) =>
  database
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .all()
    .map(({ name }) => name);
const contentsOf = (database) =>
  Object.fromEntries(tablesOf(database).map((table) => [table, database.prepare(`SELECT * FROM ${table}`).all()]));

test.each(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1))(
  "a database of format %i opens whole",
  async (format) => {
    const path = join(folder.path, `${format}.db`);
    copyFileSync(`test/store/fixtures/format-${format}.db`, path);
    const old = new Sqlite(path);
    const before = contentsOf(old);
    old.close();
    const database = openDatabase(path);
    expect(contentsOf(database)).toMatchObject(before);

    const bot = testCommunity({ database, compiler: null });
    expect((await bot.act({ command: "lifetime", name: "explicit", args: [before.snippets[0].id] })).text).toContain(
      "fn first<'a>",
    );
    expect((await bot.run("progress")).text).toContain(format >= 2 ? "of 1 answer" : "no questions yet");
    expect((await bot.run("leaderboard")).text).toContain(format >= 3 ? "#1 Zoë" : "Nobody");
  },
);

test.each([
  [
    "from a newer release",
    (path) => new Sqlite(path).exec(`PRAGMA user_version = ${FORMAT_VERSION + 1}`).close(),
    /newer release/,
  ],
  ["of another program", (path) => new Sqlite(path).exec("CREATE TABLE other (x)").close(), /another program/],
  ["that is none", (path) => writeFileSync(path, "text ".repeat(500)), /cannot be opened/],
])("a database %s is refused untouched", (name, make, reason) => {
  const path = join(folder.path, `${name}.db`);
  make(path);
  const bytes = readFileSync(path);
  expect(() => openDatabase(path)).toThrow(reason);
  expect(readFileSync(path)).toEqual(bytes);
});

test("a full database says that nothing was saved, and code is still explained", async () => {
  const bot = testCommunity({ compiler: null });
  const { database } = bot.services;
  database.pragma(`max_page_count = ${database.pragma("page_count", { simple: true })}`);
  const replies = [];
  for (let id = 0; id < 200; id++) replies.push((await bot.run("quiz", {}, { id: String(id) })).text);
  expect(replies.at(-1)).toContain("busy or full, so nothing was saved");
  expect((await bot.run("lifetime", { code: `fn f(x: &u8) -> &u8 { x } // ${"x".repeat(9000)}` })).text).toContain(
    "may borrow from `x`",
  );
});

test("snippets expire, and a community's data goes a month after it leaves, unless it returns", async () => {
  const bot = testCommunity({ compiler: null });
  const { database } = bot.services;
  for (const community of ["terminal:gone", "terminal:back"]) {
    const who = { community, admin: true };
    await bot.run("lifetime", { code: "fn f() {}" }, who);
    await bot.run("weekly start", {}, who);
    await press((reply, label) => bot.click(reply, label, who), await bot.click(bot.posts.at(-1), "Play", who), "A");
    await bot.run("weekly stop", {}, who);
    await bot.tick();
    notePresence(database, community, false, bot.clock.now);
  }
  notePresence(database, "terminal:back", true, bot.clock.now);
  expire(database, bot.clock.now + 29 * DAY);
  expect(bot.rows("SELECT * FROM snippets")).toHaveLength(2);
  expire(database, bot.clock.now + 31 * DAY);
  expect(JSON.stringify(contentsOf(database))).not.toContain("terminal:gone");
  expect([bot.rows("SELECT * FROM snippets").length, bot.rows("SELECT * FROM weekly_answers").length]).toEqual([0, 1]);
});
