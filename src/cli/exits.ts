// However a serving bot ends, its last line says why.
import type { Logger } from "pino";
import { describeError } from "../chat/errors.js";
import { nativeModuleAdvice } from "../host/native-modules.js";
import { UserError } from "../user-error.js";

const FATAL_SIGNALS: NodeJS.Signals[] = ["SIGTERM", "SIGINT", "SIGHUP", "SIGQUIT", "SIGUSR2"];

export interface Exit {
  code: number;
  reason: string;
}

export class ExitLog {
  private hasReason = false;

  /** From here on, the ways out that nobody planned are logged too. */
  constructor(private readonly log: Logger) {
    process.on("uncaughtException", (error) => {
      this.fail("an exception was not caught", error);
      process.exit(1);
    });
    process.on("exit", (code) => {
      if (!this.hasReason) this.fail(`the process ended with ${code}, and the bot had not asked it to`);
    });
    for (const signal of FATAL_SIGNALS) process.on(signal, () => this.dieOf(signal));
  }

  stopping({ code, reason }: Exit): void {
    this.hasReason = true;
    this.log[code === 0 ? "info" : "error"]({ reason }, "stopping");
  }

  /** Only our own messages are sure to quote no token. */
  failed(error: unknown): void {
    if (error instanceof UserError) this.fail(nativeModuleAdvice(error) ?? error.message);
    else this.fail("an exception was not caught", error);
  }

  private fail(reason: string, error?: unknown): void {
    this.hasReason = true;
    this.log.error({ reason, ...(error !== undefined && { error: describeError(error) }) }, "stopping");
  }

  /** Unless the bot is ready to stop in good order, the signal does what it would have done with no listener. */
  private dieOf(signal: NodeJS.Signals): void {
    if (process.listenerCount(signal) > 1) return;
    this.fail(`received ${signal}`);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
}
