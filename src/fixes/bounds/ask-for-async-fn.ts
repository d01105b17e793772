// Asks for an `AsyncFn`, whose future may borrow from the argument.
// - async fn run<Fut: std::future::Future<Output = ()>>(step: fn(&u8) -> Fut) { step(&1).await }
// + async fn run(step: impl AsyncFn(&u8)) { step(&1).await }
//   async fn show(_: &u8) {}
//   fn start() { run(show); }
import type { Item } from "../../syntax/elision.js";
import { boundsOf, genericsOf, removeEntries } from "../../syntax/items.js";
import { inputSlots } from "../../syntax/signature.js";
import { insertAt, replace, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import { offer, type Candidate, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { callees, callsOf } from "../relevance.js";
import { mayNeedEveryLifetime } from "./quantify-bound.js";

/** `|x| async move { .. }` as `async |x| { .. }`. */
function asAsyncClosure(argument: Node): TextEdit[] {
  const body =
    argument.is("closure_expression") && !argument.text.startsWith("async") ? argument.child("body")! : undefined;
  if (!body?.is("async_block", "call_expression")) return [];
  const block = body.childOfType("block");
  return [
    insertAt(argument.start, "async "),
    block ? replace({ start: body.start, end: block.start }, "") : insertAt(body.end, ".await"),
  ];
}

/** `F: Fn(&T) -> Fut` has one future type for every borrow, so the future cannot hold any. `AsyncFn` lifts that. */
function asAsyncBound({ node, nested }: Item, lendsCaptures: boolean): Candidate[] {
  return nested.flatMap((signature) => {
    const [trait, result] = [signature.node.child("trait"), signature.node.child("return_type")];
    const parameter = genericsOf(node).find((entry) => entry.child("name")?.text === result?.text);
    const bound = boundsOf(node).find(({ subject }) => subject === result?.text)?.bounds;
    const output = bound?.all("type_binding")[0]?.child("type");
    if (!parameter || !bound || !output || !bound.text.includes("Future")) return [];
    if (inputSlots(signature).length === 0 && !lendsCaptures) return [];
    const predicate = bound.parent!.is("where_predicate") ? bound.parent! : undefined;
    const isAlone = predicate?.parent!.parts.length === 1;
    const edits = [
      trait ? insertAt(trait.start, "Async") : replace(signature.node.childOfType("fn")!, "impl AsyncFn"),
      replace(
        { start: signature.node.child("parameters")!.end, end: result!.end },
        output.text === "()" ? "" : ` -> ${output.text}`,
      ),
      ...callsOf(node).flatMap(({ args }) => args.flatMap(asAsyncClosure)),
      ...removeEntries(parameter.parent!, [parameter]),
      ...(predicate
        ? [
            {
              start: node.source.slice(0, (isAlone ? predicate.parent! : predicate).start).trimEnd().length,
              end: isAlone ? node.child("body")!.start : predicate.end + Number(node.source[predicate.end] === ","),
              text: isAlone ? " " : "",
            },
          ]
        : []),
    ];
    return [
      offer("higher-rank", COST.askForAsyncFn, {
        edits,
        summary: `Ask for ${code(`Async${trait?.text ?? "Fn"}`)}, whose future may borrow from ${lendsCaptures ? "the closure" : "the argument"}. It needs Rust 1.85.`,
        blame: [signature.node],
        subject: node,
      }),
    ];
  });
}

export const askForAsyncFn: Edit = (site, fault) => {
  const lendsCaptures = fault.kind === "capture-escapes";
  return lendsCaptures || mayNeedEveryLifetime(fault)
    ? callees(site, fault).flatMap(({ item }) => asAsyncBound(item, lendsCaptures))
    : [];
};
