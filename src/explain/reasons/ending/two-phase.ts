import { typeOf } from "../../../facts/typing.js";
import { isPlace, methodCalls } from "../../../syntax/expressions.js";
import { replace } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, type ReasonRule } from "../claim.js";
import { intoVariable } from "../places.js";

/** `ids.push(ids.len())` */
export const twoPhase: ReasonRule = {
  id: "two-phase-borrow",
  surprise: 3.8,
  cues: /same time|at once|immutabl|mutabl|twice|phase/gi,
  claims: ({ analysis, bodies }) =>
    methodCalls(analysis.root).flatMap(({ node, receiver, method, args }) => {
      const reader = args.find((argument) => argument.filter(({ text }) => text === receiver.text).length > 0);
      if (!isPlace(receiver) || !reader) return [];
      const place = typeOf(bodies, receiver)?.head === "&mut" ? `*${receiver.text}` : receiver.text;
      return {
        at: node,
        names: [method.text],
        harmless: {
          change: `Work out ${code(reader.text, 30)} in a \`let\` first`,
          edits: intoVariable(reader, "first"),
        },
        experiment: {
          change: `Write the borrow out, as ${code(`(&mut ${place}).${method.text}`)}`,
          edits: [replace(receiver, `(&mut ${place})`)],
          codes: CONFLICTS,
        },
        // The method does need a mutable borrow.
        control: { change: "", edits: [replace(receiver, `(&${place})`)], codes: ["E0596"] },
        words: ({ rejected }) => ({
          summary: `This is a two-phase borrow, so ${code(reader.text, 30)} may read ${code(receiver.text)} before the mutable borrow starts.`,
          detail: `The automatic ${code(`&mut ${place}`)} is only reserved while the arguments are evaluated, and is activated when ${code(method.text)} is called. By then the read is over. Write that borrow yourself, and ${rejected}.`,
          borrows: [receiver, reader],
          marks: [[node, "reserved, read, then used"]],
        }),
      };
    }),
};
