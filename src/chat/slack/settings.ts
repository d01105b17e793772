export interface Listener {
  port: number;
  host: string | undefined;
}

/** What lets any workspace install the bot. */
export interface OAuthSettings extends Listener {
  clientId: string;
  clientSecret: string;
  tokenKey: string;
  /** The key before this one, while the host changes over. */
  oldTokenKey: string | undefined;
}

/** Has `botToken`, `oauth` or both. */
export type SlackSettings = {
  botToken: string | undefined;
  oauth: OAuthSettings | undefined;
  apiUrl: string | undefined;
  /** A setting that has no effect, and why. */
  warning: string | undefined;
} & ({ appToken: string } | ({ signingSecret: string } & Listener));

type Get = (name: string) => string | undefined;

const SHORTEST_KEY = 32;
const MAKE_A_KEY = "Make one with: openssl rand -hex 32";

function readListener(get: Get): Listener | string {
  const port = get("PORT") ?? "3000";
  if (!/^\d+$/.test(port) || Number(port) > 65_535) return `PORT is "${port}", and has to be a number up to 65535.`;
  return { port: Number(port), host: get("OUTLIVES_HOST") };
}

function readOAuth(get: Get): OAuthSettings | string {
  const [clientId, clientSecret, tokenKey] = ["SLACK_CLIENT_ID", "SLACK_CLIENT_SECRET", "SLACK_TOKEN_KEY"].map(get);
  if (!clientId || !clientSecret)
    return `${clientId ? "SLACK_CLIENT_SECRET" : "SLACK_CLIENT_ID"} is not set, and serving many workspaces needs it. It is under Basic Information.`;
  if (!/^\d+\.\d+$/.test(clientId))
    return "SLACK_CLIENT_ID has to be two numbers with a dot between them: the Client ID under Basic Information, not the App ID.";
  if (!tokenKey) return `SLACK_TOKEN_KEY is not set. It encrypts the workspaces' tokens. ${MAKE_A_KEY}`;
  if (tokenKey.length < SHORTEST_KEY)
    return `SLACK_TOKEN_KEY has ${tokenKey.length} characters, and needs at least ${SHORTEST_KEY}. ${MAKE_A_KEY}`;
  const listener = readListener(get);
  if (typeof listener === "string") return listener;
  return { clientId, clientSecret, tokenKey, oldTokenKey: get("SLACK_OLD_TOKEN_KEY"), ...listener };
}

/** A string says what is wrong. Undefined if Slack is not wanted. */
export function readSlackSettings(get: Get): SlackSettings | string | undefined {
  const [botToken, appToken, signingSecret] = ["SLACK_BOT_TOKEN", "SLACK_APP_TOKEN", "SLACK_SIGNING_SECRET"].map(get);
  const hasClient = Boolean(get("SLACK_CLIENT_ID") ?? get("SLACK_CLIENT_SECRET"));
  // A host of one workspace may have copied every credential on the app's page, so beside a bot token the key decides.
  const oauth = get("SLACK_TOKEN_KEY") || (hasClient && !botToken) ? readOAuth(get) : undefined;
  if (typeof oauth === "string") return oauth;
  if (!botToken && !oauth)
    return appToken || signingSecret
      ? "SLACK_BOT_TOKEN is not set. It is the xoxb- token under OAuth & Permissions."
      : undefined;
  const warning =
    hasClient && !oauth ? "SLACK_TOKEN_KEY is not set, so no other workspace can install the bot." : undefined;
  const shared = { botToken, oauth, warning, apiUrl: get("SLACK_API_URL") };
  if (appToken) return { ...shared, appToken };
  if (!signingSecret) return "Slack also needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP mode).";
  const listener = readListener(get);
  return typeof listener === "string" ? listener : { ...shared, signingSecret, ...listener };
}
