// The commands that look after a bot have to see what the bot sees, also where systemd gives it its settings.
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadSettings, readValues, type Settings } from "../settings.js";
import { UserError } from "../user-error.js";
import { bareValue, type Values } from "./env-values.js";
import { INSTALLED_UNIT, readUnit, type Unit } from "./unit.js";

const PATH_SETTINGS = ["OUTLIVES_DB", "OUTLIVES_CRATES", "OUTLIVES_CRATES_BUILD"];

export interface HostSettings extends Settings {
  /** The unit that the settings came from. */
  unit?: Unit;
}

function valuesOf({ values, workingFolder }: Unit): Values {
  const found = readValues(values, join(workingFolder, ".env"));
  for (const name of PATH_SETTINGS) {
    const path = bareValue(found[name]);
    if (path) found[name] = resolve(workingFolder, path);
  }
  return found;
}

/** The installed service's settings under the shell's own, unless the shell has a bot of its own. `tell` hears which. */
export function loadHostSettings(env = process.env, envFile = ".env", tell = console.error): HostSettings {
  const own = loadSettings(env, envFile);
  const given = Object.fromEntries(Object.entries(readValues(env, envFile)).filter(([, value]) => bareValue(value)));
  const named = bareValue(given.OUTLIVES_UNIT);
  if (named?.toLowerCase() === "off" || given.OUTLIVES_DB) return own;
  const path = named ?? INSTALLED_UNIT;
  const keepOwn = (why: string): Settings => {
    tell(`Using this shell's settings, not those of ${path}: ${why}`);
    return own;
  };

  let unit: Unit | undefined, values: Values;
  try {
    unit = readUnit(path);
    values = unit ? valuesOf(unit) : {};
    // Throws for a user who is kept out of its folder.
    if (values.OUTLIVES_DB) statSync(values.OUTLIVES_DB, { throwIfNoEntry: false });
  } catch (error) {
    const why = `${(error as NodeJS.ErrnoException).path ?? path} cannot be read. For the service, use sudo.`;
    if (named) throw new UserError(why);
    return keepOwn(why);
  }
  if (!unit && named) throw new UserError(`OUTLIVES_UNIT is ${named}, which is no file. Give a unit's path, or off.`);
  if (!unit) return own;

  const service = { ...loadSettings({ ...values, ...given }, envFile), unit };
  if (!named) {
    const orElse = `For the service, set OUTLIVES_UNIT=${path}.`;
    if (own.discord || own.slack) return keepOwn(`it has tokens of its own. ${orElse}`);
    if (existsSync(own.database) && !existsSync(service.database))
      return keepOwn(`it has a database, and the service has none. ${orElse}`);
  }
  tell(`Using the settings of ${path}.`);
  return service;
}
