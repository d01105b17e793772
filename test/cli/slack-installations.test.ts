import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Installations } from "../../src/chat/slack/installations.js";
import { checkSlackInstallations } from "../../src/cli/checks/slack-installations.js";
import { loadSettings } from "../../src/settings.js";
import { openDatabase } from "../../src/store/database.js";
import { scratchFolder } from "../stand-ins/bot-process.js";
import { CLIENT } from "../stand-ins/slack-accounts.js";

test("doctor says whether the key opens Slack's installations", async () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const [key, otherKey] = ["a".repeat(32), "b".repeat(32)];
  const env = { ...CLIENT, SLACK_APP_TOKEN: "xapp", OUTLIVES_DB: join(folder.path, "bot.db") };
  const check = (keys) => checkSlackInstallations(loadSettings({ ...env, ...keys }, "absent"))[0].join(" ");
  expect(check({ SLACK_TOKEN_KEY: key })).toMatch(/^note No Slack workspace/);

  const database = openDatabase(env.OUTLIVES_DB);
  await new Installations(database, { tokenKey: key }).storeInstallation({ team: { id: "T1" }, bot: { token: "x" } });
  database.close();
  expect(check({ SLACK_TOKEN_KEY: key })).toMatch(/^ok/);
  expect(check({ SLACK_TOKEN_KEY: otherKey })).toMatch(/^FAIL SLACK_TOKEN_KEY does not open 1 of 1/);
  expect(check({ SLACK_TOKEN_KEY: otherKey, SLACK_OLD_TOKEN_KEY: key })).toMatch(/^ok/);
});
