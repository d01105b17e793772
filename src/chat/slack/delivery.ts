// Carries out a command's outcome.
import type { Outcome } from "../../../commands/command.js";
import { footnote, say, type Block, type Form, type Reply } from "../../reply/reply.js";
import { isAbsence, isAbsentFrom, uploadPicture, withFileSent } from "./files.js";
import { slackModal } from "./modal.js";
import { failureOf } from "./refusals.js";
import { slackMessage } from "./render.js";
import type { PostedPart, ReplyParts } from "./reply-parts.js";
import { respond, sendText, threadFor, withNotice, type Origin } from "./responses.js";
import type { Workspace } from "./workspaces.js";

/** What a form remembers of the request that opened it. */
export type FormMemory = Partial<Pick<Origin, "channel" | "responseUrl" | "threadTs" | "aboutTs"> & { team: string }>;

/** Nobody can be invited to a direct message. */
function invitation(channel: string): Block[] {
  return channel.startsWith("D") ? [] : [footnote("To see this as a picture, `/invite` the bot to this channel.")];
}

async function openForm(workspace: Workspace, origin: Origin, form: Form): Promise<void> {
  const { channel, responseUrl, threadTs, aboutTs, triggerId } = origin;
  const memory: FormMemory = { team: workspace.team, channel, responseUrl, threadTs, aboutTs };
  await workspace.client.views
    .open({ trigger_id: triggerId!, view: slackModal(form, JSON.stringify(memory)) })
    .catch(() => sendText(workspace, origin, "private", say("Slack did not open the form in time. Try again.")));
}

async function deleteReply(workspace: Workspace, origin: Origin, parts: ReplyParts): Promise<void> {
  const { channel, clicked, responseUrl } = origin;
  const deleteText = async (): Promise<void> => {
    if (!(await respond(responseUrl, { delete_original: true })) && clicked?.ts)
      await workspace.client.chat.delete({ channel, ts: clicked.ts });
  };
  const [, left] = await Promise.all([deleteText(), clicked && parts.remove(workspace, clicked.button)]);
  if (left) await sendText(workspace, origin, "private", say(left));
}

/** What goes to a response URL has no id, and could not be deleted with the reply. So it goes there only in private. */
async function sendFallback(
  workspace: Workspace,
  origin: Origin,
  reply: Reply,
  error: unknown,
): Promise<PostedPart | undefined> {
  const { channel } = origin;
  const why = isAbsence(error) ? invitation(channel) : [footnote(`There is no picture: ${failureOf(error).problem}.`)];
  const fallback = { blocks: [...reply.blocks.filter(({ kind }) => kind === "picture-fallback"), ...why] };
  if (fallback.blocks.length === 0) return undefined;
  if (!isAbsence(error)) {
    const message = { channel, ...slackMessage(fallback, true), ...threadFor(origin, "everyone") };
    const posted = await workspace.client.chat.postMessage(message).catch(() => undefined);
    if (posted?.ts) return { kind: "message", channel, id: posted.ts };
  }
  await sendText(workspace, origin, "private", fallback);
  return undefined;
}

async function sendWithPicture(workspace: Workspace, origin: Origin, reply: Reply): Promise<PostedPart | undefined> {
  const { channel } = origin;
  if (!(await sendText(workspace, origin, "everyone", reply, false))) return undefined;
  const upload = await uploadPicture(
    workspace.client,
    channel,
    reply.picture!,
    threadFor(origin, "everyone").thread_ts,
  );
  if ("error" in upload) return sendFallback(workspace, origin, reply, upload.error);
  return upload.id ? { kind: "file", channel, id: upload.id } : undefined;
}

export async function deliver(
  workspace: Workspace,
  origin: Origin,
  outcome: Outcome,
  parts: ReplyParts,
): Promise<void> {
  if (outcome.kind === "delete") return deleteReply(workspace, origin, parts);
  if (outcome.kind === "form") return openForm(workspace, origin, outcome.form);
  const { to } = outcome;
  const mayHavePicture = to === "everyone" && (outcome.kind === "later" || outcome.reply.picture);
  // Asked while the work runs, so that the text in a picture's place can be part of the reply itself.
  const isAbsent = mayHavePicture ? isAbsentFrom(workspace, origin.channel) : undefined;
  const work = outcome.kind === "later" ? outcome.work(() => undefined) : Promise.resolve(outcome.reply);
  const prepared = work.then((reply) => withFileSent(workspace.client, origin.user, reply));
  const reply = await withNotice(workspace, origin, to, prepared);
  if (to !== "everyone" || !reply.picture) await sendText(workspace, origin, to, reply);
  else if (await isAbsent)
    await sendText(workspace, origin, to, { ...reply, blocks: [...reply.blocks, ...invitation(origin.channel)] });
  else await parts.keep(workspace, origin.user, reply, () => sendWithPicture(workspace, origin, reply));
}
