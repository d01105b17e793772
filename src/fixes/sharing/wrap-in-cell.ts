// Puts shared data behind a `RefCell` or a `Mutex`, so that it can be changed through `Rc` or `Arc`.
//   use std::rc::Rc;
// - fn reset(size: Rc<u8>) { *size = 0; }
// + fn reset(size: Rc<std::cell::RefCell<u8>>) { *size.borrow_mut() = 0; }
import type { FaultOf } from "../../facts/fault.js";
import type { Site } from "../../facts/site.js";
import { parseType } from "../../facts/type.js";
import { typeOf } from "../../facts/typing.js";
import { argumentsOf, bindingOf } from "../../syntax/expressions.js";
import { baseName } from "../../syntax/items.js";
import { seeingIntoMacros } from "../../syntax/macro-arguments.js";
import { insertAt } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { offer, type Candidate, type Edit } from "../candidate.js";
import { cellPath, opening } from "../cells.js";
import { COST } from "../costs.js";
import { around } from "../statements.js";

const CELLS = { Rc: "RefCell", Arc: "Mutex" } as const;

function wrapContents({ analysis, bodies }: Site, fault: FaultOf<"not-mutable">): Candidate[] {
  const [, pointer, inner] =
    /^(Rc|Arc)<(?:dyn )?(?!RefCell|Mutex|RwLock)(\w+)/.exec(parseType(fault.container ?? "").text) ?? [];
  if (pointer !== "Rc" && pointer !== "Arc") return [];
  const root = seeingIntoMacros(analysis.root);
  const cell = cellPath(analysis, CELLS[pointer]);
  // A cell prints its own name around the value.
  const printed = root
    .all("call_expression")
    .filter(({ text }) => /^(e?print|format|write)\w*!/.test(text.replace(" ", "!")))
    .flatMap(argumentsOf)
    .filter((each) =>
      new RegExp(`${pointer}(<|::new\\()${inner}\\b`).test(
        typeOf(bodies, each)?.text ?? bindingOf(each.text, each)?.text ?? "",
      ),
    );
  const types = root
    .all("generic_type")
    .filter((type) => [pointer, "Weak"].includes(baseName(type) ?? ""))
    .map((type) => type.child("type_arguments")!.parts[0]!);
  const held = types.filter((type) => new RegExp(`^(dyn )?${inner}\\b`).test(type.text));
  const made = root
    .all("call_expression")
    .filter((call) => call.child("function")!.text.endsWith(`${pointer}::new`))
    .flatMap((call) => argumentsOf(call)[0] ?? [])
    .filter(({ text }) => !/^(\w+::)*(RefCell|Mutex|RwLock|Cell|Atomic\w+)::/.test(text));
  const named = made.filter(({ text }) => text.toLowerCase().startsWith(inner!.toLowerCase()));
  const summary = `Put the ${code(inner!)} in a ${code(CELLS[pointer])}, which checks as the program runs that only one part changes it at a time.`;
  return [named, made]
    .filter(({ length }) => length + held.length > 0)
    .map((values, index) =>
      offer("share", COST.wrapInCell + index, {
        edits: [
          ...held.flatMap((type) => around(type, `${cell}<`, ">")),
          ...values.flatMap((value) => around(value, `${cell}::new(`, ")")),
          ...printed.map(({ end }) => insertAt(end, `.${opening(CELLS[pointer], false)}`)),
          ...(fault.at.text.startsWith("*")
            ? [insertAt((fault.at.child("left") ?? fault.at).end, `.${opening(CELLS[pointer], true)}`)]
            : []),
        ],
        summary,
        blame: [held[0] ?? values[0]!, fault.at],
        changesTypes: true,
      }),
    );
}

export const wrapInCell: Edit = (site, fault) => (fault.kind === "not-mutable" ? wrapContents(site, fault) : []);
