// Slack's OAuth flow, the tokens that come of it, and how Enterprise Grid changes a payload.
import type { Answer, Json } from "./server.js";

export const CLIENT = { SLACK_CLIENT_ID: "1234.5678", SLACK_CLIENT_SECRET: "secret-client" };

export interface Grantee {
  /** A workspace's id, or an organisation's. */
  owner: string;
  isOrgWide: boolean;
}

export class SlackAccounts {
  /** By organisation, its workspaces. */
  readonly grid = new Map<string, string[]>();
  /** Set it to turn token rotation on. */
  tokenSeconds: number | undefined;
  private readonly tokens = new Map([["xoxb-secret", "10"]]);
  private readonly dead = new Map<string, string>();
  /** Codes and refresh tokens, each good once. */
  private readonly vouchers = new Map<string, { owner: string; scope: string }>();
  private lastId = 0;

  /** As a browser would: the bot's install page, Slack's consent, and back to the bot. */
  async install(botPort: number, owner: string, { keepsCookie = true } = {}): Promise<Response> {
    const bot = `http://127.0.0.1:${botPort}`;
    const page = await fetch(`${bot}/slack/install`, { redirect: "manual" });
    const consent = await fetch(`${page.headers.get("location")}&team=${owner}`);
    const cookie = keepsCookie ? page.headers.get("set-cookie")!.split(";")[0]! : "";
    return fetch(`${bot}/slack/oauth_redirect?${new URLSearchParams((await consent.json()) as Json)}`, {
      headers: { cookie },
    });
  }

  /** The owner's tokens get this error from now on. */
  revoke(owner: string, error = "account_inactive"): void {
    for (const [token, its] of this.tokens) if (its === owner) this.dead.set(token, error);
  }

  consent(query: URLSearchParams): Answer {
    const code = `code${++this.lastId}`;
    this.vouchers.set(code, { owner: query.get("team")!, scope: query.get("scope")! });
    return { body: { code, state: query.get("state") } };
  }

  exchange({ client_id, client_secret, code, refresh_token }: Record<string, string>): Json {
    if (client_id !== CLIENT.SLACK_CLIENT_ID) return { ok: false, error: "invalid_client_id" };
    if (client_secret !== CLIENT.SLACK_CLIENT_SECRET) return { ok: false, error: "bad_client_secret" };
    const voucher = this.vouchers.get(code ?? refresh_token!);
    if (!voucher) return { ok: false, error: code ? "invalid_code" : "invalid_refresh_token" };
    this.vouchers.delete(code ?? refresh_token!);
    const { owner, scope } = voucher;
    if (refresh_token) this.revoke(owner, "token_expired");
    const [token, refresh] = [`xoxb-secret-${++this.lastId}`, `xoxe-secret-${this.lastId}`];
    this.tokens.set(token, owner);
    this.vouchers.set(refresh, voucher);
    const [isOrgWide, organisation] = [this.grid.has(owner), this.organisationOf(owner)];
    return {
      ok: true,
      app_id: "A1",
      token_type: "bot",
      access_token: token,
      scope,
      bot_user_id: "UBOT",
      authed_user: { id: "5" },
      team: isOrgWide ? null : { id: owner },
      enterprise: organisation ? { id: organisation } : null,
      is_enterprise_install: isOrgWide,
      ...(this.tokenSeconds && { refresh_token: refresh, expires_in: this.tokenSeconds }),
    };
  }

  /** A string is Slack's error. */
  granteeOf(authorization = ""): Grantee | string {
    const token = authorization.replace("Bearer ", "");
    const owner = token === "xapp-secret" ? "" : this.tokens.get(token);
    if (owner === undefined) return "invalid_auth";
    return this.dead.get(token) ?? { owner, isOrgWide: this.grid.has(owner) };
  }

  reaches({ owner }: Grantee, team: string): boolean {
    return owner === team || this.teamsOf(owner).includes(team);
  }

  teamsOf(organisation: string): string[] {
    return this.grid.get(organisation) ?? [];
  }

  identity({ owner, isOrgWide }: Grantee): Json {
    const grid = { enterprise_id: this.organisationOf(owner), is_enterprise_install: isOrgWide };
    return { user_id: "UBOT", bot_id: "BBOT", team_id: owner, ...grid };
  }

  commandFields(team: string): Json {
    const organisation = this.organisationOf(team);
    return organisation && { enterprise_id: organisation, is_enterprise_install: String(this.isOrgWide(team)) };
  }

  /** Under an organisation's installation `team` is null, and only the user names a workspace: their own. */
  interactionFields(home: string, user: Json): Json {
    const [organisation, isOrgWide] = [this.organisationOf(home), this.isOrgWide(home)];
    return {
      team: isOrgWide ? null : { id: home },
      user: { ...user, team_id: home },
      enterprise: organisation ? { id: organisation } : null,
      is_enterprise_install: isOrgWide,
    };
  }

  eventFields(owner: string): Json {
    const [enterprise_id, isOrgWide] = [this.organisationOf(owner), this.grid.has(owner)];
    return { ...(!isOrgWide && { team_id: owner }), enterprise_id, is_enterprise_install: isOrgWide };
  }

  private organisationOf(id: string): string | undefined {
    return [...this.grid].find(([organisation, teams]) => organisation === id || teams.includes(id))?.[0];
  }

  private isOrgWide(team: string): boolean {
    return [...this.tokens.values()].includes(this.organisationOf(team)!);
  }
}
