import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { checkService } from "../../src/cli/checks/service.js";
import { loadHostSettings } from "../../src/host/service-settings.js";
import { readUnit } from "../../src/host/unit.js";
import { packagePath } from "../../src/package-path.js";
import { loadSettings } from "../../src/settings.js";
import { openDatabase } from "../../src/store/database.js";
import { runCli, scratchFolder } from "../stand-ins/bot-process.js";
import { asUser, isRoot } from "../support/users.js";

const installed = vi.hoisted(() => ({ path: "" }));
vi.mock("../../src/host/unit.js", async (original) => ({
  ...(await original()),
  get INSTALLED_UNIT() {
    return installed.path;
  },
}));

const shipped = (...path) => readFileSync(packagePath(...path), "utf8");
let folder, database, notes;
const at = (...parts) => join(folder.path, ...parts);
const load = (env = {}) => loadHostSettings(env, "absent", (note) => notes.push(note));

beforeEach(() => {
  [folder, notes] = [scratchFolder(), []];
  [installed.path, database] = [at("outlives.service"), at("var/lib/outlives/outlives.db")];
  writeFileSync(
    installed.path,
    shipped("deploy", "outlives.service").replace(/=\/(etc|var|opt)\//g, `=${folder.path}/$1/`),
  );
  mkdirSync(at("etc"));
  writeFileSync(at("etc/outlives.env"), '# OUTLIVES_DB=/no\n; PORT=1\nOUTLIVES_COMMAND_PREFIX="rust-"\n', {
    mode: 0o600,
  });
  vi.stubEnv("XDG_DATA_HOME", at("own"));
});
afterEach(() => {
  vi.unstubAllEnvs();
  folder.remove();
});

test("from a shell, backup, health, doctor and manifest see what the unit's bot sees", async () => {
  openDatabase(database).close();
  writeFileSync(`${database}-alive`, "");
  const env = { OUTLIVES_DB: "", OUTLIVES_UNIT: installed.path, OUTLIVES_RUSTC: "absent", XDG_DATA_HOME: at("own") };
  const run = (...args) => runCli(args, folder.path, { env });
  // The mark goes stale, so a slow machine may say either; it has to be this database's.
  const health = await run("health");
  expect(health.stdout + health.stderr).toMatch(new RegExp(`Healthy|${database}`));
  expect(await run("backup", "copy.db")).toMatchObject({ status: 0, stdout: expect.stringContaining(database) });
  expect((await run("doctor")).stdout).toContain(`The database at ${database} is sound`);
  expect(JSON.parse((await run("manifest")).stdout).features.slash_commands[0].command).toBe("/rust-lifetime");
});

test("the installed unit is found unasked, and the shell's settings go on top", () => {
  expect(load({ OUTLIVES_RUSTC: "mine", OUTLIVES_COMMAND_PREFIX: "" })).toMatchObject({
    database,
    crates: { builds: at("opt/outlives/crates") },
    commandPrefix: "rust-",
    rustc: "mine",
  });
  expect(notes).toEqual([`Using the settings of ${installed.path}.`]);
});

test("a shell with a bot of its own keeps its database", () => {
  const own = loadSettings({}, "absent").database;
  expect(load({ OUTLIVES_DB: "mine.db" }).database).toBe("mine.db");
  expect(load({ OUTLIVES_UNIT: "off" }).database).toBe(own);
  expect(notes).toEqual([]);
  expect(load({ DISCORD_TOKEN: "mine" }).database).toBe(own);
  openDatabase(own).close();
  expect(load().database).toBe(own);
  expect(notes).toEqual([expect.stringContaining("tokens of its own"), expect.stringContaining("service has none")]);
  openDatabase(database).close();
  expect(load().database).toBe(database);
});

test("with no unit nothing changes, and a named one has to be there", () => {
  installed.path = at("absent.service");
  expect([load(), notes]).toEqual([loadSettings({}, "absent"), []]);
  expect(() => load({ OUTLIVES_UNIT: installed.path })).toThrow(/OUTLIVES_UNIT is .*no file/);
});

test.runIf(isRoot)("a user who may not read the service's files is told to use sudo", () => {
  expect(asUser(() => load()).unit).toBeUndefined();
  expect(notes).toEqual([expect.stringMatching(/cannot be read.*sudo/)]);
  expect(() => asUser(() => load({ OUTLIVES_UNIT: installed.path }))).toThrow(/sudo/);
});

test("drop-ins, quotes and the environment file are read in systemd's order", () => {
  mkdirSync(`${installed.path}.d`);
  writeFileSync(
    `${installed.path}.d/override.conf`,
    `[Service]\nWorkingDirectory=${folder.path}\nEnvironmentFile=-${at("absent")}\nEnvironment=\n` +
      `Environment="OUTLIVES_DB=my bot.db" \\\n  OUTLIVES_COMMAND_PREFIX=loses-\n`,
  );
  expect(load()).toMatchObject({
    database: at("my bot.db"),
    commandPrefix: "rust-",
    crates: { builds: at("own/outlives/crates") },
  });
});

test("doctor finds a rustc that the service cannot reach", () => {
  const unit = { ...readUnit(installed.path), values: { PATH: folder.path } };
  const failures = (rustc, sysroot) =>
    checkService(unit, { rustc, database }, { sysroot }).flatMap(([state, text]) => (state === "FAIL" ? [text] : []));
  expect(failures(undefined, "/opt/rust")).toEqual([expect.stringContaining("not on its PATH")]);
  expect(failures("rustc", "/home/ferris/.rustup/stable")).toEqual([expect.stringContaining("home folders")]);
  expect(failures("rustc", "/opt/rust")).toEqual([]);
});

test("the unit has a user that is shipped, keeps its database's place, and sets nothing that stops bubblewrap", () => {
  const unit = shipped("deploy", "outlives.service");
  expect(unit).not.toMatch(/^(DynamicUser|RestrictSUIDSGID|RestrictNamespaces)=/m);
  expect(unit).toMatch(/^Environment=OUTLIVES_DB=\/var\/lib\/outlives\/outlives\.db$/m);
  expect(shipped("deploy", "outlives.sysusers")).toContain(`u ${/^User=(.+)/m.exec(unit)[1]} `);
});

test("the image builds and runs on one Node, and that is not past its end of life", () => {
  const majors = new Set([...shipped("Dockerfile").matchAll(/^FROM node:(\d+)/gm)].map(([, major]) => Number(major)));
  expect(majors.size).toBe(1);
  expect([...majors][0]).toBeGreaterThanOrEqual(24);
});

test.each(['"abc"', "'abc'", "“abc”", '"abc" # mine', "abc # mine", " abc\r"])(
  "%j from --env-file is read as it is from .env",
  (written) => expect(loadSettings({ DISCORD_TOKEN: written }, "absent").discord.token).toBe("abc"),
);

test("empty quotes are no value, a # within a value stays, and so does a database with an odd name", () => {
  const odd = at("bot #2.db");
  writeFileSync(odd, "");
  expect(loadSettings({ DISCORD_TOKEN: '""', OUTLIVES_RUSTC: "a#b", OUTLIVES_DB: odd }, "absent")).toMatchObject({
    discord: undefined,
    rustc: "a#b",
    database: odd,
  });
});
