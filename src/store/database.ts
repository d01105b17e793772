import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Sqlite from "better-sqlite3";
import { packagePath } from "../package-path.js";
import { UserError } from "../user-error.js";

export type Database = Sqlite.Database;

const FOLDER = packagePath("src", "store", "migrations");
const MIGRATIONS = readdirSync(FOLDER).sort();
/** A wait for a lock holds up every other event, and platforms allow three seconds. */
const BUSY_TIMEOUT_MS = 500;

export const FORMAT_VERSION = Number.parseInt(MIGRATIONS.at(-1)!, 10);

function explained<T>(path: string, open: () => T): T {
  try {
    return open();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The database at ${path} cannot be opened: ${(error as Error).message}. OUTLIVES_DB sets where it is.`,
    );
  }
}

/** Refuses a file that this release must not write to. */
export function formatOf(database: Database): number {
  const version = database.pragma("user_version", { simple: true }) as number;
  if (version > FORMAT_VERSION)
    throw new UserError(
      `The database at ${database.name} has format ${version}, from a newer release; this one reads up to ${FORMAT_VERSION}. It is untouched. Upgrade Outlives.`,
    );
  if (version === 0 && database.prepare("SELECT 1 FROM sqlite_schema").get())
    throw new UserError(
      `${database.name} is another program's database. It is untouched. Set OUTLIVES_DB to another path.`,
    );
  return version;
}

/** Keeps each statement once it is prepared: they are few, and preparing costs more than most of them take to run. */
function reuseStatements(database: Database): void {
  const prepare = database.prepare.bind(database);
  const prepared = new Map<string, Sqlite.Statement>();
  database.prepare = ((sql: string) => {
    if (!prepared.has(sql)) prepared.set(sql, prepare(sql));
    const statement = prepared.get(sql)!;
    return statement.reader ? statement.pluck(false) : statement;
  }) as Database["prepare"];
}

/** Opens the database, and brings it up to this release's format, or to `format` for a fixture. */
export function openDatabase(path: string, format = FORMAT_VERSION): Database {
  return explained(path, () => {
    if (path !== ":memory:") mkdirSync(dirname(path), { recursive: true });
    const database = new Sqlite(path, { timeout: BUSY_TIMEOUT_MS });
    try {
      const version = formatOf(database);
      database.pragma("journal_mode = WAL");
      database.pragma("foreign_keys = ON");
      database.pragma("secure_delete = ON");
      for (const name of MIGRATIONS) {
        const number = Number.parseInt(name, 10);
        if (number <= version || number > format) continue;
        database.transaction(() => {
          database.exec(readFileSync(join(FOLDER, name), "utf8"));
          database.pragma(`user_version = ${number}`);
        })();
      }
    } catch (error) {
      database.close();
      throw error;
    }
    reuseStatements(database);
    return database;
  });
}

export function openReadOnly(path: string): Database {
  if (!existsSync(path)) throw new UserError(`There is no database at ${path}. OUTLIVES_DB sets where it is.`);
  return explained(path, () => {
    const database = new Sqlite(path, { readonly: true });
    formatOf(database);
    return database;
  });
}

/** Two bots on one database would post every round twice. The system drops this lock however the process ends. */
export function lockInstance(path: string, advice = "Stop it, or give this one its own OUTLIVES_DB."): () => void {
  if (path === ":memory:") return () => undefined;
  const lock = explained(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    return new Sqlite(`${path}-lock`, { timeout: BUSY_TIMEOUT_MS });
  });
  try {
    lock.exec("BEGIN EXCLUSIVE");
  } catch {
    lock.close();
    throw new UserError(`Another Outlives is already serving from ${path}. ${advice}`);
  }
  return () => void lock.close();
}
