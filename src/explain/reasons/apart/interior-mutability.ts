import { calleeOf } from "../../../facts/typing.js";
import { methodCalls } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, Experiment, ReasonRule } from "../claim.js";
import { rootVariable } from "../places.js";

/** The types that allow change through `&`, their methods that make it, and what keeps that safe. */
const CELLS: [type: RegExp, methods: RegExp, guarantee: string][] = [
  [
    /^RefCell$/,
    /^(borrow_mut|replace|take)$/,
    "It checks the rule of one writer at run time instead, and panics if a mutable borrow overlaps another.",
  ],
  [
    /^Cell$/,
    /^(set|replace|take|update)$/,
    "It never lends out its contents, and stays on one thread, so nothing can be looking at the old value.",
  ],
  [
    /^(Mutex|RwLock)$/,
    /^(lock|write)$/,
    "It keeps to the rule of one writer at run time instead, by making the others wait.",
  ],
  [
    /^Atomic/,
    /^(store|swap|fetch_\w+)$/,
    "Each change is a single step of the processor, so none can be seen half done.",
  ],
];

/** `fn log(&self) { self.lines.borrow_mut().push(..) }` */
export const interiorMutability: ReasonRule = {
  id: "interior-mutability",
  surprise: 3,
  cues: /&self|\bmut\b|immutabl|mutat|shared|cell|mutex|chang|modif|run.?time|panic/gi,
  claims: ({ root, bodies }) =>
    methodCalls(root).flatMap(({ node, receiver, method, args }): Claim[] => {
      const type = CELLS.some(([, methods]) => methods.test(method.text)) ? calleeOf(bodies, node)?.owner : undefined;
      const guarantee = CELLS.find(([name, methods]) => name.test(type ?? "") && methods.test(method.text))?.[2];
      if (!type || !guarantee) return [];
      const asksForMut =
        args.length === 0 && method.text !== "take"
          ? replace(method, "get_mut")
          : method.text === "set"
            ? replace(node, `*${receiver.text}.get_mut() = ${args[0]!.text}`)
            : undefined;
      const claim = (experiment?: Experiment): Claim => ({
        at: method,
        names: [type, method.text, rootVariable(receiver) ?? ""],
        near: [node.closest("function_item")],
        ...(experiment && { experiment }),
        words: ({ rejected }) => ({
          summary: `${code(type)} has interior mutability: ${code(method.text)} needs only a shared reference, and still lets the contents change.`,
          detail: `So the compiler sees no \`&mut\` of ${code(receiver.text, 30)}. ${guarantee}${experiment ? ` Ask for a real \`&mut\`, with \`get_mut\`, and ${rejected}.` : ""}`,
          marks: [[method, "changes it through a &"]],
        }),
      });
      const change = `Call \`get_mut\` in place of ${code(method.text)}`;
      return [
        ...(asksForMut ? [claim({ change, edits: [asksForMut], codes: ["E0596", "E0594", "E0499", "E0502"] })] : []),
        claim(),
      ];
    }),
};
