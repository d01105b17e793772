// Turns a borrowed type into its owned form, and the expressions that make it.
import { borrowCycleOf } from "../facts/ownership.js";
import {
  argumentsOf,
  asMethodCall,
  asReceiver,
  bindingOf,
  branchesOf,
  calleeName,
  isPlace,
  methodCalls,
} from "../syntax/expressions.js";
import { baseName, DATA_TYPES, nameOf } from "../syntax/items.js";
import { insertAt, replace, type TextEdit } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import { STORING_METHODS } from "./stores.js";
import { expressionAt } from "./uses.js";

/** Where the references are in a type. */
export type Shape =
  | { kind: "str" | "slice" | "path" | "object" | "value" }
  | { kind: "option" | "result" | "list" | "tuple" | "iterator"; parts: (Shape | undefined)[] };

/** "move" hands over a variable that was borrowed; "copy" leaves it and makes another; "early" copies where it is bound. */
export type Manner = "move" | "copy" | "early";
export const MANNERS: Manner[] = ["move", "copy", "early"];

const COPIER = { str: "to_string", slice: "to_vec", path: "to_path_buf", object: "clone", value: "to_owned" };

/** A type can hold itself only behind a pointer, such as the one in a `Vec`. */
function closesCycle(reference: Node): boolean {
  const definition = reference.closest(...DATA_TYPES);
  const isInList = /^(Vec|\w+Map|VecDeque)$/.test(baseName(reference.parent!.parent) ?? "");
  return (
    definition !== undefined &&
    !isInList &&
    borrowCycleOf(definition)?.[0]!.to.child("name")!.text === baseName(reference)
  );
}

export function shapeOf(type: Node | undefined): Shape | undefined {
  if (type?.is("reference_type")) {
    const target = type.child("type")!;
    if (target.text === "str") return { kind: "str" };
    if (target.is("array_type") && !target.child("length")) return { kind: "slice" };
    return {
      kind: target.is("dynamic_type") || closesCycle(type) ? "object" : baseName(target) === "Path" ? "path" : "value",
    };
  }
  const binding = type?.all("type_binding")[0];
  const inner = binding
    ? [binding.child("type")]
    : (type?.is("tuple_type") ? type : type?.child("type_arguments"))?.parts.filter((part) => !part.is("lifetime"));
  const parts = inner?.map(shapeOf) ?? [];
  if (!parts.some(Boolean)) return undefined;
  const name = baseName(type);
  return {
    kind: binding
      ? "iterator"
      : type!.is("tuple_type")
        ? "tuple"
        : name === "Option"
          ? "option"
          : name === "Result"
            ? "result"
            : "list",
    parts,
  };
}

/** The edits that make each outermost reference in a type owned. */
export function ownType(type: Node): TextEdit[] {
  if (!type.is("reference_type")) return type.is("function_type") ? [] : type.parts.flatMap(ownType);
  const target = type.child("type")!;
  const isOwnType = baseName(target) === nameOf(type.closest(...DATA_TYPES) ?? type);
  const name = isOwnType ? target.text.replace(/<'\w+>|'\w+, /, "") : target.text;
  const owned = {
    str: "String",
    slice: `Vec<${target.child("element")?.text}>`,
    path: "std::path::PathBuf",
    object: `Box<${name}>`,
    value: name,
  };
  return [replace(type, owned[shapeOf(type)!.kind as keyof typeof owned])];
}

function isOwnedHere(value: Node): boolean {
  if (!value.is("identifier")) return !isPlace(value) && !value.is("string_literal");
  const binding = bindingOf(value.text, value);
  return (
    binding !== undefined && binding.is("let_declaration", "parameter") && !binding.child("type")?.is("reference_type")
  );
}

function ownReference(value: Node, kind: keyof typeof COPIER, manner: Manner): TextEdit[] {
  const call = asMethodCall(value);
  let inner = value.is("reference_expression")
    ? value.child("value")!
    : call && /^as_(str|slice|ref|path|mut|mut_slice)$/.test(call.method.text)
      ? call.receiver
      : undefined;
  if (inner?.is("index_expression") && inner.parts[1]!.text === "..") inner = inner.parts[0];
  if (inner?.is("unary_expression") && inner.text.startsWith("*")) inner = inner.parts[0];
  if (inner && kind === "object") return [replace(value, `Box::new(${inner.text})`)];
  if (inner && manner === "move" && isOwnedHere(inner) && !(kind === "slice" && inner.is("array_expression")))
    return [replace(value, inner.text)];
  const isWhole =
    inner && isPlace(inner) && !inner.is("index_expression") && (kind === "value" || call?.method.text === "as_str");
  if (inner) return [replace(value, `${asReceiver(inner)}.${isWhole ? "clone" : COPIER[kind]}()`)];
  return [replace(value, `${asReceiver(value)}.${COPIER[kind]}()`)];
}

function converter(shape: Shape | undefined): string {
  if (shape?.kind === "tuple") {
    const names = shape.parts.map((_, index) => "abcdef"[index]!);
    return `|(${names.join(", ")})| (${names.map((name, index) => (shape.parts[index] ? `${name}.to_owned()` : name)).join(", ")})`;
  }
  if (shape?.kind === "list") return `|items| items.into_iter().map(${converter(shape.parts[0])}).collect()`;
  return shape?.kind === "str" ? "String::from" : "|item| item.to_owned()";
}

/** Converts whatever is put into a local collection. */
function ownContents(declaration: Node, parts: (Shape | undefined)[], manner: Manner): TextEdit[] {
  const name = declaration.child("pattern")!.text;
  const stores = methodCalls(declaration.parent!, ...STORING_METHODS).filter(({ receiver }) => receiver.text === name);
  const type = declaration.child("type");
  return [
    ...(type ? ownType(type) : []),
    ...stores.flatMap(({ args }) => args.flatMap((argument, index) => own(argument, parts[index], manner))),
  ];
}

function ownOne(value: Node, shape: Shape, manner: Manner): TextEdit[] {
  const binding = value.is("identifier") ? bindingOf(value.text, value) : undefined;
  const declaration =
    binding?.is("let_declaration") && binding.child("pattern")!.is("identifier") ? binding : undefined;
  const initial = declaration?.child("value");
  if (
    declaration &&
    initial &&
    (manner === "early" || "parts" in shape || (manner === "move" && initial.is("reference_expression")))
  ) {
    const reassigned = declaration
      .parent!.all("assignment_expression")
      .filter((each) => each.child("left")!.text === value.text);
    const contents = ownContents(declaration, shape.kind === "list" ? shape.parts : [], manner);
    return [
      ...contents,
      ...[initial, ...reassigned.map((each) => each.child("right")!)].flatMap((each) => own(each, shape, manner)),
    ];
  }
  // `into` converts to whatever is asked for.
  if (asMethodCall(value)?.method.text === "into") return [];
  if (!("parts" in shape)) return ownReference(value, shape.kind, manner);

  const constructor = value.is("call_expression") ? value.child("function")!.text : value.text;
  const wrapped = { Some: 0, Ok: 0, Err: 1, "Box::new": 0 }[constructor];
  if (wrapped !== undefined)
    return own(argumentsOf(value)[0], shape.kind === "iterator" ? shape : shape.parts[wrapped], manner);
  if (/^None$|::(<.*>::)?(new|default|with_capacity)$|^vec!\[\]$/.test(constructor)) return [];
  const items = value.text.startsWith("vec![")
    ? expressionAt(value, value)
    : /::from$/.test(constructor)
      ? argumentsOf(value)[0]
      : undefined;
  if (shape.kind === "list" && items?.is("array_expression"))
    return items.parts.flatMap((part) => own(part, shape.parts[0], manner));
  if (value.is("tuple_expression")) return value.parts.flatMap((part, index) => own(part, shape.parts[index], manner));
  if (shape.kind === "tuple" && /^(unwrap|expect)$/.test(calleeName(value) ?? ""))
    return [insertAt(asMethodCall(value)!.receiver.end, `.map(${converter(shape)})`)];
  const element =
    shape.kind === "list" && shape.parts.length === 2
      ? ({ kind: "tuple", parts: shape.parts } as Shape)
      : shape.parts[0];
  const call = asMethodCall(value);
  if (call?.method.text === "collect" && shape.kind !== "tuple") {
    const turbofish = value.child("function")!.child("type_arguments");
    const step = `${/\s*$/.exec(value.source.slice(call.receiver.end, call.method.start - 1))![0]}.map(${converter(element)})`;
    return [insertAt(call.receiver.end, step), ...(turbofish ? ownType(turbofish) : [])];
  }
  if (shape.kind === "result")
    return shape.parts.flatMap((part, index) =>
      part ? [insertAt(value.end, `.${index === 0 ? "map" : "map_err"}(${converter(part)})`)] : [],
    );
  if (shape.kind === "list") return [insertAt(value.end, `.into_iter().map(${converter(element)}).collect()`)];
  return [
    insertAt(
      value.end,
      shape.kind === "option" && element?.kind === "value" ? ".cloned()" : `.map(${converter(element)})`,
    ),
  ];
}

/** The edits that make an expression of a borrowed type give the owned one. */
export function own(expression: Node | undefined, shape: Shape | undefined, manner: Manner): TextEdit[] {
  return shape ? branchesOf(expression).flatMap((value) => ownOne(value, shape, manner)) : [];
}
