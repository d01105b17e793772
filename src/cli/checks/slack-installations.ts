import { existsSync } from "node:fs";
import { unseal } from "../../chat/slack/sealing.js";
import type { Settings } from "../../settings.js";
import { openReadOnly } from "../../store/database.js";
import { allInstallations, type SealedInstallation } from "../../store/slack-installations.js";
import type { Finding } from "./finding.js";

/** None in a database from before they were kept. One that cannot be read has a finding of its own. */
function installationsAt(path: string): SealedInstallation[] {
  if (!existsSync(path)) return [];
  let database;
  try {
    database = openReadOnly(path);
    return allInstallations(database);
  } catch {
    return [];
  } finally {
    database?.close();
  }
}

export function checkSlackInstallations({ slack, database }: Settings): Finding[] {
  if (slack?.warning) return [["note", slack.warning]];
  if (!slack?.oauth) return [];
  const keys = [slack.oauth.tokenKey, slack.oauth.oldTokenKey];
  const stored = installationsAt(database);
  const locked = stored.filter(({ community, sealed }) => !keys.some((key) => key && unseal(key, community, sealed)));
  if (stored.length === 0) return [["note", "No Slack workspace has installed the bot from /slack/install yet."]];
  if (locked.length === 0) return [["ok", `SLACK_TOKEN_KEY opens every Slack installation (${stored.length}).`]];
  return [
    [
      "FAIL",
      `SLACK_TOKEN_KEY does not open ${locked.length} of ${stored.length} Slack installations. Set SLACK_OLD_TOKEN_KEY to the key that they were stored under, or have those workspaces install the bot again.`,
    ],
  ];
}
