// Has a stored future own what its `async fn` is lent.
//   async fn probe(_: &str) {}
//   fn start(pending: &mut Vec<std::pin::Pin<Box<dyn std::future::Future<Output = ()>>>>) {
//       let host = String::new();
// -     pending.push(Box::pin(probe(&host)));
// +     pending.push(Box::pin(async move { probe(&host).await }));
//   }
import { bindingOf, calleeName, LOOPS } from "../../syntax/expressions.js";
import { isAsync, nameOf } from "../../syntax/items.js";
import { contains } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { around, precede } from "../statements.js";
import { borrowOf, lenderOf } from "../uses.js";

export const ownInFuture: Edit = ({ analysis }, fault) => {
  const lent = fault.kind === "dangling" && fault.how === "dropped" ? borrowOf(fault) : undefined;
  const [call, name] = [lent?.parent?.closest("call_expression"), lenderOf(fault)];
  const isFuture = analysis.items.some(({ node }) => call && isAsync(node) && nameOf(node) === calleeName(call));
  if (!call || !name || !isFuture || call.parent!.is("await_expression")) return [];
  // Any other call among the arguments would now run later.
  if (call.all("call_expression", "macro_invocation", "try_expression").length > 1) return [];
  const loop = call.closest(...LOOPS);
  const outer = call.all("identifier").filter((use) => {
    const binding = bindingOf(use.text, use);
    const isLent = use.parent!.is("reference_expression") || use.field === "value";
    return binding && isLent && use.text !== name && !(loop && contains(loop, binding));
  });
  const lines = [...new Set(outer.map(({ text }) => `let ${text} = &${text};`))].join("\n");
  return ["", ...(lines ? [lines] : [])].map((lead, index) =>
    offer("consume", COST.wrapInAsyncMove + index, {
      edits: [...(lead ? precede(call, lead) : []), ...around(call, "async move { ", ".await }")],
      summary: `Wrap the call in an \`async move\` block, so that the future owns ${code(name)}.${lead ? " What else it needs is only lent to it." : ""}`,
      blame: [call],
    }),
  );
};
