// The bot in a terminal: slash commands are typed, and buttons are pressed by number.
import { randomUUID } from "node:crypto";
import { createReadStream, existsSync, statSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import type { Outbox, Outcome, Request, Upload } from "../../../commands/command.js";
import { footnote, say, type Button, type Form, type Reply } from "../../reply/reply.js";
import { depthChange, tokenize } from "../../syntax/tokens.js";
import { code } from "../../syntax/wording.js";
import type { Router } from "../router.js";
import { readTyped } from "../typed-options.js";
import { lookOf, terminalText } from "./render.js";

const HOW_TO =
  "Paste Rust code or type a command. Press a button by its number or label. `/help` lists the commands; `/quit` leaves.";
/** Lines that arrive this close together are one paste. */
const PASTE_GAP_MS = 40;

function uploadOf(path: string | undefined): { upload?: Upload } {
  if (!path) return {};
  const size = existsSync(path) ? statSync(path).size : 0;
  return { upload: { name: path, size, read: (maxBytes) => buffer(createReadStream(path, { end: maxBytes })) } };
}

function isUnfinished(text: string): boolean {
  if (text.includes("```")) return text.split("```").length % 2 === 0;
  return tokenize(text).reduce((depth, token) => depth + depthChange(token), 0) > 0;
}

export class Terminal {
  private readonly readline = createInterface({
    input: process.stdin,
    output: process.stdout,
    terminal: process.stdin.isTTY === true && process.stdout.isTTY === true,
  });
  private readonly typed: string[] = [];
  private wake: (() => void) | undefined;
  private ended = false;
  private buttons: Button[] = [];

  readonly outbox: Outbox = {
    obstacle: () => Promise.resolve(undefined),
    post: (_, reply) => Promise.resolve((this.show(reply), { messageId: randomUUID() })),
    tell: (_community, _member, reply) => Promise.resolve((this.show(reply), true)),
  };

  constructor(
    private readonly router: Router,
    /** Does what has come due, such as a weekly post. */
    private readonly tick: () => Promise<void>,
  ) {
    this.readline.on("line", (line) => (this.typed.push(line), this.wake?.()));
    this.readline.on("close", () => ((this.ended = true), this.wake?.()));
  }

  async run(opening?: string): Promise<void> {
    if (opening) {
      process.stdout.write(`> ${opening}\n`);
      await this.handle(opening);
    }
    this.show({ blocks: [footnote(HOW_TO)] });
    for (
      let text = await this.readMessage();
      text !== undefined && !/^\/?(quit|exit)$/.test(text.trim());
      text = await this.readMessage()
    ) {
      if (text.trim()) await this.handle(text.trim());
      await this.tick();
    }
    this.readline.close();
  }

  private async readLine(prompt: string): Promise<string | undefined> {
    if (this.typed.length === 0 && !this.ended) {
      this.readline.setPrompt(prompt);
      if (process.stdin.isTTY) this.readline.prompt();
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.typed.shift();
  }

  /** A message goes on while its brackets or fence are open, and while more code is already waiting. */
  private async readMessage(): Promise<string | undefined> {
    let text = await this.readLine("> ");
    const takesCode =
      text !== undefined &&
      (!text.startsWith("/") || text.startsWith("//") || /^\/\S*lifetime\s+\S/.test(text)) &&
      !this.buttonFor(text);
    while (takesCode && text?.trim()) {
      if (process.stdin.isTTY) await new Promise((resolve) => setTimeout(resolve, PASTE_GAP_MS));
      const next = this.typed.find((line) => line.trim());
      const continues =
        next !== undefined &&
        (process.stdin.isTTY ||
          /^(\s|\/\/|#\[|[{}]|(pub|fn|struct|enum|impl|trait|use|mod|type|const|static|let|async|where)\b)/.test(next));
      const line = isUnfinished(text) || continues ? await this.readLine("… ") : undefined;
      if (line === undefined || line === ".") break;
      text += `\n${line}`;
    }
    return text;
  }

  private buttonFor(text: string): Button | undefined {
    const typed = text.trim().toLowerCase();
    const exact = this.buttons.find(({ label }, index) => [label.toLowerCase(), String(index + 1)].includes(typed));
    const begun = this.buttons.filter(({ label }) => label.toLowerCase().startsWith(`${typed} `));
    return exact ?? (begun.length === 1 ? begun[0] : undefined);
  }

  private request(): Request {
    return {
      platform: "terminal",
      eventId: randomUUID(),
      member: { community: "terminal:local", id: "you", name: "You" },
      channel: "terminal",
      inCommunity: true,
      standing: () =>
        Promise.resolve({ admin: true, roles: [], timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone }),
      commandName: this.router.commandName,
    };
  }

  private async handle(text: string): Promise<void> {
    const button = this.buttonFor(text);
    if (button)
      return this.deliver(
        await this.router.runAction(button.action, { ...this.request(), args: button.action.args, fields: {} }),
      );
    const line = /^\/?help$/.test(text) ? this.router.commandName("help") : text;
    const [, name, rest] = /^\/([\w-]+)([^]*)$/.exec(line) ?? [text, this.router.registeredName("lifetime"), text];
    const command = this.router.find(name!);
    if (!command) return this.show(say(`There is no ${code(`/${name}`)}. \`/help\` lists the commands.`));
    const read = readTyped(command, rest!);
    if ("mistake" in read) return this.show(say(read.mistake));
    await this.deliver(
      await this.router.runCommand(command, { ...this.request(), ...read, ...uploadOf(read.options.file) }),
    );
  }

  private async deliver(outcome: Outcome): Promise<void> {
    if (outcome.kind === "form") return this.fill(outcome.form);
    if (outcome.kind === "delete") {
      this.buttons = [];
      return this.show(say("Deleted."));
    }
    this.show(outcome.kind === "later" ? await outcome.work(() => undefined) : outcome.reply);
  }

  private async fill({ action, fields }: Form): Promise<void> {
    const values: Record<string, string> = {};
    for (const { name, label, multiline, value } of fields) {
      const hint = multiline ? " (end with a line that holds only a full stop)" : "";
      this.show({
        blocks: [
          footnote(`${label}${hint}${value ? "; leave it empty to keep this" : ""}:`),
          ...(value ? [{ kind: "code", language: "rust", code: value } as const] : []),
        ],
      });
      const lines: string[] = [];
      for (let line = await this.readLine("… "); line !== undefined && line !== "."; line = await this.readLine("… ")) {
        lines.push(line);
        if (!multiline) break;
      }
      values[name] = lines.join("\n").trim() ? lines.join("\n") : (value ?? "");
    }
    await this.deliver(await this.router.runAction(action, { ...this.request(), args: action.args, fields: values }));
  }

  private show(reply: Reply): void {
    const blocks = [...reply.blocks];
    if (reply.file) {
      const path = existsSync(reply.file.name) ? reply.file.name.replace(".", `-${Date.now()}.`) : reply.file.name;
      writeFileSync(path, reply.file.content, { flag: "wx" });
      blocks.push(footnote(`Saved as \`${path}\`.`));
    }
    if (reply.buttons?.length) this.buttons = reply.buttons;
    process.stdout.write(`\n${terminalText({ ...reply, blocks }, lookOf(process.stdout))}\n`);
  }
}
