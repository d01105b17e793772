// Takes a regex group from the searched text. Indexing would borrow it from the `Captures`.
//   use regex::Captures;
//   fn year<'t>(caps: Captures<'t>) -> &'t str {
// -     &caps[1]
// +     caps.get(1).unwrap().as_str()
//   }
import { linksOf } from "../../facts/links.js";
import { mentionsOf } from "../../syntax/expressions.js";
import { replace } from "../../syntax/text.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { expressionAt, lenderOf } from "../uses.js";

export const borrowFromHaystack: Edit = (_, fault) => {
  const name = fault.kind === "dangling" ? lenderOf(fault) : undefined;
  if (!name || !linksOf(fault.chain, "borrow")[0]?.type?.text.includes("Captures")) return [];
  const edits = mentionsOf(name, expressionAt(fault.fn, fault.fn)).flatMap(({ parent }) => {
    if (!parent!.is("index_expression")) return [];
    const group = parent!.parts[1]!;
    const whole = parent!.parent!.is("reference_expression") ? parent!.parent! : parent!;
    // A group that is only read in place can stay as it is.
    const isKept = whole !== parent || (fault.kind === "dangling" && fault.loan.at.start === parent!.start);
    const text = `${name}.${group.is("string_literal") ? "name" : "get"}(${group.text}).unwrap().as_str()`;
    return isKept ? [replace(whole, text)] : [];
  });
  const summary =
    "Take the group with `get` or `name`, whose result borrows from the searched text. Like indexing, the `unwrap` panics if the group did not match.";
  return edits.length > 0
    ? [offer("borrow", COST.borrowFromHaystack, { edits, summary, isLikely: true, blame: edits.slice(0, 1) })]
    : [];
};
