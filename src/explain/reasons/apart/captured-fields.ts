import { bindingOf, isPlace } from "../../../syntax/expressions.js";
import { contains } from "../../../syntax/text.js";
import { code, codeList } from "../../../syntax/wording.js";
import { CONFLICTS, type ReasonRule } from "../claim.js";
import { lineOf, rootVariable } from "../places.js";

/** `|| stats.hits += 1` beside `|| stats.misses += 1` */
export const capturedFields: ReasonRule = {
  id: "captured-fields",
  surprise: 3.6,
  cues: /closures?|captur|both|field/gi,
  claims({ analysis, root }) {
    if (analysis.edition < "2021") return [];
    return root.all("closure_expression").flatMap((closure) => {
      const fields = closure.all("field_expression").filter((field) => {
        const binding = field.field !== "function" && isPlace(field) && bindingOf(rootVariable(field)!, field);
        return binding && !contains(closure, binding);
      });
      const owners = new Set(fields.map(rootVariable));
      if (owners.size !== 1) return [];
      const owner = rootVariable(fields[0])!;
      return {
        at: closure,
        names: [owner],
        experiment: {
          change: "Compile it as edition 2018",
          edits: [],
          edition: "2018",
          codes: [...CONFLICTS, "E0382"],
          touches: closure,
        },
        words: ({ at, rejected }) => ({
          summary: `Since edition 2021, a closure captures only the fields that it uses, and not all of ${code(owner)}.`,
          detail: `The closure on line ${lineOf(analysis, closure)} takes ${codeList(fields.map(({ text }) => text))} alone, so the other fields of ${code(owner)} stay free. In edition 2018 it would capture all of ${code(owner)}, and there ${rejected}.`,
          borrows: [closure, at],
          marks: [[closure, `captures ${fields[0]!.text} alone`]],
        }),
      };
    });
  },
};
