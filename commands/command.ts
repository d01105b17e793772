// The contract between commands and front ends.
import { say, type Form, type Reply } from "../src/reply/reply.js";
import type { Member, PlatformName } from "../src/store/member.js";

export interface Option {
  name: string;
  description: string;
  type: "text" | "integer" | "boolean" | "file" | "channel" | "role" | "member";
  required?: boolean;
  choices?: readonly string[];
  suggest?: (typed: string) => string[];
  /** Where options are typed as one line, this one takes the rest of it exactly as it is. */
  rest?: boolean;
  /** There, this one takes every word up to the next option's name. The first such option also takes words with no name before them. */
  phrase?: boolean;
}

export interface Upload {
  name: string;
  size: number;
  /** Rejects past `maxBytes`, or when the download fails. */
  read(maxBytes: number): Promise<Buffer>;
}

export interface Request {
  platform: PlatformName;
  /** The platform's id for this event: the same when it is delivered again. */
  eventId: string;
  member: Member;
  channel: string;
  /** False in a direct message, and where the bot is installed for the user alone. */
  inCommunity: boolean;
  /** The member's standing with the platform. `roles` may be left empty unless some are `wanted`. Rejects if the platform is busy. */
  standing(wanted?: string[]): Promise<{ admin: boolean; roles: string[]; timeZone?: string }>;
  /** The command as it is typed here, with the host's prefix: "/quiz". */
  commandName(name: string): string;
}

export interface CommandRequest extends Request {
  subcommand: string | undefined;
  /** Channels, roles and members come as their ids; booleans as "true" and "false". */
  options: Record<string, string | undefined>;
  upload?: Upload;
}

export interface ActionRequest extends Request {
  args: string[];
  /** The fields of a submitted form; empty for a button. */
  fields: Record<string, string | undefined>;
  upload?: Upload;
}

/** Where a reply goes. "replace" rewrites the message whose button was clicked, or whose button opened the form. */
export type Audience = "everyone" | "private" | "replace";

/** Platforms allow three seconds for a first answer, so a handler returns at once, and slow work goes in "later". */
export type Outcome =
  | { kind: "reply"; to: Audience; reply: Reply }
  /** `progress` shows an interim reply on platforms that can edit it afterwards. */
  | { kind: "later"; to: Audience; work(progress: (interim: Reply) => void): Promise<Reply> }
  /** Cannot answer a submitted form. */
  | { kind: "form"; form: Form }
  /** Deletes the message whose button was clicked. */
  | { kind: "delete" };

export type Handler<R> = (request: R) => Outcome | Promise<Outcome>;

export interface Command {
  name: string;
  /** What it is called on Slack, which keeps some names for itself. */
  slackName?: string;
  description: string;
  /** It is refused in a direct message, and in a server that the bot is not in. */
  needsCommunity?: boolean;
  options?: Option[];
  subcommands?: { name: string; description: string; options?: Option[] }[];
  run: Handler<CommandRequest>;
  /** Buttons and forms, by `Action.name`. */
  actions?: Record<string, Handler<ActionRequest>>;
  /** Does whatever is due. The host calls it every few seconds, never twice at once. */
  tick?(): Promise<void>;
  /** An entry in the menu on any message. */
  messageAction?: { label: string; run: Handler<Request & { text: string; upload?: Upload }> };
}

/** A post that failed. `lasting` means that no retry will help until a moderator acts; `problem` tells them why. */
export interface PostFailure {
  problem: string;
  lasting: boolean;
}

export interface PostOptions {
  /** At most 25 characters. Lets a platform drop a repeat. */
  key: string;
  /** Names the post in a forum, where each has a name. */
  title: string;
  /** An earlier try may have arrived. */
  isRetry?: boolean;
  /** Nobody else is ever pinged. */
  notifyRole?: string | undefined;
}

export interface Posted {
  messageId: string;
  /** In a forum, the thread that the post made: a channel for what follows from it. */
  forumPost?: string;
}

/** What the bot can do on a platform unprompted. A `channel` may also be a thread or a forum. */
export interface Outbox {
  /** What stops the bot posting in the channel, in words for a moderator; undefined if nothing does. */
  obstacle(community: string, channel: string): Promise<string | undefined>;
  post(to: { community: string; channel: string }, reply: Reply, options: PostOptions): Promise<Posted | PostFailure>;
  /** Opens a thread on a message, unless it is in one. Resolves to why it could not, in words for a moderator. */
  discuss?(to: { community: string; channel: string }, messageId: string, title: string): Promise<string | undefined>;
  /** The member who owns the community. */
  owner?(community: string): Promise<string | undefined>;
  /** A direct message. Resolves to whether it was delivered. */
  tell(community: string, memberId: string, reply: Reply): Promise<boolean>;
}

/** Front ends add theirs as they connect. */
export type Outboxes = Map<PlatformName, Outbox>;

export function replacing(reply: Reply): Outcome {
  return { kind: "reply", to: "replace", reply };
}

export function privately(reply: Reply): Outcome {
  return { kind: "reply", to: "private", reply };
}

export function needsTheBot(): Outcome {
  return privately(
    say(
      "Weekly quizzes and the leaderboard need the bot in the server, and do not run in direct messages. Someone with Manage Server can add it. Every other command works here.",
    ),
  );
}
