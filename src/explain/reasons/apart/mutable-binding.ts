import { accessAt } from "../../../facts/access.js";
import { typeOf } from "../../../facts/typing.js";
import { argumentsOf, bindingOf, calleeName } from "../../../syntax/expressions.js";
import { nameOf } from "../../../syntax/items.js";
import { replace } from "../../../syntax/text.js";
import type { Node } from "../../../syntax/tree.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule, Scene } from "../claim.js";
import { simpleLets } from "../places.js";

const NOT_MUTABLE = ["E0594", "E0596", "E0384"];

/** `let view = &mut total; *view += 1;` */
function throughReference({ root, bodies }: Scene): Claim[] {
  return root.all("let_declaration", "parameter").flatMap((node): Claim[] => {
    const [pattern, written] = [node.child("pattern")!, node.child(node.is("parameter") ? "type" : "value")];
    const keyword = written?.childOfType("mutable_specifier");
    if (!keyword || node.childOfType("mutable_specifier") || typeOf(bodies, pattern)?.head !== "&mut") return [];
    const name = code(pattern.text);
    return [
      {
        at: pattern,
        names: [pattern.text],
        experiment: {
          change: `Make ${name} a plain \`&\``,
          edits: [replace({ start: keyword.start, end: keyword.end + 1 }, "")],
          codes: NOT_MUTABLE,
        },
        words: ({ at, rejected }) => ({
          summary: `${name} needs no \`mut\`, because what changes is the data that it points to, and its type \`&mut\` allows that.`,
          detail: `\`mut\` on the variable would only let ${name} be pointed somewhere else. Make it a plain \`&\`, and ${rejected}.`,
          borrows: [written],
          marks: [[at, `changes the data, not ${pattern.text}`]],
        }),
      },
    ];
  });
}

/** `let draft = String::new(); let mut owned = draft;` */
function afterMove({ analysis, root, bodies }: Scene): Claim[] {
  const passed = root.all("call_expression").flatMap((call) => {
    const fn = analysis.items.find(({ node, signature }) => signature && nameOf(node) === calleeName(call));
    const parameters = fn?.signature!.parameters.filter(({ name }) => name !== "self") ?? [];
    return argumentsOf(call).flatMap((value, index) =>
      parameters[index] ? [{ node: parameters[index].node, value }] : [],
    );
  });
  return [...simpleLets(root), ...passed].flatMap(({ node, value }: { node: Node; value: Node }): Claim[] => {
    const [keyword, old] = [
      node.childOfType("mutable_specifier"),
      value.is("identifier") ? bindingOf(value.text, value) : undefined,
    ];
    if (!keyword || !old || old.childOfType("mutable_specifier") || accessAt(bodies, value) !== "move") return [];
    const name = node.child("pattern")!.text;
    return [
      {
        at: value,
        names: [name, value.text],
        near: [node, old],
        experiment: {
          change: `Take \`mut\` off the new ${code(name)}`,
          edits: [replace({ start: keyword.start, end: keyword.end + 1 }, "")],
          codes: NOT_MUTABLE,
        },
        words: ({ rejected }) => ({
          summary: `\`mut\` belongs to a variable and not to the value, so the new owner of ${code(value.text)} may change it.`,
          detail: `The move leaves the old variable unusable, so nothing can see the change through it. Without \`mut\` on the new owner, ${rejected}.`,
          marks: [[value, "moved to a mutable owner"]],
        }),
      },
    ];
  });
}

export const mutableBinding: ReasonRule = {
  id: "mutable-binding",
  surprise: 0,
  cues: /(not|isn'?t|never|no|without)( \w+){0,3} `?mut\b|immutable (variable|binding)|declared|cannot assign|let mut|mutat|\bimmutable\b/gi,
  claims: (scene) => [...throughReference(scene), ...afterMove(scene)],
};
