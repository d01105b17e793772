// Uses `Arc` for `Rc`, and `Mutex` for `RefCell`, where a value goes to another thread.
// - use std::rc::Rc;
// - fn show(name: Rc<String>) { std::thread::spawn(move || println!("{name}")); }
// + use std::sync::Arc;
// + fn show(name: Arc<String>) { std::thread::spawn(move || println!("{name}")); }
import { mentions, parseType } from "../../facts/type.js";
import { methodCalls, statementOf } from "../../syntax/expressions.js";
import { seeingIntoMacros } from "../../syntax/macro-arguments.js";
import { replace } from "../../syntax/text.js";
import { code, listOf } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { lift } from "../statements.js";

const TWINS = [
  { local: "Rc", shared: "Arc", module: "rc" },
  { local: "RefCell", shared: "Mutex", module: "cell" },
];

export const shareAcrossThreads: Edit = ({ analysis: { root, source } }, fault) => {
  if (fault.kind !== "not-send") return [];
  const type = parseType(fault.type ?? "");
  const twins = TWINS.filter(({ local }) => mentions(type, ({ head }) => head === local));
  const names = twins.flatMap(({ local, shared, module }) =>
    root
      .all("identifier", "type_identifier")
      .filter(({ text }) => text === local)
      .map((name) => {
        const path = source.slice(0, name.start).endsWith(`${module}::`) ? `${module}::`.length : 0;
        const imports = name.closest("use_declaration");
        const isImported = root.all("use_declaration").some(({ text }) => text.split(/\W+/).includes(shared));
        return imports && isImported && !imports.text.includes("{")
          ? lift(imports).edit
          : { start: name.start - path, end: name.end, text: (path ? "sync::" : "") + shared };
      }),
  );
  const borrows = twins.some(({ shared }) => shared === "Mutex")
    ? methodCalls(seeingIntoMacros(root), "borrow", "borrow_mut")
    : [];
  // Two shared borrows may overlap, but two locks would wait for each other.
  const places = borrows.map(({ node, receiver }) => `${statementOf(node)?.start} ${receiver.text}`);
  if (twins.length === 0 || new Set(places).size < places.length) return [];
  const edits = [...names, ...borrows.map(({ method }) => replace(method, "lock().unwrap"))];
  const summary = `Use ${listOf(twins.map(({ local, shared }) => `${code(shared)} in place of ${code(local)}`))}, which other threads may hold too.`;
  return [
    offer("share", COST.shareAcrossThreads, {
      kind: "ownership",
      isLikely: true,
      edits,
      summary,
      blame: [fault.value ?? names.at(-1) ?? fault.at],
      changesTypes: true,
    }),
  ];
};
