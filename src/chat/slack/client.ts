import { setTimeout as sleep } from "node:timers/promises";
import { webApi } from "@slack/bolt";
import type { Logger } from "pino";
import { quietLogger } from "./sdk-log.js";

/** How long a call may wait out a rate limit. A form has three seconds in all; nobody is kept waiting by a file. */
function patienceMs(method: string): number {
  return method === "views.open" ? 1500 : method.startsWith("files.") ? 12_000 : 5000;
}

export function clientOptions(apiUrl: string | undefined, log: Logger): webApi.WebClientOptions {
  return {
    ...(apiUrl && { slackApiUrl: apiUrl }),
    logger: quietLogger(log),
    timeout: 10_000,
    // A retry after a 5xx could post twice.
    retryConfig: { retries: 0 },
    // Otherwise the SDK answers one 429 by pausing every method.
    rejectRateLimitedCalls: true,
  };
}

/** Slack limits each method by itself, and messages by channel. So a 429 here holds up only calls of its own kind. */
export class PacedClient extends webApi.WebClient {
  private readonly limitedUntil = new Map<string, number>();

  override async apiCall(method: string, options: Record<string, unknown> = {}): Promise<webApi.WebAPICallResult> {
    const kind = method === "chat.postMessage" ? `${method} ${String(options.channel)}` : method;
    const deadline = Date.now() + patienceMs(method);
    for (;;) {
      const until = this.limitedUntil.get(kind) ?? 0;
      if (until > deadline) throw new webApi.WebAPIRateLimitedError(Math.ceil((until - Date.now()) / 1000));
      if (until > Date.now()) {
        await sleep(until - Date.now());
        continue;
      }
      this.limitedUntil.delete(kind);
      try {
        return await super.apiCall(method, options);
      } catch (error) {
        // Slack did nothing with a call that it limited, so sending it again repeats nothing.
        if (!(error instanceof webApi.WebAPIRateLimitedError)) throw error;
        this.limitedUntil.set(kind, Date.now() + Math.max(error.retryAfter, 1) * 1000);
      }
    }
  }
}
