import type { Button, Reply } from "../../src/reply/reply.js";
import type { ActionRequest, CommandRequest, Handler, Option, Outcome } from "../command.js";
import type { Services } from "../services.js";
import type { Poster } from "./poster.js";

export interface Weekly extends Services {
  poster: Poster;
}

/** One thing that moderators do, with its buttons and forms. The caller has checked that they may. */
export interface Subcommand {
  name: string;
  description: string;
  options?: Option[];
  run: Handler<CommandRequest>;
  actions?: Record<string, Handler<ActionRequest>>;
}

export function button(label: string, name: string, ...args: (string | number)[]): Button {
  return { label, action: { command: "weekly", name, args: args.map(String) } };
}

export function later(work: () => Promise<Reply>): Outcome {
  return { kind: "later", to: "private", work };
}
