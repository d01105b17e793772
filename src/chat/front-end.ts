import type { Logger } from "pino";
import type { Outbox } from "../../commands/command.js";
import type { Database } from "../store/database.js";
import type { PlatformName } from "../store/member.js";
import type { Router } from "./router.js";

/** A connection to one platform. */
export interface FrontEnd {
  outbox: Outbox;
  isConnected(): boolean;
  /** Resolves if the platform will only take a connection that is made afresh. */
  outgrown?: Promise<void>;
  stop(): Promise<void>;
}

export interface Host {
  router: Router;
  log: Logger;
  database: Database;
  /** The bot was removed from a community, or is in it (again). */
  onPresence(community: string, present: boolean): void;
  /** These are all of the platform's communities: any other has removed the bot, perhaps while it was not running. */
  onRollCall?(platform: PlatformName, present: string[]): void;
}
