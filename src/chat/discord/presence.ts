// Which servers the bot is in. This reads the gateway itself: discord.js says nothing of a server that left between sessions.
import {
  Events,
  GatewayDispatchEvents,
  type Client,
  type GatewayGuildCreateDispatchData,
  type GatewayGuildDeleteDispatchData,
  type GatewayReadyDispatchData,
} from "discord.js";
import type { Host } from "../front-end.js";
import { PERSONAL, communityOf } from "./belonging.js";

export function watchPresence(client: Client, { onPresence, onRollCall }: Host): void {
  const serversByShard = new Map<number, Set<string>>();

  // A new session lists every server of its shard, with those that an outage has made unavailable.
  client.ws.on(GatewayDispatchEvents.Ready, ({ guilds }: GatewayReadyDispatchData, shardId) => {
    const listed = new Set(guilds.map(({ id }) => id));
    for (const id of serversByShard.get(shardId) ?? []) {
      const cached = client.guilds.cache.get(id);
      // discord.js keeps such a server, and would ignore its return while it seems available.
      if (cached && !listed.has(id)) cached.available = false;
    }
    serversByShard.set(shardId, listed);
    if (serversByShard.size < client.ws.shards.size) return;
    const servers = [...serversByShard.values()].flatMap((ids) => [...ids]);
    onRollCall?.("discord", [PERSONAL, ...servers.map(communityOf)]);
  });

  client.ws.on(GatewayDispatchEvents.GuildCreate, ({ id }: GatewayGuildCreateDispatchData, shardId) => {
    const servers = serversByShard.get(shardId);
    if (servers?.has(id)) return;
    servers?.add(id);
    onPresence(communityOf(id), true);
  });

  client.ws.on(GatewayDispatchEvents.GuildDelete, ({ id, unavailable }: GatewayGuildDeleteDispatchData, shardId) => {
    if (unavailable) return;
    serversByShard.get(shardId)?.delete(id);
    onPresence(communityOf(id), false);
  });

  // A server can install the commands without the bot. No session lists it, so only their use shows that it is there.
  client.on(Events.InteractionCreate, (interaction) => {
    const { guildId, guild, authorizingIntegrationOwners: installedBy } = interaction;
    if (interaction.isCommand() && guildId && installedBy.guildId === guildId && !guild?.available)
      onPresence(communityOf(guildId), true);
  });
}
