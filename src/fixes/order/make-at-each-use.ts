// Fetches the thread's random generator where it is used, so that no handle on it is held across an `.await`.
//   fn spawn(_: impl Send) {}
//   fn thread_rng() -> std::rc::Rc<u8> { 4.into() }
//   async fn roll() -> u32 {
// -     let rng = thread_rng();
//       async {}.await;
// -     rng.count_ones()
// +     thread_rng().count_ones()
//   }
//   fn start() { spawn(roll()); }
import { bindingOf, calleeName, mentionsOf } from "../../syntax/expressions.js";
import { replace } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { lift } from "../statements.js";

export const makeAtEachUse: Edit = (_, fault) => {
  const declaration = fault.kind === "not-send" ? fault.value?.node.closest("let_declaration") : undefined;
  const [name, value] = [declaration?.child("pattern")!.text, declaration?.child("value")];
  // Each call gives a handle on the same generator. Any other value would start afresh.
  if (!declaration || !name || !value?.text.endsWith("()") || !/^(thread_)?rng$/.test(calleeName(value) ?? ""))
    return [];
  const uses = mentionsOf(name, declaration.parent!).filter((use) => bindingOf(name, use) === declaration);
  return [
    offer("end-guard", COST.makeAtEachUse, {
      edits: [lift(declaration).edit, ...uses.map((use) => replace(use, value.text))],
      summary: `Call ${code(value.text)} where it is needed, and keep no handle across an \`.await\`. Each call gives the thread's same generator.`,
      blame: [declaration],
    }),
  ];
};
