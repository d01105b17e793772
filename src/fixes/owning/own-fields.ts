// Has a struct or enum own what it borrowed.
// - struct User<'a> { name: &'a str }
// - fn guest<'a>(id: u8) -> User<'a> { User { name: &format!("guest {id}") } }
// + struct User { name: String }
// + fn guest(id: u8) -> User { User { name: format!("guest {id}") } }
import { isKind } from "../../facts/fault.js";
import { borrowCycleOf } from "../../facts/ownership.js";
import { itemOf, type Analysis } from "../../syntax/analyse.js";
import { fieldTypes, type Item } from "../../syntax/elision.js";
import { resultsOf } from "../../syntax/expressions.js";
import { DATA_TYPES, nameOf } from "../../syntax/items.js";
import { insertAt, replace, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code, codeList } from "../../syntax/wording.js";
import { distinctEdits, offer, type Candidate, type Edit } from "../candidate.js";
import { COST, PENALTY } from "../costs.js";
import { MANNERS, own, ownType, shapeOf, type Manner } from "../owned-forms.js";
import { callsOf, typesInvolved } from "../relevance.js";
import { tidied } from "../signatures/parameters.js";
import { storesInto, type Store } from "../stores.js";
import { BROKEN_PROMISES } from "../uses.js";

/** A parameter that goes straight into the field can be taken by value, from callers that hand theirs over. */
function ownParameter(analysis: Analysis, value: Node): TextEdit[] | undefined {
  const item = itemOf(analysis, value.closest("function_item"));
  const parameters = item?.signature!.parameters.filter(({ name }) => name !== "self") ?? [];
  const index = parameters.findIndex(({ name, type }) => name === value.text && type?.is("reference_type"));
  if (index < 0) return undefined;
  const type = parameters[index]!.type!;
  return [...ownType(type), ...callsOf(item!.node).flatMap(({ args }) => own(args[index], shapeOf(type), "move"))];
}

function ownStored(analysis: Analysis, { type, value, element, shorthand }: Store, manner: Manner): TextEdit[] {
  const whole = shapeOf(type);
  const shape = element === undefined ? whole : whole && "parts" in whole ? whole.parts[element] : undefined;
  const byValue =
    manner === "move" && (shape?.kind === "value" || shape?.kind === "object")
      ? ownParameter(analysis, value)
      : undefined;
  const edits = byValue ?? own(value, shape, manner);
  const inPlace = edits.some(({ start }) => start >= value.start && start <= value.end);
  const [only] = edits;
  // `ballots: &ballots` becomes the shorthand `ballots`.
  if (edits.length === 1 && only!.text === value.parent!.child("field")?.text && value.parent!.is("field_initializer"))
    return [replace(value.parent!, only!.text)];
  return shorthand && inPlace ? [insertAt(value.start, `${value.text}: `), ...edits] : edits;
}

/** A method that returned the reference in a field now borrows the field. */
function borrowInGetters({ root }: Analysis, types: Node[]): TextEdit[] {
  const fields = new Map(types.map((type) => [`self.${nameOf(type.parent!)}`, type]));
  return root
    .all("function_item")
    .flatMap(resultsOf)
    .flatMap((result) => {
      const type = fields.get(result.text);
      return !type
        ? []
        : type.is("reference_type")
          ? [insertAt(result.start, "&")]
          : type.text.startsWith("Option")
            ? [replace(result, `${result.text}.as_deref()`)]
            : [];
    });
}

function ownFieldsOf(analysis: Analysis, { node }: Item, cost: number, at: Node): Candidate[] {
  // A copy would swallow the writes that a `&mut` field is there to allow.
  const borrowed = fieldTypes(node).filter(
    (type) => shapeOf(type) && (!/&('\w+ )?mut /.test(type.text) || borrowCycleOf(node)),
  );
  const stores = storesInto(analysis.root, node);
  const groups =
    borrowed.length > 1
      ? [...borrowed.slice(0, 3).map((type) => [type]), borrowed]
      : borrowed.length > 0
        ? [borrowed]
        : [];
  return groups.flatMap((types) =>
    MANNERS.map((manner, index) => {
      const values = distinctEdits(
        stores.filter(({ type }) => types.includes(type)).flatMap((store) => ownStored(analysis, store, manner)),
      );
      const names = types.flatMap((type) => type.parent!.child("name")?.text ?? []);
      return offer("own-field", cost + (manner === "early" ? 0.5 : index) + (types === borrowed ? PENALTY.slight : 0), {
        edits: tidied(analysis, [...types.flatMap(ownType), ...values, ...borrowInGetters(analysis, types)]),
        summary: `Have ${code(nameOf(node))} own ${names.length > 0 ? codeList(names) : "its data"}.`,
        blame: [types[0]!, at],
        subject: node,
        changesTypes: true,
      });
    }),
  );
}

export const ownFields: Edit = (site, fault) => {
  const { analysis } = site;
  const definition = itemOf(analysis, fault.at.closest(...DATA_TYPES));
  if (definition && fault.code === "E0106") return ownFieldsOf(analysis, definition, COST.ownUnnamedField, fault.at);
  const needsOwner = fault.kind === "trait-mismatch" || (fault.kind === "not-general" && fault.trait === "Deserialize");
  if (!isKind(fault, "dangling", "conflict", ...BROKEN_PROMISES, "missing-lifetime") && !needsOwner) return [];
  return typesInvolved(site, fault)
    .filter(({ item }) => item.node.is(...DATA_TYPES))
    .slice(0, 3)
    .flatMap(({ item, distance }) =>
      ownFieldsOf(
        analysis,
        item,
        (fault.kind === "conflict" ? COST.ownFieldInConflict : COST.ownField) + PENALTY.callAway * distance,
        fault.at,
      ),
    );
};
