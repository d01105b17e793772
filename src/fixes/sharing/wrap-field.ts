// Puts a field in a cell, where a method that has to take `&self` changes it.
// - struct Sign { shown: u32 }
// - impl AsRef<str> for Sign { fn as_ref(&self) -> &str { self.shown += 1; "open" } }
// + struct Sign { shown: std::cell::Cell<u32> }
// + impl AsRef<str> for Sign { fn as_ref(&self) -> &str { self.shown.set(self.shown.get() + 1); "open" } }
import type { Analysis } from "../../syntax/analyse.js";
import { containerOf, nameOf } from "../../syntax/items.js";
import { seeingIntoMacros } from "../../syntax/macro-arguments.js";
import type { TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code, listOf } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { cellPath, isScalar, throughCell, type Cell } from "../cells.js";
import { COST } from "../costs.js";
import { callsOf } from "../relevance.js";
import { around, chainRoot } from "../statements.js";
import { storesInto } from "../stores.js";
import { expressionAt, fieldDeclared, fieldUses } from "../uses.js";

function inCell(analysis: Analysis, field: Node, isThreaded: boolean): { cell: Cell; edits: TextEdit[] } | undefined {
  const [name, type] = [nameOf(field), field.child("type")!];
  const cell = isThreaded ? "Mutex" : isScalar(type.text) ? "Cell" : "RefCell";
  const opened = throughCell(analysis, fieldUses(analysis, name), name, cell);
  const path = cellPath(analysis, cell);
  const made = storesInto(seeingIntoMacros(analysis.root), field.closest("struct_item")!)
    .filter(
      (store) => store.type === type && store.value.parent!.is("field_initializer", "shorthand_field_initializer"),
    )
    .flatMap(({ value, shorthand }) => around(value, `${shorthand ? `${name}: ` : ""}${path}::new(`, ")"));
  return opened && { cell, edits: [...around(type, `${path}<`, ">"), ...opened, ...made] };
}

export const wrapField: Edit = ({ analysis, faults }, fault) => {
  const written = faults.flatMap((each) => {
    const at = expressionAt(each.at, each.spot);
    const root =
      each.kind === "not-mutable" && each.why === "shared" && each.fn === fault.fn && chainRoot(at.child("left") ?? at);
    const field = root && root.is("self") && fieldDeclared(analysis, root.parent!);
    return field && field.closest("struct_item") ? [field] : [];
  });
  const fields = [...new Set(written)];
  // A method that is free to take `&mut self` should, unless callers that share the value have stood in the way.
  if (
    fault.kind !== "not-mutable" ||
    fields.length === 0 ||
    !(containerOf(fault.fn)?.child("trait") || callsOf(fault.fn).length > 0)
  )
    return [];
  const cells = fields.flatMap((field) => inCell(analysis, field, /\bspawn\(|\bSync\b/.test(analysis.source)) ?? []);
  if (cells.length < fields.length) return [];
  const places = cells.map(({ cell }, index) => `${code(nameOf(fields[index]!))} in a ${code(cell)}`);
  const summary = `Keep ${listOf(places)}, so that ${code(nameOf(fault.fn))} can make its change through \`&self\`.`;
  const edits = cells.flatMap((each) => each.edits);
  return [offer("share", COST.wrapField, { edits, summary, blame: [fields[0]!, fault.at], changesTypes: true })];
};
