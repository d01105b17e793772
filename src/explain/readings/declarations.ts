// What an item's own lifetimes and bounds mean.
import type { Analysis } from "../../syntax/analyse.js";
import type { Item } from "../../syntax/elision.js";
import { boundsOf, declaredBy, genericsOf, headerEnd, nameOf } from "../../syntax/items.js";
import { isElided } from "../../syntax/slots.js";
import { contains } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { definitionOf } from "../../syntax/type-names.js";
import { code, codeList, listOf } from "../../syntax/wording.js";

export function boundSentences({ node }: Item): string[] {
  return boundsOf(node).flatMap(({ subject, bounds }) =>
    bounds.parts
      .filter((bound) => bound.is("lifetime"))
      .map(({ text }) => {
        const bound = code(`${subject}: ${text}`);
        if (subject.startsWith("'"))
          return `${bound} reads "${code(subject)} outlives ${code(text)}": it lasts at least as long.`;
        if (text !== "'static")
          return `${bound} promises that every reference inside ${code(subject)} is valid for all of ${code(text)}.`;
        return `${bound} promises that ${code(subject)} holds no short-lived borrow. Owned values qualify, and need not live for ever.`;
      }),
  );
}

export function dataTypeSentences({ node, types }: Item): string[] {
  return declaredBy(node).flatMap(({ text }) => {
    const slots = types.slots.filter(({ name }) => name === text);
    if (slots.length === 0) return [];
    const fields = slots.flatMap(
      (slot) =>
        (slot.node.closest("enum_variant") ?? slot.node.closest("field_declaration"))?.child("name")?.text ?? [],
    );
    const holder =
      fields.length > 0 ? `${codeList(fields)} ${new Set(fields).size > 1 ? "borrow" : "borrows"}` : "It borrows";
    return [
      `${holder} for ${code(text)}, so a value of type ${code(nameOf(node))} is usable only while that data is valid.`,
    ];
  });
}

/** Which parameters of a type or trait the impl's lifetimes stand for. */
function fillingSentence(generic: Node, names: string[]): string {
  const [type, definition] = [code(generic.child("type")!.text), definitionOf(generic)];
  const [fill, they] =
    names.length > 1 ? ["fill the lifetime parameters", "they are"] : ["fills the lifetime parameter", "it is"];
  const declared =
    definition &&
    `${definition.type.replace("_item", "")} ${nameOf(definition)}<${declaredBy(definition)
      .map(({ text }) => text)
      .join(", ")}${genericsOf(definition).length > declaredBy(definition).length ? ", .." : ""}>`;
  return `${codeList(names)} ${fill} of ${declared ? code(declared) : `${type}, whatever its definition calls ${names.length > 1 ? "them" : "it"}`}: ${they} matched by position, not by name.`;
}

export function implSentences({ node, types }: Item): string[] {
  const declared = declaredBy(node).map(({ text }) => text);
  const slots = types.slots.filter(
    (slot) => slot.kind !== "hidden" && (isElided(slot) || declared.includes(slot.name!)),
  );
  const written = [...new Set(slots.filter((slot) => !isElided(slot)).map(({ name }) => name!))];
  const elided = slots.filter(isElided);
  const marks = [...new Set(elided.map((slot) => (slot.written ? "`'_`" : "bare `&`")))];
  const generics = new Set(slots.filter(({ kind }) => kind === "argument").map((slot) => slot.node.parent!.parent!));
  return [
    ...(written.length > 0
      ? [
          `${codeList(written)} ${written.length > 1 ? "are" : "is"} declared after \`impl\`, and used in the rest of the header.`,
        ]
      : []),
    ...(elided.length > 0
      ? [
          `Each ${listOf(marks, "or")} in an impl header declares a new lifetime, here called ${codeList(elided.map(({ name }) => name!))}.`,
        ]
      : []),
    ...[...generics].map((generic) =>
      fillingSentence(
        generic,
        slots.filter((slot) => slot.node.parent!.parent === generic).map(({ name }) => name!),
      ),
    ),
  ];
}

export function constantSentences({ node, writtenOut, nested }: Item): string[] {
  if (!writtenOut.some(({ rule }) => rule === "static")) return [];
  const where = nested.length > 0 ? " outside a function type" : "";
  return [`In a ${node.is("const_item") ? "`const`" : "`static`"}, an elided lifetime${where} is \`'static\`.`];
}

export function functionTypeSentences({ nested }: Item): string[] {
  return nested.flatMap(({ node, parameters, output, source }) => {
    const names = parameters
      .flatMap(({ slots }) => slots)
      .flatMap((slot) => (isElided(slot) && slot.name ? [slot.name] : []));
    if (names.length === 0) return [];
    const result = "slot" in source && output.slots.some(isElided) ? ", and its result borrows from that argument" : "";
    return [
      `${code(node.text)} has elision of its own, written ${code(`for<${names.join(", ")}>`)}: it must accept a borrow of any length${result}.`,
    ];
  });
}

/** Where each lifetime of an item's header is declared, and where its name ends. */
export function scopeSentences({ declarations, lines }: Analysis, { node }: Item): string[] {
  const header = {
    start: node.start,
    end: node.child("body")?.is("block", "declaration_list") ? headerEnd(node) : node.end,
  };
  const own = declarations.filter((declaration) => contains(header, declaration.node));
  const quantified = own
    .filter(({ binder }) => binder === "for")
    .map(
      ({ name, scope }) =>
        `${code(name)} is declared by \`for<..>\`, which means "for every lifetime". It means nothing outside ${code(scope.text)}.`,
    );
  const parameters = own.filter(({ binder }) => binder !== "for");
  if (parameters.length === 0) return quantified;
  const [first, last] = [lines.lineAt(node.start), lines.lineAt(node.end - 1)];
  const [belong, mean] = parameters.length > 1 ? ["belong", "mean"] : ["belongs", "means"];
  const unused = parameters.filter(({ uses }) => uses.length === 0).map(({ name }) => name);
  return [
    `${codeList(parameters.map(({ name }) => name))} ${belong} to this \`${parameters[0]!.binder}\`, and ${mean} nothing outside it${last > first ? ` (lines ${first} to ${last})` : ""}.`,
    ...(unused.length > 0 ? [`${codeList(unused)} ${unused.length > 1 ? "are" : "is"} never used.`] : []),
    ...quantified,
  ];
}

export function unknownTypeSentences({ signature, types, nested }: Item): string[] {
  const parts = [
    types,
    ...[...(signature ? [signature] : []), ...nested].flatMap(({ parameters, output }) => [...parameters, output]),
  ];
  // rustc forbids hidden lifetimes outside signatures.
  const unknown = parts.slice(1).flatMap(({ unknown }) => unknown.map(({ text }) => text));
  if (unknown.length === 0) return [];
  const [verb, pronoun] = new Set(unknown).size > 1 ? ["are", "they"] : ["is", "it"];
  return [`${codeList(unknown)} ${verb} not defined here, so ${pronoun} could hide a lifetime that is not shown.`];
}
