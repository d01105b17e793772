// What the two stand-ins share: a loopback server with a socket, injected faults, and what a user sees.
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocketServer, type WebSocket } from "ws";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a platform's payloads
export type Json = any;

export interface Seen {
  text: string;
  /** By label, the id that a click sends. */
  buttons: Record<string, string>;
  files: { name: string; bytes: Buffer }[];
  isPrivate: boolean;
  replaced: boolean;
  deleted: boolean;
  form?: { id: string; values: Record<string, string>; metadata?: string; takesFile: boolean };
  /** On Slack, the thread that it is in. */
  threadTs?: string;
  /** From the event to its acknowledgement. */
  ackMs: number;
}

export interface Who {
  user?: string;
  community?: string;
  admin?: boolean;
  roles?: string[];
}

export interface Answer {
  status?: number;
  body?: Json;
  headers?: Record<string, string>;
}

/**
 * "hang" never answers, "reset" and "close" end the connection, and "cut" ends it amid the answer.
 * Only with "-after" does the platform act on the request first.
 */
type Fault = Answer | `${"hang" | "reset" | "close" | "cut"}${"" | "-after"}`;

export const NOTHING_SEEN: Seen = {
  text: "",
  buttons: {},
  files: [],
  isPrivate: false,
  replaced: false,
  deleted: false,
  ackMs: 0,
};

export async function until<T>(test: () => T, what = "a condition", timeoutMs = 90_000): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(10)) {
    const value = test();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

export abstract class StandIn {
  /** Each breach of the platform's limits. */
  readonly violations: string[] = [];
  /** Posts that the bot made unprompted, to channels and to members. */
  readonly posts: (Seen & { channel: string })[] = [];
  readonly requests: string[] = [];
  connections = 0;
  url = "";
  protected socket: WebSocket | undefined;
  private readonly faults: { route: RegExp; answer: Fault; times: number }[] = [];
  private readonly server = createServer((request, response) => {
    void this.serve(request).then(
      ({ status = 200, body, headers }) => {
        response.writeHead(status, { ...(body !== undefined && { "content-type": "application/json" }), ...headers });
        response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
      },
      () => response.destroy(),
    );
  });
  private readonly sockets = new WebSocketServer({ server: this.server });

  /** The settings that point a bot here. */
  abstract get env(): Record<string, string>;
  abstract command(name: string, options?: Record<string, string>, who?: Who): Promise<Seen>;
  abstract press(id: string, who?: Who): Promise<Seen>;
  abstract submit(
    form: NonNullable<Seen["form"]>,
    fields: Record<string, string>,
    who?: Who,
    file?: Seen["files"][number],
  ): Promise<Seen>;
  abstract messageAction(text: string): Promise<Seen>;
  protected abstract greet(socket: WebSocket): void;
  protected abstract answer(route: string, request: IncomingMessage, bytes: Buffer): Promise<Answer>;

  async start(): Promise<this> {
    this.sockets.on("connection", (socket) => {
      this.socket = socket.on("error", () => undefined);
      this.connections++;
      this.greet(socket);
    });
    await once(this.server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.server.closeAllConnections();
    this.server.close();
  }

  dropSocket(): void {
    this.socket?.terminate();
  }

  fail(route: RegExp, answer: Fault, times = 1): void {
    this.faults.push({ route, answer, times });
  }

  click(seen: Seen, label: string, who?: Who): Promise<Seen> {
    if (!seen.buttons[label]) throw new Error(`No button "${label}" under: ${seen.text}`);
    return this.press(seen.buttons[label], who);
  }

  protected insist(holds: unknown, limit: string): void {
    if (!holds) this.violations.push(limit);
  }

  private async serve(request: IncomingMessage): Promise<Answer> {
    const route = `${request.method} ${decodeURIComponent(request.url!.split("?")[0]!)}`;
    const bytes = await buffer(request);
    const fault = this.faults.find((each) => each.route.test(route) && each.times-- > 0)?.answer;
    const isTaken = !fault || (typeof fault === "string" && fault.endsWith("-after"));
    const answer = !isTaken ? fault : await this.answer(route, request, bytes);
    this.requests.push(route);
    if (typeof fault !== "string") return answer as Answer;
    if (fault.startsWith("reset")) request.socket.resetAndDestroy();
    if (fault.startsWith("close")) request.socket.end();
    if (fault.startsWith("cut"))
      request.socket.end("HTTP/1.1 200 OK\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n{");
    return new Promise(() => undefined);
  }
}

export async function formData(request: IncomingMessage, bytes: Buffer): Promise<FormData> {
  return new Response(new Uint8Array(bytes), {
    headers: { "content-type": request.headers["content-type"]! },
  }).formData();
}
