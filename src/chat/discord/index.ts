import { Client, Events, GatewayIntentBits, Options } from "discord.js";
import { describeError } from "../errors.js";
import type { FrontEnd, Host } from "../front-end.js";
import { registerCommands, userInstallLink } from "./installation.js";
import { handleInteraction } from "./interactions.js";
import { discordOutbox } from "./outbox.js";
import { watchPresence } from "./presence.js";
import { inviteLink } from "./registration.js";
import { requestMaker } from "./requests.js";
import { allShardsAreUp, logIn, logShards, shardsOutgrown } from "./shards.js";

export interface DiscordSettings {
  token: string;
  apiUrl?: string | undefined;
}

export async function connectDiscord({ token, apiUrl }: DiscordSettings, host: Host): Promise<FrontEnd> {
  const { router, log } = host;
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    shards: "auto",
    allowedMentions: { parse: [] },
    rest: {
      ...(apiUrl && { api: apiUrl }),
      // Each interaction gets a rate-limit handler of its own, which is otherwise kept for an hour.
      handlerSweepInterval: 10_000,
      makeRequest: requestMaker(),
    },
    // Every event carries what it needs, so nothing that grows with use is kept.
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      UserManager: { maxSize: 100, keepOverLimit: ({ id, client }) => id === client.user.id },
      GuildMemberManager: { maxSize: 20, keepOverLimit: ({ id, client }) => id === client.user.id },
    }),
  });
  const outbox = discordOutbox(client);
  client.on(Events.Error, (error) => log.warn({ error: describeError(error) }, "Discord client error"));
  client.on(Events.InteractionCreate, (interaction) => void router.track(() => handleInteraction(interaction, router)));
  watchPresence(client, host);
  logShards(client, log);
  const outgrown = shardsOutgrown(client);

  try {
    await logIn(client, token);
  } catch (error) {
    await client.destroy();
    throw error;
  }
  const applicationId = client.application!.id;
  const hasUserInstall = await registerCommands(client, host);
  log.info(
    {
      shards: client.ws.shards.size,
      invite: inviteLink(applicationId),
      ...(hasUserInstall && { userInstall: userInstallLink(applicationId) }),
    },
    "Discord is ready; add the bot to a server with the invite link",
  );
  return { outbox, outgrown, isConnected: () => allShardsAreUp(client), stop: () => client.destroy() };
}
