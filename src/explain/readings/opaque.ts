// The lifetimes that `dyn Trait`, `impl Trait` and `async fn` carry without naming them.
import type { Analysis } from "../../syntax/analyse.js";
import { withBounds } from "../../syntax/bounded-types.js";
import type { Item } from "../../syntax/elision.js";
import { baseName, containerOf, DATA_TYPES, headerEnd, isAsync } from "../../syntax/items.js";
import { inputSlots } from "../../syntax/signature.js";
import type { Node } from "../../syntax/tree.js";
import { definitionOf, factsOf } from "../../syntax/type-names.js";
import { code, codeList } from "../../syntax/wording.js";

function traitPath(bound: Node): Node | undefined {
  const inner = bound.is("dynamic_type", "function_type")
    ? bound.child("trait")
    : bound.is("generic_type", "higher_ranked_trait_bound")
      ? bound.child("type")
      : undefined;
  return inner ? traitPath(inner) : bound.is("type_identifier", "scoped_type_identifier") ? bound : undefined;
}

/** A lifetime that the trait demands of every implementor, which then beats any other default. */
function ownBound(bound: Node, depth = 0): "static" | "other" | "none" | "unknown" {
  if (bound.is("lifetime")) return bound.text === "'static" ? "static" : "other";
  const path = traitPath(bound);
  const trait = definitionOf(path);
  if (!trait)
    return baseName(path) === "Any"
      ? "static"
      : path && ((factsOf(path) && !factsOf(path)!.isOutside) || baseName(path) === "Error")
        ? "none"
        : "unknown";
  if (depth > 8 || trait.childOfType("where_clause")) return "unknown";
  const inherited = (trait.child("bounds")?.parts ?? []).map((parent) => ownBound(parent, depth + 1));
  return (["static", "other", "unknown"] as const).find((kind) => inherited.includes(kind)) ?? "none";
}

function defaultBound(object: Node, item: Item): string {
  const own = ownBound(object);
  if (own === "static") return "is `'static`, because the trait itself requires that";
  if (own === "other") return "is the lifetime that the trait itself requires";
  const proviso = own === "unknown" ? ", unless the trait has a lifetime bound of its own" : "";
  const holder = object.parent!.closest("reference_type", "type_arguments", item.node.type)!;
  if (holder.is("reference_type")) return `is the lifetime of the reference that points to it${proviso}`;
  if (holder.is("type_arguments")) {
    const path = holder.parent!.child("type")!;
    const facts = factsOf(path);
    if (!facts || (facts.isOutside && facts.lifetimes > 0))
      return `depends on how ${code(path.text)} is declared, which this code does not show`;
    if (facts.boundsArgument)
      return `is the lifetime that ${code(path.text)} requires of that argument, or \`'static\` if it requires none${proviso}`;
  }
  return `is \`'static\`${proviso}: the value inside may hold no shorter borrow`;
}

export function traitObjectSentences(item: Item): string[] {
  const { node } = item;
  const end = node.is(...DATA_TYPES) ? node.end : headerEnd(node);
  return node.children
    .filter(({ start }) => start < end)
    .flatMap((child) => child.all("dynamic_type"))
    .map((object) => {
      const { whole, bounds } = withBounds(object);
      const written = bounds.find((bound) => bound.is("lifetime"));
      if (!written) return `${code(whole.text)} names no lifetime, so its bound ${defaultBound(object, item)}.`;
      if (written.text === "'static") return `${code(whole.text)} admits only values that hold no shorter borrow.`;
      return `${code(whole.text)} admits values that hold borrows, if those last for ${written.text === "'_" ? "the elided lifetime" : code(written.text)}.`;
    });
}

export function captureSentences({ edition }: Analysis, { node, signature }: Item): string[] {
  const borrowed = signature!.parameters
    .filter(({ slots }) => slots.some(({ name }) => name !== "'static"))
    .map(({ name }) => name);
  if (isAsync(node)) {
    const kept = borrowed.length > 0 ? `, so the borrows in ${codeList(borrowed)} last as long as the future does` : "";
    return [`An \`async fn\` returns a future that captures every parameter${kept}.`];
  }
  const container = containerOf(node);
  const inTrait = container?.is("trait_item") || container?.child("trait") !== undefined;
  return (node.child("return_type")?.all("abstract_type") ?? []).slice(0, 1).map((opaque) => {
    const { whole, bounds } = withBounds(opaque);
    const listed = bounds.find((bound) => bound.is("use_bounds"));
    if (listed) {
      const captured = listed.parts.map(({ text }) => text);
      return `${code(listed.text)} says that the result captures ${captured.length > 0 ? `only ${codeList(captured)}` : "no lifetime, so it borrows nothing"}.`;
    }
    if (edition === "2024" || inTrait) {
      const so = borrowed.length > 0 ? `, so callers must assume that it borrows from ${codeList(borrowed)}` : "";
      return `${inTrait ? "In a trait method" : "In edition 2024"}, a returned \`impl Trait\` captures every lifetime and type parameter in scope${so}.`;
    }
    const named = signature!.output.slots.filter(
      (slot) => slot.node.start >= whole.start && slot.node.end <= whole.end,
    );
    const lifetimes = [...new Set(named.flatMap(({ name }) => (name && name !== "'static" ? [name] : [])))];
    const none = inputSlots(signature!).length > 0 ? "none, so it may not hold the parameters' references" : "none";
    return `In edition ${edition}, a returned \`impl Trait\` captures type parameters, and only the lifetimes that it names: ${lifetimes.length > 0 ? codeList(lifetimes) : none}.`;
  });
}
