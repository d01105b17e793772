import type { IncomingMessage } from "node:http";
import type { WebSocket } from "ws";
import { DiscordChannels, POSTING } from "./discord-channels.js";
import { NOTHING_SEEN, StandIn, formData, type Answer, type Json, type Seen, type Who } from "./server.js";

const BOT = { id: "900", username: "outlives", discriminator: "0", bot: true };
const MESSAGE = { id: "800", channel_id: "20", author: BOT, content: "", type: 0, attachments: [] };

interface Pending {
  sentAt: number;
  seen: Seen;
  done(seen: Seen): void;
}

export class DiscordStandIn extends StandIn {
  commands: Json[] = [];
  /** Replies that said that a fix was still being looked for. */
  interims = 0;
  readonly places = new DiscordChannels();
  private readonly pending = new Map<string, Pending>();
  private readonly nonces = new Map<string, string>();
  private readonly uploads: Buffer[] = [];
  private sequence = 0;
  private lastId = 1000;

  get env(): Record<string, string> {
    return { DISCORD_TOKEN: "secret-discord-token", DISCORD_API_URL: `${this.url}/api` };
  }

  dispatch(t: string, d: Json): void {
    this.socket!.send(JSON.stringify({ op: 0, s: ++this.sequence, t, d }));
  }

  command(name: string, options: Record<string, string> = {}, who: Who = {}, file?: Buffer): Promise<Seen> {
    const [command, subcommand] = name.split(" ");
    const given: Json[] = Object.entries(options).map(([name, value]) => ({ type: 3, name, value }));
    if (file) given.push({ type: 11, name: "file", value: "70" });
    const resolved = file && this.attached({ name: "message.txt", bytes: file });
    return this.interact(
      2,
      {
        id: "1",
        type: 1,
        name: command,
        resolved,
        options: subcommand ? [{ type: 1, name: subcommand, options: given }] : given,
      },
      who,
    );
  }

  press(id: string, who: Who = {}): Promise<Seen> {
    return this.interact(3, { custom_id: id, component_type: 2 }, who, { message: MESSAGE });
  }

  submit(
    { id, takesFile }: NonNullable<Seen["form"]>,
    fields: Record<string, string>,
    who: Who = {},
    file?: Seen["files"][number],
  ): Promise<Seen> {
    const components: Json[] = Object.entries(fields).map(([custom_id, value], index) => ({
      type: 18,
      id: index,
      component: { type: 4, id: index + 10, custom_id, value },
    }));
    if (takesFile)
      components.push({
        type: 18,
        id: 8,
        component: { type: 19, id: 9, custom_id: "file", values: file ? ["70"] : [] },
      });
    return this.interact(5, { custom_id: id, components, resolved: file && this.attached(file) }, who, {
      message: MESSAGE,
    });
  }

  messageAction(content: string): Promise<Seen> {
    return this.interact(
      2,
      {
        id: "2",
        type: 3,
        name: "Explain lifetimes",
        target_id: "800",
        resolved: { messages: { 800: { ...MESSAGE, content } } },
      },
      {},
    );
  }

  autocomplete(name: string, option: string, value: string): Promise<Seen> {
    return this.interact(4, { id: "1", type: 1, name, options: [{ type: 3, name: option, value, focused: true }] }, {});
  }

  protected greet(socket: WebSocket): void {
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 45_000 } }));
    socket.on("message", (data: Buffer) => {
      const { op, d } = JSON.parse(data.toString()) as Json;
      if (op === 1) socket.send(JSON.stringify({ op: 11 }));
      if (op === 6) this.dispatch("RESUMED", {});
      if (op !== 2) return;
      this.insist(d.intents === 1, "only the Guilds intent");
      const address = this.url.replace("http", "ws");
      this.dispatch("READY", {
        v: 10,
        user: BOT,
        guilds: [{ id: "10", unavailable: true }],
        session_id: "s",
        resume_gateway_url: address,
        application: { id: "900", flags: 0 },
      });
      this.dispatch("GUILD_CREATE", {
        id: "10",
        name: "Rust",
        owner_id: "1",
        roles: [{ id: "10", name: "@everyone", permissions: POSTING }],
        members: [{ user: BOT, roles: [], joined_at: "2020-01-01T00:00:00Z" }],
        channels: this.places.channels,
        threads: this.places.activeThreads,
      });
    });
  }

  protected async answer(route: string, request: IncomingMessage, bytes: Buffer): Promise<Answer> {
    const form = request.headers["content-type"]?.startsWith("multipart") ? await formData(request, bytes) : undefined;
    const body = JSON.parse((form?.get("payload_json") as string | undefined) ?? (bytes.toString() || "{}")) as Json;
    const sent = [...(form?.values() ?? [])].filter((value) => typeof value !== "string");
    const files = await Promise.all(
      sent.map(async (file) => ({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) })),
    );
    const parts = route.split("/");
    if (route.startsWith("GET /files/")) return { body: this.uploads[Number(parts[2])] };
    if (route.endsWith("/gateway/bot")) {
      if (request.headers.authorization !== "Bot secret-discord-token")
        return { status: 401, body: { code: 0, message: "401: Unauthorized" } };
      return {
        body: {
          url: this.url.replace("http", "ws"),
          shards: 1,
          session_start_limit: { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 1 },
        },
      };
    }
    if (route.endsWith("/commands")) return { body: (this.commands = this.checkCommands(body as Json[])) };
    if (route.endsWith("/@me/channels")) return { body: { id: `99${body.recipient_id}`, type: 1 } };
    if (route.endsWith("/threads/active")) return { body: { threads: this.places.activeThreads, members: [] } };
    if (parts[3] === "channels")
      return this.places.answer(request.method!, parts.slice(4), body, (channel, message) =>
        this.show(channel, message, files),
      );
    const pending = this.pending.get(parts[5]!);
    if (!pending) return { status: 404, body: { code: 10062, message: "Unknown interaction" } };
    if (route.endsWith("/callback")) return this.callback(pending, body);
    if (route.startsWith("DELETE")) pending.done({ ...pending.seen, deleted: true });
    else if (JSON.stringify(body).includes("Looking for a fix")) this.interims++;
    else pending.done({ ...pending.seen, ...this.read(body, files) });
    return route.startsWith("DELETE") ? { status: 204 } : { body: MESSAGE };
  }

  private attached({ name, bytes }: Seen["files"][number]): Json {
    const url = `${this.url}/files/${this.uploads.push(bytes) - 1}`;
    return { attachments: { 70: { id: "70", filename: name, size: bytes.length, url } } };
  }

  /** Returns the message's id: an earlier one's, where its nonce is enforced. */
  private show(channel: string, message: Json, files: Seen["files"]): string {
    this.insist((message.nonce ?? "").length <= 25, "nonce");
    if (message.enforce_nonce && this.nonces.has(message.nonce)) return this.nonces.get(message.nonce)!;
    this.posts.push({ ...NOTHING_SEEN, ...this.read(message, files), channel });
    const id = String(++this.lastId);
    this.nonces.set(message.nonce, id);
    return id;
  }

  private callback(pending: Pending, { type, data = {} }: Json): Answer {
    const seen = (pending.seen = {
      ...pending.seen,
      ackMs: performance.now() - pending.sentAt,
      isPrivate: (data.flags & 64) > 0,
      replaced: type === 6 || type === 7,
    });
    if (type === 4 || type === 7) pending.done({ ...seen, ...this.read(data, []) });
    if (type === 8) pending.done({ ...seen, text: data.choices.map(({ value }: Json) => value).join(" ") });
    if (type === 9) {
      const inputs: Json[] = data.components.map(({ component }: Json) => component);
      this.insist(data.title.length <= 45 && data.custom_id.length <= 100 && inputs.length <= 5, "modal");
      this.insist(
        data.components.every(
          ({ label, component }: Json) => label.length <= 45 && (component.value ?? "").length <= 4000,
        ),
        "modal input",
      );
      pending.done({
        ...seen,
        form: {
          id: data.custom_id,
          values: Object.fromEntries(
            inputs.filter(({ type }) => type === 4).map((input) => [input.custom_id, input.value ?? ""]),
          ),
          takesFile: inputs.some(({ type }) => type === 19),
        },
      });
    }
    return { status: 204 };
  }

  private checkCommands(commands: Json[]): Json[] {
    const check = ({ name, description = "", options = [], choices = [], type }: Json, depth = 0): void => {
      this.insist(
        (depth === 0 && type === 3) || (/^[a-z0-9_-]{1,32}$/.test(name) && description.length > 0),
        `name of ${name}`,
      );
      this.insist(description.length <= 100 && options.length <= 25 && choices.length <= 25, `size of ${name}`);
      for (const option of options) check(option, depth + 1);
    };
    for (const command of commands) check(command);
    return commands;
  }

  private read(
    { content = "", embeds = [], components = [], allowed_mentions }: Json,
    files: Seen["files"],
  ): Pick<Seen, "text" | "buttons" | "files"> {
    const buttons: Json[] = components.flatMap((row: Json) => row.components);
    const text = [content, ...embeds.map(({ description }: Json) => description)].join("");
    this.insist(
      content.length <= 2000 && embeds.every(({ description }: Json) => description.length <= 4096) && text.length > 0,
      "message size",
    );
    this.insist(components.length <= 5 && components.every((row: Json) => row.components.length <= 5), "button rows");
    this.insist(
      buttons.every(({ label, custom_id }) => label.length <= 80 && custom_id.length <= 100),
      "button size",
    );
    this.insist(new Set(buttons.map(({ custom_id }) => custom_id)).size === buttons.length, "unique button ids");
    this.insist(allowed_mentions?.parse?.length === 0, "mentions off");
    this.insist(text.split("```").length % 2 === 1, "balanced fences");
    return { text, files, buttons: Object.fromEntries(buttons.map(({ label, custom_id }) => [label, custom_id])) };
  }

  private interact(
    type: number,
    data: Json,
    { user = "1", community = "10", admin = false, roles = [] }: Who,
    more: Json = {},
  ): Promise<Seen> {
    const id = String(++this.lastId);
    const member = {
      user: { id: user, username: `member${user}`, discriminator: "0" },
      roles,
      permissions: admin ? "32" : "0",
    };
    return new Promise<Seen>((done) => {
      this.pending.set(`token${id}`, { sentAt: performance.now(), seen: NOTHING_SEEN, done });
      this.dispatch("INTERACTION_CREATE", {
        id,
        application_id: "900",
        type,
        token: `token${id}`,
        version: 1,
        guild_id: community,
        channel: { id: "20", type: 0 },
        member,
        data,
        app_permissions: POSTING,
        entitlements: [],
        authorizing_integration_owners: { 0: community },
        ...more,
      });
    }).finally(() => this.pending.delete(`token${id}`));
  }
}
