// For each lifetime and bound that is written: the code without it, or with it merged into its neighbour.
import { editsOf } from "../../fixes/candidate.js";
import { tidied, usesOf, withoutFields } from "../../fixes/signatures/parameters.js";
import { storesInto } from "../../fixes/stores.js";
import { itemOf, type Analysis } from "../../syntax/analyse.js";
import type { Declaration } from "../../syntax/binders.js";
import { DATA_TYPES, FUNCTIONS, ITEMS, declaredBy, nameOf, removeEntries } from "../../syntax/items.js";
import { contains, replace, type Range, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import type { Need } from "../explanation.js";
import type { Change } from "./laboratory.js";

/** Of each kind. Some take a parse of the whole program to work out. */
const MOST_CHANGES = 6;

export interface LifetimeChange extends Change {
  kind: Need["kind"];
  /** The lifetimes, or the bound, as written. */
  names: string[];
  at: Node;
  item: Node;
}

export function elided(source: string, { start, end }: Range): TextEdit {
  const isReference = /&\s*$/.test(source.slice(Math.max(0, start - 3), start));
  return isReference ? { start, end: end + Number(source[end] === " "), text: "" } : { start, end, text: "'_" };
}

export function declarationOf({ declarations }: Analysis, lifetime: Node): Declaration | undefined {
  return declarations.find(({ node, uses }) => node === lifetime || uses.some(({ start }) => start === lifetime.start));
}

function argumentLists({ root }: Analysis, item: Node): Node[][] {
  const lists = item.is(...DATA_TYPES) ? usesOf(root, item).map((use) => use.parent!.child("type_arguments")) : [];
  return lists.map((list) => list?.parts.filter((each) => each.is("lifetime")) ?? []);
}

/** Takes entries out of their `<..>` lists, and makes the other edits wherever those leave room. */
function withRemovals(entries: Node[], others: TextEdit[]): TextEdit[] {
  const lists = [...new Set(entries.map(({ parent }) => parent!))];
  const removals = lists.flatMap((list) =>
    removeEntries(
      list,
      entries.filter(({ parent }) => parent === list),
    ),
  );
  return [...removals, ...others.filter((edit) => !removals.some((removal) => contains(removal, edit)))];
}

/** Gives an item one lifetime for two, and does the same wherever its type is named. */
function merged(analysis: Analysis, item: Node, index: number): TextEdit[] {
  const [first, second] = declaredBy(item).slice(index) as [Node, Node];
  const renamed = new Map([[declarationOf(analysis, second)!, first.text]]);
  const dropped = argumentLists(analysis, item).flatMap((list) => {
    const [one, other] = list.slice(index);
    if (!one || !other) return [];
    const [kept, gone] = one.text === "'_" ? [other, one] : [one, other];
    const declaration = declarationOf(analysis, gone);
    if (declaration && gone.text !== kept.text && kept.text !== "'static") renamed.set(declaration, kept.text);
    return [gone];
  });
  const renames = [...renamed].flatMap(([{ uses }, name]) => uses.map((use) => replace(use, name)));
  return withRemovals([...dropped, ...[...renamed.keys()].map(({ node }) => node.parent!)], renames);
}

/** The fields that a lifetime is used in, if all of them are only markers. */
export function markersOf({ root }: Analysis, { scope, uses }: Declaration): Node[] {
  const fields = uses.map((use) => root.covering(use).closest("field_declaration"));
  const isMarker = (field: Node | undefined): field is Node =>
    /^(\w+::)*PhantomData</.test(field?.child("type")!.text ?? "");
  return scope.is("struct_item") && fields.every(isMarker) ? [...new Set(fields)] : [];
}

function withoutMarkers(analysis: Analysis, item: Node, markers: Node[]): TextEdit[] {
  const stores = storesInto(analysis.root, item).filter(({ type }) => markers.includes(type.parent!));
  return editsOf({ edits: withoutFields(analysis, [...markers, ...stores.map(({ value }) => value.parent!)]) });
}

function isBounded({ root }: Analysis, { node, uses }: Declaration): boolean {
  const isInBound = (use: Range): boolean =>
    root.covering(use).closest("lifetime")?.parent!.is("trait_bounds", "where_predicate") ?? false;
  return node.parent!.child("bounds") !== undefined || uses.some(isInBound);
}

function without(analysis: Analysis, declaration: Declaration): LifetimeChange[] {
  const { name, node, scope: item, uses } = declaration;
  const details = { names: [name], at: node, item, change: `Take ${code(name)} off ${code(nameOf(item))}` };
  const markers = markersOf(analysis, declaration);
  if (markers.length > 0) return [{ ...details, kind: "phantom", edits: withoutMarkers(analysis, item, markers) }];
  // A bound has no elided form, and is tried by itself.
  if (isBounded(analysis, declaration)) return [];
  const index = declaredBy(item).indexOf(node);
  const given = argumentLists(analysis, item).flatMap((list) => list[index] ?? []);
  const edits = withRemovals(
    [node.parent!, ...given],
    uses.map((use) => elided(analysis.source, use)),
  );
  return [
    {
      ...details,
      kind: "without",
      edits: item.is(...DATA_TYPES) ? editsOf({ edits: tidied(analysis, edits) }) : edits,
    },
  ];
}

function withoutBound(bound: Node): TextEdit[] {
  const holder = bound.parent!;
  const others = holder.parts.filter((part) => part !== bound);
  if (others.length > 0) {
    const next = holder.parts[holder.parts.indexOf(bound) + 1];
    const range = next ? { start: bound.start, end: next.start } : { start: others.at(-1)!.end, end: bound.end };
    return [replace(range, "")];
  }
  const predicate = holder.parent!;
  if (!predicate.is("where_predicate")) return [replace(holder, "")];
  const clause = predicate.parent!;
  const gone = clause.parts.length === 1 ? clause : predicate;
  const end = gone.end + Number(gone.source[gone.end] === ",");
  return [{ start: gone.source.slice(0, gone.start).trimEnd().length, end, text: "" }];
}

function ofUse({ source, lines }: Analysis, lifetime: Node): LifetimeChange[] {
  const [holder, item] = [lifetime.parent!, lifetime.closest(...ITEMS, "source_file")!];
  const line = lines.lineAt(lifetime.start);
  if (holder.is("trait_bounds", "bounded_type")) {
    const subject = holder.is("trait_bounds")
      ? (holder.parent!.child("name") ?? holder.parent!.child("left"))
      : undefined;
    const bound = subject ? `${subject.text}: ${lifetime.text}` : `+ ${lifetime.text}`;
    const change = `Take the bound ${code(bound)} off line ${line}`;
    return [{ kind: "bound", names: [bound], at: lifetime, item, change, edits: withoutBound(lifetime) }];
  }
  const isInBody = lifetime.closest("block", "let_declaration", ...ITEMS)?.is(...ITEMS) === false;
  if (
    !isInBody ||
    lifetime.text === "'_" ||
    !holder.is("reference_type", "type_arguments") ||
    holder.parent!.is("generic_function")
  )
    return [];
  const change = `Take ${code(lifetime.text)} off line ${line}`;
  return [{ kind: "in-body", names: [lifetime.text], at: lifetime, item, change, edits: [elided(source, lifetime)] }];
}

/** Shared references that are read during a call and go no further fit any lifetime, so merging two changes nothing. */
function isOnlyRead(analysis: Analysis, item: Node, names: string[]): boolean {
  const parameters = itemOf(analysis, item)!.signature?.parameters ?? [];
  const plain = parameters.filter(({ type }) =>
    names.some((name) => type?.text.startsWith(`&${name} `) && !type.childOfType("mutable_specifier")),
  );
  const uses = declaredBy(item)
    .filter(({ text }) => names.includes(text))
    .flatMap((each) => declarationOf(analysis, each)!.uses);
  return plain.length === uses.length;
}

export function lifetimeChanges(analysis: Analysis): LifetimeChange[] {
  const items = analysis.items.map(({ node }) => node).filter((item) => item.is(...DATA_TYPES, ...FUNCTIONS));
  const merges = items
    .filter((item) => declaredBy(item).length > 1)
    .slice(0, MOST_CHANGES)
    .flatMap((item) => {
      const declared = declaredBy(item);
      const isReal = (lifetime: Node): boolean => {
        const declaration = declarationOf(analysis, lifetime);
        return (
          !!declaration &&
          declaration.uses.length > 0 &&
          markersOf(analysis, declaration).length === 0 &&
          !isBounded(analysis, declaration)
        );
      };
      return declared.slice(1, MOST_CHANGES).flatMap((second, index): LifetimeChange[] => {
        const names = [declared[index]!.text, second.text];
        if (!isReal(declared[index]!) || !isReal(second) || isOnlyRead(analysis, item, names)) return [];
        const change = `Use ${code(names[0]!)} for ${code(names[1]!)} too, on ${code(nameOf(item))}`;
        return [{ kind: "merged", names, at: second, item, change, edits: merged(analysis, item, index) }];
      });
    });
  const removals = analysis.declarations
    .filter(({ scope }) => scope.is(...DATA_TYPES, ...FUNCTIONS, "impl_item"))
    .slice(0, 2 * MOST_CHANGES)
    .flatMap((declaration) => without(analysis, declaration));
  return [
    ...merges.slice(0, MOST_CHANGES),
    ...removals,
    ...analysis.root
      .all("lifetime")
      .flatMap((lifetime) => ofUse(analysis, lifetime))
      .slice(0, MOST_CHANGES),
  ];
}
