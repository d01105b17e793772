import type { Node } from "../../../syntax/tree.js";
import { code } from "../../../syntax/wording.js";
import { TOO_SHORT, type ReasonRule } from "../claim.js";
import { intoVariable } from "../places.js";

function isConstant(node: Node): boolean {
  if (node.type.endsWith("_literal") || node.is("unit_expression")) return true;
  if (node.is("identifier", "scoped_identifier")) return /(^|::)[A-Z]\w*$/.test(node.text);
  if (node.is("call_expression"))
    return node.parts[0]!.text === "Some" && node.child("arguments")!.parts.every(isConstant);
  if (node.is("struct_expression"))
    return node.child("body")!.parts.every((field) => field.child("value") && isConstant(field.child("value")!));
  return (
    /^(array|tuple|binary|unary|parenthesized|reference)_expression$/.test(node.type) && node.parts.every(isConstant)
  );
}

/** `fn port() -> &'static u16 { &(8000 + 80) }` */
export const promotion: ReasonRule = {
  id: "constant-promotion",
  surprise: 4,
  cues: /return|inside the function|local|dangl|static|promot|temporar/gi,
  claims({ analysis: { root } }) {
    // A value with a destructor is never promoted.
    const hasDestructor = root.all("impl_item").some((impl) => impl.child("trait")?.text === "Drop");
    const statics = root.all("static_item").map((item) => item.child("name")!.text);
    return root.all("reference_expression").flatMap((borrow) => {
      const value = borrow.child("value")!;
      const isInBody = borrow
        .closest("function_item", "const_item", "static_item", "source_file")!
        .is("function_item", "source_file");
      const isStatic =
        statics.includes(value.text.split("::").at(-1)!) ||
        (value.is("scoped_identifier") && /::[A-Z_]+$/.test(value.text));
      if (!isInBody || isStatic || borrow.childOfType("mutable_specifier") || !isConstant(value)) return [];
      if (hasDestructor && /[A-Z]/.test(value.text)) return [];
      const shown = value.is("parenthesized_expression") ? value.parts[0]! : value;
      return {
        at: borrow,
        names: [],
        experiment: {
          change: `Put ${code(shown.text, 40)} in a \`let\`, and borrow that`,
          edits: intoVariable(value, "value"),
          codes: TOO_SHORT,
        },
        words: ({ rejected }) => ({
          summary: `${code(shown.text, 40)} is a constant expression, so borrowing it promotes it to static memory.`,
          detail: `It is not a local at all: the reference points into the program's binary, and is valid for \`'static\`. This is constant promotion, and it does not apply to a value worked out at run time. Put the value in a \`let\` first, and ${rejected}.`,
          marks: [[borrow, "lives in the binary"]],
        }),
      };
    });
  },
};
