import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { nativeModuleAdvice } from "../host/native-modules.js";
import { botUser, handOver, requireWritable, unusedNameBeside } from "../host/ownership.js";
import type { Settings } from "../settings.js";
import { formatOf, lockInstance, openReadOnly, type Database } from "../store/database.js";
import { UserError } from "../user-error.js";

function openBackup(path: string): Database {
  if (!existsSync(path)) throw new UserError(`There is no file at ${path}.`);
  let backup: Database | undefined;
  try {
    backup = openReadOnly(path);
    if (formatOf(backup) === 0) throw new Error("it is empty");
    if (backup.pragma("quick_check", { simple: true }) !== "ok") throw new Error("it is damaged");
    return backup;
  } catch (error) {
    backup?.close();
    if (nativeModuleAdvice(error)) throw error;
    // The advice on OUTLIVES_DB is for a database in use, which this is not.
    const why = (error as Error).message.replace(/\.?( (Set )?OUTLIVES_DB [^.]*\.)?$/, "");
    throw new UserError(`${path} cannot be restored: ${why}. Nothing was changed.`);
  }
}

function lockOut(database: string): () => void {
  const lock = `${database}-lock`;
  requireWritable(lock, database);
  const unlock = lockInstance(database, "Stop it, and then restore. Nothing was changed.");
  handOver(lock, botUser(database));
  return unlock;
}

function copyTo(backup: Database, path: string): void {
  backup.prepare("VACUUM INTO ?").run(path);
  const descriptor = openSync(path, "r+");
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/** The log goes with the file, since after a crash it holds the latest changes. */
function setAside(database: string): string | undefined {
  const aside = `${database}.replaced-${new Date().toISOString().replace(/[-:.]/g, "")}`;
  const existed = existsSync(database);
  for (const ending of ["", "-wal", "-shm", "-journal"])
    if (existsSync(database + ending)) renameSync(database + ending, aside + ending);
  return existed ? aside : undefined;
}

/** Puts a backup in the database's place, for the bot's user to write to. What was there is kept beside it. */
export function restore(source: string, { database }: Settings): void {
  if (database === ":memory:") throw new UserError("OUTLIVES_DB is :memory:, so there is no file to restore to.");
  const backup = openBackup(source);
  const place = existsSync(database) ? realpathSync(database) : database;
  const partial = unusedNameBeside(place);
  let unlock: (() => void) | undefined;
  try {
    if (realpathSync(source) === place) throw new UserError(`${source} is the database itself. Name a backup.`);
    mkdirSync(dirname(place), { recursive: true });
    unlock = lockOut(database);
    copyTo(backup, partial);
    handOver(partial, botUser(place));
    const aside = setAside(place);
    renameSync(partial, place);
    console.log(`Restored ${database} from ${source}.`);
    if (aside) console.log(`The database that it replaces is now ${aside}. Delete that once the bot runs well.`);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    if (error instanceof UserError) throw error;
    throw new UserError(`${database} cannot be written: ${(error as Error).message}.`);
  } finally {
    unlock?.();
    backup.close();
  }
}
