import { unpinnedValue } from "../../facts/pinning.js";
import { sideBySide } from "../../syntax/macro-arguments.js";
import { code } from "../../syntax/wording.js";
import type { Cause } from "../cause.js";
import { line } from "../words/names.js";

export const notPinned: Cause = (finding) => {
  const { fault } = finding;
  if (fault.kind !== "not-unpin") return undefined;
  const variable = unpinnedValue(fault);
  const what = variable ? code(variable.text) : "this value";
  const user = sideBySide(fault.at)?.name ?? fault.asker;
  return {
    cause: "not-pinned",
    summary: `${what} has to be pinned before ${user ? code(user) : line(finding, fault.spot)} can use it.`,
    detail: [
      "A future or a stream that is paused may point into itself, so once it has been polled it must not move.",
      `A plain \`&mut\` would let it be moved, so ${line(finding, variable ?? fault.spot)} needs a type that does not mind, one that is \`Unpin\`. The type of ${what} makes no such promise.`,
      "Pinned, it stays where it is, and only the pointer to it is passed around.",
    ],
    wayOut: `Pin it first: ${code(`let mut ${variable?.text ?? "value"} = std::pin::pin!(..);`)}. To store or return it, use \`Box::pin(..)\`.`,
    blame: [variable],
  };
};
