import { typeOf } from "../../../facts/typing.js";
import { resultsOf } from "../../../syntax/expressions.js";
import { contains, replace } from "../../../syntax/text.js";
import type { Node } from "../../../syntax/tree.js";
import { code } from "../../../syntax/wording.js";
import { TOO_SHORT, type ReasonRule } from "../claim.js";

/** A literal that is part of a variable's or a function's value teaches the most. */
function isKept(text: Node, results: Node[]): boolean {
  const holder = text.closest("let_declaration", "assignment_expression", "function_item", "source_file")!;
  return holder.is("let_declaration", "assignment_expression") || results.some((result) => contains(result, text));
}

/** `{ let inner = "text"; outer = inner; }` */
export const literal: ReasonRule = {
  id: "string-literal",
  surprise: 2,
  cues: /long enough|literal|dies|scope|brace|return|dropped|dangl|local|static|gone/gi,
  claims({ analysis: { root }, bodies }) {
    const results = root.all("function_item").flatMap(resultsOf);
    const isCopiedAtOnce = (text: Node): boolean =>
      /^\.(to_\w+|into)\(/.test(text.source.slice(text.end, text.end + 20)) ||
      /(from|expect|push_str)\($/.test(text.source.slice(Math.max(0, text.start - 12), text.start));
    return root
      .all("string_literal", "raw_string_literal")
      .filter((text) => text.text.startsWith('"') || text.text.startsWith("r"))
      .filter(
        (text) =>
          !text.closest(
            "token_tree",
            "match_pattern",
            "attribute_item",
            "const_item",
            "static_item",
            "extern_modifier",
          ) && !isCopiedAtOnce(text),
      )
      .sort((a, b) => Number(isKept(b, results)) - Number(isKept(a, results)))
      .map((text) => {
        const declaration = text.closest("let_declaration");
        const variable =
          declaration && typeOf(bodies, declaration.child("pattern")!)?.text === "&str" && !text.parent!.is("arguments")
            ? declaration.child("pattern")!.text
            : undefined;
        const isSliced =
          text.parent!.is("index_expression", "field_expression") ||
          new RegExp(`\\b${variable ?? "\\0"}(\\[|\\.(trim|split|strip|lines|get))`).test(root.text);
        const made = `&*String::from(${text.text})`;
        return {
          at: text,
          // A literal in a field is seldom what a program is about.
          ...(text.parent!.is("field_initializer") &&
            !results.some((result) => contains(result, text)) && { surprise: 0 }),
          names: variable ? [variable] : [],
          experiment: {
            change: `Borrow a new \`String\` in place of the literal ${code(text.text, 30)}`,
            edits: [replace(text, text.parent!.is("index_expression", "field_expression") ? `(${made})` : made)],
            codes: TOO_SHORT,
          },
          words: ({ rejected, at }) =>
            // Any `String` that is made in the middle of a statement ends with it, which says nothing of the literal.
            text.parent!.is("arguments", "field_expression") && rejected.includes("E0716") && !/'static/.test(root.text)
              ? undefined
              : {
                  summary: `The literal ${code(text.text, 30)} is a \`&'static str\`, whose text lives in the program's binary${isSliced ? ", and so does any slice of it" : ""}.`,
                  detail: `${variable ? `${code(variable)} only holds a reference to it. Passing that on copies the reference, and does not borrow the variable ${code(variable)}.` : "No function or block owns that text, so it is never dropped."} Borrow a \`String\` made there instead, and ${rejected}.`,
                  marks: [
                    [text, "lives in the binary"],
                    [contains(text, at) || contains(at, text) ? undefined : at, "needs it to last"],
                  ],
                },
        };
      });
  },
};
