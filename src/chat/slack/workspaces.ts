import type { webApi } from "@slack/bolt";
import type { PostFailure } from "../../../commands/command.js";
import type { Database } from "../../store/database.js";
import { organisationOf } from "../../store/slack-installations.js";
import { PacedClient } from "./client.js";
import type { Grants } from "./grants.js";
import { communityOf } from "./ids.js";

/** The same object for as long as its token lasts, so what is cached for a workspace can be keyed on it. */
export interface Workspace {
  team: string;
  community: string;
  /** On Enterprise Grid. */
  organisation: string | undefined;
  client: webApi.WebClient;
}

const ABSENT: PostFailure = {
  problem: "the bot is not installed in this workspace: an admin can add it from its install page",
  lasting: true,
};
/** Not lasting: it is the host's to mend, and should pause no community's schedule. */
const LOCKED: PostFailure = {
  problem: "the bot cannot read its token for this workspace: its host has to restore `SLACK_TOKEN_KEY`",
  lasting: false,
};

export class Workspaces {
  private readonly open = new Map<string, Workspace>();

  constructor(
    private readonly grants: Grants,
    private readonly database: Database,
    private readonly options: webApi.WebClientOptions,
  ) {}

  /** `organisation` is the one that an event names; without one, the workspace's is looked up. */
  async find(
    team: string,
    organisation = organisationOf(this.database, communityOf(team)),
  ): Promise<Workspace | PostFailure> {
    const grant = await this.grants.reaching(team, organisation);
    if (typeof grant !== "object") {
      this.open.delete(team);
      return grant === "locked" ? LOCKED : ABSENT;
    }
    const known = this.open.get(team);
    if (known?.client.token === grant.token) return known;
    // An organisation's token has to be told which of its workspaces a call is about.
    const client = new PacedClient(grant.token, { ...this.options, ...(grant.isOrgWide && { teamId: team }) });
    const workspace = { team, community: communityOf(team), organisation: grant.organisation ?? organisation, client };
    this.open.set(team, workspace);
    return workspace;
  }

  /**
   * On Enterprise Grid a click may name the clicker's own workspace rather than the message's. So buttons and forms
   * carry the one that they were `madeFor`. That can be forged, and is believed only within one organisation.
   */
  ofEvent(team: string, organisation: string | undefined, madeFor?: string): Promise<Workspace | PostFailure> {
    const isSibling = madeFor && organisation && organisationOf(this.database, communityOf(madeFor)) === organisation;
    return this.find(isSibling ? madeFor : team, organisation);
  }
}
