// Which token reaches which workspace.
import type { HTTPReceiver, Installation } from "@slack/bolt";
import type { Installations } from "./installations.js";

export interface Grant {
  token: string;
  /** The workspace's id; for a grant to a whole organisation, the organisation's. */
  owner: string;
  /** On Enterprise Grid. */
  organisation: string | undefined;
  isOrgWide: boolean;
}

export interface OAuth {
  installations: Installations;
  installer: NonNullable<HTTPReceiver["installer"]>;
}

export class Grants {
  /** `SLACK_BOT_TOKEN`, once Slack has said whose it is. */
  fromSettings: Grant | undefined;
  private readonly renewals = new Map<string, Promise<string>>();

  constructor(private readonly oauth: OAuth | undefined) {}

  async reaching(team: string, organisation: string | undefined): Promise<Grant | "locked" | undefined> {
    const own = await this.stored(team);
    if (typeof own === "object") return own;
    const shared = organisation ? await this.stored(organisation) : undefined;
    if (typeof shared === "object") return shared;
    const owner = this.fromSettings?.owner;
    // With one token there is no other to mistake it for, so it also serves whoever shares a channel with its workspace.
    if (owner !== undefined && (!this.oauth || owner === team || owner === organisation)) return this.fromSettings;
    return own ?? shared;
  }

  async stored(owner: string): Promise<Grant | "locked" | undefined> {
    const installation = this.oauth?.installations.read(owner);
    if (typeof installation !== "object") return installation;
    const { bot, enterprise, isEnterpriseInstall = false } = installation;
    const token = bot!.refreshToken ? await this.renewed(owner, installation) : bot!.token;
    return { token, owner, organisation: enterprise?.id, isOrgWide: isEnterpriseInstall };
  }

  /** Where the app has token rotation on, Bolt renews a token near its end. A refresh token is good once, so callers share the result. */
  private renewed(owner: string, { team, enterprise, isEnterpriseInstall = false }: Installation): Promise<string> {
    const renewal =
      this.renewals.get(owner) ??
      this.oauth!.installer.authorize({ teamId: team?.id, enterpriseId: enterprise?.id, isEnterpriseInstall })
        .then(({ botToken }) => botToken!)
        .finally(() => this.renewals.delete(owner));
    this.renewals.set(owner, renewal);
    return renewal;
  }
}
