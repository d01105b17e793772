import { randomBytes } from "node:crypto";
import {
  ChannelType,
  Routes,
  ThreadAutoArchiveDuration,
  type APIThreadChannel,
  type Client,
  type ForumChannel,
  type RawFile,
} from "discord.js";
import type { Outbox, PostOptions, Posted } from "../../../commands/command.js";
import { plain, type Reply } from "../../reply/reply.js";
import { describeError } from "../errors.js";
import { LASTING, obstacleFinder, quizTag } from "./obstacles.js";
import { discordMessage } from "./render.js";

const THREAD_EXISTS = 160004;
const NO_THREAD: Record<number, string> = {
  50001: "the bot needs Create Public Threads in the channel",
  50013: "the bot needs Create Public Threads in the channel",
  160006: "the server has as many active threads as Discord allows",
};

async function payloadOf(
  reply: Reply,
  withFiles: boolean,
  notifyRole?: string,
): Promise<{ message: object; files: RawFile[] }> {
  const { files, content, ...rest } = await discordMessage(reply, withFiles);
  const ping = notifyRole ? `<@&${notifyRole}>\n` : "";
  const text =
    (ping + content).length <= 2000
      ? { content: ping + content }
      : { content: ping, embeds: [{ description: content }] };
  return {
    message: {
      ...rest,
      ...text,
      allowed_mentions: { parse: [], roles: notifyRole ? [notifyRole] : [] },
      attachments: files.map(({ name, description }, id) => ({ id, filename: name, description })),
    },
    files: files.map(({ name, attachment }) => ({ name, data: attachment as Buffer })),
  };
}

export function discordOutbox(client: Client): Outbox {
  const guildOf = (community: string): ReturnType<Client["guilds"]["cache"]["get"]> =>
    client.guilds.cache.get(community.replace("discord:", ""));

  /** A forum takes no nonce, so a retry looks for the post that an earlier try may have made. */
  async function earlierPost(forum: ForumChannel, title: string): Promise<APIThreadChannel | undefined> {
    const { threads } = (await client.rest.get(Routes.guildActiveThreads(forum.guildId))) as {
      threads: APIThreadChannel[];
    };
    return threads.find(
      (each) => each.parent_id === forum.id && each.owner_id === client.user?.id && each.name === title,
    );
  }

  async function send(channel: string, reply: Reply, withFiles: boolean, options: PostOptions): Promise<Posted> {
    const { message, files } = await payloadOf(reply, withFiles, options.notifyRole);
    const place = client.channels.cache.get(channel);
    if (place?.type !== ChannelType.GuildForum) {
      const body = { ...message, nonce: options.key, enforce_nonce: true };
      const { id } = (await client.rest.post(Routes.channelMessages(channel), { body, files })) as { id: string };
      return { messageId: id };
    }
    const body = {
      name: options.title,
      auto_archive_duration: ThreadAutoArchiveDuration.OneWeek,
      applied_tags: [quizTag(place) ?? []].flat(),
      message,
    };
    const { id } =
      (options.isRetry && (await earlierPost(place, options.title))) ||
      ((await client.rest.post(Routes.threads(channel), { body, files })) as { id: string });
    return { messageId: id, forumPost: id };
  }

  return {
    obstacle: obstacleFinder(client),
    async post({ channel }, reply, options) {
      try {
        return await send(channel, reply, true, options).catch((error: unknown) => {
          if (describeError(error).code === 50013 && reply.picture) return send(channel, reply, false, options);
          throw error;
        });
      } catch (error) {
        const problem = LASTING[Number(describeError(error).code)];
        return { problem: problem ?? "Discord did not answer", lasting: problem !== undefined };
      }
    },
    async discuss({ channel }, messageId, title) {
      // Every channel but an archived thread is cached. A thread or a forum post is its own discussion.
      const type = client.channels.cache.get(channel)?.type;
      if (type !== ChannelType.GuildText && type !== ChannelType.GuildAnnouncement) return undefined;
      try {
        const body = { name: title, auto_archive_duration: ThreadAutoArchiveDuration.ThreeDays };
        await client.rest.post(Routes.threads(channel, messageId), { body });
        return undefined;
      } catch (error) {
        const code = Number(describeError(error).code);
        return code === THREAD_EXISTS ? undefined : (NO_THREAD[code] ?? "Discord did not open one");
      }
    },
    owner: (community) => Promise.resolve(guildOf(community)?.ownerId),
    async tell(community, memberId, reply) {
      // One bot serves many servers, and a direct message belongs to none.
      const name = guildOf(community)?.name;
      const blocks = name
        ? [{ kind: "footnote" as const, text: [plain(`From ${name}`)] }, ...reply.blocks]
        : reply.blocks;
      try {
        const channel = (await client.rest.post(Routes.userChannels(), { body: { recipient_id: memberId } })) as {
          id: string;
        };
        const { message, files } = await payloadOf({ ...reply, blocks }, true);
        // With a nonce, discord.js's own retries cannot send it twice.
        const body = { ...message, nonce: randomBytes(12).toString("hex"), enforce_nonce: true };
        await client.rest.post(Routes.channelMessages(channel.id), { body, files });
        return true;
      } catch {
        return false;
      }
    },
  };
}
