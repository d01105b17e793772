import { accessAt, holdsBorrow } from "../../../facts/access.js";
import { typeOf } from "../../../facts/typing.js";
import { bindingOf, resultsOf } from "../../../syntax/expressions.js";
import { nameOf } from "../../../syntax/items.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";

/** `fn greeting() -> String { let text = String::new(); text }` */
export const returnedByValue: ReasonRule = {
  id: "returned-by-value",
  surprise: 0,
  cues: /return|dangl|local|dropped|freed|stack|out of scope|inside the function|outside/gi,
  claims: ({ root, bodies }) =>
    root.all("function_item").flatMap((fn) =>
      resultsOf(fn).flatMap((result): Claim[] => {
        const isLocal = result.is("identifier") && bindingOf(result.text, result)?.is("let_declaration");
        if (!isLocal || accessAt(bodies, result) !== "move" || holdsBorrow(bodies, result) !== false) return [];
        const words = {
          summary: `${code(nameOf(fn))} returns ${code(result.text)} itself, which moves it to the caller, so it is not dropped.`,
          detail: `A ${code(typeOf(bodies, result)!.text, 40)} owns its data and takes it along. Only a reference to a local would dangle.`,
        };
        return [
          {
            at: result,
            names: [result.text, nameOf(fn)],
            words: () => ({ ...words, marks: [[result, "moved to the caller"]] }),
          },
        ];
      }),
    ),
};
