import { accessAt } from "../../../facts/access.js";
import { bindingOf, isAssigned, statementOf } from "../../../syntax/expressions.js";
import { contains, insertAt } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";
import { lineOf, newLineAt, nextUse, usesOf } from "../places.js";

/** `if done { ship(batch); return; } show(batch);` */
export const otherPath: ReasonRule = {
  id: "moved-on-other-path",
  surprise: 2.4,
  cues: /\bmoved?\b|branch|\barms?\b|twice|both|loop|else|return|break/gi,
  claims: ({ analysis, root, bodies }) =>
    root.all("identifier").flatMap((moved): Claim[] => {
      const branch = moved.closest("if_expression", "match_arm");
      const [again, binding] =
        branch && accessAt(bodies, moved) === "move" ? [nextUse(moved), bindingOf(moved.text, moved)] : [];
      // Since it compiles with no new value in between, the later use cannot follow the move.
      if (!branch || !again || !binding || contains(branch, binding) || usesOf(moved.text, moved).some(isAssigned))
        return [];
      const [statement, name] = [statementOf(branch)!, moved.text];
      return [
        {
          at: moved,
          names: [name],
          near: [again],
          experiment: {
            change: `Move ${code(name)} before the branches, on every path`,
            edits: [insertAt(statement.start, `drop(${name});${newLineAt(statement)}`)],
            codes: ["E0382"],
          },
          words: ({ rejected }) => ({
            summary: `The compiler follows each path by itself, and none leads from the move of ${code(name)} on line ${lineOf(analysis, moved)} to ${again === moved ? "another turn of the loop" : `its use on line ${lineOf(analysis, again)}`}.`,
            detail: `A move counts only for the code that can run after it. Move ${code(name)} on every path, and ${rejected}.`,
            marks: [[moved, "moved on this path only"]],
          }),
        },
      ];
    }),
};
