// Tells serde's derive that a field borrows from the input.
//   use serde::Deserialize;
//   #[derive(Deserialize)]
//   struct Stop<'a> { name: &'a str }
//   #[derive(Deserialize)]
//   struct Route<'a> {
// +     #[serde(borrow)]
//       stops: Vec<Stop<'a>>,
//   }
import { isOfDerivedInput } from "../../facts/fault.js";
import { insertAt } from "../../syntax/text.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { insertBefore } from "../statements.js";

export const borrowFromInput: Edit = (_, fault) => {
  if (!isOfDerivedInput(fault)) return [];
  const named = fault.at.closest("field_declaration");
  // In a tuple, or where rustc marks a whole variant, the attribute goes before the type that has the lifetime.
  const list = fault.at.closest("ordered_field_declaration_list") ?? fault.at.closest("enum_variant")?.child("body");
  const field = named ?? list?.parts.find((part) => part.all("lifetime").length > 0);
  if (!field) return [];
  return [
    offer("type-bound", COST.borrowFromInput, {
      edits: [named ? insertBefore(named, "#[serde(borrow)]") : insertAt(field.start, "#[serde(borrow)] ")],
      summary: "Mark the field `#[serde(borrow)]`, so that the derive asks the input to outlive it. Nothing is copied.",
      blame: [field],
      needsRealTypes: true,
    }),
  ];
};
