import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { filesOf, howToHandOver } from "../../host/ownership.js";
import { formatOf, openReadOnly } from "../../store/database.js";
import type { Finding } from "./finding.js";

/** Root can write to anything, so its own access says nothing of the bot's. */
function checkOwners(path: string): Finding[] {
  if (!existsSync(path)) return [];
  const folder = statSync(dirname(path));
  const strays = filesOf(path).filter((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.uid === 0 && folder.uid !== 0 && (stats.mode & (stats.gid === folder.gid ? 0o022 : 0o002)) === 0;
  });
  const text = `The owner of the database's folder cannot write to root's ${strays.join(" and ")}. ${howToHandOver(path)}`;
  return strays.length > 0 ? [["note", text]] : [];
}

function checkFile(path: string): Finding {
  try {
    let existing = resolve(path);
    while (!existsSync(existing)) existing = dirname(existing);
    accessSync(existing, constants.W_OK);
    if (!existsSync(path)) return ["ok", `The database will be made at ${path}.`];
    const database = openReadOnly(path);
    const [format, state] = [formatOf(database), database.pragma("quick_check", { simple: true })];
    database.close();
    return state === "ok"
      ? ["ok", `The database at ${path} is sound (format ${format}).`]
      : ["FAIL", `The database at ${path} is damaged. Restore a backup; see docs/hosting.md.`];
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return ["FAIL", code ? `The database at ${path} cannot be written. Set OUTLIVES_DB to a path that can.` : message];
  }
}

export function checkDatabase(path: string): Finding[] {
  return [checkFile(path), ...checkOwners(path)];
}
