// Pins a future or a stream where it is made, so that it can be lent and polled again.
//   async fn step(_: &mut (impl std::future::Future + Unpin)) {}
//   async fn run() {
// -     let mut job = async {};
// +     let mut job = std::pin::pin!(async {});
//       step(&mut job).await;
//   }
import type { Fault } from "../../facts/fault.js";
import { unpinnedValue } from "../../facts/pinning.js";
import { bindingOf } from "../../syntax/expressions.js";
import { selectBranches, sideBySide } from "../../syntax/macro-arguments.js";
import { contains, insertAt, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import { offer, type Candidate, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { around, insertBefore, withoutKeyword } from "../statements.js";
import { makeMutable } from "../uses.js";

function pinned(variable: Node): TextEdit[] {
  const binding = bindingOf(variable.text, variable);
  const [value, mutable] = [binding?.child("value"), binding?.childOfType("mutable_specifier")];
  const first = binding?.is("parameter") ? binding.parent!.parent!.child("body")?.parts[0] : undefined;
  if (first)
    return [
      ...(mutable ? [withoutKeyword(mutable)] : []),
      insertBefore(first, `let mut ${variable.text} = std::pin::pin!(${variable.text});`),
    ];
  const isPlain =
    binding?.is("let_declaration") && binding.child("pattern")!.is("identifier") && !binding.child("type");
  return isPlain && value ? [...makeMutable(variable), ...around(value, "std::pin::pin!(", ")")] : [];
}

/** A finished future must not be polled again, so its branch has to leave the loop. */
function lendToSelect({ at, spot }: Fault): Candidate[] {
  const macro = sideBySide(at);
  const branch = macro?.isSelect && selectBranches(macro.call).find(({ future }) => contains(spot, future));
  const handler = branch ? at.source.slice(branch.handler.start, branch.handler.end) : "";
  if (!/\b(break|return)\b[^;{}]*[;,]?\s*\}?$/.test(handler) || /\bif\b|\bmatch\b/.test(handler)) return [];
  const [lend, name] = [insertAt(spot.start, "&mut "), code(spot.text)];
  return [
    offer("borrow", COST.pinFuture, {
      edits: [...makeMutable(at), lend],
      summary: `Lend ${name} with \`&mut\`, so that each turn goes on waiting for the same future.`,
      blame: [spot],
      needsRealTypes: true,
    }),
    offer("pin", COST.pinFuture + 1, {
      edits: [...pinned(at), lend],
      summary: `Pin ${name}, and lend it with \`&mut\`, so that each turn goes on waiting for the same future.`,
      blame: [spot],
    }),
  ];
}

export const pinFuture: Edit = (_, fault) => {
  if (fault.kind === "use-after-move" && fault.lastTurn && fault.at.is("identifier")) return lendToSelect(fault);
  const variable = fault.kind === "not-unpin" ? unpinnedValue(fault) : undefined;
  const edits = variable ? pinned(variable) : [];
  const summary = `Pin ${code(variable?.text ?? "")} with \`pin!\`, which keeps it in one place and allocates nothing.`;
  return edits.length > 0 ? [offer("pin", COST.pinFuture, { edits, summary, blame: edits.slice(-1) })] : [];
};
