import { isReference } from "../../../facts/type.js";
import { typeOf } from "../../../facts/typing.js";
import { argumentsOf, calleeName } from "../../../syntax/expressions.js";
import { nameOf } from "../../../syntax/items.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";

/** `fn show(text: &str)`, called with a `&String`. */
export const coerced: ReasonRule = {
  id: "coerced",
  surprise: 0,
  cues: /&string|&str\b|&vec|&\[|&box|slice|types?\b|mismatch|coerc|deref|expects|takes/gi,
  claims: ({ analysis, root, bodies }) =>
    root.all("call_expression").flatMap((call) => {
      const fns = analysis.items.filter(({ node, signature }) => signature && nameOf(node) === calleeName(call));
      const parameters = fns.length === 1 ? fns[0]!.signature!.parameters.filter(({ name }) => name !== "self") : [];
      return argumentsOf(call).flatMap((argument, index): Claim[] => {
        const wanted = parameters[index]?.type?.is("reference_type") ? parameters[index].type : undefined;
        const own = wanted && typeOf(bodies, argument.is("reference_expression") ? argument.child("value")! : argument);
        const given = own && isReference(own) ? own.args[0] : own;
        const target = wanted?.child("type")!.text ?? "";
        if (
          !given ||
          !/^(String|Vec|Box|Rc|Arc|PathBuf)$/.test(given.head) ||
          target.includes(given.head) ||
          /^([A-Z]|impl .*|dyn .*)$/.test(target)
        )
          return [];
        const words = {
          summary: `The compiler turns ${code(`&${given.text}`, 40)} into ${code(`&${target}`, 40)} by itself, which is called deref coercion.`,
          detail: `${code(given.head)} implements \`Deref\`, and where a reference to its contents is expected, the call of \`deref\` is put in for you. Nothing is copied, and the result is still a borrow.`,
        };
        return [
          { at: argument, names: [calleeName(call)!, given.head], words: () => ({ ...words, borrows: [argument] }) },
        ];
      });
    }),
};
