import { linksOf } from "../../facts/links.js";
import { isAsync } from "../../syntax/items.js";
import { code } from "../../syntax/wording.js";
import type { Cause } from "../cause.js";
import { functionAt, functionNamed, named, opening, ownItem, subject } from "../words/names.js";

/** The future of an `async fn` is returned unawaited, with a borrow of a local inside. */
export const futureOutlives: Cause = (finding) => {
  const { fault } = finding;
  if (fault.kind !== "dangling" || fault.how !== "returned") return undefined;
  const called = linksOf(fault.chain, "call").find(({ call }) => call.item && isAsync(call.item.node));
  const callee = called?.call.item ?? functionNamed(finding, functionAt(fault.spot));
  const call = called ? finding.analysis.root.covering(called.at).closest("call_expression") : fault.at;
  if (!callee || !isAsync(callee.node) || call?.parent?.is("await_expression")) return undefined;
  const what = fault.owner === "temporary" ? "a temporary" : subject(finding);
  const maker = fault.at.closest("closure_expression") ? "the closure" : named(ownItem(finding));
  return {
    cause: "returns-local",
    lesson: "borrowing-futures",
    summary: `${maker} returns a future that still borrows ${what}, which dies when it returns.`,
    detail: [
      `Calling ${named(callee)}, an \`async fn\`, runs none of its body. It only packs the arguments into a future.`,
      `${opening(finding, fault.spot)} returns that future to be awaited later, and by then ${what} is gone.`,
    ],
    wayOut: `Return ${code("async move { .. .await }")} around the call, so that the future owns what it lends. Or have ${named(callee)} take the value itself.`,
    blame: [fault.spot],
  };
};
