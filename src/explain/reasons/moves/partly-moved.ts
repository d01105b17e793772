import { accessAt } from "../../../facts/access.js";
import { statementOf } from "../../../syntax/expressions.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";
import { useAfter, usesOf } from "../places.js";

/** `let name = user.name; show(user.age);` */
export const partlyMoved: ReasonRule = {
  id: "partly-moved",
  surprise: 3,
  cues: /\bmov(e|ed|ing)\b|field|partial|still|struct|after/gi,
  claims: ({ root, bodies }) =>
    root.all("field_expression").flatMap((field): Claim[] => {
      const owner = field.child("value")!;
      if (field.field === "function" || !owner.is("identifier", "self") || accessAt(bodies, field) !== "move")
        return [];
      const other = usesOf(owner.text, owner).find(
        ({ start, parent }) => start > field.end && parent!.is("field_expression") && parent!.text !== field.text,
      )?.parent;
      if (!other) return [];
      return [
        {
          at: field,
          names: [owner.text, field.child("field")!.text],
          near: [other],
          experiment: {
            change: `Use all of ${code(owner.text)} after ${code(field.text)} is moved`,
            edits: [useAfter(statementOf(field)!, owner.text)],
            codes: ["E0382"],
          },
          harmless: { change: `Use ${code(other.text)} once more`, edits: [useAfter(statementOf(field)!, other.text)] },
          words: ({ rejected }) => ({
            summary: `Moves are tracked field by field, so only ${code(field.text)} is gone, and ${code(other.text)} is still there.`,
            detail: `This is a partial move. Use that field again, or ${code(owner.text)} as a whole, and ${rejected}.`,
            marks: [
              [field, `only ${field.text} is moved`],
              [other, "another field"],
            ],
          }),
        },
      ];
    }),
};
