// Discord's gateway: its shards, and which servers each one hears of.
import type { WebSocket } from "ws";
import type { Json } from "./server.js";

const [DISPATCH, HEARTBEAT, IDENTIFY, RESUME, INVALID_SESSION, HELLO, HEARTBEAT_ACK] = [0, 1, 2, 6, 9, 10, 11];
const SHARDING_REQUIRED = 4011;

export const BOT = { id: "900", username: "outlives", discriminator: "0", bot: true };

/** The id of a server that this shard serves, while there are more shards than its number. */
export function serverOnShard(shard: number): string {
  return String((BigInt(shard) << 22n) + 10n);
}

interface Surroundings {
  address(): string;
  /** A server as GUILD_CREATE gives it. */
  describe(id: string): Json;
  insist(holds: unknown, limit: string): void;
}

export class DiscordGateway {
  shardCount = 1;
  resumptions = 0;
  /** The servers that the bot is in. */
  readonly servers = new Set(["10"]);
  /** Those of them that an outage has made unavailable. */
  readonly unavailable = new Set<string>();
  /** Shards whose logins and resumptions go unanswered until `release`. */
  private readonly held = new Map<number, (() => void)[]>();
  private readonly sessions = new Map<number, { socket: WebSocket; sequence: number }>();

  constructor(private readonly surroundings: Surroundings) {}

  /** Whatever happens outside a server goes to shard 0. */
  shardOf(server: string | undefined): number {
    return server ? Number((BigInt(server) >> 22n) % BigInt(this.shardCount)) : 0;
  }

  dispatch(t: string, d: Json, shard = this.shardOf(t.startsWith("GUILD_") ? d.id : d.guild_id)): void {
    const session = this.sessions.get(shard)!;
    session.socket.send(JSON.stringify({ op: DISPATCH, s: ++session.sequence, t, d }));
  }

  join(server: string): void {
    this.servers.add(server);
    this.dispatch("GUILD_CREATE", this.surroundings.describe(server));
  }

  leave(server: string): void {
    this.servers.delete(server);
    this.dispatch("GUILD_DELETE", { id: server });
  }

  /** The shard has to log in again, and is never told what it missed. */
  invalidate(shard: number): void {
    this.sessions.get(shard)!.socket.send(JSON.stringify({ op: INVALID_SESSION, d: false }));
  }

  hold(shard: number): void {
    this.held.set(shard, []);
    this.sessions.get(shard)?.socket.terminate();
  }

  release(shard: number): void {
    const waiting = this.held.get(shard)!;
    this.held.delete(shard);
    for (const answer of waiting) answer();
  }

  requireShards(count: number): void {
    this.shardCount = count;
    for (const { socket } of this.sessions.values()) socket.close(SHARDING_REQUIRED);
  }

  greet(socket: WebSocket): void {
    socket.send(JSON.stringify({ op: HELLO, d: { heartbeat_interval: 45_000 } }));
    socket.on("message", (data: Buffer) => {
      const { op, d } = JSON.parse(data.toString()) as Json;
      if (op === HEARTBEAT) socket.send(JSON.stringify({ op: HEARTBEAT_ACK }));
      if (op !== IDENTIFY && op !== RESUME) return;
      const shard = Number(op === RESUME ? d.session_id : (d.shard?.[0] ?? 0));
      const answer = (): void => (op === RESUME ? this.resume(socket, shard) : this.identify(socket, shard, d));
      if (this.held.has(shard)) this.held.get(shard)!.push(answer);
      else answer();
    });
  }

  private resume(socket: WebSocket, shard: number): void {
    this.sessions.get(shard)!.socket = socket;
    this.resumptions++;
    this.dispatch("RESUMED", {}, shard);
  }

  private identify(socket: WebSocket, shard: number, { intents, shard: [, count] = [0, 1] }: Json): void {
    if (count < this.shardCount) return socket.close(SHARDING_REQUIRED);
    this.surroundings.insist(intents === 1, "only the Guilds intent");
    this.sessions.set(shard, { socket, sequence: 0 });
    const servers = [...this.servers].filter((id) => this.shardOf(id) === shard);
    const ready = {
      v: 10,
      user: BOT,
      guilds: servers.map((id) => ({ id, unavailable: true })),
      session_id: String(shard),
      resume_gateway_url: this.surroundings.address(),
      shard: [shard, count],
      application: { id: BOT.id, flags: 0 },
    };
    this.dispatch("READY", ready, shard);
    for (const id of servers)
      if (this.unavailable.has(id)) this.dispatch("GUILD_DELETE", { id, unavailable: true });
      else this.dispatch("GUILD_CREATE", { ...this.surroundings.describe(id), unavailable: false });
  }
}
