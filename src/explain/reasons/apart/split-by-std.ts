import { calleeOf } from "../../../facts/typing.js";
import { methodCalls } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";

const SPLITTERS = /^(split_(at|first|last)_mut|get_disjoint_mut|chunks(_exact)?_mut|iter_mut|values_mut)$/;

/** `let (left, right) = items.split_at_mut(2);` */
export const splitByStd: ReasonRule = {
  id: "split-borrow",
  surprise: 2,
  cues: /two|both|only one|same time|at once|several|multiple|&mut|mutabl|split/gi,
  claims: ({ root, bodies }) =>
    methodCalls(root).flatMap(({ node, receiver, method, args }): Claim[] => {
      if (!SPLITTERS.test(method.text) || calleeOf(bodies, node)?.item) return [];
      // One item at a time surprises nobody.
      if (node.closest("for_expression")?.child("value")!.text.includes(node.text) && !/chunks/.test(method.text))
        return [];
      const [list, middle] = [receiver.text, args[0]?.text];
      const experiment = method.text === "split_at_mut" && {
        change: `Slice ${code(list)} twice, in place of calling \`split_at_mut\``,
        edits: [replace(node, `(&mut ${list}[..${middle}], &mut ${list}[${middle}..])`)],
        codes: ["E0499", "E0502"],
      };
      return [
        {
          at: method,
          names: [method.text],
          ...(experiment && { experiment }),
          words: ({ rejected }) => ({
            summary: `${code(method.text)} borrows ${code(list, 30)} mutably just once, and hands out parts of it that do not overlap.`,
            detail: `The compiler goes by that signature; inside, std makes sure that the parts are distinct.${experiment ? ` It does not compare indexes itself, so with two slicings ${rejected}.` : ""}`,
            borrows: [node],
            marks: [[method, "one borrow, in distinct parts"]],
          }),
        },
      ];
    }),
};
