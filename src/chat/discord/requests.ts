// How discord.js reaches Discord. Once Bolt has loaded its undici, only the global fetch can still upload a file.
import { setTimeout as sleep } from "node:timers/promises";
import { RESTJSONErrorCodes, type RESTOptions } from "discord.js";
import { LRUCache } from "lru-cache";
import { connectionFault } from "../connection-fault.js";

/** discord.js tries again at once, three times, and all of them have to fit into an interaction's three seconds. */
const PAUSE_MS = 150;
const ANSWERED_BEFORE = [
  RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged,
  RESTJSONErrorCodes.UnknownInteraction,
];
const CALLBACK = /\/interactions\/\d+\/[^/]+\/callback/;
/** It takes no nonce, so a blind repeat could post twice. The outbox looks before it tries again. */
const FORUM_POST = /\/channels\/\d+\/threads$/;

/** Reads the body too, since discord.js would not try again for a connection that breaks in the middle of it. */
async function fetchWhole(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  const body = await response.arrayBuffer();
  return new Response(body.byteLength > 0 ? body : null, response);
}

async function saysAnsweredBefore(response: Response): Promise<boolean> {
  if (response.ok) return false;
  const refusal = (await response
    .clone()
    .json()
    .catch(() => null)) as { code?: number } | null;
  return ANSWERED_BEFORE.some((code) => code === refusal?.code);
}

export function requestMaker(): RESTOptions["makeRequest"] {
  /** First responses that may have reached Discord, though it did not say so. */
  const unconfirmed = new LRUCache<string, true>({ max: 1000 });

  async function makeRequest(url: string, init: RequestInit): Promise<Response> {
    const isCallback = CALLBACK.test(url);
    try {
      const response = await fetchWhole(url, init);
      if (isCallback && response.status >= 500) unconfirmed.set(url, true);
      // Discord refuses a second response. The first then stands, and the reply can still be edited in.
      const hasArrived = unconfirmed.has(url) && (await saysAnsweredBefore(response));
      return hasArrived ? new Response(null, { status: 204 }) : response;
    } catch (error) {
      if (isCallback) unconfirmed.set(url, true);
      const code = connectionFault(error);
      if (!code || FORUM_POST.test(url)) throw error;
      await sleep(PAUSE_MS);
      // discord.js looks for ECONNRESET in an error's own code or message, and fetch names the fault only in `cause`.
      throw Object.assign(new Error(`${code}, to be retried like ECONNRESET`, { cause: error }), { code });
    }
  }
  return makeRequest as unknown as RESTOptions["makeRequest"];
}
