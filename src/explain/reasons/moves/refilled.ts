import { accessAt } from "../../../facts/access.js";
import { contains, replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";
import { assignments, commentedOut, lineOf, usesOf } from "../places.js";

/** `ship(batch); batch = Vec::new();` */
export const refilled: ReasonRule = {
  id: "refilled",
  surprise: 3,
  cues: /\bmoved?\b|loop|assign|again|after|consum/gi,
  claims: ({ analysis, root, bodies }) =>
    assignments(root).flatMap(({ node, name, pattern, value }): Claim[] => {
      const moved = usesOf(name, pattern).findLast(
        (use) => use.start < node.end && use !== pattern && accessAt(bodies, use) === "move",
      );
      if (!moved) return [];
      const edit = contains(value, moved)
        ? replace({ start: node.start, end: value.start }, "let _ = ")
        : commentedOut(node);
      return [
        {
          at: node,
          names: [name],
          near: [moved],
          experiment: {
            change: `Take the assignment on line ${lineOf(analysis, node)} away`,
            edits: [edit],
            codes: ["E0382"],
          },
          words: ({ rejected }) => ({
            summary: `A move only empties ${code(name)}, and line ${lineOf(analysis, node)} assigns it a new value before it is used again.`,
            detail: `The compiler follows every path from the move on line ${lineOf(analysis, moved)}, and none reads the old value. Take the assignment away, and ${rejected}.`,
            marks: [
              [moved, `${name} is moved out`],
              [node, `${name} is filled again`],
            ],
          }),
        },
      ];
    }),
};
