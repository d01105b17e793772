import type { webApi } from "@slack/bolt";
import type { Outbox } from "../../../commands/command.js";
import { say } from "../../reply/reply.js";
import { describeError } from "../errors.js";
import { directChannel, uploadPicture } from "./delivery.js";
import { slackMessage } from "./render.js";

const LASTING: Record<string, string> = {
  channel_not_found: "the channel is gone, or is private and the bot is not in it: `/invite` it there",
  not_in_channel: "the bot is not in the channel: `/invite` it there",
  is_archived: "the channel is archived",
  restricted_action: "the workspace does not let the bot post in that channel",
  restricted_action_read_only_channel: "the channel is read-only",
  restricted_action_thread_only_channel: "the channel takes only replies in threads",
  restricted_action_non_threadable_channel: "the channel allows no threads",
  restricted_action_thread_locked: "the thread is locked",
  cannot_reply_to_message: "that message cannot have a thread",
  invalid_thread_ts: "the thread no longer exists",
  thread_not_found: "the thread no longer exists",
  missing_scope: "the app lacks a scope: install it again from its manifest",
};

/** Of 200 members each. The owner made the workspace, and so is seldom far down its list. */
const MOST_MEMBER_PAGES = 5;

/** A thread is named by its channel, a slash, and its first message's `ts`. */
function addressOf(place: string): { channel: string; thread_ts?: string } {
  const [channel = "", threadTs] = place.split("/");
  return { channel, ...(threadTs && { thread_ts: threadTs }) };
}

export function slackOutbox(client: webApi.WebClient): Outbox {
  return {
    async obstacle(_, place) {
      const { channel } = addressOf(place);
      if (!/^\w+$/.test(channel)) return "that is neither a #channel nor a link to a message";
      try {
        const info = (await client.conversations.info({ channel })).channel;
        return info?.is_archived ? LASTING.is_archived : info?.is_member === false ? LASTING.not_in_channel : undefined;
      } catch (error) {
        // Without the scope to look, the first post will tell.
        return describeError(error).code === "channel_not_found" ? LASTING.channel_not_found : undefined;
      }
    },
    async post({ channel }, reply, { notifyRole }) {
      const address = addressOf(channel);
      const message = slackMessage(reply, true);
      if (notifyRole && /^\w+$/.test(notifyRole))
        message.blocks.unshift({ type: "section", text: { type: "mrkdwn", text: `<!subteam^${notifyRole}>` } });
      try {
        const { ts } = await client.chat.postMessage({ ...address, ...message, unfurl_links: false });
        if (reply.picture) await uploadPicture(client, address.channel, reply.picture, address.thread_ts);
        return { messageId: ts ?? "" };
      } catch (error) {
        const problem = LASTING[String(describeError(error).code)];
        return { problem: problem ?? "Slack did not answer", lasting: problem !== undefined };
      }
    },
    async discuss({ channel }, messageId, title) {
      if (addressOf(channel).thread_ts) return undefined;
      try {
        // On Slack a thread exists once it has a reply.
        const first = slackMessage(say(`${title}. Which question surprised you?`), true);
        await client.chat.postMessage({ channel, thread_ts: messageId, ...first });
        return undefined;
      } catch (error) {
        return LASTING[String(describeError(error).code)] ?? "Slack did not open one";
      }
    },
    async owner(community) {
      let cursor = "";
      for (let page = 0; page < MOST_MEMBER_PAGES; page++) {
        const list = await client.users.list({ limit: 200, ...(cursor && { cursor }) }).catch(() => undefined);
        const owner = list?.members?.find((each) => each.is_primary_owner && `slack:${each.team_id}` === community);
        cursor = list?.response_metadata?.next_cursor ?? "";
        if (owner || !cursor) return owner?.id;
      }
      return undefined;
    },
    async tell(_, memberId, reply) {
      try {
        await client.chat.postMessage({ channel: await directChannel(client, memberId), ...slackMessage(reply, true) });
        return true;
      } catch {
        return false;
      }
    },
  };
}
