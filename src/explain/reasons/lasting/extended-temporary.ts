import { typeOf } from "../../../facts/typing.js";
import { replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import { type ReasonRule } from "../claim.js";
import { simpleLets } from "../places.js";

/** `let banner = &make();` */
export const extendedTemporary: ReasonRule = {
  id: "extended-temporary",
  surprise: 3.3,
  cues: /temporar|semicolon|\bown|dangl|dropped|freed|statement/gi,
  claims: ({ analysis, bodies }) =>
    simpleLets(analysis.root).flatMap(({ name, value }) => {
      const made = value.is("reference_expression") ? value.child("value")! : undefined;
      if (!made?.is("call_expression", "macro_invocation", "struct_expression")) return [];
      const isText = typeOf(bodies, made)?.head === "String" && !value.childOfType("mutable_specifier");
      const changed = isText ? `${made.text}.as_str()` : `std::convert::identity(${value.text})`;
      return {
        at: value,
        names: [name],
        experiment: { change: `Write ${code(changed, 60)}`, edits: [replace(value, changed)], codes: ["E0716"] },
        words: ({ rejected }) => ({
          summary: `A temporary that a \`let\` borrows directly lives to the end of the block.`,
          detail: `This is temporary lifetime extension: the value of ${code(made.text, 40)} is kept for as long as ${code(name)} is. It does not reach through a call. ${isText ? "With `.as_str()` in place of `&`" : "If the borrow goes through a function"}, the value is dropped at the semicolon, and ${rejected}.`,
          borrows: [value],
          marks: [[value, "kept to the end of the block"]],
        }),
      };
    }),
};
