import { asMethodCall, calleeName } from "../../../syntax/expressions.js";
import { code } from "../../../syntax/wording.js";
import { calleeOf } from "../../../facts/typing.js";
import type { ReasonRule } from "../claim.js";

/** `Box::leak(text.into_boxed_str())` */
export const leaked: ReasonRule = {
  id: "leaked",
  surprise: 3.5,
  cues: /leak|static|run.?time|dangl|freed|local/gi,
  claims: ({ root, bodies }) =>
    root
      .all("call_expression")
      .filter((call) => calleeName(call) === "leak" && /^(Box|String|Vec)$/.test(calleeOf(bodies, call)?.owner ?? ""))
      .map((call) => ({
        at: asMethodCall(call)?.method ?? call,
        names: ["leak"],
        words: () => ({
          summary: `${code(`${calleeOf(bodies, call)!.owner}::leak`)} gives up ownership without freeing, so the reference is valid for as long as the contents are: \`'static\`, if they hold no shorter borrow.`,
          detail:
            "No variable owns that memory any more, so nothing drops it. It is safe, but each call keeps its memory until the program ends.",
          marks: [[call, "never freed"]],
        }),
      })),
};
