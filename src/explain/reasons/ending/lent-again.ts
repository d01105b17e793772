import { typeOf } from "../../../facts/typing.js";
import { statementOf } from "../../../syntax/expressions.js";
import { insertAt } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, type Claim, type ReasonRule } from "../claim.js";
import { lineOf, newLineAt, rootVariable, simpleLets, usesOf } from "../places.js";

/** `let outer = &mut x; let inner = &mut *outer; *inner += 1; *outer += 1;` */
export const lentAgain: ReasonRule = {
  id: "reborrow",
  surprise: 3.2,
  cues: /two|both|only one|reborrow|same time|at once|&mut|mutabl|alias/gi,
  claims: ({ analysis, root, bodies }) =>
    simpleLets(root).flatMap(({ node, name, pattern, value }): Claim[] => {
      const parent = rootVariable(value);
      const isReborrow =
        /^&(mut )?\*+\w+$/.test(value.text) || (value.is("identifier") && node.child("type")?.is("reference_type"));
      const source = isReborrow ? value.all("identifier")[0] : undefined;
      if (!parent || !source || typeOf(bodies, source)?.head !== "&mut") return [];
      const last = usesOf(name, node.parent!.parts.at(-1)!).at(-1);
      const resumed = last && usesOf(parent, source).find(({ start }) => start > last.end);
      if (!resumed) return [];
      const statement = statementOf(last)!;
      const isMutable =
        (node.child("type") ?? value).childOfType("mutable_specifier") || value.text.startsWith("&mut ");
      const use = isMutable ? `Use ${code(parent)}` : `Borrow from ${code(parent)} mutably`;
      return [
        {
          at: pattern,
          names: [name, parent],
          experiment: {
            change: `${use} before line ${lineOf(analysis, last)}`,
            edits: [insertAt(statement.start, `let _sooner = &mut *${parent};${newLineAt(statement)}`)],
            codes: CONFLICTS,
          },
          words: ({ rejected }) => ({
            summary: `${code(name)} is a reborrow: it is lent by ${code(parent)}, which ${isMutable ? "is out of use" : "has only shared access"} until ${code(name)} is done.`,
            detail: `So ${isMutable ? "only one of them can be used at any moment" : "both may be read meanwhile"}. ${code(name)} is last used on line ${lineOf(analysis, last)}, and ${code(parent)} takes over again on line ${lineOf(analysis, resumed)}. ${use} sooner, and ${rejected}.`,
            borrows: [simpleLets(root).find((each) => each.name === parent)?.value, value],
            marks: [
              [last, `last use of ${name}`],
              [resumed, `${parent} is back in use`],
            ],
          }),
        },
      ];
    }),
};
