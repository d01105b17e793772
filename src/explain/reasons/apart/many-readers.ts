import { typeOf } from "../../../facts/typing.js";
import { bindingOf } from "../../../syntax/expressions.js";
import { insertAt } from "../../../syntax/text.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, type Claim, type ReasonRule } from "../claim.js";
import { simpleLets } from "../places.js";

/** `let a = &text; let b = &text;` */
export const manyReaders: ReasonRule = {
  id: "many-readers",
  surprise: 0,
  cues: /two|three|both|only one|same time|at once|several|multiple|many/gi,
  claims({ root, bodies }) {
    const readers = simpleLets(root).filter(
      ({ value, pattern }) => /^&\w+$/.test(value.text) && typeOf(bodies, pattern),
    );
    return readers.flatMap((second): Claim[] => {
      const first = readers.find(({ value }) => value.text === second.value.text)!;
      const owner = bindingOf(second.value.text.slice(1), second.node);
      if (first === second || !owner?.child("pattern")?.is("identifier")) return [];
      const mutable = owner.childOfType("mutable_specifier") ? [] : [insertAt(owner.child("pattern")!.start, "mut ")];
      return [
        {
          at: second.node,
          names: [first.name, second.name],
          experiment: {
            change: `Make ${code(second.name)} a \`&mut\``,
            edits: [...mutable, insertAt(second.value.start + 1, "mut ")],
            codes: CONFLICTS,
          },
          words: ({ rejected }) => ({
            summary: `Any number of shared borrows may be in use at once, because none of them can change ${code(owner.child("pattern")!.text)}.`,
            detail: `The rule of one at a time is for \`&mut\` alone. Make ${code(second.name)} one of those, and ${rejected}.`,
            borrows: [first.value, second.value],
          }),
        },
      ];
    });
  },
};
