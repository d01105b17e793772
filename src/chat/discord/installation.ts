// Registers the commands for each way in which the app's portal lets it be installed.
import {
  ApplicationIntegrationType,
  DiscordAPIError,
  InteractionContextType,
  Routes,
  type APIApplication,
  type Client,
} from "discord.js";
import { describeError } from "../errors.js";
import type { Host } from "../front-end.js";
import { commandDefinitions } from "./registration.js";

const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const EVERYWHERE = [InteractionContextType.Guild, InteractionContextType.BotDM, InteractionContextType.PrivateChannel];

/** Where Discord does not say, both are tried. */
async function installTypes(client: Client): Promise<ApplicationIntegrationType[]> {
  const application = (await client.rest.get(Routes.currentApplication()).catch(() => ({}))) as Partial<APIApplication>;
  const allowed = application.integration_types_config;
  return [GuildInstall, UserInstall].filter((type) => !allowed || type in allowed);
}

/**
 * Resolves to whether users can add the commands to their own accounts.
 * Those that need a server are offered to them too, so that they can say what is missing.
 */
export async function registerCommands(client: Client, { router, log }: Host): Promise<boolean> {
  const register = (where: object): Promise<unknown> =>
    client.rest.put(Routes.applicationCommands(client.application!.id), {
      body: commandDefinitions(router).map((command) => ({ ...command, ...where })),
    });
  try {
    const types = await installTypes(client);
    if (types.includes(UserInstall)) {
      try {
        await register({ integration_types: types, contexts: EVERYWHERE });
        return true;
      } catch (error) {
        if (!(error instanceof DiscordAPIError)) throw error;
      }
    }
    await register({});
  } catch (error) {
    log.error({ error: describeError(error) }, "could not register the Discord commands");
  }
  return false;
}

export function userInstallLink(applicationId: string): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&integration_type=${UserInstall}&scope=applications.commands`;
}
