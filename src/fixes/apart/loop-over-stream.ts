// Takes a stream's items in a loop, whose body may change variables that a closure's futures may not.
//   struct Pages;
//   impl Pages {
//       async fn for_each<F>(self, _: impl FnMut(u8) -> F) {}
//       async fn next(&self) -> Option<u8> { None }
//   }
//   async fn add(mut total: u8) {
// -     Pages.for_each(|size| async { total += size; }).await;
// +     let mut items = std::pin::pin!(Pages);
// +     while let Some(size) = items.next().await { total += size; }
//   }
import { asMethodCall } from "../../syntax/expressions.js";
import { replace } from "../../syntax/text.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { flush, freshVariable, indentOf, indented, leavesEarly } from "../statements.js";

export const loopOverStream: Edit = (_, fault) => {
  const closure = fault.kind === "capture-escapes" ? fault.at.closest("closure_expression") : undefined;
  const [call, body] = [asMethodCall(closure?.parent?.parent), closure?.child("body")];
  const statement = call?.node.parent?.is("await_expression") ? call.node.parent.parent : undefined;
  if (call?.method.text !== "for_each" || !statement?.is("expression_statement")) return [];
  // With `move`, each future changed a copy of its own.
  if (!body?.is("async_block") || body.childOfType("move") || leavesEarly(body)) return [];
  const [parameter] = closure!.child("parameters")!.parts;
  const [name, indent] = [freshVariable(fault.fn, "items", "stream_items"), indentOf(statement)];
  const block = indented(flush(body, body.childOfType("block")!.text), indent);
  const pattern = parameter?.child("pattern") ?? parameter;
  const text = `let mut ${name} = std::pin::pin!(${call.receiver.text});\n${indent}while let Some(${pattern?.text}) = ${name}.next().await ${block}`;
  const summary =
    "Take the items in a `while let` loop. They are still handled one at a time, and now the compiler can see that.";
  return [offer("loop", COST.loopOverStream, { edits: [replace(statement, text)], summary, blame: [call.method] })];
};
