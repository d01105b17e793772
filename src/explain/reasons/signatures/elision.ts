import { callsOf } from "../../../fixes/relevance.js";
import { containerOf, nameOf } from "../../../syntax/items.js";
import { headerOf } from "../../../syntax/lenders.js";
import { isElided } from "../../../syntax/slots.js";
import { insertAt } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import type { Claim, ReasonRule } from "../claim.js";

/** `fn first(text: &str) -> &str` */
export const elision: ReasonRule = {
  id: "elision",
  surprise: 1,
  cues: /annotat|elision|elid|forgot|without|no (lifetime|'a)|lifetimes?|\bknow|infer|didn'?t (write|add|need|have)|return\w* a ref|specifier|(two|2) ref/gi,
  claims: ({ analysis }) =>
    analysis.items.flatMap((item): Claim[] => {
      const { node, signature } = item;
      if (!signature || !("slot" in signature.source) || !signature.output.slots.some(isElided)) return [];
      const { slot, rule } = signature.source;
      const [name, lender] = [nameOf(node), signature.parameters.find(({ slots }) => slots.includes(slot))!.name];
      const others = signature.parameters.filter((each) => each.name !== lender && each.slots.length > 0);
      const calls = callsOf(node);
      const reading = `The compiler reads it as ${code(headerOf(item), 160)}`;
      const shared = { at: node, names: [name, lender] };
      const picture = {
        borrows: calls
          .slice(0, 1)
          .map(({ call, args }) =>
            rule === "self" ? call : args[signature.parameters.findIndex((each) => each.name === lender)],
          ),
      };
      if (rule === "self" || containerOf(node)?.child("trait"))
        return [
          {
            ...shared,
            words: () => ({
              ...picture,
              summary: `Elision fills in the lifetime of ${code(name)}: ${rule === "self" ? "a method's result is taken to borrow from `self`" : `its result borrows from its only borrowed input, ${code(lender)}`}.`,
              detail: `${reading}.${others.length > 0 ? ` So it may not return a borrow from ${code(others[0]!.name)}, unless you name a lifetime for that.` : ""}`,
            }),
          },
        ];
      const edits = [
        insertAt(signature.parameters.at(-1)!.node.end, ", _other: &str"),
        ...calls.map(({ args }) => insertAt(args.at(-1)!.end, ', ""')),
      ];
      return [
        {
          ...shared,
          experiment: { change: `Give ${code(name)} a second \`&str\` parameter`, edits, codes: ["E0106"] },
          harmless: {
            change: `Give ${code(name)} another parameter, a \`u8\``,
            edits: edits.map((edit) => ({ ...edit, text: edit.text.replace("&str", "u8").replace('""', "0") })),
          },
          words: ({ rejected }) => ({
            ...picture,
            summary: `Elision fills in the lifetime: ${code(name)} has only one borrowed input, so its result borrows from ${code(lender)}.`,
            detail: `${reading}. With a second reference among the parameters there is a choice, and ${rejected} until you make it.`,
          }),
        },
      ];
    }),
};
