import type { Outbox, PostFailure } from "../../../commands/command.js";
import { say } from "../../reply/reply.js";
import { directChannel, uploadPicture } from "./files.js";
import { idOf } from "./ids.js";
import { REFUSALS, codeOf, failureOf, isRevocation } from "./refusals.js";
import { slackMessage } from "./render.js";
import type { Workspace, Workspaces } from "./workspaces.js";

/** Of 200 members each. The owner made the workspace, and so is seldom far down its list. */
const MOST_MEMBER_PAGES = 5;

/** A thread is named by its channel, a slash, and its first message's `ts`. */
function addressOf(place: string): { channel: string; thread_ts?: string } {
  const [channel = "", threadTs] = place.split("/");
  return { channel, ...(threadTs && { thread_ts: threadTs }) };
}

async function obstacleIn({ client }: Workspace, channel: string): Promise<string | undefined> {
  try {
    const info = (await client.conversations.info({ channel })).channel;
    return info?.is_archived ? REFUSALS.is_archived : info?.is_member === false ? REFUSALS.not_in_channel : undefined;
  } catch (error) {
    // Without the scope to look, the first post will tell.
    return codeOf(error) === "channel_not_found" || isRevocation(error) ? failureOf(error).problem : undefined;
  }
}

async function ownerOf({ client, team }: Workspace): Promise<string | undefined> {
  let cursor = "";
  for (let page = 0; page < MOST_MEMBER_PAGES; page++) {
    const list = await client.users.list({ limit: 200, ...(cursor && { cursor }) });
    const owner = list.members?.find((each) => each.is_primary_owner && each.team_id === team);
    cursor = list.response_metadata?.next_cursor ?? "";
    if (owner || !cursor) return owner?.id;
  }
  return undefined;
}

export function slackOutbox(workspaces: Workspaces): Outbox {
  /** Does the work with the community's own token. */
  async function within<T>(
    community: string,
    work: (workspace: Workspace) => Promise<T>,
    failed: (failure: PostFailure) => T,
  ): Promise<T> {
    try {
      const workspace = await workspaces.find(idOf(community));
      return "problem" in workspace ? failed(workspace) : await work(workspace);
    } catch (error) {
      return failed(failureOf(error));
    }
  }
  const itsProblem = ({ problem }: PostFailure): string => problem;

  return {
    async obstacle(community, place) {
      const { channel } = addressOf(place);
      if (!/^\w+$/.test(channel)) return "that is neither a #channel nor a link to a message";
      return within(community, (workspace) => obstacleIn(workspace, channel), itsProblem);
    },
    post({ community, channel }, reply, { notifyRole }) {
      const send = async ({ client, team }: Workspace): ReturnType<Outbox["post"]> => {
        const address = addressOf(channel);
        const message = slackMessage(reply, true, { team });
        if (notifyRole && /^\w+$/.test(notifyRole))
          message.blocks.unshift({ type: "section", text: { type: "mrkdwn", text: `<!subteam^${notifyRole}>` } });
        const { ts } = await client.chat.postMessage({ ...address, ...message, unfurl_links: false });
        if (reply.picture) await uploadPicture(client, address.channel, reply.picture, address.thread_ts);
        return { messageId: ts ?? "" };
      };
      return within(community, send, (failure) => failure);
    },
    async discuss({ community, channel }, messageId, title) {
      if (addressOf(channel).thread_ts) return undefined;
      // On Slack a thread exists once it has a reply.
      const first = slackMessage(say(`${title}. Which question surprised you?`), true);
      const open = async ({ client }: Workspace): Promise<string | undefined> =>
        void (await client.chat.postMessage({ channel, thread_ts: messageId, ...first }));
      return within(community, open, itsProblem);
    },
    owner: (community) => within(community, ownerOf, () => undefined),
    tell(community, memberId, reply) {
      const send = async ({ client, team }: Workspace): Promise<boolean> => {
        const channel = await directChannel(client, memberId);
        return (await client.chat.postMessage({ channel, ...slackMessage(reply, true, { team }) })).ok;
      };
      return within(community, send, () => false);
    },
  };
}
