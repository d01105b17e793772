import type { Installation, InstallationQuery, InstallationStore } from "@slack/bolt";
import type { Database } from "../../store/database.js";
import { notePresence } from "../../store/retention.js";
import {
  allInstallations,
  findInstallation,
  saveInstallation,
  saveOrganisation,
} from "../../store/slack-installations.js";
import { communityOf } from "./ids.js";
import { seal, unseal } from "./sealing.js";
import type { OAuthSettings } from "./settings.js";

type Keys = Pick<OAuthSettings, "tokenKey" | "oldTokenKey">;

/** Bolt's installation store, in SQLite and encrypted. */
export class Installations implements InstallationStore {
  constructor(
    private readonly database: Database,
    private readonly keys: Keys,
  ) {}

  /** `id` is a workspace's or an organisation's. "locked" if it was stored under another key. */
  read(id: string): Installation | "locked" | undefined {
    const stored = findInstallation(this.database, communityOf(id));
    if (!stored) return undefined;
    const text = unseal(this.keys.tokenKey, stored.community, stored.sealed);
    return text === undefined ? "locked" : (JSON.parse(text) as Installation);
  }

  /** Encrypts again whatever only the old key opens. Returns how many installations neither key opens. */
  adoptKey(): number {
    const { tokenKey, oldTokenKey } = this.keys;
    let locked = 0;
    for (const stored of allInstallations(this.database)) {
      if (unseal(tokenKey, stored.community, stored.sealed)) continue;
      const text = oldTokenKey && unseal(oldTokenKey, stored.community, stored.sealed);
      if (text) saveInstallation(this.database, { ...stored, sealed: seal(tokenKey, stored.community, text) });
      else locked++;
    }
    return locked;
  }

  async storeInstallation(installation: Installation): Promise<void> {
    const { team, enterprise, bot, isEnterpriseInstall, authVersion } = installation;
    const owner = isEnterpriseInstall ? enterprise : team;
    if (!owner || !bot) throw new Error("Slack granted no bot token");
    const community = communityOf(owner.id);
    // Whoever installed the bot is left out: erasure could not find them in here.
    const kept = JSON.stringify({ team, enterprise, bot, isEnterpriseInstall, authVersion });
    const sealed = seal(this.keys.tokenKey, community, kept);
    this.database.transaction(() => {
      saveInstallation(this.database, { community, sealed, grantedAt: Date.now() });
      if (enterprise && !isEnterpriseInstall) saveOrganisation(this.database, community, enterprise.id);
      notePresence(this.database, community, true, Date.now());
    })();
  }

  async fetchInstallation(query: InstallationQuery<boolean>): Promise<Installation> {
    const found = this.read((query.isEnterpriseInstall ? query.enterpriseId : query.teamId) ?? "");
    if (typeof found !== "object") throw new Error("There is no such installation");
    return found;
  }
}
