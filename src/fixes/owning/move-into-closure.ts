// Has a closure or an async block own what it captures.
// - fn adder(step: u8) -> impl Fn(u8) -> u8 { |size| size + step }
// + fn adder(step: u8) -> impl Fn(u8) -> u8 { move |size| size + step }
import { isKind, type Fault } from "../../facts/fault.js";
import { bindingOf } from "../../syntax/expressions.js";
import { contains, insertAt, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import { offer, type Candidate, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { borrowOf, BROKEN_PROMISES, lenderOf, moveOf } from "../uses.js";
import { capturedBy } from "./give-closure-its-own.js";

export const CLOSURES = ["closure_expression", "async_block"];

export function kindOf(closure: Node): string {
  return closure.is("async_block") ? "block" : "closure";
}

export function addMove(closure: Node): TextEdit[] {
  if (closure.childOfType("move")) return [];
  return [insertAt((closure.child("parameters") ?? closure.childOfType("block"))!.start, "move ")];
}

export function closuresInvolved(fault: Fault): Node[] {
  const holding = [fault.at, borrowOf(fault), moveOf(fault)].flatMap((node) => node?.closest(...CLOSURES) ?? []);
  const inside =
    isKind(fault, ...BROKEN_PROMISES) || fault.code === "E0515" ? fault.at.all(...CLOSURES).slice(0, 2) : [];
  return [...new Set([...holding, ...inside])];
}

function moveInto(closure: Node, fault: Fault): Candidate[] {
  const name = lenderOf(fault);
  if (closure.childOfType("move")) return [];
  const captured = capturedBy(closure, fault.fn);
  // What the closure makes, or never sees, is not a capture that `move` could change.
  const isOfNoUse = captured.length === 0 && closure.all(...CLOSURES).length === 1 && !/\bself\b/.test(closure.text);
  const isOwnLocal =
    fault.kind === "dangling" && name !== undefined && contains(closure, bindingOf(name, fault.at) ?? fault.fn);
  if (
    fault.kind === "dangling" &&
    fault.how === "returned" &&
    (isOfNoUse || (isOwnLocal && closure.all(...CLOSURES).length === 1))
  )
    return [];
  const isOnlyOne = captured.length <= 1 && fault.fn.all(...CLOSURES).length === 1;
  const snapshot = fault.kind === "conflict" ? " It then keeps the value as it was when the closure was made." : "";
  const summary = `Add \`move\`, so that the ${kindOf(closure)} owns ${name && isOnlyOne ? code(name) : "what it captures"}.${snapshot}`;
  const nested = closure.all(...CLOSURES).concat(closure.parent!.closest(...CLOSURES) ?? []);
  return [addMove(closure), nested.flatMap(addMove)].map((edits, index) =>
    offer("move-closure", (snapshot ? COST.moveSnapshot : COST.moveIntoClosure) + index, {
      edits,
      summary,
      blame: [{ start: closure.start, end: closure.start }],
    }),
  );
}

export const moveIntoClosure: Edit = (_, fault) =>
  isKind(fault, "dangling", "conflict", ...BROKEN_PROMISES)
    ? closuresInvolved(fault).flatMap((closure) => moveInto(closure, fault))
    : [];
