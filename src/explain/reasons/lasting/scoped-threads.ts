import { calleeName, methodCalls } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import { codeList } from "../../../syntax/wording.js";
import type { ReasonRule } from "../claim.js";
import { capturesOf } from "../places.js";

/** `thread::scope(|s| { s.spawn(|| show(&local)); })` */
export const scopedThreads: ReasonRule = {
  id: "scoped-threads",
  surprise: 3.5,
  cues: /thread|static|scope|\bmove\b|\barc\b|spawn/gi,
  claims: ({ root }) =>
    root
      .all("call_expression")
      .filter((call) => calleeName(call) === "scope")
      .flatMap((scope) =>
        methodCalls(scope, "spawn").map(({ node, method, args: [closure] }) => {
          const names = closure ? capturesOf(closure).map(({ text }) => text) : [];
          return {
            at: node,
            names,
            near: [scope],
            experiment: {
              change: "Start the thread with `thread::spawn`",
              edits: [replace({ start: node.start, end: method.end }, "std::thread::spawn")],
              codes: ["E0373", "E0597", "E0521", "E0499", "E0502", "E0505"],
            },
            words: ({ rejected }) => ({
              summary:
                "`thread::scope` waits for all its threads before it returns, so they may borrow local variables.",
              detail: `${names.length > 0 ? codeList(names) : "What they borrow"} cannot be dropped before then, so no \`'static\` is asked for. A thread from \`thread::spawn\` could run on for longer, and with that ${rejected}.`,
              borrows: [closure],
              marks: [[{ start: scope.end - 1, end: scope.end }, "all the threads have ended"]],
            }),
          };
        }),
      ),
};
