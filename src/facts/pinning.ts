import { asMethodCall } from "../syntax/expressions.js";
import { selectBranches, sideBySide } from "../syntax/macro-arguments.js";
import type { Node } from "../syntax/tree.js";
import type { Fault } from "./fault.js";

/** The variable that is not `Unpin`, where the error leaves only one that it can be. */
export function unpinnedValue({ at }: Fault): Node | undefined {
  const macro = sideBySide(at);
  const lent = (macro?.isSelect ? selectBranches(macro.call) : []).flatMap(({ future }) => {
    const [, lead, name] =
      /^(&mut )?(\w+)(?:\.(?:try_)?next\(\))?$/.exec(at.source.slice(future.start, future.end)) ?? [];
    const start = future.start + (lead?.length ?? 0);
    const isLent = name && (lead || start + name.length < future.end);
    return isLent ? [macro!.call.covering({ start, end: start + name.length })] : [];
  });
  if (macro) return lent.find((name) => name === at) ?? (lent.length === 1 ? lent[0] : undefined);
  const used = at.is("await", "field_identifier") ? at.parent!.parts[0]! : at;
  const inner = used.is("parenthesized_expression") ? used.parts[0]! : used;
  const value = asMethodCall(inner)?.receiver ?? (inner.is("reference_expression") ? inner.child("value")! : inner);
  return value.is("identifier") ? value : undefined;
}
