import { bindingOf } from "../../../syntax/expressions.js";
import { insertAt, replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";
import { lineOf, rootVariable, simpleLets } from "../places.js";

/** `let view = text.trim(); let text = String::new(); show(view);`, or `let text = text.trim();` */
export const shadowed: ReasonRule = {
  id: "shadowed",
  surprise: 3,
  cues: /shadow|replac|overw|same name|again|\bold\b|dangl|redeclar|reassign|twice|dropped/gi,
  claims: ({ analysis, root }) =>
    simpleLets(root).flatMap(({ node, name, pattern, value }): Claim[] => {
      const old = bindingOf(name, node);
      if (!old?.is("let_declaration") || !old.child("pattern")!.is("identifier") || !old.child("value")) return [];
      const holder = simpleLets(root).findLast(
        (each) => each.node.start > old.start && each.node.start < node.start && rootVariable(each.value) === name,
      );
      const [keeper, lent] = holder ? [holder.name, holder.value] : [name, value];
      if (!holder && rootVariable(value) !== name) return [];
      const mutable = old.childOfType("mutable_specifier") ? [] : [insertAt(old.child("pattern")!.start, "mut ")];
      const experiment = holder
        ? {
            change: `Assign to ${code(name)} on line ${lineOf(analysis, node)}, with no \`let\``,
            edits: [...mutable, replace({ start: node.start, end: value.start }, `${name} = `)],
            codes: ["E0506"],
          }
        : {
            change: `Make the first ${code(name)} a temporary`,
            edits: value
              .all("identifier")
              .filter(({ text }) => text === name)
              .map((use) => replace(use, old.child("value")!.text)),
            codes: ["E0716"],
          };
      return [
        {
          at: pattern,
          names: [name, keeper],
          experiment,
          words: ({ rejected }) => ({
            summary: `The second \`let\` only shadows ${code(name)}: the first value is not dropped, and lives to the end of its block.`,
            detail: `Line ${lineOf(analysis, node)} makes a new variable, which hides the old name and leaves the old value alone. So ${holder ? code(keeper) : "the new one"} can go on borrowing from it. ${holder ? "Assign to the old variable instead, and" : "With no first variable to own it,"} ${rejected}.`,
            borrows: [lent],
            marks: [[pattern, `a new ${name}; the old one stays`]],
          }),
        },
      ];
    }),
};
