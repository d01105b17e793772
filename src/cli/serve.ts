import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import type { Logger } from "pino";
import { describeError } from "../chat/errors.js";
import type { FrontEnd, Host } from "../chat/front-end.js";
import type { Settings } from "../settings.js";
import type { PlatformName } from "../store/member.js";
import { notePresence, noteRollCall } from "../store/retention.js";
import { UserError } from "../user-error.js";
import { TICK_MS, openBot, openLog } from "./bot.js";
import { claimDatabase } from "./claim.js";
import { ExitLog, type Exit } from "./exits.js";
import { markHealth, wasCutOff } from "./health.js";

const SHUTDOWN_MS = 15_000;
const RETRY_MS = 60_000;
/** A bot that has heard nothing for this long exits, so that its supervisor starts it afresh. */
const DEAF_MS = 10 * 60_000;
const BAD_TOKEN = /TokenInvalid|invalid_auth|not_authed|account_inactive|token_(revoked|expired)/;

function connectors({ discord, slack }: Settings): [PlatformName, (host: Host) => Promise<FrontEnd>][] {
  const found: ReturnType<typeof connectors> = [];
  if (discord)
    found.push(["discord", async (host) => (await import("../chat/discord/index.js")).connectDiscord(discord, host)]);
  if (slack) found.push(["slack", async (host) => (await import("../chat/slack/index.js")).connectSlack(slack, host)]);
  return found;
}

export async function serve(settings: Settings): Promise<void> {
  const log = openLog(settings, 1);
  const exits = new ExitLog(log);
  await serveUntilStopped(settings, log, exits).catch((error: unknown) => {
    exits.failed(error);
    throw error;
  });
}

async function serveUntilStopped(settings: Settings, log: Logger, exits: ExitLog): Promise<void> {
  const wanted = connectors(settings);
  if (wanted.length === 0)
    throw new UserError(
      settings.slackProblem ??
        "There is nothing to serve. Set DISCORD_TOKEN, or SLACK_BOT_TOKEN with SLACK_APP_TOKEN, in the environment or in .env.",
    );
  // On a large machine V8 lets the heap grow to several times what is live, and the process keeps that memory.
  setFlagsFromString("--heap-growing-percent=20");
  setFlagsFromString("--semi-space-growth-factor=1");
  const unlock = claimDatabase(settings.database, log);
  if (wasCutOff(settings))
    log.warn("the last run did not shut down; if it logged no reason, it was killed or its machine stopped");
  const { services, router, noCompiler, tick } = await openBot(settings, log);
  if (settings.slackProblem) log.error(settings.slackProblem);
  if (noCompiler) log.warn(`Code will not be checked. ${noCompiler}`);
  else if (!services.compiler!.sandbox.bubblewrap)
    log.warn(
      { bubblewrapSaid: services.compiler!.sandbox.bubblewrapSaid },
      "bubblewrap is not usable here, so rustc runs with one layer of protection fewer",
    );
  await services.compiler?.refusals.learn();
  for (const loss of services.compiler?.refusals.describe() ?? []) log.warn(loss);
  const { crates, noCrates } = services.compiler ?? {};
  if (noCrates) log.warn(noCrates);
  else if (crates) log.info({ crates: crates.versionsOf().length }, "snippets may use the host's crates");
  process.on("unhandledRejection", (error) => log.error({ error: describeError(error) }, "unhandled rejection"));

  const frontEnds: FrontEnd[] = [];
  const onPresence = (community: string, present: boolean): void =>
    void router.track(async () => notePresence(services.database, community, present, Date.now()));
  const onRollCall = (platform: PlatformName, present: string[]): void =>
    void router.track(async () => noteRollCall(services.database, platform, present, Date.now()));
  const connect = async ([name, open]: (typeof wanted)[number]): Promise<void> => {
    try {
      const frontEnd = await open({ router, log, database: services.database, onPresence, onRollCall });
      frontEnds.push(frontEnd);
      services.outboxes.set(name, frontEnd.outbox);
      void frontEnd.outgrown?.then(async () => {
        frontEnds.splice(frontEnds.indexOf(frontEnd), 1);
        services.outboxes.delete(name);
        await Promise.allSettled([frontEnd.stop()]);
        await connect([name, open]);
      });
    } catch (error) {
      const facts = describeError(error);
      const isRefused = BAD_TOKEN.test(String(facts.code)) || facts.status === 401;
      log.error(
        { platform: name, error: facts },
        isRefused ? `${name} refused its token; run outlives doctor` : `could not connect to ${name}`,
      );
      if (!isRefused) setTimeout(() => void connect([name, open]), RETRY_MS).unref();
    }
  };

  let stop: (exit: Exit) => void;
  const stopped = new Promise<Exit>((resolve) => (stop = resolve));
  for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => stop({ code: 0, reason: `received ${signal}` }));
  let heardAt = Date.now();
  // Until its platform has been heard, a community that seems long gone may have added the bot again.
  let mayExpire = false;
  const timer = setInterval(() => {
    const connected = frontEnds.filter((frontEnd) => frontEnd.isConnected());
    markHealth(settings, connected.length === wanted.length);
    if (connected.length > 0) heardAt = Date.now();
    else if (Date.now() - heardAt > DEAF_MS)
      stop({ code: 1, reason: "no platform has been connected for ten minutes" });
    void tick({ mayExpire });
  }, TICK_MS);
  void Promise.all(wanted.map(connect)).then(() => {
    if (frontEnds.length === 0) return stop({ code: 1, reason: "no platform could be connected" });
    mayExpire = true;
    markHealth(settings, frontEnds.length === wanted.length);
  });

  const { code, reason } = await stopped;
  exits.stopping({ code, reason });
  clearInterval(timer);
  markHealth(settings, false);
  await Promise.race([Promise.all([router.drain(), tick({ mayExpire })]), sleep(SHUTDOWN_MS)]);
  await Promise.race([Promise.allSettled(frontEnds.map((frontEnd) => frontEnd.stop())), sleep(2000)]);
  services.database.close();
  unlock();
  process.exit(code);
}
