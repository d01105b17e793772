// Hands a front end's events to the commands. Whatever a command throws, the user gets a short message.
import type { Logger } from "pino";
import {
  needsTheBot,
  privately,
  type ActionRequest,
  type Command,
  type CommandRequest,
  type Outcome,
  type Request,
  type Upload,
} from "../../commands/command.js";
import { say, type Action, type Reply } from "../reply/reply.js";
import { Unanswered, describeError } from "./errors.js";

export function encodeAction({ command, name, args }: Action): string {
  return [command, name, ...args].map((part) => part.replaceAll("%", "%25").replaceAll("|", "%7C")).join("|");
}

export function decodeAction(text: string): Action {
  const [command = "", name = "", ...args] = text
    .split("|")
    .map((part) => part.replaceAll("%7C", "|").replaceAll("%25", "%"));
  return { command, name, args };
}

export class Router {
  private readonly inFlight = new Set<Promise<unknown>>();
  private closing = false;

  constructor(
    readonly commands: Command[],
    readonly log: Logger,
    private readonly prefix = "",
  ) {}

  /** The name under which a command is registered with a platform. */
  registeredName(name: string): string {
    return this.prefix + name;
  }

  readonly commandName = (name: string): string => `/${this.registeredName(name)}`;

  find(registeredName: string): Command | undefined {
    return this.commands.find(({ name, slackName = name }) =>
      [name, slackName].some((each) => this.registeredName(each) === registeredName),
    );
  }

  runCommand(command: Command, request: CommandRequest): Promise<Outcome> {
    return this.guard(command.name, () =>
      command.needsCommunity && !request.inCommunity ? needsTheBot() : command.run(request),
    );
  }

  runAction({ command, name }: Action, request: ActionRequest): Promise<Outcome> {
    const actions = this.commands.find((each) => each.name === command)?.actions ?? {};
    const handler = Object.hasOwn(actions, name) ? actions[name] : undefined;
    return this.guard(
      handler ? `${command}.${name}` : "unknown",
      () => handler?.(request) ?? privately(say("That button no longer does anything.")),
    );
  }

  runMessageAction(request: Request & { text: string; upload?: Upload }): Promise<Outcome> {
    return this.guard("message action", () =>
      this.commands.find(({ messageAction }) => messageAction)!.messageAction!.run(request),
    );
  }

  /** Runs a front end's whole handling of an event, so that nothing it throws ends the process and a shutdown can wait for it. */
  async track(work: () => Promise<void>): Promise<void> {
    const running = work().catch((error: unknown) =>
      this.log.warn({ error: describeError(error) }, "could not answer"),
    );
    this.inFlight.add(running);
    await running;
    this.inFlight.delete(running);
  }

  /** Turns new work away, and waits for what has begun. */
  async drain(): Promise<void> {
    this.closing = true;
    while (this.inFlight.size > 0) await Promise.all(this.inFlight);
  }

  private async guard(name: string, run: () => Outcome | Promise<Outcome>): Promise<Outcome> {
    if (this.closing) return privately(say("The bot is restarting. Try again in a moment."));
    const failed = (error: unknown): Reply => {
      if (error instanceof Unanswered) return say(error.message);
      const described = describeError(error);
      this.log.error({ command: name, error: described }, "command failed");
      const isStorage = String(described.code).startsWith("SQLITE_");
      return say(
        isStorage
          ? "The bot's database is busy or full, so nothing was saved. Try again in a moment."
          : "Something went wrong on the bot's side. Try again in a moment.",
      );
    };
    try {
      const outcome = await run();
      return outcome.kind === "later"
        ? { ...outcome, work: (progress) => outcome.work(progress).catch(failed) }
        : outcome;
    } catch (error) {
      return privately(failed(error));
    }
  }
}
