// What stops the bot posting in a channel, a thread or a forum, in words for a moderator.
import {
  ChannelFlags,
  ChannelType,
  Events,
  PermissionFlagsBits,
  type Channel,
  type Client,
  type ForumChannel,
  type Interaction,
  type PermissionsBitField,
} from "discord.js";
import { LRUCache } from "lru-cache";
import type { Outbox } from "../../../commands/command.js";
import { describeError } from "../errors.js";
import { POSTING_RIGHTS } from "./registration.js";

/** By Discord's code, the refusals that no retry will mend. */
export const LASTING: Record<number, string> = {
  10003: "the channel no longer exists",
  40067: "the forum requires a tag on each post: give it one named Quiz, which anyone may use",
  50001: "the bot cannot see the channel: it needs View Channel there, and to be mentioned in a private thread",
  50008: "that kind of channel takes no messages",
  50013:
    "the bot lacks a permission in the channel: it needs Send Messages (in a thread, Send Messages in Threads), Embed Links and Attach Files",
  50083: "the thread is archived and locked",
  160005: "the thread is locked",
  160006: "the server has as many active threads as Discord allows",
  200000: "AutoMod blocked the post",
};

/** Any other tag, such as Solved, would say something untrue of the post. */
export function quizTag({ availableTags }: ForumChannel): string | undefined {
  return availableTags.find(({ name, moderated }) => !moderated && /quiz|puzzle|outlives/i.test(name))?.id;
}

function rightsNeeded(channel: Channel | null): Record<string, bigint> {
  const inThreads = { "Send Messages in Threads": PermissionFlagsBits.SendMessagesInThreads };
  // Send Messages makes a forum's post, and does nothing inside a thread.
  if (channel?.type === ChannelType.GuildForum) return { ...POSTING_RIGHTS, ...inThreads };
  if (!channel?.isThread()) return POSTING_RIGHTS;
  const others = Object.entries(POSTING_RIGHTS).filter(([, right]) => right !== PermissionFlagsBits.SendMessages);
  return { ...Object.fromEntries(others), ...inThreads };
}

export function obstacleFinder(client: Client): Outbox["obstacle"] {
  // Each interaction states the bot's rights in its channel, which is surer than working them out.
  const rightsSeen = new LRUCache<string, Readonly<PermissionsBitField>>({ max: 1000, ttl: 10_000 });
  client.prependListener(Events.InteractionCreate, ({ channelId, appPermissions }: Interaction) => {
    if (channelId) rightsSeen.set(channelId, appPermissions);
  });

  return async (_, channelId) => {
    let channel = client.channels.cache.get(channelId) ?? null;
    // Only Discord knows whether the bot has been let into a private thread.
    if (!channel || channel.isThread()) {
      try {
        channel = await client.channels.fetch(channelId, { force: true });
      } catch (error) {
        const refusal = LASTING[Number(describeError(error).code)];
        if (refusal) return refusal;
      }
    }
    const inServer = channel && !channel.isDMBased() ? channel : undefined;
    const me = inServer?.guild.members.me;
    const rights = rightsSeen.get(channelId) ?? (me && inServer.permissionsFor(me));
    // Where its rights cannot be worked out, the first post shows them.
    if (!rights) return undefined;
    const missing = Object.entries(rightsNeeded(channel)).filter(([, right]) => !rights.has(right));
    if (missing.length > 0) return `the bot needs ${missing.map(([name]) => name).join(", ")} in that channel`;
    if (channel?.isThread() && channel.locked && !rights.has(PermissionFlagsBits.ManageThreads)) return LASTING[160005];
    const lacksTag =
      channel?.type === ChannelType.GuildForum && channel.flags.has(ChannelFlags.RequireTag) && !quizTag(channel);
    return lacksTag ? LASTING[40067] : undefined;
  };
}
