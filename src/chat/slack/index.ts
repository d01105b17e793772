import type { EventEmitter } from "node:events";
import { App, type HTTPReceiver } from "@slack/bolt";
import { describeError } from "../errors.js";
import type { FrontEnd, Host } from "../front-end.js";
import { clientOptions } from "./client.js";
import { Grants } from "./grants.js";
import { installPages, routesTo } from "./install-pages.js";
import { Installations } from "./installations.js";
import { listen } from "./listeners.js";
import { INSTALL_PATH } from "./manifest.js";
import { slackOutbox } from "./outbox.js";
import { Presence } from "./presence.js";
import { failureOf } from "./refusals.js";
import { ReplyParts } from "./reply-parts.js";
import { quietLogger } from "./sdk-log.js";
import type { Listener, SlackSettings } from "./settings.js";
import { Workspaces } from "./workspaces.js";

const REVIEW_EVERY_MS = 3_600_000;

function openGrants({ oauth, apiUrl }: SlackSettings, { database, log }: Host): [Grants, HTTPReceiver?] {
  if (!oauth) return [new Grants(undefined)];
  const installations = new Installations(database, oauth);
  const locked = installations.adoptKey();
  if (locked > 0)
    log.error(
      { installations: locked },
      "SLACK_TOKEN_KEY is not the key that these were stored under. Set SLACK_OLD_TOKEN_KEY to that key, or have those workspaces install the bot again.",
    );
  const pages = installPages(oauth, apiUrl, installations, log);
  return [new Grants({ installations, installer: pages.installer! }), pages];
}

function createApp(settings: SlackSettings, pages: HTTPReceiver | undefined, { log }: Host): App {
  const app = new App({
    // Bolt drops an event that it cannot authorise without a word to the user, so listeners find their own token.
    authorize: async () => ({}),
    ignoreSelf: false,
    convoStore: false,
    logger: quietLogger(log),
    clientOptions: clientOptions(settings.apiUrl, log),
    ...("appToken" in settings
      ? {
          socketMode: true,
          appToken: settings.appToken,
          // The socket gets a client of its own, which keeps the retries that reconnecting needs.
          installerOptions: { clientOptions: settings.apiUrl ? { slackApiUrl: settings.apiUrl } : {} },
        }
      : { signingSecret: settings.signingSecret, customRoutes: pages ? routesTo(pages) : [] }),
  });
  app.error((error) => Promise.resolve(log.warn({ error: describeError(error) }, "Slack listener error")));
  return app;
}

function watchSocket(app: App): () => boolean {
  let connected = true;
  const socket = (app as unknown as { receiver: { client?: EventEmitter & { websocket: unknown } } }).receiver.client;
  socket?.on("connected", () => (connected = true));
  // In a refresh the old socket closes after the new one has opened.
  socket?.on("close", (closed: unknown) => (connected &&= closed !== socket.websocket));
  return () => connected;
}

/** Resolves to what stops it. */
async function start(
  app: App,
  settings: SlackSettings,
  pages: HTTPReceiver | undefined,
  { log }: Host,
): Promise<() => Promise<void>> {
  const listenAt = ({ port, host }: Listener, server: App | HTTPReceiver): Promise<unknown> =>
    server.start({ port, ...(host && { host }) }).catch((error: unknown) => {
      log.error(`Nothing can listen on ${host ?? "*"}:${port}. PORT and OUTLIVES_HOST set the address.`);
      throw error;
    });
  if (!("appToken" in settings)) {
    await listenAt(settings, app);
    return async () => void (await app.stop());
  }
  if (pages) await listenAt(settings.oauth!, pages);
  await app.start().catch(async (error: unknown) => {
    await pages?.stop();
    throw error;
  });
  return async () => void (await Promise.all([app.stop(), pages?.stop()]));
}

export async function connectSlack(settings: SlackSettings, host: Host): Promise<FrontEnd> {
  const { log, router, database } = host;
  if (settings.warning) log.warn(settings.warning);
  const options = clientOptions(settings.apiUrl, log);
  const [grants, pages] = openGrants(settings, host);
  const workspaces = new Workspaces(grants, database, options);
  const presence = new Presence(grants, host, options);
  const parts = new ReplyParts(database);

  const checkBotToken = async (): Promise<void> => {
    if (!settings.botToken) return;
    await presence.checkBotToken(settings.botToken).catch((error: unknown) => {
      // Workspaces with tokens of their own are served all the same.
      if (!pages || !failureOf(error).lasting) throw error;
      log.error({ error: describeError(error) }, "Slack refuses SLACK_BOT_TOKEN; run outlives doctor");
    });
  };
  const report = (error: unknown): void => log.warn({ error: describeError(error) }, "a check with Slack failed");
  const review = (): Promise<void> =>
    presence
      .checkInstallations()
      .then(() => parts.retryRemovals(workspaces))
      .catch(report);

  await checkBotToken();
  const app = createApp(settings, pages, host);
  listen(app, { router, workspaces, presence, parts });
  presence.listen(app);
  const isConnected = watchSocket(app);
  const stop = await start(app, settings, pages, host);
  void review();
  const timer = setInterval(() => void checkBotToken().catch(report).then(review), REVIEW_EVERY_MS).unref();
  const mode = "appToken" in settings ? "socket" : "http";
  log.info({ mode, ...(pages && { installAt: INSTALL_PATH }) }, "Slack is ready");
  return {
    outbox: slackOutbox(workspaces),
    isConnected,
    stop() {
      clearInterval(timer);
      return stop();
    },
  };
}
