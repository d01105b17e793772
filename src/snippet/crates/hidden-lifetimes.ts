// How many lifetimes each type from a crate has. rustc points at every place that leaves one out.
import { HIDDEN_LIFETIMES } from "../../compiler/compiler.js";
import { primarySpan, type Diagnostic } from "../../compiler/diagnostics.js";
import { contains } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { factsOf, type OutsideTypes } from "../../syntax/type-names.js";

function isSwitchedOff(node: Node): boolean {
  if (!node.parent) return false;
  const before = node.parent.parts.slice(0, node.parent.parts.indexOf(node));
  const attributes = before.slice(before.findLastIndex((part) => !part.is("attribute_item")) + 1);
  return attributes.some(({ text }) => /^#\[(cfg\b|(\w+::)?test\b)/.test(text)) || isSwitchedOff(node.parent);
}

function leftOutOf(path: Node, { code, spans, suggestions }: Diagnostic): number {
  // rustc marks the name, the name with its arguments, or the `<` that opens them.
  const span = spans.find(({ start }) => path.start <= start && start <= path.end);
  if (!span || !/^expected .*lifetime parameter/.test(span.label)) return 0;
  if (code === "E0106") return Number(/\d+/.exec(span.label)?.[0] ?? 1);
  return suggestions[0]?.edits[0]?.text.match(/'_/g)?.length ?? 1;
}

/** `diagnostics` are those of a check that resolved every name, at offsets in the snippet. */
export function hiddenLifetimes(root: Node, diagnostics: Diagnostic[], standIns: string[]): OutsideTypes {
  const telling = diagnostics.filter(({ code }) => [HIDDEN_LIFETIMES, "E0106", "E0726"].includes(code ?? ""));
  const types: OutsideTypes = new Map();
  for (const path of root.all("type_identifier", "scoped_type_identifier")) {
    // In an expression or a pattern, rustc infers a lifetime without a word.
    const isInferred = path.closest("struct_expression", "struct_pattern", "scoped_identifier", "generic_function");
    if (path.parent!.is("scoped_type_identifier") || path.field === "name" || isInferred) continue;
    if (factsOf(path)?.certain || standIns.includes(path.text) || isSwitchedOff(path)) continue;
    const isWrong = diagnostics.some((each) => !telling.includes(each) && contains(path, primarySpan(each)));
    if (isWrong) continue;
    const written = path.parent!.child("type_arguments")?.parts.filter((part) => part.is("lifetime")).length ?? 0;
    const counts = [types.get(path.text) ?? 0, written, ...telling.map((each) => leftOutOf(path, each))];
    types.set(path.text, Math.max(...counts));
  }
  return types;
}
