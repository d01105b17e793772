import { typeOf } from "../../../facts/typing.js";
import { argumentsOf, bindingOf, bodyOwnerOf, mentionsOf } from "../../../syntax/expressions.js";
import { code } from "../../../syntax/wording.js";
import { type ReasonRule } from "../claim.js";
import { intoVariable, lineOf } from "../places.js";

/** `bump(handle); bump(handle);` */
export const reborrow: ReasonRule = {
  id: "reborrow",
  surprise: 2.9,
  cues: /\bcopy\b|\bmoved?\b|twice|again|reborrow/gi,
  claims: ({ analysis, bodies }) =>
    analysis.root
      .all("call_expression")
      .flatMap(argumentsOf)
      .filter((argument) => argument.is("identifier") && typeOf(bodies, argument)?.head === "&mut")
      .filter(
        (argument) =>
          argument.closest("for_expression", "while_expression", "loop_expression") ??
          mentionsOf(argument.text, bodyOwnerOf(argument)).some(({ start }) => start > argument.end),
      )
      .map((argument) => ({
        at: argument,
        names: [argument.text],
        experiment: {
          change: `Put ${code(argument.text)} in a new variable, and pass that on line ${lineOf(analysis, argument)}`,
          edits: intoVariable(argument, "moved"),
          codes: ["E0382"],
        },
        words: ({ rejected }) => ({
          summary: `Line ${lineOf(analysis, argument)} reborrows ${code(argument.text)} for the length of the call, and does not move it.`,
          detail: `The parameter is known to be a reference, so the compiler passes a new, shorter borrow, as in ${code(`&mut *${argument.text}`)}. When that ends, ${code(argument.text)} is usable again. A \`let\` with no type does move it, and then ${rejected}.`,
          borrows: [bindingOf(argument.text, argument)?.child("value"), argument],
          marks: [[argument, `lends &mut *${argument.text}`]],
        }),
      })),
};
