// Uses a field directly, in place of a method that borrows all of `self` to reach it.
//   struct Shop { name: String, sales: u32 }
//   impl Shop { fn name(&self) -> &str { &self.name } }
// - fn sell(shop: &mut Shop) { let name = shop.name(); shop.sales += 1; println!("{name}"); }
// + fn sell(shop: &mut Shop) { let name = &shop.name; shop.sales += 1; println!("{name}"); }
import { isKind, type Fault } from "../../facts/fault.js";
import type { Site } from "../../facts/site.js";
import type { Item } from "../../syntax/elision.js";
import { asMethodCall, asReceiver, mentionsOf, tailOf, type MethodCall } from "../../syntax/expressions.js";
import { containerOf, isAsync, nameOf } from "../../syntax/items.js";
import { sideBySide } from "../../syntax/macro-arguments.js";
import { replace } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { editsOf, offer, type Candidate, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { textAfter, widening } from "../statements.js";
import { borrowOf, expressionAt } from "../uses.js";

function inline(method: Item, call: MethodCall): Candidate[] {
  const body = method.node.child("body")!;
  const whole = body.parts.length === 1 ? (tailOf(body) ?? body.parts[0]!.parts[0]) : undefined;
  // The call of an `async fn` stands for a future, so it can be replaced only by the one that its body awaits.
  const only = !isAsync(method.node) ? whole : whole?.is("await_expression") ? whole.parts[0] : undefined;
  if (only?.all("await_expression").length) return [];
  const parameters = method.signature!.parameters.slice(1);
  if (!only || only.text.includes("\n") || only.all("return_expression", "try_expression").length > 0) return [];
  const substitutions = [
    ...mentionsOf("self", only).map((self) => replace(self, call.receiver.text)),
    ...parameters.flatMap(({ name }, index) =>
      mentionsOf(name, only).map((use) =>
        replace(use, use.is("string_literal") ? use.text : (call.args[index]?.text ?? name)),
      ),
    ),
  ];
  // An argument must be worked out once, and in its turn.
  if (
    call.args.filter((argument) => argument.all("call_expression").length > 0).length > 1 ||
    parameters.some(
      ({ name }, index) => mentionsOf(name, only).length !== 1 && call.args[index]?.all("call_expression").length,
    )
  )
    return [];
  const text = textAfter(only, substitutions);
  const isReceiver = widening(call.node).length > 1 || call.node.parent!.is("binary_expression");
  const written =
    isReceiver && asReceiver(only) !== only.text
      ? only.is("reference_expression")
        ? text.replace(/^&(mut )?/, "")
        : `(${text})`
      : text;
  return [
    offer(
      "fields-apart",
      only.is("reference_expression", "field_expression") ? COST.inlineAccessor : COST.inlineMethod,
      {
        edits: [replace(call.node, written)],
        summary: `Use the field directly in place of calling ${code(call.method.text)}: the compiler keeps fields apart, but a method borrows them all.`,
        blame: [call.node],
      },
    ),
  ];
}

/** The calls of the snippet's own methods on either side of a conflict. */
export function conflictingMethods({ analysis }: Site, fault: Fault): { method: Item; call: MethodCall }[] {
  if (!isKind(fault, "conflict")) return [];
  const captured = fault.marks
    .filter(({ role }) => role.endsWith("-capture"))
    .map((span) => analysis.root.covering(span));
  return [fault.at, borrowOf(fault), ...captured].flatMap((marked) => {
    const node = marked && sideBySide(marked) ? expressionAt(marked, marked) : marked;
    const call = node && (asMethodCall(node) ?? asMethodCall(widening(node)[1]));
    const method = analysis.items.find(
      ({ node, signature }) => signature?.receiver && node.child("body") && nameOf(node) === call?.method.text,
    );
    return call && method && containerOf(method.node) ? [{ method, call }] : [];
  });
}

export const inlineAccessor: Edit = (site, fault) => {
  const each = conflictingMethods(site, fault).flatMap(({ method, call }) => inline(method, call));
  if (each.length !== 2 || !sideBySide(fault.at)) return each;
  const both = offer("fields-apart", COST.inlineAccessor, {
    edits: each.flatMap(editsOf),
    summary: "Wait on the fields directly: the compiler keeps fields apart, but a method borrows them all.",
    blame: each.flatMap(({ blame }) => blame),
  });
  return [both, ...each];
};
