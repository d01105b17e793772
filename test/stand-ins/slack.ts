// The side of Slack that members use: commands, clicks and forms, sent to a bot as Slack sends them.
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { until, type Json, type Seen, type Who } from "./server.js";
import { SlackApi, type SlackWho } from "./slack-api.js";

export { LOCKED_THREAD, OPEN_THREAD } from "./slack-api.js";

const SIGNING_SECRET = "secret-signing";

export class SlackStandIn extends SlackApi {
  /** With a port, events go to the bot by HTTP; without, by Socket Mode. */
  constructor(private readonly botPort?: number) {
    super();
  }

  get env(): Record<string, string> {
    const mode: Record<string, string> = this.botPort
      ? { SLACK_SIGNING_SECRET: SIGNING_SECRET, PORT: String(this.botPort), OUTLIVES_HOST: "127.0.0.1" }
      : { SLACK_APP_TOKEN: "xapp-secret" };
    return { SLACK_BOT_TOKEN: "xoxb-secret", SLACK_API_URL: `${this.url}/api/`, ...mode };
  }

  command(name: string, options: Record<string, string> = {}, who: Who = {}): Promise<Seen> {
    const [command, ...subcommand] = name.split(" ");
    const { code, ...named } = options;
    const text = [
      ...subcommand,
      ...Object.entries(named).map(([key, value]) => `${key}:${value.includes(" ") ? `"${value}"` : value}`),
      ...(code ? [code] : []),
    ].join(" ");
    return this.send("slash_commands", who, (user, team) => ({
      ...this.accounts.commandFields(team),
      command: `/${command}`,
      text,
      team_id: team,
      channel_id: "20",
      user_id: user,
      user_name: `member${user}`,
    }));
  }

  press(id: string, who: Who = {}, message?: { ts: string; thread_ts?: string }): Promise<Seen> {
    if (message?.thread_ts) this.activeThreads.add(message.thread_ts);
    return this.interactive(who, {
      type: "block_actions",
      message,
      actions: [
        {
          type: "button",
          action_id: id,
          block_id: this.blockIds.get(`${who.community ?? "10"} ${id}`) ?? "b",
          value: id,
        },
      ],
    });
  }

  submit(
    { id, metadata, takesFile }: NonNullable<Seen["form"]>,
    fields: Record<string, string>,
    who: Who = {},
    file?: Seen["files"][number],
  ): Promise<Seen> {
    const values: Json = Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [name, { [name]: { type: "plain_text_input", value } }]),
    );
    const attached = file && {
      name: file.name,
      size: file.bytes.length,
      url_private_download: `${this.url}/download/${this.files.push({ ...file, team: who.community ?? "10" }) - 1}`,
    };
    if (takesFile) values.file = { file: { type: "file_input", files: attached ? [attached] : [] } };
    // The reply comes to the response URL of the event that opened the form.
    const opener = (JSON.parse(metadata!) as Json).responseUrl.split("/").at(-1) as string;
    return this.interactive(
      who,
      {
        type: "view_submission",
        view: { type: "modal", callback_id: id, private_metadata: metadata, state: { values } },
      },
      opener,
    );
  }

  messageAction(text: string, message: { ts: string; thread_ts?: string } = { ts: "1.1" }): Promise<Seen> {
    const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    if (message.thread_ts) this.activeThreads.add(message.thread_ts);
    return this.interactive(
      {},
      { type: "message_action", callback_id: "explain_lifetimes", message: { text: escaped, ...message } },
    );
  }

  /** An event of the Events API. `owner` is a workspace, or an organisation that installed the bot for all. */
  async emit(owner: string, event: Json, at = Date.now()): Promise<void> {
    const payload = {
      type: "event_callback",
      event,
      event_time: Math.floor(at / 1000),
      ...this.accounts.eventFields(owner),
    };
    if (this.botPort) await this.deliverByHttp(JSON.stringify(payload));
    else this.socket!.send(JSON.stringify({ envelope_id: `event${++this.lastId}`, type: "events_api", payload }));
  }

  /** Slack limits one method at a time, and says for how long. */
  limit(method: string, seconds: number, times = 1): void {
    const answer = {
      status: 429,
      headers: { "retry-after": String(seconds) },
      body: { ok: false, error: "ratelimited" },
    };
    this.fail(new RegExp(`/${method}$`), answer, times);
  }

  /** As Slack does every few hours: asks for a new socket, and closes the old one once that is in use. */
  async refreshSocket(): Promise<void> {
    const old = this.socket!;
    old.send(JSON.stringify({ type: "disconnect", reason: "refresh_requested" }));
    await until(() => this.socket !== old, "a new socket");
    await this.command("learn");
    old.close();
    await once(old, "close");
  }

  async deliverByHttp(body: string, secret = SIGNING_SECRET): Promise<number> {
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signature = `v0=${createHmac("sha256", secret).update(`v0:${timestamp}:${body}`).digest("hex")}`;
    const headers = {
      "content-type": body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded",
      "x-slack-request-timestamp": timestamp,
      "x-slack-signature": signature,
    };
    return (await fetch(`http://127.0.0.1:${this.botPort}/slack/events`, { method: "POST", headers, body })).status;
  }

  private interactive(who: SlackWho, payload: Json, id?: string): Promise<Seen> {
    return this.send(
      "interactive",
      who,
      (user, team) => ({
        ...this.accounts.interactionFields(who.home ?? team, { id: user, name: `member${user}` }),
        channel: { id: "20" },
        ...payload,
      }),
      id,
    );
  }

  private async send(
    type: string,
    who: Who,
    make: (user: string, team: string) => Json,
    id = `event${++this.lastId}`,
  ): Promise<Seen> {
    const { user = "1", community = "10", roles = [] } = who;
    const changedGroups = String(this.people.get(user)?.roles ?? []) !== String(roles);
    this.people.set(user, who);
    if (changedGroups) await this.emit(community, { type: "subteam_members_changed" });
    const payload = { trigger_id: id, response_url: `${this.url}/respond/${id}`, ...make(user, community) };
    if (!this.responses.has(id)) this.responses.set(id, { uses: 0, button: (payload as Json).actions?.[0].action_id });
    this.teams.set(id, community);
    return new Promise((done) => {
      this.pending.set(id, { sentAt: performance.now(), ackMs: 0, done });
      if (!this.botPort)
        return this.socket!.send(JSON.stringify({ envelope_id: id, type, accepts_response_payload: true, payload }));
      const body = new URLSearchParams(
        type === "interactive" ? { payload: JSON.stringify(payload) } : payload,
      ).toString();
      void this.deliverByHttp(body).then(() => this.acknowledge(id));
    });
  }
}
