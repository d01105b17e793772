import { LogLevel, type Logger as SlackLogger } from "@slack/bolt";
import type { Logger } from "pino";
import { describeError } from "../errors.js";

/** The SDK's own messages can quote payloads, so only the fact of a warning is kept. */
export function quietLogger(log: Logger): SlackLogger {
  const ignore = (): void => undefined;
  const note = (...parts: unknown[]): void =>
    log.warn({ error: describeError(parts.find((part) => part instanceof Error)) }, "the Slack SDK reported a problem");
  return {
    debug: ignore,
    info: ignore,
    warn: ignore,
    error: note,
    setLevel: ignore,
    setName: ignore,
    getLevel: () => LogLevel.ERROR,
  };
}
