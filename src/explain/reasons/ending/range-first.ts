import { accessAt } from "../../../facts/access.js";
import { mentionsOf, methodCalls } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, type Claim, type ReasonRule } from "../claim.js";
import { rootVariable } from "../places.js";

/** `for i in 0..items.len() { items.push(i); }` */
export const rangeFirst: ReasonRule = {
  id: "range-first",
  surprise: 2.7,
  cues: /loop|iterat|while|push|modif|mutat|len\b|index/gi,
  claims: ({ root, bodies }) =>
    root.all("for_expression").flatMap((loop): Claim[] => {
      const range = loop.child("value")!;
      const [length] = range.is("range_expression") ? methodCalls(range, "len") : [];
      const owner = rootVariable(length?.receiver);
      if (!length || !owner) return [];
      const list = length.receiver.text;
      const change = mentionsOf(owner, loop.child("body")!).find((use) =>
        [use, use.parent!].some((each) => accessAt(bodies, each) === "borrow-mutably"),
      );
      return [
        {
          at: loop,
          names: [owner],
          near: [change],
          experiment: {
            change: `Loop over ${code(`${list}.iter().enumerate()`)}`,
            edits: [
              replace(
                { start: loop.child("pattern")!.start, end: range.end },
                `(${loop.child("pattern")!.text}, _) in ${list}.iter().enumerate()`,
              ),
            ],
            codes: CONFLICTS,
          },
          words: ({ at, rejected }) => ({
            summary: `${code(range.text, 40)} is worked out once and holds only numbers, so the loop does not borrow ${code(list)}.`,
            detail: `Each use in the body is a short borrow of its own. The range does not follow changes in the length. An iterator over ${code(list)} would borrow it for the whole loop, and then ${rejected}.`,
            borrows: [length.node, at],
            marks: [[range, "two numbers, and no borrow"]],
          }),
        },
      ];
    }),
};
