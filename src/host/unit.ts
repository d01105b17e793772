// Reads the systemd unit for the settings that it gives the bot, which a shell on the same machine does not have.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Values } from "./env-values.js";

export const INSTALLED_UNIT = "/etc/systemd/system/outlives.service";
const SERVICE_PATH = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";

export interface Unit {
  path: string;
  /** The bot's environment, with its PATH. */
  values: Values;
  workingFolder: string;
  hidesHomes: boolean;
}

function assignments(text: string): [string, string][] {
  const lines = text.replace(/\\\r?\n/g, " ").matchAll(/^[ \t]*(\w+)[ \t]*=(.*)/gm);
  return [...lines].map(([, name, value]) => [name!, value!.trim()]);
}

/** `systemctl edit` leaves its changes in a folder beside the unit. */
function dropIns(path: string): string[] {
  const folder = `${path}.d`;
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".conf")) : [];
  return names.sort().map((name) => join(folder, name));
}

function words(line: string): string[] {
  return (line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** Undefined if none is installed. Throws if one of its files cannot be read. */
export function readUnit(path: string): Unit | undefined {
  // A masked unit is a link to /dev/null.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const directives = [path, ...dropIns(path)].flatMap((file) => assignments(readFileSync(file, "utf8")));
  const all = (wanted: string): string[] => {
    const values = directives.filter(([name]) => name === wanted).map(([, value]) => value);
    // An empty value resets the list.
    return values.slice(values.lastIndexOf("") + 1);
  };
  const inline = all("Environment").flatMap(words).flatMap(assignments);
  const fromFiles = all("EnvironmentFile")
    .map((file) => file.replace(/^-/, ""))
    .filter((file) => statSync(file, { throwIfNoEntry: false }))
    .flatMap((file) => assignments(readFileSync(file, "utf8")));
  return {
    path,
    // The files win, in whichever order the lines stand.
    values: { PATH: SERVICE_PATH, ...Object.fromEntries([...inline, ...fromFiles]) },
    workingFolder: all("WorkingDirectory").at(-1)?.replace(/^-/, "") ?? "/",
    hidesHomes: /^(yes|true|on|1|tmpfs)$/.test(all("ProtectHome").at(-1) ?? ""),
  };
}
