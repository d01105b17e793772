import { isCounted } from "../../../facts/type.js";
import { typeOf } from "../../../facts/typing.js";
import { calleeName } from "../../../syntax/expressions.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";
import { rootVariable } from "../places.js";

/** `let second = Rc::clone(&first); drop(first); show(second);` */
export const counted: ReasonRule = {
  id: "counted",
  surprise: 0,
  cues: /\ba?rc\b|owners?|drop|dangl|outli|still|scope|clone/gi,
  claims: ({ root, bodies }) =>
    root.all("call_expression").flatMap((call): Claim[] => {
      const [type, name] = calleeName(call) === "clone" ? [typeOf(bodies, call), rootVariable(call)] : [];
      if (!type || !name || !isCounted(type)) return [];
      const words = {
        summary: `Cloning an ${code(type.head)} makes another owner and not a borrow, so the value lives until its last owner is dropped.`,
        detail: `The clone is not tied to ${code(name)}, and copies no data. The owners are counted at run time.`,
      };
      return [{ at: call, names: [name, type.head], words: () => ({ ...words, marks: [[call, "one more owner"]] }) }];
    }),
};
