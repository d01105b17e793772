// Keeps track of which workspaces still have the bot. Slack does not hold events for a bot that is down, so it is also asked.
import type { App, webApi } from "@slack/bolt";
import { storedCommunities } from "../../store/retention.js";
import {
  allInstallations,
  communitiesIn,
  deleteInstallation,
  findInstallation,
  organisationOf,
  saveOrganisation,
} from "../../store/slack-installations.js";
import { describeError } from "../errors.js";
import type { Host } from "../front-end.js";
import { PacedClient } from "./client.js";
import type { Grant, Grants } from "./grants.js";
import { communityOf, idOf } from "./ids.js";
import { codeOf, isRevocation } from "./refusals.js";
import type { Workspace } from "./workspaces.js";

export class Presence {
  private readonly heardFrom = new Set<string>();

  constructor(
    private readonly grants: Grants,
    private readonly host: Host,
    private readonly options: webApi.WebClientOptions,
  ) {}

  listen(app: App): void {
    const removal = (owner: string | undefined, eventTime: number): Promise<void> =>
      this.host.router.track(async () => {
        // Slack delivers an event again for minutes, by when the workspace may have installed the bot anew.
        if (owner) this.removed(owner, eventTime ? (eventTime + 1) * 1000 : Date.now());
      });
    app.event("app_uninstalled", ({ body, context }) =>
      removal(context.isEnterpriseInstall ? context.enterpriseId : context.teamId, body.event_time),
    );
    app.event("tokens_revoked", async ({ body, context, event }) => {
      if (!event.tokens.bot?.length) return;
      await removal(context.isEnterpriseInstall ? context.enterpriseId : context.teamId, body.event_time);
    });
  }

  /** A workspace that uses the bot has it. */
  heard({ community, organisation }: Workspace): void {
    if (this.heardFrom.has(community)) return;
    void this.host.router.track(async () => {
      if (organisation) saveOrganisation(this.host.database, community, organisation);
      this.note(community, true);
      this.heardFrom.add(community);
    });
  }

  /** Learns whose `SLACK_BOT_TOKEN` is. Rejects if Slack does not accept it. */
  async checkBotToken(token: string): Promise<void> {
    try {
      const identity = await new PacedClient(token, this.options).auth.test();
      const { team_id: team = "", enterprise_id: organisation, is_enterprise_install: isOrgWide = false } = identity;
      this.grants.fromSettings = { token, owner: isOrgWide ? organisation! : team, organisation, isOrgWide };
    } catch (error) {
      // A dead token no longer says whose it was: it stood for every workspace that has no installation.
      if (isRevocation(error))
        for (const community of storedCommunities(this.host.database, "slack")) this.leftUnlessInstalled(community);
      throw error;
    }
    await this.confirm(this.grants.fromSettings);
  }

  async checkInstallations(): Promise<void> {
    for (const { community } of allInstallations(this.host.database)) {
      const [owner, askedAt] = [idOf(community), Date.now()];
      try {
        const grant = await this.grants.stored(owner);
        if (typeof grant !== "object") continue;
        await new PacedClient(grant.token, this.options).auth.test();
        if (findInstallation(this.host.database, community)) await this.confirm(grant);
      } catch (error) {
        if (isRevocation(error)) this.removed(owner, askedAt);
        // These may yet be mended, so the token stays for as long as the workspace's data does.
        else if (["invalid_auth", "token_expired"].includes(codeOf(error) ?? "")) this.doubt(owner);
        else this.host.log.warn({ community, error: describeError(error) }, "could not check a Slack installation");
      }
    }
  }

  private async confirm({ token, owner, organisation, isOrgWide }: Grant): Promise<void> {
    const { database, log } = this.host;
    this.note(communityOf(owner), true);
    if (!isOrgWide) return organisation ? saveOrganisation(database, communityOf(owner), organisation) : undefined;
    const granted = new Set<string>();
    try {
      for await (const page of new PacedClient(token, this.options).paginate("auth.teams.list"))
        for (const { id } of (page as webApi.AuthTeamsListResponse).teams ?? []) granted.add(communityOf(id!));
    } catch (error) {
      return log.warn({ error: describeError(error) }, "could not list an organisation's workspaces");
    }
    for (const community of granted) {
      saveOrganisation(database, community, owner);
      this.note(community, true);
    }
    for (const community of communitiesIn(database, owner))
      if (!granted.has(community) && !findInstallation(database, community)) this.note(community, false);
  }

  private removed(owner: string, at: number): void {
    const { database, log } = this.host;
    const community = communityOf(owner);
    if ((findInstallation(database, community)?.grantedAt ?? 0) > at) return;
    deleteInstallation(database, community);
    log.info({ community }, "a Slack workspace removed the bot");
    for (const each of [community, ...communitiesIn(database, owner)]) this.leftUnlessInstalled(each);
  }

  private doubt(owner: string): void {
    const { database, log } = this.host;
    log.warn({ community: communityOf(owner) }, "Slack does not accept a workspace's token");
    const others = communitiesIn(database, owner).filter((community) => !findInstallation(database, community));
    for (const community of [communityOf(owner), ...others]) this.note(community, false);
  }

  /** A workspace loses its own installation when its organisation installs the bot for all. */
  private leftUnlessInstalled(community: string): void {
    const { database } = this.host;
    const organisation = organisationOf(database, community);
    const owners = organisation ? [community, communityOf(organisation)] : [community];
    if (!owners.some((owner) => findInstallation(database, owner))) this.note(community, false);
  }

  private note(community: string, present: boolean): void {
    if (!present) this.heardFrom.delete(community);
    this.host.onPresence(community, present);
  }
}
