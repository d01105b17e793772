import { accessAt } from "../../../facts/access.js";
import { isCopy, isReference } from "../../../facts/type.js";
import { typeOf } from "../../../facts/typing.js";
import { asMethodCall, calleeName } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import type { Node } from "../../../syntax/tree.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, Experiment, ReasonRule, Scene } from "../claim.js";
import { lineOf, nextUse } from "../places.js";

const FORMATTING = /^(e?print(ln)?|format|write(ln)?|assert_(eq|ne))$/;

/** Why something that looks like a move is none, and the change that would make it one. */
function lending({ bodies }: Scene, use: Node): [why: string, moved?: [Node, string]] | undefined {
  const [parent, name] = [use.parent!, code(use.text)];
  const macro = parent.is("arguments") && use.source[parent.start - 1] === "!" ? calleeName(parent.parent!)! : "";
  if (FORMATTING.test(macro))
    return [`${code(`${macro}!`)} is a macro that takes its arguments by reference, so it only borrows ${name}`];
  if (parent.is("let_declaration") && parent.child("pattern")!.text === "_")
    return [`\`_\` binds nothing, so \`let _\` does not move ${name}`, [parent.child("pattern")!, "_unused"]];
  if (parent.is("binary_expression") && /^([=!<>]=|[<>])$/.test(parent.child("operator")!.text))
    return [`${code(parent.child("operator")!.text)} takes both sides by reference, so it only borrows ${name}`];
  if (parent.is("match_expression", "let_condition") && use.field === "value")
    return [
      `Matching on ${name} moves only what a pattern binds by value, and nothing here that has to move is bound so`,
      [use, `({ ${use.text} })`],
    ];
  if (parent.is("reference_expression") && parent.parent!.is("for_expression"))
    return [`The loop is given ${code(parent.text)}, so it only borrows ${name}`, [parent, use.text]];
  const method = parent.field === "function" ? asMethodCall(parent.parent)?.method : undefined;
  const access = method && accessAt(bodies, use);
  if (!method || !access?.startsWith("borrow")) return undefined;
  const why = `${code(method.text)} takes a reference, which the call makes by itself, so it only borrows ${name}`;
  return method.text === "iter" ? [why, [method, "into_iter"]] : [why];
}

/** `println!("{}", name); show(name);` */
export const onlyLent: ReasonRule = {
  id: "only-lent",
  surprise: 0,
  cues: /\bmov(e|ed|es|ing)\b|ownership|consum|by value|no &|without (a |the )?&/gi,
  claims: (scene) =>
    scene.root.all("identifier").flatMap((use): Claim[] => {
      // In a closure it is the capture that decides what is moved.
      const [why, moved] = (!use.closest("closure_expression", "async_block") && lending(scene, use)) || [];
      const [type, again] = why ? [typeOf(scene.bodies, use), nextUse(use)] : [];
      if (!type || !again || isReference(type) || isCopy(scene.analysis, type)) return [];
      const experiment: Experiment | undefined = moved && {
        change: `Write ${code(moved[1])} for ${code(moved[0].text)} on line ${lineOf(scene.analysis, use)}`,
        edits: [replace(...moved)],
        codes: ["E0382"],
      };
      const taker = use.parent!.is("arguments") ? calleeName(use.parent!.parent!) : use.parent!.child("field")?.text;
      return [
        {
          at: use,
          names: [use.text, taker ?? use.parent!.type.split("_")[0]!],
          near: [again],
          ...(experiment && { experiment }),
          words: ({ rejected }) => ({
            summary: `${why}.`,
            detail: `${code(use.text)} keeps its value, and line ${lineOf(scene.analysis, again)} can use it again.${moved ? ` With ${code(moved[1])} it would be moved, and ${rejected}.` : ""}`,
            marks: [[use, `${use.text} is not moved`]],
          }),
        },
      ];
    }),
};
