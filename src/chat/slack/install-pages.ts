// The two pages of Bolt's OAuth flow.
import type { ServerResponse } from "node:http";
import { HTTPReceiver, type CustomRoute } from "@slack/bolt";
import type { Logger } from "pino";
import { describeError } from "../errors.js";
import { clientOptions } from "./client.js";
import type { Installations } from "./installations.js";
import { INSTALL_PATH, REDIRECT_PATH, SCOPES } from "./manifest.js";
import { codeOf } from "./refusals.js";
import { quietLogger } from "./sdk-log.js";
import { deriveKey } from "./sealing.js";
import type { OAuthSettings } from "./settings.js";

const SETTING_AT_FAULT: Record<string, string> = {
  bad_client_secret: "SLACK_CLIENT_SECRET",
  invalid_client_id: "SLACK_CLIENT_ID",
};

function reportFailure(error: Error & { code: string }, response: ServerResponse, log: Logger): void {
  const setting = SETTING_AT_FAULT[codeOf(error) ?? ""];
  const isVisitors = /state|missing_code|installer_authorization/.test(error.code) || codeOf(error) === "invalid_code";
  if (setting) log.error(`Slack refuses ${setting}. Copy it again from Basic Information.`);
  else if (!isVisitors) log.error({ error: describeError(error) }, "a Slack installation failed");
  response.writeHead(isVisitors ? 400 : 500, { "content-type": "text/plain; charset=utf-8" });
  response.end(
    isVisitors
      ? `Outlives was not installed. Start again from ${INSTALL_PATH}, and finish in the same browser within ten minutes.`
      : "Outlives was not installed. Its host's log says why.",
  );
}

/** A receiver that takes no events. Socket Mode's own pages would listen on every address, whatever the host chose. */
export function installPages(
  { clientId, clientSecret, tokenKey }: OAuthSettings,
  apiUrl: string | undefined,
  installationStore: Installations,
  log: Logger,
): HTTPReceiver {
  return new HTTPReceiver({
    endpoints: [],
    signingSecret: "",
    signatureVerification: false,
    clientId,
    clientSecret,
    stateSecret: deriveKey(tokenKey, "state").toString("hex"),
    scopes: SCOPES,
    installationStore,
    logger: quietLogger(log),
    installerOptions: {
      installPath: INSTALL_PATH,
      redirectUriPath: REDIRECT_PATH,
      directInstall: true,
      clientOptions: clientOptions(apiUrl, log),
      // GovSlack has its own page of consent, beside its own API.
      ...(apiUrl && { authorizationUrl: new URL("/oauth/v2/authorize", apiUrl).href }),
      callbackOptions: { failure: (error, _options, _request, response) => reportFailure(error, response, log) },
    },
  });
}

/** For HTTP mode, where the pages share the events' port. */
export function routesTo(pages: HTTPReceiver): CustomRoute[] {
  return [INSTALL_PATH, REDIRECT_PATH].map((path) => ({ path, method: "GET", handler: pages.requestListener }));
}
