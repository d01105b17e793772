// Pictures and files that the bot sends.
import { setTimeout as sleep } from "node:timers/promises";
import type { webApi } from "@slack/bolt";
import { footnote, type Reply } from "../../reply/reply.js";
import { codeOf, failureOf } from "./refusals.js";
import type { Workspace } from "./workspaces.js";

const MEMBERSHIP_LASTS_MS = 60_000;
const LOOK_MS = 1000;
const joinedUntil = new WeakMap<Workspace, Map<string, number>>();

export function isAbsence(error: unknown): boolean {
  return ["not_in_channel", "channel_not_found"].includes(codeOf(error) ?? "");
}

/** Slack refuses files in a channel that the bot has not joined. False if it does not say so promptly. */
export function isAbsentFrom(workspace: Workspace, channel: string): Promise<boolean> {
  const joined = joinedUntil.get(workspace) ?? new Map<string, number>();
  joinedUntil.set(workspace, joined);
  // Only membership is remembered, so that an invitation works at once.
  if ((joined.get(channel) ?? 0) > Date.now()) return Promise.resolve(false);
  const look = workspace.client.conversations.info({ channel }).then((info) => {
    if (info.channel?.is_member === false && !info.channel.is_im) return true;
    joined.set(channel, Date.now() + MEMBERSHIP_LASTS_MS);
    return false;
  }, isAbsence);
  return Promise.race([look, sleep(LOOK_MS, false, { ref: false })]);
}

/** Resolves to the file's id, or to what went wrong. */
export async function uploadPicture(
  client: webApi.WebClient,
  channel: string,
  picture: NonNullable<Reply["picture"]>,
  threadTs?: string,
): Promise<{ id: string | undefined } | { error: unknown }> {
  try {
    const file = {
      file: await picture.draw(),
      filename: picture.name,
      alt_txt: picture.alt.slice(0, 1000),
      channel_id: channel,
    };
    const { files } = await client.filesUploadV2(threadTs ? { ...file, thread_ts: threadTs } : file);
    return { id: files[0]?.files?.[0]?.id };
  } catch (error) {
    return { error };
  }
}

export async function directChannel(client: webApi.WebClient, user: string): Promise<string> {
  return (await client.conversations.open({ users: user })).channel!.id!;
}

/** A private reply cannot carry a file, so the file goes by direct message. */
export async function withFileSent(client: webApi.WebClient, user: string, reply: Reply): Promise<Reply> {
  if (!reply.file) return reply;
  const { name, content } = reply.file;
  let note = `\`${name}\` is in your direct messages.`;
  try {
    await client.filesUploadV2({ file: content, filename: name, channel_id: await directChannel(client, user) });
  } catch (error) {
    const { problem, lasting } = failureOf(error);
    note =
      codeOf(error) === "missing_scope"
        ? `Slack would not take \`${name}\`. The app needs the \`files:write\` and \`im:write\` scopes.`
        : `\`${name}\` was not sent: ${problem}.${lasting ? "" : " Try again in a minute."}`;
  }
  return { ...reply, blocks: [footnote(note), ...reply.blocks] };
}
