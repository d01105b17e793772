// Ends the temporaries of a block's last expression, or of a `match` head, before they are in the way.
//   fn show() {
//       let lock = std::sync::Mutex::new(1);
// -     match lock.lock() { Ok(size) => println!("{size}"), Err(_) => {} }
// +     match lock.lock() { Ok(size) => println!("{size}"), Err(_) => {} };
//   }
import { loanOf, type Fault } from "../../facts/fault.js";
import { statementOf, tailOf } from "../../syntax/expressions.js";
import { replace } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import { offer, type Candidate, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { flush, freshVariable, indentOf, insertBefore, nameFor, widening } from "../statements.js";
import { borrowOf, isConditional } from "../uses.js";

function bindTail(fault: Fault): Candidate[] {
  const tail = statementOf(borrowOf(fault) ?? fault.at);
  if (!tail || !loanOf(fault)?.heldBy || tailOf(tail.parent!) === undefined || tail !== tail.parent!.parts.at(-1))
    return [];
  const name = freshVariable(fault.fn, "result", "value");
  const why = "so that its temporaries are dropped before the block's variables";
  return [
    offer("bind-tail", fault.fn.child("return_type") ? COST.bindTail + 1 : COST.endWithSemicolon, {
      edits: [replace(tail, `${tail.text};`)],
      summary: `End the last expression with \`;\`, ${why}.`,
      blame: [fault.at],
    }),
    offer("bind-tail", COST.bindTail, {
      edits: [replace(tail, `let ${name} = ${tail.text};\n${indentOf(tail)}${name}`)],
      summary: `Put the last expression in a variable first, ${why}.`,
      blame: [fault.at],
    }),
  ];
}

function bindEachTurn({ fn }: Fault, head: Node): Candidate[] {
  const name = freshVariable(fn, "next");
  return [
    offer("bind-tail", COST.bindScrutinee, {
      edits: [replace(head, `{ let ${name} = ${head.text}; ${name} }`)],
      summary: `Work out ${code(head.text, 40)} in a statement of its own, so that its temporaries are gone before each turn runs.`,
      blame: [head],
    }),
  ];
}

/** A temporary in the head of a `match` or `if let` lives to the end of it. */
function bindScrutinee(fault: Fault, temporary: Node | undefined): Candidate[] {
  const head = temporary && widening(temporary).at(-1)!;
  const statement = head && statementOf(head);
  const isLoopHead = head?.parent!.is("let_condition") && head.parent!.parent!.is("while_expression");
  if (head && isLoopHead && fault.kind === "not-send") return bindEachTurn(fault, head);
  if (
    !head ||
    !statement ||
    head.field !== "value" ||
    !head.parent!.is("match_expression", "let_condition") ||
    isConditional(head, statement) ||
    head.closest("while_expression")?.start === statement.start
  )
    return [];
  const name = nameFor(head, fault.fn);
  const summary = `Work out ${code(head.text, 40)} in a statement of its own, so that its temporaries are gone before the branches run.`;
  return [
    offer("bind-tail", COST.bindScrutinee, {
      edits: [insertBefore(statement, `let ${name} = ${flush(statement, head.text)};`), replace(head, name)],
      summary,
      blame: [head],
    }),
  ];
}

export const endTemporaries: Edit = (_, fault) => {
  if (fault.code === "E0597") return bindTail(fault);
  if (fault.kind === "not-send") return bindScrutinee(fault, fault.value?.node);
  return fault.kind === "conflict" && fault.loan.heldBy ? bindScrutinee(fault, borrowOf(fault)) : [];
};
