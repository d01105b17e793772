// Fills in the elided lifetimes of every item's header.
import { predicateBinder } from "./binders.js";
import {
  DATA_TYPES,
  FUNCTIONS,
  ITEMS,
  boundsOf,
  containerOf,
  declare,
  declaredBy,
  freshNames,
  namesIn,
} from "./items.js";
import { inputSlots, readSignature, type Signature } from "./signature.js";
import { contentsOf, isElided, writeSlot, type Slot, type TypeContents } from "./slots.js";
import { insertAt, type TextEdit } from "./text.js";
import type { Node } from "./tree.js";

export type ElisionRule = "declaration" | "input" | "only-input" | "self" | "impl-header" | "static";

export interface WrittenOut extends TextEdit {
  names: string[];
  rule: ElisionRule;
}

export interface Item {
  node: Node;
  /** For a function. */
  signature: Signature | undefined;
  /** The item's own types: its fields, its impl header, or what it is an alias of. Empty for a function. */
  types: TypeContents;
  /** Its bounds and where clause. */
  bounds: TypeContents;
  /** The fn pointers and `Fn(..)` bounds anywhere in its header. */
  nested: Signature[];
  writtenOut: WrittenOut[];
}

/** The type nodes of a struct's, enum's or union's fields. */
export function fieldTypes(item: Node): Node[] {
  const lists = item.child("body")?.all("field_declaration", "ordered_field_declaration_list") ?? [];
  return lists.flatMap((list) => list.children.filter(({ field }) => field === "type"));
}

function ownTypes(node: Node): (Node | undefined)[] {
  if (node.is(...DATA_TYPES)) return fieldTypes(node);
  return node.is(...FUNCTIONS) ? [] : [node.child("trait"), node.child("type")];
}

function boundTypes(node: Node): (Node | undefined)[] {
  const subjects = node.childOfType("where_clause")?.parts.map((predicate) => predicate.child("left")) ?? [];
  return [node.child("bounds"), ...subjects, ...boundsOf(node).map(({ bounds }) => bounds)];
}

/** Declares a fn type's lifetimes in the `for<..>` that it has, for Rust allows only one, or in a new one. */
function declareOnFunctionType(type: Node, names: string[]): TextEdit[] {
  const parent = type.parent!;
  const isBound = type.child("trait") !== undefined;
  const enclosing = isBound && parent.is("trait_bounds") ? predicateBinder(parent.parent!) : undefined;
  const binder = [type, ...(parent.is("higher_ranked_trait_bound", "abstract_type") ? [parent] : []), enclosing].find(
    (node) => node?.childOfType("type_parameters", "for_lifetimes"),
  );
  return binder ? declare(binder, names) : [insertAt(type.start, `for<${names.join(", ")}> `)];
}

function filledIn(slots: Slot[]): Slot[] {
  return slots.filter((slot) => isElided(slot) && slot.name);
}

function writeOut(slots: Slot[], rule: ElisionRule): WrittenOut[] {
  return filledIn(slots).flatMap((slot) => {
    const edit = writeSlot(slot, ({ name }) => name!);
    return edit ? [{ ...edit, rule, names: (slot.siblings ?? [slot]).map(({ name }) => name!) }] : [];
  });
}

function declarations(slots: Slot[], write: (names: string[]) => TextEdit[]): WrittenOut[] {
  const names = filledIn(slots).map(({ name }) => name!);
  return names.length > 0 ? write(names).map((edit) => ({ ...edit, names, rule: "declaration" })) : [];
}

function writeOutSignature(signature: Signature): WrittenOut[] {
  const { node, output, source } = signature;
  const inputs = inputSlots(signature);
  return [
    ...declarations(inputs, (names) =>
      node.is("function_type") ? declareOnFunctionType(node, names) : declare(node, names),
    ),
    ...writeOut(inputs, "input"),
    ...("slot" in source ? writeOut(output.slots, source.rule) : []),
  ];
}

/** A name that is made up must not look like one that is `written`, even in an item that has nothing to do with it. */
function readItem(node: Node, container: Item | undefined, written: string[]): Item {
  const freshName = freshNames([...written, ...(container?.writtenOut.flatMap(({ names }) => names) ?? [])]);
  const signature = node.is(...FUNCTIONS) ? readSignature(node, freshName) : undefined;
  const types = contentsOf(...ownTypes(node));
  const bounds = contentsOf(...boundTypes(node));
  const writtenOut = signature ? writeOutSignature(signature) : [];

  if (node.is("impl_item")) {
    for (const slot of types.slots) if (slot.kind !== "hidden") slot.name ??= freshName();
    writtenOut.push(
      ...declarations(types.slots, (names) => declare(node, names)),
      ...writeOut(types.slots, "impl-header"),
    );
  } else if (node.is("const_item", "static_item") && !node.parent?.parent?.is("foreign_mod_item")) {
    // An associated const defaults to 'static only where no other lifetime is in scope.
    const inScope = container && (declaredBy(container.node).length > 0 || container.types.slots.some(isElided));
    for (const slot of inScope ? [] : types.slots) if (!container || slot.kind !== "hidden") slot.name ??= "'static";
    writtenOut.push(...writeOut(types.slots, "static"));
  }

  const nested: Signature[] = [];
  const partsOf = (each: Signature | undefined): TypeContents[] => (each ? [...each.parameters, each.output] : []);
  const pending = [bounds, types, ...partsOf(signature)].flatMap(({ functions }) => functions);
  for (const type of pending) {
    const inner = readSignature(type, freshName);
    nested.push(inner);
    writtenOut.push(...writeOutSignature(inner));
    pending.push(...partsOf(inner).flatMap(({ functions }) => functions));
  }
  return { node, signature, types, bounds, nested, writtenOut };
}

export function readItems(root: Node): Item[] {
  const items = new Map<Node | undefined, Item>();
  const written = [...new Set(root.all("lifetime").flatMap(namesIn))];
  for (const node of root.all(...ITEMS)) items.set(node, readItem(node, items.get(containerOf(node)), written));
  return [...items.values()];
}
