// The type of each variable and expression, and the function that each call resolves to. Undefined without a dump.
import { bindingOf } from "../syntax/expressions.js";
import { contains, type Range } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import { destinationOf, sameRange, type Body, type Variable } from "./body.js";
import { callAt, type Call } from "./calls.js";
import { parseType, type Type } from "./type.js";

/** The variable that a name means at a place. */
export function variableAt(bodies: Body[], name: string, at: Node): Variable | undefined {
  const named = bodies
    .flatMap(({ variables }) => [...variables.values()])
    .filter((each) => each.name === name && each.type);
  const binding = bindingOf(name, at);
  const pattern = binding?.child("pattern") ?? binding;
  return (
    named.find(({ declared }) => contains(declared, at)) ??
    // What is declared takes in a `mut`, which the pattern does not.
    named.find(({ declared }) => pattern && (contains(pattern, declared) || contains(declared, pattern)))
  );
}

/** Every call that is made within a range, implicit ones too. */
export function callsWithin(bodies: Body[], range: Range): Call[] {
  return bodies.flatMap((body) => body.pointsWithin(range).flatMap((point) => callAt(body, point) ?? []));
}

/** The function that a call expression, or an indexing, resolves to. */
export function calleeOf(bodies: Body[], call: Range): Call | undefined {
  const calls = callsWithin(bodies, call).filter(({ range }) => sameRange(range!, call));
  return calls.find(({ written }) => written) ?? calls.findLast(({ trait }) => !trait?.startsWith("Deref"));
}

/** The type of the outermost field in a statement's place: `T` in `_5 = &((*_1).0: T)`. */
function fieldTypeIn(text: string): string | undefined {
  const place = text.replace(/^_\d+ = (&(mut )?|move |copy )/, "").split(" = ")[0]!;
  let depth = 0;
  for (const match of place.matchAll(/[()]|\.\d+: /g)) {
    if (match[0].length > 1 && depth === 1) return place.slice(match.index + match[0].length, -1);
    depth += Number(match[0] === "(") - Number(match[0] === ")");
  }
  return undefined;
}

/** An expression's own type, before any auto-ref or coercion. */
export function typeOf(bodies: Body[], node: Node): Type | undefined {
  const parsed = (type: string | undefined): Type | undefined => (type === undefined ? undefined : parseType(type));
  if (node.is("identifier", "self")) return parsed(variableAt(bodies, node.text, node)?.type);
  if (node.is("parenthesized_expression")) return typeOf(bodies, node.parts[0]!);
  if (node.is("unary_expression") && node.text.startsWith("*")) return typeOf(bodies, node.parts[0]!)?.args[0];
  const call = node.is("call_expression", "index_expression") ? calleeOf(bodies, node) : undefined;
  if (call) return node.is("index_expression") ? call.result?.args[0] : call.result;
  if (node.is("index_expression")) {
    const list = typeOf(bodies, node.parts[0]!);
    return (list?.head.startsWith("&") ? list.args[0] : list)?.args[0];
  }
  for (const body of bodies) {
    // `&self.name` is one statement, with the span of the whole borrow.
    const spans =
      node.is("field_expression") && node.parent!.is("reference_expression") ? [node, node.parent!] : [node];
    const points = body
      .pointsWithin(spans.at(-1)!)
      .filter((point) => destinationOf(point) && spans.some((span) => sameRange(body.rangeOf(point)!, span)));
    const type = node.is("field_expression")
      ? points.map(({ text }) => fieldTypeIn(text)).find(Boolean)
      : points
          .filter(({ callee, text }) => !callee && !text.includes("WithOverflow("))
          .map((point) => body.mir.locals.get(destinationOf(point)!)?.type)[0];
    if (type) return parsed(type);
  }
  return undefined;
}
