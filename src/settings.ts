import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseEnv } from "node:util";
import envPaths from "env-paths";
import type { DiscordSettings } from "./chat/discord/index.js";
import { readSlackSettings, type SlackSettings } from "./chat/slack/settings.js";
import type { CrateSettings } from "./compiler/crates/set.js";
import { bareValue, type Values } from "./host/env-values.js";
import { decodeFile } from "./snippet/decode.js";
import { UserError } from "./user-error.js";

export interface Settings {
  discord: DiscordSettings | undefined;
  slack: SlackSettings | undefined;
  /** What is wrong with Slack's settings. Discord can serve in spite of it. */
  slackProblem: string | undefined;
  database: string;
  rustc: string | undefined;
  crates: CrateSettings;
  /** Where Playground share links are fetched from. Undefined if they are not. */
  gistApiUrl: string | undefined;
  commandPrefix: string;
  logLevel: string;
}

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];

function readEnvFile(path: string): NodeJS.Dict<string> {
  if (!existsSync(path) || !statSync(path).isFile()) return {};
  const file = decodeFile(readFileSync(path));
  return "text" in file
    ? (parseEnv(file.text.replace(/\r\n?/g, "\n").replace(/[“”]/g, '"')) as NodeJS.Dict<string>)
    : {};
}

function gistApiUrl(get: (name: string) => string | undefined): string | undefined {
  const state = get("OUTLIVES_GISTS")?.toLowerCase() ?? "on";
  if (state !== "on" && state !== "off") throw new UserError("OUTLIVES_GISTS has to be on or off.");
  if (state === "off") return undefined;
  const url = get("OUTLIVES_GIST_API_URL") ?? "https://api.github.com";
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new UserError("OUTLIVES_GIST_API_URL has to be an http or https address, such as https://api.github.com.");
  return url.replace(/\/+$/, "");
}

/** The environment wins over `.env`. */
export function readValues(env: Values, envFile: string): Values {
  return { ...readEnvFile(envFile), ...env };
}

/** An empty value is no value. */
export function loadSettings(env = process.env, envFile = ".env"): Settings {
  const values = readValues(env, envFile);
  const get = (name: string): string | undefined => bareValue(values[name]);
  const [token, slack] = [get("DISCORD_TOKEN"), readSlackSettings(get)];
  const commandPrefix = (get("OUTLIVES_COMMAND_PREFIX") ?? "").replace(/^\//, "").toLowerCase();
  if (!/^[a-z0-9_-]{0,20}$/.test(commandPrefix))
    throw new UserError("OUTLIVES_COMMAND_PREFIX may have up to 20 letters, digits, - and _, as in rust-.");
  const logLevel = get("OUTLIVES_LOG_LEVEL")?.toLowerCase() ?? "info";
  if (!LOG_LEVELS.includes(logLevel))
    throw new UserError(`OUTLIVES_LOG_LEVEL has to be one of ${LOG_LEVELS.join(", ")}.`);
  const data = envPaths("outlives", { suffix: "" }).data;
  const project = get("OUTLIVES_CRATES");
  return {
    discord: token ? { token, apiUrl: get("DISCORD_API_URL") } : undefined,
    slack: typeof slack === "string" ? undefined : slack,
    slackProblem: typeof slack === "string" ? slack : undefined,
    database: get("OUTLIVES_DB") ?? join(data, "outlives.db"),
    rustc: get("OUTLIVES_RUSTC"),
    crates: {
      project: project && resolve(project.replace(/(^|[\\/])Cargo\.toml$/, "$1")),
      builds: resolve(get("OUTLIVES_CRATES_BUILD") ?? join(data, "crates")),
    },
    gistApiUrl: gistApiUrl(get),
    commandPrefix,
    logLevel,
  };
}
