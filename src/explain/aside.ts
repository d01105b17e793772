// Long code is explained in a process of its own, so that the bot's event loop stays free. Its checks come back
// here, to the one queue of sandboxed compilers.
import { fork, type ChildProcess } from "node:child_process";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Check, CheckOptions, Compiling } from "../compiler/compiler.js";
import type { CrateSet } from "../compiler/crates/set.js";
import type { Post } from "../snippet/post.js";
import type { Answer, AnswerOptions } from "./answer.js";
import type { Explanation } from "./explanation.js";

const IDLE_MS = 5 * 60_000;

export type ToAside =
  | ({
      kind: "answer";
      id: number;
      post: Post;
      compiler: {
        toolchain: Compiling["toolchain"];
        crates: Pick<CrateSet, "folder" | "record" | "isConfined"> | undefined;
      } | null;
    } & Pick<AnswerOptions, "edition" | "budgetMs">)
  | { kind: "checked"; checkId: number; check: Check };

export type FromAside = { id: number } & (
  | { kind: "check"; checkId: number; source: string; options: CheckOptions }
  | { kind: "verdict"; partial: Explanation }
  | { kind: "bug" | "failed"; error: unknown }
  | { kind: "answered"; answer: Answer }
);

interface Job {
  options: AnswerOptions;
  resolve(answer: Answer | undefined): void;
  reject(error: unknown): void;
}

export class Aside {
  private child: ChildProcess | undefined;
  private readonly jobs = new Map<number, Job>();
  private lastId = 0;
  private idle: NodeJS.Timeout | undefined;

  /** Undefined if the process could not start or was ended, and the caller has to do the work. */
  answer(post: Post, options: AnswerOptions): Promise<Answer | undefined> {
    const { compiler, edition, budgetMs } = options;
    clearTimeout(this.idle);
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.jobs.set(id, { options, resolve, reject });
      const child = (this.child ??= this.start());
      child.channel?.ref();
      child.ref();
      const host = compiler && { toolchain: compiler.toolchain, crates: compiler.crates };
      send(child, { kind: "answer", id, post, edition, budgetMs, compiler: host });
    });
  }

  private start(): ChildProcess {
    const extension = extname(fileURLToPath(import.meta.url));
    // It has no use for the host's tokens. It ends when its channel closes, as it does when the bot ends.
    const child = fork(fileURLToPath(new URL(`aside-process${extension}`, import.meta.url)), {
      env: {},
      cwd: fileURLToPath(new URL(".", import.meta.url)),
      execArgv: extension === ".ts" ? ["--import", "tsx"] : [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    const abandon = (): void => {
      if (this.child !== child) return;
      this.child = undefined;
      child.kill();
      for (const id of [...this.jobs.keys()]) this.end(id).resolve(undefined);
    };
    return child
      .on("message", (message: FromAside) => this.receive(child, message))
      .on("error", abandon)
      .on("exit", abandon);
  }

  private receive(child: ChildProcess, message: FromAside): void {
    const options = this.jobs.get(message.id)?.options;
    if (!options) return;
    switch (message.kind) {
      case "check":
        return void options
          .compiler!.check(message.source, message.options)
          .then((check) => send(child, { kind: "checked", checkId: message.checkId, check }));
      case "verdict":
        return options.onVerdict(message.partial);
      case "bug":
        return options.onBug(message.error);
      case "failed":
        return this.end(message.id).reject(message.error);
      case "answered":
        return this.end(message.id).resolve(message.answer);
    }
  }

  private end(id: number): Job {
    const job = this.jobs.get(id)!;
    this.jobs.delete(id);
    const { child } = this;
    if (child && this.jobs.size === 0) {
      child.channel?.unref();
      child.unref();
      this.idle = setTimeout(() => {
        if (this.child === child) this.child = undefined;
        child.kill();
      }, IDLE_MS).unref();
    }
    return job;
  }
}

function send(child: ChildProcess, message: ToAside): void {
  if (child.connected) child.send(message);
}
