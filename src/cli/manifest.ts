import { slackManifest } from "../chat/slack/manifest.js";
import type { Settings } from "../settings.js";
import { UserError } from "../user-error.js";
import { openBot, openLog } from "./bot.js";

export async function printManifest(
  { url, oauth }: { url?: string; oauth?: string },
  settings: Settings,
): Promise<void> {
  if (oauth !== undefined && !(oauth.startsWith("https://") && URL.canParse(oauth)))
    throw new UserError("--oauth takes this host's public https address, such as https://outlives.example.org.");
  const { router } = await openBot({ ...settings, database: ":memory:" }, openLog(settings, 2));
  console.log(JSON.stringify(slackManifest(router, url, oauth), null, 2));
}
