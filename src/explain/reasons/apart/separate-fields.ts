import { isReference } from "../../../facts/type.js";
import { typeOf } from "../../../facts/typing.js";
import { asMethodCall, isPlace } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import type { Node } from "../../../syntax/tree.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, type ReasonRule } from "../claim.js";
import { statementsAfter } from "../places.js";

/** What `&place` or `place.iter()` borrows. */
function lent(value: Node | undefined): [place: Node | undefined, isMutable: boolean] {
  if (value?.is("reference_expression"))
    return [value.child("value"), value.childOfType("mutable_specifier") !== undefined];
  const call = asMethodCall(value);
  if (call && !isPlace(call.receiver)) return lent(call.receiver);
  return call
    ? [call.receiver, call.method.text.endsWith("_mut") || /^(drain|entry)$/.test(call.method.text)]
    : [undefined, false];
}

/** `let a = &mut pair.left; let b = &mut pair.right;` */
export const separateFields: ReasonRule = {
  id: "separate-fields",
  surprise: 3.3,
  cues: /only one|at a time|same time|at once|two|both|field|&mut|mutabl/gi,
  claims: ({ analysis, root, bodies }) =>
    root.all("let_declaration", "for_expression").flatMap((node) => {
      const [name, value] = [node.child("pattern")!.text, node.child("value")];
      const [place, isMutable] = lent(value);
      const field = place?.is("index_expression") ? place.parts[0] : place;
      if (!field?.is("field_expression") || !isPlace(field)) return [];
      const owner = field.child("value")!;
      const others = (node.is("for_expression") ? [node.child("body")!] : statementsAfter(node))
        .flatMap((statement) => statement.all("field_expression"))
        .filter(
          (other) =>
            other.child("value")!.text === owner.text && other.text !== field.text && other.field !== "function",
        );
      if (others.length === 0) return [];
      const type = typeOf(bodies, owner);
      const whole = `(&${isMutable ? "mut " : ""}${type && isReference(type) ? "*" : ""}${owner.text})`;
      return {
        at: node,
        names: [name, owner.text],
        near: others.slice(0, 2),
        experiment: {
          change: `Borrow ${code(field.text)} through a borrow of all of ${code(owner.text)}`,
          edits: [replace(owner, whole)],
          codes: CONFLICTS,
        },
        words({ line, rejected }) {
          const other = others.find(({ start }) => analysis.lines.lineAt(start) === line);
          return (
            other && {
              summary: `${code(field.text)} and ${code(other.text)} are separate fields, and the borrow checker tracks each by itself.`,
              detail: `The rule of one \`&mut\` at a time applies only to places that overlap. Borrow all of ${code(owner.text)} for ${code(name)}, as a method would, and ${rejected}.`,
              borrows: [value, other],
              marks: [
                [field, `borrows ${field.text} alone`],
                [other, "another field"],
              ],
            }
          );
        },
      };
    }),
};
