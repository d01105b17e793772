import { typeOf } from "../../../facts/typing.js";
import { code } from "../../../syntax/wording.js";
import type { ReasonRule } from "../claim.js";
import { assignments, simpleLets } from "../places.js";

/** `let at = &total as *const u8;` */
export const rawPointer: ReasonRule = {
  id: "raw-pointer",
  surprise: 0,
  cues: /raw|pointer|unsafe|dangl|\*(const|mut)/gi,
  claims: ({ root, bodies }) =>
    [...simpleLets(root), ...assignments(root)]
      .filter(({ pattern }) => /^\*(const|mut) /.test(typeOf(bodies, pattern)?.text ?? ""))
      .map(({ name, pattern }) => ({
        at: pattern,
        names: [name],
        words: () => ({
          summary: `${code(name)} is a raw pointer, which has no lifetime, so the borrow checker does not follow it.`,
          detail:
            "Making one is safe. Reading through one needs `unsafe`, and then it is up to you that the data is still there: compiling proves nothing about that.",
          marks: [[pattern, "not checked from here on"]],
        }),
      })),
};
