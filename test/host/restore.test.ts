import { chmodSync, chownSync, copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Sqlite from "better-sqlite3";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { backup } from "../../src/cli/backup.js";
import { checkDatabase } from "../../src/cli/checks/database.js";
import { claimDatabase } from "../../src/cli/claim.js";
import { restore } from "../../src/cli/restore.js";
import { lockInstance, openDatabase } from "../../src/store/database.js";
import { runCli, scratchFolder } from "../stand-ins/bot-process.js";
import { BOT_USER, asUser, isRoot } from "../support/users.js";

let folder, database, copy;
const quiet = { warn: () => undefined };
const write = (connection, word) =>
  connection.exec(`CREATE TABLE IF NOT EXISTS words (word); INSERT INTO words VALUES ('${word}')`);
const note = (path, word) => write(new Sqlite(path), word).close();
const wordsIn = (path) => {
  const connection = new Sqlite(path);
  const words = connection.prepare("SELECT word FROM words").pluck().all();
  connection.close();
  return words;
};
const setAside = () =>
  readdirSync(dirname(database))
    .filter((name) => /replaced-\w+$/.test(name))
    .map((name) => join(dirname(database), name));

beforeEach(() => {
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  folder = scratchFolder();
  [database, copy] = [join(folder.path, "state", "bot.db"), join(folder.path, "copy.db")];
  write(openDatabase(database), "early").close();
  backup(copy, { database });
  note(database, "late");
});
afterEach(() => folder.remove());

test("restore puts the backup in place, and keeps what it replaces", async () => {
  const { status, stdout } = await runCli(["restore", "copy.db"], folder.path, { env: { OUTLIVES_DB: database } });
  expect([status, stdout]).toEqual([0, expect.stringContaining(setAside()[0])]);
  expect([wordsIn(database), wordsIn(setAside()[0])]).toEqual([["early"], ["early", "late"]]);
});

test("the log that a crash left goes with the old database, and not into the new", () => {
  const live = write(new Sqlite(database), "unmerged");
  const atCrash = ["", "-wal"].map((ending) => [database + ending, readFileSync(database + ending)]);
  live.close();
  for (const [path, bytes] of atCrash) writeFileSync(path, bytes);
  restore(copy, { database });
  expect([wordsIn(database), wordsIn(setAside()[0])]).toEqual([["early"], ["early", "late", "unmerged"]]);
});

test("a new machine, and one whose database is ruined, can both be restored to", () => {
  const fresh = join(folder.path, "new", "bot.db");
  writeFileSync(database, "ruined");
  for (const place of [fresh, database]) restore(copy, { database: place });
  expect([fresh, database].map(wordsIn)).toEqual([["early"], ["early"]]);
});

test.each([
  ["is absent", (path) => path, /no file at/],
  ["is empty", (path) => writeFileSync(path, ""), /it is empty\. Nothing/],
  ["is text", (path) => writeFileSync(path, "text ".repeat(99)), /not a database\. Nothing/],
  ["is cut short", (path) => writeFileSync(path, readFileSync(copy).subarray(0, 9000)), /malformed|damaged/],
  ["is another program's", (path) => note(path, "other"), /another program's database\. It is untouched\. Nothing/],
  ["is a newer release's", (path) => new Sqlite(path).exec("PRAGMA user_version = 999").close(), /newer release/],
])("a backup that %s is refused, and nothing changes", (_, make, message) => {
  const bad = join(folder.path, "bad.db");
  make(bad);
  expect(() => restore(bad, { database })).toThrow(message);
  expect([wordsIn(database), setAside()]).toEqual([["early", "late"], []]);
});

test("restore refuses the database itself, and refuses while a bot serves", () => {
  expect(() => restore(database, { database })).toThrow(/the database itself/);
  const unlock = lockInstance(database);
  expect(() => restore(copy, { database })).toThrow(/already serving.*and then restore/);
  unlock();
  expect(wordsIn(database)).toEqual(["early", "late"]);
});

describe.runIf(isRoot)("when root restores into the bot's folder", () => {
  const serveOnce = () =>
    asUser(() => {
      const unlock = claimDatabase(database, quiet);
      note(database, "served");
      unlock();
      return wordsIn(database);
    });
  beforeEach(() => {
    chmodSync(folder.path, 0o755);
    database = join(folder.path, "service", "bot.db");
    mkdirSync(dirname(database), { mode: 0o700 });
    chownSync(dirname(database), BOT_USER, BOT_USER);
  });

  test("the bot can write to what restore made, and root's backup and doctor leave it so", () => {
    restore(copy, { database });
    asUser(() => new Sqlite(database).exec("PRAGMA journal_mode = WAL").close());
    backup(join(folder.path, "again.db"), { database });
    expect(checkDatabase(database)).toEqual([["ok", expect.stringContaining("sound")]]);
    expect(serveOnce()).toEqual(["early", "served"]);
  });

  test("the bot takes over a file that was copied by hand", () => {
    copyFileSync(copy, database);
    chmodSync(database, 0o644);
    expect(checkDatabase(database)[1][1]).toContain("chown");
    expect(serveOnce()).toEqual(["early", "served"]);
  });

  test.each(["", "-lock"])("with a bot.db%s that it cannot even read, it names the chown to run", (ending) => {
    copyFileSync(copy, database + ending);
    chmodSync(database + ending, 0o600);
    expect(serveOnce).toThrow(/cannot be written by the user that the bot runs as.*chown/);
  });
});
