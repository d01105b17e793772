// The other end of aside.ts.
import type { Check, Compiling } from "../compiler/compiler.js";
import { CrateSet } from "../compiler/crates/set.js";
import { answer } from "./answer.js";
import type { FromAside, ToAside } from "./aside.js";

const checks = new Map<number, (check: Check) => void>();
let lastCheckId = 0;

function send(message: FromAside): void {
  process.send!(message);
}

function begin({ id, post, edition, budgetMs, compiler: host }: Extract<ToAside, { kind: "answer" }>): void {
  const compiler: Compiling | null = host && {
    toolchain: host.toolchain,
    crates: host.crates && new CrateSet(host.crates.folder, host.crates.record, host.crates.isConfined),
    check: (source, options) =>
      new Promise((resolve) => {
        checks.set(++lastCheckId, resolve);
        send({ kind: "check", id, checkId: lastCheckId, source, options });
      }),
  };
  answer(post, {
    compiler,
    edition,
    budgetMs,
    onBug: (error) => send({ kind: "bug", id, error }),
    onVerdict: (partial) => send({ kind: "verdict", id, partial }),
  }).then(
    (answered) => send({ kind: "answered", id, answer: answered }),
    (error: unknown) => send({ kind: "failed", id, error }),
  );
}

process.on("message", (message: ToAside) => {
  if (message.kind === "answer") return begin(message);
  checks.get(message.checkId)!(message.check);
  checks.delete(message.checkId);
});
