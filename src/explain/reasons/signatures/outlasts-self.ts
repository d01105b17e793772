import { callsOf } from "../../../fixes/relevance.js";
import { asMethodCall } from "../../../syntax/expressions.js";
import { containerOf, declaredBy, nameOf } from "../../../syntax/items.js";
import { outerReference } from "../../../syntax/lenders.js";
import { insertAt } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import { elided } from "../../experiments/lifetime-changes.js";
import { CONFLICTS, TOO_SHORT, type Claim, type ReasonRule } from "../claim.js";

/** `fn next_field(&mut self) -> &'a str`, or `fn name<'a>(card: &Card<'a>) -> &'a str` */
export const outlastsSelf: ReasonRule = {
  id: "outlasts-self",
  surprise: 3.5,
  cues: /self|results?|at once|after|outli[vs]|method|dropped|gone/gi,
  claims: ({ analysis }) =>
    analysis.items.flatMap(({ node, signature }): Claim[] => {
      const impl = containerOf(node);
      const holder = signature?.receiver ?? signature?.parameters.find(({ slots }) => slots.length > 1);
      const borrow = holder && outerReference(holder);
      if (!borrow || borrow.written || (signature!.receiver && !impl?.is("impl_item"))) return [];
      const inner = signature!.receiver
        ? declaredBy(impl!).map(({ text }) => text)
        : holder.slots.map((slot) => slot.written?.text);
      const written = signature!.output.slots.flatMap((slot) =>
        slot.written && inner.includes(slot.written.text) ? [slot.written] : [],
      );
      if (written.length === 0) return [];
      const [name, lifetime] = [nameOf(node), written[0]!.text];
      const [type, through] = signature!.receiver
        ? [`the ${code(nameOf(impl!))}`, code(holder.node.text)]
        : [code(holder.name), `the borrow of ${code(holder.name)}`];
      const calls = callsOf(node).map(
        ({ call, args }) => asMethodCall(call)?.receiver ?? args[signature!.parameters.indexOf(holder)],
      );
      const edits = signature!.receiver
        ? written.map((each) => elided(analysis.source, each))
        : [insertAt(borrow.node.start + 1, `${lifetime} `)];
      const change = `Tie the result of ${code(name)} to ${through}`;
      const summary = `${code(name)} returns ${code(node.child("return_type")!.text)}, which is tied to the data that ${type} borrows, and not to ${through}.`;
      const opening = `So each borrow of ${type} ends when the call returns, and the result can be kept, even after ${type} is gone.`;
      const claim = { at: node, names: [name, lifetime], near: calls };
      const marks: [typeof node, string][] = [[written[0]!, `the result lasts for ${lifetime}`]];
      const needed: Claim = {
        ...claim,
        experiment: { change, edits, codes: [...CONFLICTS, ...TOO_SHORT, "E0521", "E0621", null] },
        words: ({ line, at, rejected }) => ({
          summary,
          detail: `${opening} Tie it to ${through}${signature!.receiver ? ", as elision would," : ""} and ${rejected} on line ${line}.`,
          borrows: calls.slice(0, 2),
          marks: [...marks, [at, "relies on that"]],
        }),
      };
      const unused: Claim = {
        ...claim,
        names: [lifetime],
        experiment: { change, edits, codes: [] },
        words: () => ({
          summary,
          detail: `${opening} No caller here needs that yet, but one that keeps a result would.`,
          marks,
        }),
      };
      return [needed, unused];
    }),
};
