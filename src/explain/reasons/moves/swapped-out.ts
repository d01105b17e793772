import { calleeOf } from "../../../facts/typing.js";
import { argumentsOf, asMethodCall, calleeName } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";

/** `let old = mem::take(&mut self.items);` */
export const swappedOut: ReasonRule = {
  id: "swapped-out",
  surprise: 2.4,
  cues: /\bmov(e|ed|ing)\b|take|replace|behind|out of|&mut/gi,
  claims: ({ root, bodies }) =>
    root.all("call_expression").flatMap((call): Claim[] => {
      const [name, method] = [calleeName(call)!, asMethodCall(call)];
      if (!/^(take|replace)$/.test(name) || calleeOf(bodies, call)?.item) return [];
      if (method && calleeOf(bodies, call)?.owner !== "Option") return [];
      const lent = argumentsOf(call)[0];
      const place =
        method?.receiver.text ?? (lent?.is("reference_expression") ? lent.child("value")!.text : `*${lent?.text}`);
      const left = name === "replace" ? "the new value" : method ? "`None`" : "a default value";
      return [
        {
          at: call,
          names: [name],
          experiment: {
            change: `Move ${code(place)} out with no ${code(name)}`,
            edits: [replace(call, place)],
            codes: ["E0507", "E0382", "E0509"],
          },
          words: ({ rejected }) => ({
            summary: `${code(name)} puts ${left} into ${code(place)} as it moves the old one out, so no hole is left.`,
            detail: `Whoever owns that place always finds a valid value there, so a \`&mut\` is enough. A plain move would leave it empty, and ${rejected}.`,
            marks: [[call, "swaps a value in"]],
          }),
        },
      ];
    }),
};
