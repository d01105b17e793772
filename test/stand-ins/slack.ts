import { createHmac } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import type { WebSocket } from "ws";
import { NOTHING_SEEN, StandIn, formData, until, type Answer, type Json, type Seen, type Who } from "./server.js";
import { SlackAccounts, type Grantee } from "./slack-accounts.js";
import { readMessage } from "./slack-messages.js";

const SIGNING_SECRET = "secret-signing";
const NOTICE = /^Working on it/;
/** The `ts` of two members' messages in the channel. */
export const [OPEN_THREAD, LOCKED_THREAD] = ["1700000000.000100", "1700000000.000200"];

interface SlackWho extends Who {
  /** Their own workspace, where they act in a channel that it shares with `community`. */
  home?: string;
}

/** A message or a file that everyone in a channel can see. */
interface Shown {
  id: string;
  text: string;
  buttons: string[];
}

interface Pending {
  sentAt: number;
  ackMs: number;
  done(seen: Seen): void;
}

export class SlackStandIn extends StandIn {
  readonly uploads: { name: string; bytes: Buffer; channel: string; threadTs?: string }[] = [];
  /** Responses after the first to an event. */
  readonly followUps: Seen[] = [];
  /** What the bot posted in threads, which `posts` leaves out. */
  readonly threadReplies: (Seen & { channel: string; threadTs: string })[] = [];
  /** Of each message that is in no thread. */
  readonly timestamps = [OPEN_THREAD];
  readonly accounts = new SlackAccounts();
  /** Each Web API call that was carried out, and the workspace whose token made it. */
  readonly calls: { method: string; team: string; fields: Record<string, string> }[] = [];
  /** Private signs that work has begun, which answer nothing. */
  readonly notices: Seen[] = [];
  readonly joined = new Set(["20"]);
  shown: Shown[] = [];
  /** By response URL: how often it was used, and the button whose click made it. */
  private readonly responses = new Map<string, { uses: number; button?: string }>();
  private readonly teams = new Map<string, string>();
  private readonly blockIds = new Map<string, string>();
  private readonly activeThreads = new Set<string>();
  private readonly pending = new Map<string, Pending>();
  private readonly people = new Map<string, SlackWho>();
  private readonly files: { name: string; bytes: Buffer; team?: string }[] = [];
  private lastId = 0;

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

  protected greet(socket: WebSocket): void {
    socket.send(JSON.stringify({ type: "hello" }));
    socket.on("message", (data: Buffer) => this.acknowledge((JSON.parse(data.toString()) as Json).envelope_id));
  }

  protected async answer(route: string, request: IncomingMessage, bytes: Buffer): Promise<Answer> {
    const [, area, name = ""] = route.split("/");
    if (area === "upload") {
      this.files[Number(name)]!.bytes = Buffer.from(
        await ((await formData(request, bytes)).get("body") as File).arrayBuffer(),
      );
      return { body: {} };
    }
    if (area === "respond") return this.respond(name, JSON.parse(bytes.toString()));
    if (area === "oauth") return this.accounts.consent(new URL(request.url!, this.url).searchParams);
    const fields = Object.fromEntries(new URLSearchParams(bytes.toString()));
    if (name === "oauth.v2.access") return { body: this.accounts.exchange(fields) };
    const grantee = this.accounts.granteeOf(request.headers.authorization);
    if (typeof grantee === "string") return { body: { ok: false, error: grantee } };
    if (area === "download") {
      const { team = "10", bytes } = this.files[Number(name)]!;
      return this.accounts.reaches(grantee, team) ? { body: bytes } : { status: 403 };
    }
    if (grantee.isOrgWide && /^(usergroups|users)\.list$/.test(name) && !fields.team_id)
      return { body: { ok: false, error: "missing_argument" } };
    this.calls.push({ method: name, team: grantee.owner, fields });
    return { body: { ok: true, ...this.method(name, fields, grantee) } };
  }

  private respond(id: string, body: Json): Answer {
    const response = this.responses.get(id) ?? { uses: 0 };
    if (++response.uses > 5) return { status: 404, body: { ok: false, error: "used_url" } };
    if (body.delete_original) {
      this.remove(({ buttons }) => buttons.includes(response.button!));
      this.finish(id, { deleted: true });
      return { body: {} };
    }
    this.insist(typeof body.replace_original === "boolean", "replace_original stated");
    const isPrivate = body.response_type === "ephemeral";
    const seen = {
      ...this.read(body, this.teams.get(id)!, isPrivate),
      isPrivate,
      replaced: body.replace_original,
      ...(body.thread_ts && { threadTs: body.thread_ts }),
    };
    // Slack does not say what such a message's `ts` is.
    if (body.response_type === "in_channel")
      this.shown.push({ id: "", text: seen.text, buttons: Object.values(seen.buttons) });
    if (isPrivate && NOTICE.test(seen.text)) this.notices.push({ ...NOTHING_SEEN, ...seen });
    else this.finish(id, seen);
    return { body: {} };
  }

  private remove(matches: (shown: Shown) => boolean): boolean {
    const before = this.shown.length;
    this.shown = this.shown.filter((each) => !matches(each));
    return this.shown.length < before;
  }

  private profile(user: string): Json {
    const { admin, community = "10", home = community } = this.people.get(user) ?? {};
    return { is_admin: admin, tz: "Europe/Oslo", team_id: home };
  }

  private method(name: string, fields: Record<string, string>, grantee: Grantee): Json {
    switch (name) {
      case "auth.test":
        return this.accounts.identity(grantee);
      case "auth.teams.list":
        return { teams: this.accounts.teamsOf(grantee.owner).map((id) => ({ id })) };
      case "apps.connections.open":
        return { url: `${this.url.replace("http", "ws")}/link` };
      case "users.info":
        return { user: this.profile(fields.user!) };
      case "usergroups.list":
        return {
          usergroups: [...this.people].flatMap(([user, { roles = [] }]) => roles.map((id) => ({ id, users: [user] }))),
        };
      case "conversations.info":
        return { channel: { is_member: this.joined.has(fields.channel!) } };
      case "conversations.open":
        return { channel: { id: `99${fields.users}` } };
      case "users.list":
        return fields.cursor
          ? { members: [{ id: "1", team_id: "10", is_primary_owner: true }] }
          : { members: [{ id: "USLACKBOT", team_id: "10" }], response_metadata: { next_cursor: "more" } };
      case "chat.postMessage":
        return this.postMessage(fields, fields.team_id ?? grantee.owner);
      case "chat.postEphemeral": {
        const seen = this.read(
          { ...fields, blocks: JSON.parse(fields.blocks!) },
          fields.team_id ?? grantee.owner,
          true,
        );
        (NOTICE.test(seen.text) ? this.notices : this.followUps).push({ ...NOTHING_SEEN, ...seen, isPrivate: true });
        return {};
      }
      case "chat.delete":
        return this.remove(({ id }) => id === fields.ts) ? {} : { ok: false, error: "message_not_found" };
      case "files.delete":
        return this.remove(({ id }) => id === `F${fields.file}`) ? {} : { ok: false, error: "file_not_found" };
      case "files.getUploadURLExternal":
        return {
          file_id: String(this.files.push({ name: fields.filename!, bytes: Buffer.alloc(0) }) - 1),
          upload_url: `${this.url}/upload/${this.files.length - 1}`,
        };
      case "files.completeUploadExternal": {
        const id: string = (JSON.parse(fields.files!) as Json)[0].id;
        this.shown.push({ id: `F${id}`, text: this.files[Number(id)]!.name, buttons: [] });
        this.uploads.push({
          ...this.files[Number(id)]!,
          channel: fields.channel_id!,
          ...(fields.thread_ts && { threadTs: fields.thread_ts }),
        });
        return { files: [{ id }] };
      }
      case "views.open": {
        const view = JSON.parse(fields.view!) as Json;
        this.insist(
          view.title.text.length <= 24 &&
            view.private_metadata.length <= 3000 &&
            view.blocks.every(({ element }: Json) => (element.initial_value ?? "").length <= 3000),
          "modal",
        );
        const texts = view.blocks.filter(({ element }: Json) => element.type !== "file_input");
        const takesFile = texts.length < view.blocks.length;
        const values = Object.fromEntries(
          texts.map(({ element }: Json) => [element.action_id, element.initial_value ?? ""]),
        );
        this.finish(fields.trigger_id!, {
          form: { id: view.callback_id, metadata: view.private_metadata, values, takesFile },
        });
        return {};
      }
      default:
        return { ok: false, error: "unknown_method" };
    }
  }

  /** A reply to a message that is gone is not refused: it lands in the channel. */
  private postMessage({ channel = "", text, blocks, thread_ts }: Record<string, string>, team: string): Json {
    if (!/^\w+$/.test(channel)) return { ok: false, error: "channel_not_found" };
    if (thread_ts === LOCKED_THREAD) return { ok: false, error: "restricted_action_thread_locked" };
    const seen = {
      ...NOTHING_SEEN,
      ...this.read({ text, blocks: JSON.parse(blocks!), thread_ts }, team, false),
      channel,
    };
    const ts = `1800000000.${String(++this.lastId).padStart(6, "0")}`;
    this.shown.push({ id: ts, text: seen.text, buttons: Object.values(seen.buttons) });
    if (thread_ts && this.timestamps.includes(thread_ts)) this.threadReplies.push({ ...seen, threadTs: thread_ts });
    else {
      this.posts.push(seen);
      this.timestamps.push(ts);
    }
    return { ts };
  }

  private read(message: Json, team: string, isPrivate: boolean): Pick<Seen, "text" | "buttons"> {
    const { thread_ts: thread, blocks } = message;
    if (thread && !isPrivate) this.activeThreads.add(thread);
    this.insist(!thread || this.activeThreads.has(thread), "a private message is shown only in a thread that exists");
    for (const { type, block_id, elements } of blocks)
      if (type === "actions") for (const { action_id } of elements) this.blockIds.set(`${team} ${action_id}`, block_id);
    return readMessage(message, isPrivate, (holds, limit) => this.insist(holds, limit));
  }

  private acknowledge(id: string): void {
    const pending = this.pending.get(id);
    if (pending) pending.ackMs = performance.now() - pending.sentAt;
  }

  private finish(id: string, seen: Partial<Seen>): void {
    const pending = this.pending.get(id);
    this.pending.delete(id);
    if (pending) pending.done({ ...NOTHING_SEEN, ackMs: pending.ackMs || performance.now() - pending.sentAt, ...seen });
    else this.followUps.push({ ...NOTHING_SEEN, ...seen });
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
