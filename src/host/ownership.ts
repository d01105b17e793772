// Root looks after a database that another user has to write to, and a file that root makes is root's.
import {
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  lchownSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { randomUUID } from "node:crypto";
import { dirname } from "node:path";
import { UserError } from "../user-error.js";

const ROOT = 0;

export interface Owner {
  uid: number;
  gid: number;
}

/** What SQLite keeps of a database, and the bot's lock on it. */
export function filesOf(database: string): string[] {
  return ["", "-wal", "-shm", "-lock"].map((ending) => database + ending);
}

function ownerOf(path: string): Owner | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

/** The user that the bot runs as, as far as its files show. Undefined if they are all root's. */
export function botUser(database: string): Owner | undefined {
  return [dirname(database), database].map(ownerOf).find((owner) => owner && owner.uid !== ROOT);
}

/** Does nothing unless root runs it. */
export function handOver(path: string, owner: Owner | undefined): void {
  if (owner && process.geteuid?.() === ROOT) lchownSync(path, owner.uid, owner.gid);
}

export function unusedNameBeside(path: string): string {
  return `${path}.${randomUUID()}.partial`;
}

/** Not for a file that SQLite has open here: closing it would drop the process's locks on it. */
function isDenied(path: string): boolean {
  try {
    closeSync(openSync(path, "r+"));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EACCES";
  }
}

export function howToHandOver(database: string): string {
  return `As root, run: chown --reference=${dirname(database)}/ ${database}* && chmod u+rw ${database}*`;
}

/** SQLite opens such a file read-only without a word, and the bot would then save nothing. */
export function requireWritable(path: string, database: string): void {
  if (!isDenied(path)) return;
  let advice = "OUTLIVES_DB sets where the database is.";
  try {
    if (ownerOf(dirname(path))?.uid === process.geteuid?.()) advice = howToHandOver(database);
  } catch {
    // The folder is closed to this user too.
  }
  throw new UserError(`${path} cannot be written by the user that the bot runs as. ${advice}`);
}

/** Replaces a file that root copied into this user's folder with a copy of their own. Says whether it did. */
export function adopt(path: string): boolean {
  if (!isDenied(path)) return false;
  const copy = unusedNameBeside(path);
  try {
    if (ownerOf(path)?.uid !== ROOT || ownerOf(dirname(path))?.uid !== process.geteuid?.()) return false;
    copyFileSync(path, copy, constants.COPYFILE_EXCL);
    chmodSync(copy, statSync(copy).mode | 0o600);
    renameSync(copy, path);
    return true;
  } catch {
    rmSync(copy, { force: true });
    return false;
  }
}
