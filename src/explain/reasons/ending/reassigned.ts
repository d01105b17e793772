import { mentionsOf } from "../../../syntax/expressions.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, type ReasonRule } from "../claim.js";
import { commentedOut, lineOf, rootVariable, simpleLets, statementsAfter } from "../places.js";

/** `let mut current = &draft; current = &published; drop(draft); show(current);` */
export const reassigned: ReasonRule = {
  id: "reassigned",
  surprise: 3.4,
  cues: /reassign|drop|middle|at the end|later|after/gi,
  claims: ({ analysis, root }) =>
    simpleLets(root).flatMap(({ node, name, value }) => {
      const [owner, later] = [rootVariable(value), statementsAfter(node)];
      const statement = later.find(
        ({ parts: [first] }) => first?.is("assignment_expression") && first.child("left")!.text === name,
      );
      if (
        !owner ||
        !statement ||
        [name, owner].some((each) => mentionsOf(each, statement.parts[0]!.child("right")!).length > 0)
      )
        return [];
      return {
        at: statement,
        names: [name, owner],
        experiment: {
          change: `Take the assignment on line ${lineOf(analysis, statement)} away`,
          edits: [commentedOut(statement)],
          codes: CONFLICTS,
        },
        words: ({ line, at, rejected }) => ({
          summary: `Assigning to ${code(name)} on line ${lineOf(analysis, statement)} discards the old reference, which ends its borrow of ${code(owner)}.`,
          detail: `So ${code(owner)} is free by line ${line}, and later uses of ${code(name)} need only the new one. Take the assignment away, and ${rejected}.`,
          borrows: [value, statement],
          marks: [
            [statement, `${name} lets go of ${owner}`],
            [at, `${owner} is free`],
          ],
        }),
      };
    }),
};
