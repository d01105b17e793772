// Has a result own the local that it borrowed.
// - fn sizes() -> impl Iterator<Item = u8> { let all = vec![1]; all.iter().copied() }
// + fn sizes() -> impl Iterator<Item = u8> { let all = vec![1]; all.into_iter() }
import type { Fault } from "../../facts/fault.js";
import type { Analysis } from "../../syntax/analyse.js";
import { argumentsOf, asMethodCall, calleeName, resultsOf } from "../../syntax/expressions.js";
import { baseName, isAsync, nameOf } from "../../syntax/items.js";
import { contains, insertAt, replace, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import { offer, type Candidate, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { ownType } from "../owned-forms.js";
import { tidied } from "../signatures/parameters.js";
import { widening } from "../statements.js";
import { borrowOf } from "../uses.js";

/** Methods that borrow their receiver, and their twins that consume it. */
const CONSUMING = new Map(
  Object.entries({
    iter: "into_iter",
    keys: "into_keys",
    values: "into_values",
    drain: "into_iter",
    get_mut: "into_mut",
    get: "into_mut",
  }),
);

/** The result's type, or the alias that it names, then has to be that of an iterator that owns its items. */
function owningIterators({ items }: Analysis, fn: Node): TextEdit[] {
  const result = fn.child("return_type");
  const aliases = items
    .filter(({ node }) => node.is("type_item") && result?.text.includes(nameOf(node)))
    .map(({ node }) => node);
  return [...(result ? [result] : []), ...aliases]
    .flatMap((type) => type.all("generic_type", "type_binding"))
    .flatMap((type) => {
      if (type.is("type_binding")) return /copied|cloned/.test(fn.text) ? [] : ownType(type.child("type")!);
      return baseName(type) === "Iter"
        ? [replace(type, `std::vec::IntoIter<${type.child("type_arguments")!.parts.at(-1)!.text}>`)]
        : [];
    });
}

/** What is returned cannot borrow a local, so it has to consume it. */
function consume(analysis: Analysis, fault: Fault): Candidate[] {
  const calls = borrowOf(fault) ? widening(borrowOf(fault)!).flatMap((node) => asMethodCall(node) ?? []) : [];
  const found = calls.flatMap(({ method, receiver, node, args }) => {
    const owned = CONSUMING.get(method.text);
    if (!owned || (owned === "into_mut" && args.length > 0)) return [];
    const copy = asMethodCall(widening(node)[1]);
    const end = copy && /^(cloned|copied)$/.test(copy.method.text) ? copy.node.end : node.end;
    return [
      offer("consume", COST.consumeLocal, {
        edits: tidied(analysis, [
          replace({ start: method.start, end }, `${owned}()`),
          ...owningIterators(analysis, fault.fn),
        ]),
        summary: `Use ${code(`${owned}()`)}, so that the result owns ${code(receiver.text, 30)} and does not borrow it.`,
        blame: [method],
        changesTypes: true,
      }),
    ];
  });
  const closure = fault.at.closest("closure_expression");
  const result = resultsOf(closure ?? fault.fn).find((each) => contains(each, fault.at) || contains(fault.at, each));
  const callsAsync = analysis.items.some(({ node }) => result && isAsync(node) && nameOf(node) === calleeName(result));
  const future =
    callsAsync || (!closure && /Future/.test(fault.fn.child("return_type")?.text ?? "")) ? result : undefined;
  const inner = future && /^(Box::pin|Box::new)\(/.test(future.text) ? argumentsOf(future)[0] : future;
  if (inner && !inner.is("async_block"))
    found.push(
      offer("consume", COST.wrapInAsyncMove, {
        edits: [replace(inner, `async move { ${inner.text}.await }`)],
        summary: "Wrap it in an `async move` block, which owns what the future borrows.",
        blame: [inner],
      }),
    );
  const returned = resultsOf(closure ?? fault.fn).find(
    (result) => asMethodCall(result) && (contains(result, fault.at) || contains(fault.at, result)),
  );
  const isIterator = closure
    ? asMethodCall(closure.parent?.parent)?.method.text === "flat_map"
    : /Iterator/.test(fault.fn.child("return_type")?.text ?? "");
  if (!returned || !isIterator) return found;
  const summary = "Collect the items first, so that nothing borrowed is returned. They are then all made at once.";
  return [
    ...found,
    ...["", ".map(String::from)"].map((step) =>
      offer("own", COST.collectFirst, {
        changesTypes: true,
        edits: [insertAt(returned.end, `${step}.collect::<Vec<_>>()${closure ? "" : ".into_iter()"}`)],
        summary,
        blame: [fault.at],
      }),
    ),
  ];
}

export const consumeLocal: Edit = ({ analysis }, fault) => (fault.kind === "dangling" ? consume(analysis, fault) : []);
