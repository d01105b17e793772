// Ends a guard, or another value that cannot change threads, before the `.await`.
//   fn spawn(_: impl Send) {}
//   async fn count(hits: &std::sync::Mutex<u8>) {
// -     let mut guard = hits.lock().unwrap();
// -     *guard += 1;
// +     {
// +         let mut guard = hits.lock().unwrap();
// +         *guard += 1;
// +     }
//       async {}.await;
//   }
//   fn start(hits: &std::sync::Mutex<u8>) { spawn(count(hits)); }
import { boundNames, mentionsOf } from "../../syntax/expressions.js";
import { replace } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { between, block, flush, indentOf } from "../statements.js";

export const endBeforeAwait: Edit = (_, fault) => {
  const declaration = fault.kind === "not-send" ? fault.value?.node.closest("let_declaration") : undefined;
  const name = declaration?.child("pattern")!.text;
  if (!declaration || !name) return [];
  const declaredType = (fault.kind === "not-send" && fault.valueType) || "";
  const after = declaration.parent!.parts.filter(({ start }) => start >= declaration.start);
  const [first, last] = [
    after.findIndex((each, index) => index > 0 && mentionsOf(name, each).length > 0),
    after.findLastIndex((each) => mentionsOf(name, each).length > 0),
  ];
  // What is awaited before the guard is first used can be awaited before it is taken.
  const waits = after.slice(
    1,
    after.slice(0, Math.max(first, 0)).findLastIndex((each) => each.all("await_expression").length > 0) + 1,
  );
  const held = after.slice(0, last + 1).filter((each) => !waits.includes(each));
  if (held.length === 0 || held.some((each) => each.all("await_expression").length > 0)) return [];
  // What those statements declare for later ones comes out of the block as its value.
  const kept = held.filter(
    (each) =>
      each !== declaration &&
      each.is("let_declaration") &&
      boundNames(each.child("pattern")).some(({ text }) =>
        after.slice(last + 1).some((later) => mentionsOf(text, later).length > 0),
      ),
  );
  // A clone of an `Rc` would come out of the block, and be held in its turn.
  if (
    kept.some(({ text }) => text.includes(`${name}.clone()`) || text.includes(`clone(&${name})`)) &&
    /^Rc</.test(declaredType)
  )
    return [];
  const tuple = (list: string[]): string => (list.length > 1 ? `(${list.join(", ")})` : list.join(""));
  const patterns = kept.map((each) => each.child("pattern")!.text);
  const inside = held.filter(({ text }) => text !== `drop(${name});`);
  const only = kept.length === 1 && kept[0] === inside.at(-1) && !kept[0]!.child("type") ? kept[0] : undefined;
  const tail = only?.child("pattern")!.is("identifier") ? only.child("value") : undefined;
  const lines = tail
    ? [...inside.slice(0, -1).map((each) => flush(each)), flush(only!, tail.text)]
    : [...inside.map((each) => flush(each)), ...(kept.length > 0 ? [tuple(patterns)] : [])];
  const head = `let ${tuple(kept.map((each, index) => (each.childOfType("mutable_specifier") ? "mut " : "") + patterns[index]))} =`;
  const text = kept.length > 0 ? `${block(declaration, head, lines)};` : block(declaration, "", lines);
  const summary =
    waits.length > 0
      ? `Await first, and only then make ${code(name)}, in a block of its own. Other tasks can get at the data during the wait.`
      : `Put ${code(name)} in a block of its own, so that it is dropped before the \`.await\`.`;
  const lead = waits.map((each) => `${each.text}\n${indentOf(declaration)}`).join("");
  return [
    offer("end-guard", COST.endBeforeAwait, {
      edits: [replace(between(declaration, held.at(-1)!), lead + text)],
      summary,
      blame: [declaration],
    }),
  ];
};
