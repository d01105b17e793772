import { createHmac } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import type { WebSocket } from "ws";
import { NOTHING_SEEN, StandIn, formData, until, type Answer, type Json, type Seen, type Who } from "./server.js";

const SIGNING_SECRET = "secret-signing";
/** The `ts` of two members' messages in the channel. */
export const [OPEN_THREAD, LOCKED_THREAD] = ["1700000000.000100", "1700000000.000200"];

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
  private readonly pending = new Map<string, Pending>();
  private readonly people = new Map<string, Who>();
  private readonly files: { name: string; bytes: Buffer }[] = [];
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
      command: `/${command}`,
      text,
      team_id: team,
      channel_id: "20",
      user_id: user,
      user_name: `member${user}`,
    }));
  }

  press(id: string, who: Who = {}, message?: { ts: string; thread_ts?: string }): Promise<Seen> {
    return this.interactive(who, {
      type: "block_actions",
      message,
      actions: [{ type: "button", action_id: id, block_id: "b", value: id }],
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
      url_private_download: `${this.url}/download/${this.files.push(file) - 1}`,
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

  messageAction(text: string): Promise<Seen> {
    const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    return this.interactive(
      {},
      { type: "message_action", callback_id: "explain_lifetimes", message: { text: escaped, ts: "1.1" } },
    );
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
      "content-type": "application/x-www-form-urlencoded",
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
    if (area === "respond") {
      const body = JSON.parse(bytes.toString()) as Json;
      const seen = body.delete_original
        ? { deleted: true }
        : {
            ...this.read(body),
            isPrivate: body.response_type === "ephemeral",
            replaced: body.replace_original,
            ...(body.thread_ts && { threadTs: body.thread_ts }),
          };
      this.insist(body.delete_original || typeof body.replace_original === "boolean", "replace_original stated");
      this.finish(name, seen);
      return { body: {} };
    }
    const fields = Object.fromEntries(new URLSearchParams(bytes.toString()));
    if (!/^Bearer x(oxb|app)-secret$/.test(request.headers.authorization ?? ""))
      return { body: { ok: false, error: "invalid_auth" } };
    if (area === "download") return { body: this.files[Number(name)]!.bytes };
    return { body: { ok: true, ...this.method(name, fields) } };
  }

  private method(name: string, fields: Record<string, string>): Json {
    switch (name) {
      case "auth.test":
        return { user_id: "UBOT", bot_id: "BBOT", team_id: "10" };
      case "apps.connections.open":
        return { url: `${this.url.replace("http", "ws")}/link` };
      case "users.info":
        return { user: { is_admin: this.people.get(fields.user!)?.admin, tz: "Europe/Oslo" } };
      case "usergroups.list":
        return {
          usergroups: [...this.people].flatMap(([user, { roles = [] }]) => roles.map((id) => ({ id, users: [user] }))),
        };
      case "conversations.info":
        return { channel: { is_member: fields.channel === "20" } };
      case "conversations.open":
        return { channel: { id: `99${fields.users}` } };
      case "users.list":
        return fields.cursor
          ? { members: [{ id: "1", team_id: "10", is_primary_owner: true }] }
          : { members: [{ id: "USLACKBOT", team_id: "10" }], response_metadata: { next_cursor: "more" } };
      case "chat.postMessage":
        return this.postMessage(fields);
      case "files.getUploadURLExternal":
        return {
          file_id: String(this.files.push({ name: fields.filename!, bytes: Buffer.alloc(0) }) - 1),
          upload_url: `${this.url}/upload/${this.files.length - 1}`,
        };
      case "files.completeUploadExternal":
        this.uploads.push({
          ...this.files[Number((JSON.parse(fields.files!) as Json)[0].id)]!,
          channel: fields.channel_id!,
          ...(fields.thread_ts && { threadTs: fields.thread_ts }),
        });
        return { files: [{ id: "F" }] };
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
  private postMessage({ channel = "", text, blocks, thread_ts }: Record<string, string>): Json {
    if (!/^\w+$/.test(channel)) return { ok: false, error: "channel_not_found" };
    if (thread_ts === LOCKED_THREAD) return { ok: false, error: "restricted_action_thread_locked" };
    const seen = { ...NOTHING_SEEN, ...this.read({ text, blocks: JSON.parse(blocks!) }), channel };
    const ts = `1800000000.${String(++this.lastId).padStart(6, "0")}`;
    if (thread_ts && this.timestamps.includes(thread_ts)) this.threadReplies.push({ ...seen, threadTs: thread_ts });
    else {
      this.posts.push(seen);
      this.timestamps.push(ts);
    }
    return { ts };
  }

  private read({ text, blocks }: Json): Pick<Seen, "text" | "buttons"> {
    const texts: string[] = blocks.flatMap((block: Json) =>
      block.type === "actions" ? [] : (block.elements ?? [block.text]).map((each: Json) => each.text),
    );
    const buttons: Json[] = blocks.flatMap((block: Json) => (block.type === "actions" ? block.elements : []));
    this.insist(
      text && blocks.length <= 50 && texts.every(({ length }) => length > 0 && length <= 3000),
      "message size",
    );
    this.insist(
      buttons.length <= 25 &&
        new Set(buttons.map(({ action_id }) => action_id)).size === buttons.length &&
        buttons.every((each) => each.action_id.length <= 255 && each.text.text.length <= 75),
      "buttons",
    );
    this.insist(
      !/<(?!!date\^|https:\/\/doc|#\w+>|!subteam\^\w+>$)/m.test([text, ...texts].join("\n")),
      "angle brackets escaped",
    );
    const shown = texts.join("\n").replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
    return { text: shown, buttons: Object.fromEntries(buttons.map((each) => [each.text.text, each.action_id])) };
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

  private interactive(who: Who, payload: Json, id?: string): Promise<Seen> {
    return this.send(
      "interactive",
      who,
      (user, team) => ({
        team: { id: team },
        user: { id: user, name: `member${user}` },
        channel: { id: "20" },
        ...payload,
      }),
      id,
    );
  }

  private send(
    type: string,
    who: Who,
    make: (user: string, team: string) => Json,
    id = `event${++this.lastId}`,
  ): Promise<Seen> {
    const { user = "1", community = "10" } = who;
    this.people.set(user, who);
    const payload = { trigger_id: id, response_url: `${this.url}/respond/${id}`, ...make(user, community) };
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
