// The gateway's connections. Discord says how many there should be, and all run in this process.
import { Events, GatewayCloseCodes, Status, type Client } from "discord.js";
import type { Logger } from "pino";
import { describeError } from "../errors.js";

/** For each shard in turn: Discord admits one every five seconds, so no single limit suits every bot. */
const READY_TIMEOUT_MS = 60_000;
const WRONG_COUNT = [GatewayCloseCodes.ShardingRequired, GatewayCloseCodes.InvalidShard];

export async function logIn(client: Client, token: string): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const allowMoreTime = (): void => void timer?.refresh();
  const ready = new Promise((resolve, reject) => {
    timer = setTimeout(
      () => reject(new DOMException("A shard did not become ready", "TimeoutError")),
      READY_TIMEOUT_MS,
    );
    client.once(Events.ClientReady, resolve).on(Events.ShardReady, allowMoreTime);
  });
  try {
    await Promise.all([ready, client.login(token)]);
  } finally {
    clearTimeout(timer);
    client.off(Events.ShardReady, allowMoreTime);
  }
}

/** While one shard is down, its servers get no answer. */
export function allShardsAreUp(client: Client): boolean {
  return client.ws.shards.every(({ status }) => status === Status.Ready);
}

/** discord.js asks for the number of shards only when it logs in, and gives up once Discord wants another. */
export function shardsOutgrown(client: Client): Promise<void> {
  return new Promise((resolve) =>
    client.on(Events.ShardDisconnect, ({ code }) => WRONG_COUNT.includes(code) && resolve()),
  );
}

export function logShards(client: Client, log: Logger): void {
  client.on(Events.ShardResume, (shard) => log.info({ shard }, "Discord resumed"));
  client.on(Events.ShardError, (error, shard) =>
    log.warn({ shard, error: describeError(error) }, "Discord shard error"),
  );
  client.on(Events.ShardDisconnect, ({ code }, shard) =>
    log.error({ shard, code }, "Discord closed the connection for good"),
  );
}
