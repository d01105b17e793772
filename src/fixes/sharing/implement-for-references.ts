// Implements an operator for references, so that using it moves nothing.
//   struct Mass(Vec<u8>);
// - impl std::ops::Add for Mass { type Output = u8; fn add(self, other: Mass) -> u8 { self.0[0] + other.0[0] } }
// - fn twice(mass: Mass) -> u8 { mass + mass }
// + impl std::ops::Add for &Mass { type Output = u8; fn add(self, other: &Mass) -> u8 { self.0[0] + other.0[0] } }
// + fn twice(mass: Mass) -> u8 { &mass + &mass }
import { isKind } from "../../facts/fault.js";
import { parseType } from "../../facts/type.js";
import { typeOf } from "../../facts/typing.js";
import { baseName, membersOf, nameOf } from "../../syntax/items.js";
import { seeingIntoMacros } from "../../syntax/macro-arguments.js";
import { insertAt, replace } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { lent } from "../conversions.js";
import { COST } from "../costs.js";
import { MOVES, moveOf } from "../uses.js";

const OPERATORS: Record<string, string> = { Add: "+", Sub: "-", Mul: "*", Div: "/", Rem: "%" };

export const implementForReferences: Edit = ({ analysis, bodies }, fault) => {
  const operation = isKind(fault, ...MOVES) ? (moveOf(fault) ?? fault.at).closest("binary_expression") : undefined;
  const type = operation && isKind(fault, ...MOVES) ? parseType(fault.type ?? "").head : undefined;
  const impl = analysis.root
    .all("impl_item")
    .find(
      (each) =>
        nameOf(each) === type && OPERATORS[baseName(each.child("trait")) ?? ""] === operation?.child("operator")!.text,
    );
  const method = membersOf(impl).find((member) => member.is("function_item"));
  if (!impl || !method || impl.child("type")!.is("reference_type")) return [];
  const [own, other] = [impl.child("type")!, method.child("parameters")!.parts[1]!.child("type")!];
  const isBoth = ["Self", own.text].includes(other.text);
  const selves = impl
    .child("body")!
    .all("type_identifier", "identifier")
    .filter((name) => name.text === "Self" && name !== other && name.parent!.text !== "Self::Output");
  const uses = seeingIntoMacros(analysis.root)
    .all("binary_expression")
    .filter(
      (each) =>
        each.child("operator")!.text === operation!.child("operator")!.text &&
        typeOf(bodies, each.child("left")!)?.head === type,
    );
  const operands = uses.flatMap((each) => [each.child("left")!, ...(isBoth ? [each.child("right")!] : [])]);
  const edits = [
    insertAt(own.start, "&"),
    ...(isBoth ? [replace(other, `&${own.text}`)] : []),
    ...selves.map((name) =>
      replace(name, name.is("identifier") || name.parent!.is("struct_expression") ? type! : own.text),
    ),
    ...operands.flatMap((operand) =>
      operand.is("binary_expression")
        ? [insertAt(operand.start, "&("), insertAt(operand.end, ")")]
        : lent(operand, false),
    ),
  ];
  const summary = `Implement ${code(baseName(impl.child("trait"))!)} for ${code(`&${own.text}`)}, so that the operator only borrows.`;
  return [
    offer("pass-by-reference", COST.implementOperator, {
      kind: "signature",
      edits,
      summary,
      blame: [own, operation!],
      subject: impl,
      changesTypes: true,
    }),
  ];
};
