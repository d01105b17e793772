// The Slack front end in this process, through the real SDK, against a stand-in.
import { once } from "node:events";
import { createServer } from "node:net";
import pino from "pino";
import { expect, onTestFinished } from "vitest";
import { allCommands } from "../../commands/index.js";
import { Router } from "../../src/chat/router.js";
import { connectSlack } from "../../src/chat/slack/index.js";
import { loadSettings } from "../../src/settings.js";
import { notePresence } from "../../src/store/retention.js";
import { CLIENT } from "../stand-ins/slack-accounts.js";
import { SlackStandIn } from "../stand-ins/slack.js";
import { testServices } from "./services.js";

export const OAUTH = { ...CLIENT, SLACK_TOKEN_KEY: "secret-key".repeat(4), SLACK_BOT_TOKEN: "" };

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** `start` stops the bot if it runs, and starts it on the same database. */
export async function slackHost({ isHttp = false, commands = [] } = {}) {
  const port = await freePort();
  const slack = await new SlackStandIn(isHttp ? port : undefined).start();
  const logged = [];
  const log = pino({ level: "debug" }, { write: (line) => logged.push(line) });
  const services = testServices({ compiler: null, log });
  const { database } = services;
  const router = new Router([...allCommands(services), ...commands], log);
  const onPresence = (community, present) => notePresence(database, community, present, Date.now());
  let frontEnd;
  const stop = async () => {
    await frontEnd?.stop();
    frontEnd = undefined;
  };
  onTestFinished(async () => {
    await stop();
    slack.stop();
    expect(slack.violations).toEqual([]);
    expect(logged.join("")).not.toMatch(/secret-|-secret/);
  });
  return {
    slack,
    services,
    router,
    logged,
    stop,
    column: (sql) => database.prepare(sql).pluck().all(),
    install: (owner, options) => slack.accounts.install(port, owner, options),
    async start(env = {}) {
      await stop();
      const settings = loadSettings({ ...slack.env, PORT: String(port), OUTLIVES_HOST: "127.0.0.1", ...env }, "absent");
      frontEnd = await connectSlack(settings.slack, { router, log, database, onPresence });
      services.outboxes.set("slack", frontEnd.outbox);
      return frontEnd;
    },
  };
}
