// The stand-in server's channels, threads and forums, and Discord's rules for posting in each.
import type { Answer, Json } from "./server.js";

const [VIEW, SEND, EMBED, ATTACH] = [1n << 10n, 1n << 11n, 1n << 14n, 1n << 15n];
const [CREATE_THREADS, SEND_IN_THREADS] = [1n << 35n, 1n << 38n];
const [TEXT, PUBLIC_THREAD, PRIVATE_THREAD, FORUM] = [0, 11, 12, 15];
const REQUIRE_TAG = 1 << 4;

export const POSTING = String(VIEW | SEND | EMBED | ATTACH | CREATE_THREADS | SEND_IN_THREADS);

export const CHANNELS = {
  quiz: "20",
  readOnly: "21",
  withoutThreads: "22",
  forum: "23",
  forumWithQuizTag: "24",
  forumWithOtherTags: "25",
  thread: "30",
  archivedThread: "31",
  lockedThread: "32",
  privateThread: "33",
  threadOfReadOnly: "34",
  threadWithoutRight: "35",
};

const denying = (rights: bigint): Json => ({
  permission_overwrites: [{ id: "10", type: 0, allow: "0", deny: String(rights) }],
});
const requiringTag = (...names: string[]): Json => ({
  type: FORUM,
  flags: REQUIRE_TAG,
  available_tags: names.map((name, place) => ({ id: `6${place}`, name, moderated: false })),
});
const thread = (id: string, parent_id: string, metadata: Json = {}): Json => ({
  id,
  type: PUBLIC_THREAD,
  guild_id: "10",
  parent_id,
  name: "talk",
  thread_metadata: { archived: false, locked: false, archive_timestamp: "2020-01-01T00:00:00Z", ...metadata },
});
const refusal = (status: number, code: number, message: string): Answer => ({ status, body: { code, message } });

export class DiscordChannels {
  readonly channels: Json[] = [
    { id: CHANNELS.quiz, type: TEXT, name: "quiz" },
    { id: CHANNELS.readOnly, type: TEXT, name: "locked", ...denying(SEND) },
    { id: CHANNELS.withoutThreads, type: TEXT, name: "flat", ...denying(CREATE_THREADS | SEND_IN_THREADS) },
    { id: CHANNELS.forum, type: FORUM, name: "forum", flags: 0, available_tags: [] },
    { id: CHANNELS.forumWithQuizTag, name: "tagged", ...requiringTag("Solved", "Weekly quiz") },
    { id: CHANNELS.forumWithOtherTags, name: "help", ...requiringTag("Solved") },
  ];
  threads: Json[] = [
    thread(CHANNELS.thread, CHANNELS.quiz),
    thread(CHANNELS.archivedThread, CHANNELS.quiz, { archived: true }),
    thread(CHANNELS.lockedThread, CHANNELS.quiz, { locked: true }),
    { ...thread(CHANNELS.privateThread, CHANNELS.quiz), type: PRIVATE_THREAD },
    thread(CHANNELS.threadOfReadOnly, CHANNELS.readOnly),
    thread(CHANNELS.threadWithoutRight, CHANNELS.withoutThreads),
  ];
  private lastId = 5000;

  /** The gateway tells of no thread that is archived, or private to others. */
  get activeThreads(): Json[] {
    return this.threads.filter(({ type, thread_metadata }) => type === PUBLIC_THREAD && !thread_metadata.archived);
  }

  /** Answers a request under `/channels/`. `show` puts a message in a channel, and returns its id. */
  answer(
    method: string,
    [id = "", ...rest]: string[],
    body: Json,
    show: (channel: string, message: Json) => string,
  ): Answer {
    if (id.startsWith("99")) return { body: { id: show(id, body) } };
    const channel = [...this.channels, ...this.threads].find((each) => each.id === id);
    if (!channel) return refusal(404, 10003, "Unknown Channel");
    if (channel.type === PRIVATE_THREAD) return refusal(403, 50001, "Missing Access");
    if (method === "GET") return { body: { guild_id: "10", ...channel } };
    const isThread = channel.type === PUBLIC_THREAD;
    const startsThread = rest.at(-1) === "threads";
    const parent = this.channels.find((each) => each.id === channel.parent_id) ?? channel;
    const needed = startsThread && channel.type !== FORUM ? CREATE_THREADS : isThread ? SEND_IN_THREADS : SEND;
    if (BigInt(parent.permission_overwrites?.[0].deny ?? 0) & needed) return refusal(403, 50013, "Missing Permissions");
    if (startsThread) return this.startThread(channel, rest.at(-2), body, show);
    if (channel.type === FORUM) return refusal(400, 50008, "Cannot send messages in a non-text channel");
    if (channel.thread_metadata?.locked) return refusal(403, 160005, "Thread is locked");
    if (isThread) channel.thread_metadata.archived = false;
    return { body: { id: show(id, body) } };
  }

  private startThread(
    channel: Json,
    messageId: string | undefined,
    { name, message, applied_tags = [] }: Json,
    show: (channel: string, message: Json) => string,
  ): Answer {
    if (channel.type !== (messageId ? TEXT : FORUM))
      return refusal(400, 50024, "Cannot execute action on this channel type");
    if (!name || name.length > 100 || (!messageId && !message)) return refusal(400, 50035, "Invalid Form Body");
    if (channel.flags & REQUIRE_TAG && applied_tags.length === 0) return refusal(400, 40067, "A tag is required");
    if (this.threads.some(({ id }) => id === messageId))
      return refusal(400, 160004, "A thread has already been created");
    // A thread has the id of its first message.
    const made = { ...thread(messageId ?? String(++this.lastId), channel.id), name, owner_id: "900", applied_tags };
    this.threads.push(made);
    // A forum's first message takes no nonce.
    if (message) show(made.id, { ...message, enforce_nonce: false });
    return { status: 201, body: made };
  }
}
