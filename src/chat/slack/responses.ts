// Sends a message back to where a request came from.
import { setTimeout as sleep } from "node:timers/promises";
import type { Audience } from "../../../commands/command.js";
import { say, type Reply } from "../../reply/reply.js";
import { failureOf } from "./refusals.js";
import { slackMessage } from "./render.js";
import type { Workspace } from "./workspaces.js";

export interface Origin {
  channel: string;
  user: string;
  userName: string;
  responseUrl: string | undefined;
  /** The thread that the user is reading. */
  threadTs?: string | undefined;
  /** The message that a public reply goes under. Its thread may not exist yet, and Slack shows nothing private in such a one. */
  aboutTs?: string | undefined;
  triggerId?: string | undefined;
  /** For a click, the message and its button. */
  clicked?: { ts: string | undefined; button: string };
}

const RESPONSE_TRIES = 3;
/** A reply that comes sooner needs no notice, which would stay on the screen after it. */
const NOTICE_AFTER_MS = 500;

export function threadFor({ threadTs, aboutTs }: Origin, to: Audience): { thread_ts?: string } {
  const ts = threadTs ?? (to === "everyone" ? aboutTs : undefined);
  return ts ? { thread_ts: ts } : {};
}

/** Needs no token. Resolves to whether Slack took it. */
export async function respond(url: string | undefined, body: object, mostTries = RESPONSE_TRIES): Promise<boolean> {
  for (let tries = 1; url && tries <= mostTries; tries++) {
    const request = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(10_000),
    };
    const response = await fetch(url, request).catch(() => undefined);
    await response?.body?.cancel();
    if (response && response.status !== 429 && response.status < 500) return response.ok;
    const seconds = Math.min(Number(response?.headers.get("retry-after")) || 0.3 * tries, 10);
    if (tries < mostTries) await sleep(seconds * 1000);
  }
  return false;
}

function placing(to: Audience): object {
  return to === "replace"
    ? { replace_original: true }
    : { replace_original: false, response_type: to === "everyone" ? "in_channel" : "ephemeral" };
}

/** A sentence for the user alone, which also reaches a workspace whose token is missing. */
export function whisper(origin: Origin, sentence: string, mostTries?: number): Promise<boolean> {
  const body = { ...slackMessage(say(sentence), true), ...threadFor(origin, "private"), ...placing("private") };
  return respond(origin.responseUrl, body, mostTries);
}

/** Resolves to false if the user had to be told that Slack refused a public reply. */
export async function sendText(
  { client, team }: Workspace,
  origin: Origin,
  to: Audience,
  reply: Reply,
  withFallback = true,
): Promise<boolean> {
  const setting = { team, isPrivate: to === "private", askedBy: to === "everyone" ? origin.userName : undefined };
  const message = { ...slackMessage(reply, withFallback, setting), ...threadFor(origin, to) };
  if (await respond(origin.responseUrl, { ...message, ...placing(to) })) return true;
  // A response URL lasts half an hour, which a form can outlast.
  const { channel, user } = origin;
  try {
    await (to === "everyone"
      ? client.chat.postMessage({ ...message, channel })
      : client.chat.postEphemeral({ ...message, channel, user }));
    return true;
  } catch (error) {
    const sentence = `The reply could not be posted: ${failureOf(error).problem}.`;
    if (to !== "everyone") throw error;
    if (!(await whisper(origin, sentence, 1)))
      await client.chat.postEphemeral({ ...slackMessage(say(sentence), true), channel, user });
    return false;
  }
}

/** Slack has no sign of its own that an app is at work. */
export async function withNotice<T>({ client }: Workspace, origin: Origin, to: Audience, work: Promise<T>): Promise<T> {
  const sentence = "Working on it…";
  let notice: Promise<unknown> | undefined;
  const timer = setTimeout(() => {
    // A response URL that is about to replace its message is kept for that alone.
    notice =
      to === "replace"
        ? client.chat
            .postEphemeral({
              ...slackMessage(say(sentence), true),
              ...threadFor(origin, "private"),
              channel: origin.channel,
              user: origin.user,
            })
            .catch(() => undefined)
        : whisper(origin, sentence, 1);
  }, NOTICE_AFTER_MS);
  const result = await work.finally(() => clearTimeout(timer));
  // The notice should stand above the reply, but not at any price.
  if (notice) await Promise.race([notice, sleep(NOTICE_AFTER_MS)]);
  return result;
}
