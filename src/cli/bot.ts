// Wires the services and the commands together, for the terminal and for `serve` alike.
import pino, { type Logger } from "pino";
import { allCommands } from "../../commands/index.js";
import type { Services } from "../../commands/services.js";
import { Turns } from "../../commands/turns.js";
import { Gists } from "../answer/gists.js";
import { describeError } from "../chat/errors.js";
import { Router } from "../chat/router.js";
import { openCompiler } from "../compiler/compiler.js";
import { Explainer } from "../explain/explainer.js";
import type { Settings } from "../settings.js";
import { openDatabase } from "../store/database.js";
import { expire } from "../store/retention.js";

export const TICK_MS = 2000;
const EXPIRY_EVERY_MS = 3_600_000;

export interface Bot {
  services: Services;
  router: Router;
  /** Why there is no compiler. */
  noCompiler: string | undefined;
  /** Does whatever is due. Never rejects, and never runs twice at once. */
  tick(options?: { mayExpire: boolean }): Promise<void>;
}

export function openLog({ logLevel }: Settings, descriptor: 1 | 2): Logger {
  return pino({ level: logLevel, base: null }, pino.destination({ fd: descriptor, sync: true }));
}

export async function openBot(settings: Settings, log: Logger): Promise<Bot> {
  const database = openDatabase(settings.database);
  const opened = await openCompiler({ rustc: settings.rustc, crates: settings.crates, startsAhead: true });
  const compiler = "missing" in opened ? null : opened;
  const onBug = (error: unknown): void => log.error({ error: describeError(error) }, "part of an explanation failed");
  const services: Services = {
    database,
    compiler,
    log,
    explainer: new Explainer(compiler, { onBug, setsLongCodeAside: true }),
    gists: settings.gistApiUrl ? new Gists(settings.gistApiUrl) : null,
    turns: new Turns(Date.now),
    outboxes: new Map(),
    now: Date.now,
  };
  const commands = allCommands(services);

  let expiredAt = 0;
  let running: Promise<void> | undefined;
  const work = async (mayExpire: boolean): Promise<void> => {
    for (const command of commands) await command.tick?.();
    if (!mayExpire || Date.now() - expiredAt < EXPIRY_EVERY_MS) return;
    expiredAt = Date.now();
    expire(database, expiredAt);
  };
  const tick = ({ mayExpire } = { mayExpire: true }): Promise<void> =>
    (running ??= work(mayExpire)
      .catch((error: unknown) => log.error({ error: describeError(error) }, "scheduled work failed"))
      .finally(() => (running = undefined)));
  return {
    services,
    router: new Router(commands, log, settings.commandPrefix),
    noCompiler: "missing" in opened ? opened.missing : undefined,
    tick,
  };
}
