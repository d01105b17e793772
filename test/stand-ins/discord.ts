import type { IncomingMessage } from "node:http";
import type { WebSocket } from "ws";
import { DiscordChannels, POSTING } from "./discord-channels.js";
import { BOT, DiscordGateway } from "./discord-gateway.js";
import { NOTHING_SEEN, StandIn, formData, type Answer, type Json, type Seen, type Who } from "./server.js";

const MESSAGE = { id: "800", channel_id: "20", author: BOT, content: "", type: 0, attachments: [] };

const [GUILD_INSTALL, USER_INSTALL] = [0, 1];
const CONTEXTS = { server: 0, bot: 1, group: 2 };

interface DiscordWho extends Who {
  /** In a direct message with the bot, or in one among other people. */
  dm?: "bot" | "group";
  /** They have added the app to their own account. A server then counts as having it only if the bot is there. */
  userInstall?: boolean;
}

interface Pending {
  isAcknowledged?: boolean;
  sentAt: number;
  seen: Seen;
  done(seen: Seen): void;
}

export class DiscordStandIn extends StandIn {
  commands: Json[] = [];
  /** Replies that said that a fix was still being looked for. */
  interims = 0;
  readonly places = new DiscordChannels();
  /** What the developer portal allows. */
  installTypes = [GUILD_INSTALL, USER_INSTALL];
  readonly gateway = new DiscordGateway({
    address: () => this.url.replace("http", "ws"),
    describe: (id) => this.describeServer(id),
    insist: (holds, limit) => this.insist(holds, limit),
  });
  private readonly pending = new Map<string, Pending>();
  private readonly nonces = new Map<string, string>();
  private readonly uploads: Buffer[] = [];
  private lastId = 1000;

  get env(): Record<string, string> {
    return { DISCORD_TOKEN: "secret-discord-token", DISCORD_API_URL: `${this.url}/api` };
  }

  dispatch(t: string, d: Json): void {
    this.gateway.dispatch(t, d);
  }

  command(name: string, options: Record<string, string> = {}, who: DiscordWho = {}, file?: Buffer): Promise<Seen> {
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

  press(id: string, who: DiscordWho = {}): Promise<Seen> {
    return this.interact(3, { custom_id: id, component_type: 2 }, who, { message: MESSAGE });
  }

  submit(
    { id, takesFile }: NonNullable<Seen["form"]>,
    fields: Record<string, string>,
    who: DiscordWho = {},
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

  /** `more` is the rest of the message. */
  messageAction(content: string, who: DiscordWho = {}, more: Json = {}): Promise<Seen> {
    const author = { id: "2", username: "member2", discriminator: "0" };
    const resolved = { messages: { 800: { ...MESSAGE, author, content, ...more } } };
    return this.interact(2, { id: "2", type: 3, name: "Explain lifetimes", target_id: "800", resolved }, who);
  }

  /** The message action on a forward, which has nothing of its own. Its snapshot has no id and no author. */
  forwarded(content: string, files: Seen["files"] = [], who: DiscordWho = {}): Promise<Seen> {
    const attachments = files.map((file, place) => ({ ...this.attached(file).attachments[70], id: `7${place}` }));
    return this.messageAction("", who, {
      flags: 1 << 14,
      message_reference: { type: 1, channel_id: "29", message_id: "799", guild_id: "19" },
      message_snapshots: [{ message: { type: 0, content, attachments, embeds: [], mentions: [], flags: 0 } }],
    });
  }

  autocomplete(name: string, option: string, value: string): Promise<Seen> {
    return this.interact(4, { id: "1", type: 1, name, options: [{ type: 3, name: option, value, focused: true }] }, {});
  }

  protected greet(socket: WebSocket): void {
    this.gateway.greet(socket);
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
          shards: this.gateway.shardCount,
          session_start_limit: { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 16 },
        },
      };
    }
    if (route.endsWith("/applications/@me"))
      return {
        body: { id: BOT.id, integration_types_config: Object.fromEntries(this.installTypes.map((type) => [type, {}])) },
      };
    if (route.endsWith("/commands")) return this.register(body as Json[]);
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

  private describeServer(id: string): Json {
    const server = {
      id,
      name: "Rust",
      owner_id: "1",
      roles: [{ id, name: "@everyone", permissions: POSTING }],
      members: [{ user: BOT, roles: [], joined_at: "2020-01-01T00:00:00Z" }],
    };
    if (id !== "10") return { ...server, channels: [] };
    return {
      ...server,
      channels: this.places.channels,
      threads: this.places.activeThreads,
    };
  }

  private register(commands: Json[]): Answer {
    const isAllowed = ({ integration_types: types = this.installTypes, contexts = [] }: Json): boolean =>
      types.every((type: number) => this.installTypes.includes(type)) &&
      (types.includes(USER_INSTALL) || !contexts.includes(CONTEXTS.group));
    if (!commands.every(isAllowed)) return { status: 400, body: { code: 50035, message: "Invalid Form Body" } };
    return { body: (this.commands = this.checkCommands(commands)) };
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
    if (pending.isAcknowledged)
      return { status: 400, body: { code: 40060, message: "Interaction has already been acknowledged." } };
    pending.isAcknowledged = true;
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

  /** The part of an interaction that says who acted, where, and by which installation. */
  private origin({ user = "1", community = "10", admin = false, roles = [], dm, userInstall }: DiscordWho): Json {
    const account = { id: user, username: `member${user}`, discriminator: "0" };
    const byUser = userInstall ? { [USER_INSTALL]: user } : {};
    if (dm)
      return {
        context: CONTEXTS[dm],
        channel:
          dm === "bot" ? { id: `99${user}`, type: 1, recipients: [account] } : { id: "98", type: 3, name: "Friends" },
        user: account,
        authorizing_integration_owners: { ...(dm === "bot" && !userInstall && { [GUILD_INSTALL]: "0" }), ...byUser },
      };
    const isInstalled = !userInstall || this.gateway.servers.has(community);
    return {
      context: CONTEXTS.server,
      guild_id: community,
      channel: { id: isInstalled ? "20" : "97", type: 0 },
      member: { user: account, roles, permissions: admin ? "32" : "0" },
      authorizing_integration_owners: { ...(isInstalled && { [GUILD_INSTALL]: community }), ...byUser },
    };
  }

  /** Discord offers a command outside the bot's servers only if it was registered for that. */
  private checkOffered(name: string, { context, authorizing_integration_owners: owners }: Json): void {
    if (GUILD_INSTALL in owners) return;
    const { integration_types = [], contexts = [] } = this.commands.find((each) => each.name === name) ?? {};
    this.insist(integration_types.includes(USER_INSTALL) && contexts.includes(context), `${name} is offered here`);
  }

  private interact(type: number, data: Json, who: DiscordWho, more: Json = {}): Promise<Seen> {
    const id = String(++this.lastId);
    const origin = this.origin(who);
    if (data.name) this.checkOffered(data.name, origin);
    return new Promise<Seen>((done) => {
      this.pending.set(`token${id}`, { sentAt: performance.now(), seen: NOTHING_SEEN, done });
      this.dispatch("INTERACTION_CREATE", {
        id,
        application_id: "900",
        type,
        token: `token${id}`,
        version: 1,
        ...origin,
        data,
        app_permissions: POSTING,
        entitlements: [],
        ...more,
      });
    }).finally(() => this.pending.delete(`token${id}`));
  }
}
