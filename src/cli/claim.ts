import type { Logger } from "pino";
import { adopt, filesOf, requireWritable } from "../host/ownership.js";
import { lockInstance } from "../store/database.js";

/** Makes sure that this bot, and no other, can write to the database. Returns how to let go of it. */
export function claimDatabase(database: string, log: Pick<Logger, "warn">): () => void {
  const lock = `${database}-lock`;
  requireWritable(lock, database);
  const unlock = lockInstance(database);
  try {
    for (const file of filesOf(database).filter((file) => file !== lock)) {
      if (adopt(file)) log.warn({ file }, "a file of the database was root's, and is now the bot's");
      requireWritable(file, database);
    }
  } catch (error) {
    unlock();
    throw error;
  }
  return unlock;
}
