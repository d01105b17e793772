// The side of Slack that a bot calls: the Web API, response URLs and files.
import type { IncomingMessage } from "node:http";
import type { WebSocket } from "ws";
import { NOTHING_SEEN, StandIn, formData, type Answer, type Json, type Seen, type Who } from "./server.js";
import { SlackAccounts, type Grantee } from "./slack-accounts.js";
import { readMessage } from "./slack-messages.js";

const NOTICE = /^Working on it/;
/** The `ts` of two members' messages in the channel. */
export const [OPEN_THREAD, LOCKED_THREAD] = ["1700000000.000100", "1700000000.000200"];

export interface SlackWho extends Who {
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

export abstract class SlackApi extends StandIn {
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
  protected readonly responses = new Map<string, { uses: number; button?: string }>();
  protected readonly teams = new Map<string, string>();
  protected readonly blockIds = new Map<string, string>();
  protected readonly activeThreads = new Set<string>();
  protected readonly pending = new Map<string, Pending>();
  protected readonly people = new Map<string, SlackWho>();
  protected readonly files: { name: string; bytes: Buffer; team?: string }[] = [];
  protected lastId = 0;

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

  protected acknowledge(id: string): void {
    const pending = this.pending.get(id);
    if (pending) pending.ackMs = performance.now() - pending.sentAt;
  }

  private finish(id: string, seen: Partial<Seen>): void {
    const pending = this.pending.get(id);
    this.pending.delete(id);
    if (pending) pending.done({ ...NOTHING_SEEN, ackMs: pending.ackMs || performance.now() - pending.sentAt, ...seen });
    else this.followUps.push({ ...NOTHING_SEEN, ...seen });
  }
}
