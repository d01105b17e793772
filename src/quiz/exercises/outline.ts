// A program as an exercise compares it: bodies and declarations as tokens, without comments or layout.
import { analyse } from "../../syntax/analyse.js";
import { nameOf } from "../../syntax/items.js";
import { headerOf } from "../../syntax/lenders.js";
import { tokenize, type Token } from "../../syntax/tokens.js";
import type { Node } from "../../syntax/tree.js";

export interface Body {
  name: string;
  node: Node;
  parameters: string[];
  /** The parameters that are mutable references. Taken by value instead, the same tokens would change a copy. */
  changes: string[];
  /** Without lifetimes, which never change what a body does. */
  tokens: string;
}

export interface Outline {
  bodies: Body[];
  /** Each signature and type, with its lifetimes written out and numbered. */
  declarations: { name: string; tokens: string }[];
  /** The traits that it implements. */
  traits: string[];
}

/** A formatter adds and drops the comma before a closing bracket. */
export function codeTokens(text: string): Token[] {
  return tokenize(text)
    .filter(({ kind }) => kind !== "comment")
    .filter(({ text }, index, all) => !(text === "," && /^[)\]}>]$/.test(all[index + 1]?.text ?? "")));
}

/** The names in code, and those that its format strings capture. */
export function namesIn(text: string): string[] {
  return codeTokens(text).flatMap(({ kind, text }) =>
    kind === "word" ? [text] : kind === "string" ? (text.match(/(?<=\{)\w+|\w+(?=\$)/g) ?? []) : [],
  );
}

function isOutermost(node: Node): boolean {
  return !node.parent!.closest("function_item");
}

function bodyOf(item: Node): Body {
  const node = item.child("body") ?? item.child("value")!;
  const declared = item.child("parameters")?.parts ?? [];
  const parameters = declared.map((parameter) =>
    parameter.is("self_parameter") ? "self" : (parameter.child("pattern") ?? parameter).text,
  );
  const isMutable = (parameter: Node): boolean =>
    /^&\s*('\w+\s+)?mut\b/.test((parameter.child("type") ?? parameter).text);
  const labels = new Set(node.all("label").map(({ text }) => text));
  const tokens = codeTokens(node.text).filter(({ kind, text }) => kind !== "lifetime" || labels.has(text));
  const text = tokens.map(({ text }) => text).join(" ");
  return {
    name: nameOf(item),
    node,
    parameters,
    changes: parameters.filter((_, index) => isMutable(declared[index]!)),
    tokens: text.replace(/(: : )?< (, )*> /g, "").replace(/< (, )+/g, "< "),
  };
}

function numbered(header: string): string {
  const names: string[] = [];
  return codeTokens(header)
    .map(({ kind, text }) => {
      if (kind !== "lifetime" || text === "'static") return text;
      return `'${names.includes(text) ? names.indexOf(text) : names.push(text) - 1}`;
    })
    .join(" ")
    .replace(/\bpub (\( \w+ \) )?|(?<=[(,] )mut (?=\w+ [:,)])/g, "");
}

export function outlineOf(source: string): Outline {
  const { root, items } = analyse(source);
  const types = root.all("struct_item", "enum_item", "type_item").filter(isOutermost);
  return {
    bodies: root
      .all("function_item", "const_item", "static_item")
      .filter((item) => isOutermost(item) && (item.child("body") ?? item.child("value")))
      .map(bodyOf),
    declarations: [
      ...items
        .filter(({ node, signature }) => signature && isOutermost(node))
        .map((item) => ({ name: nameOf(item.node), tokens: numbered(headerOf(item)) })),
      ...types.map((node) => ({ name: nameOf(node), tokens: numbered(node.text) })),
    ],
    traits: root.all("impl_item").flatMap((item) => /\w+(?=<|$)/.exec(item.child("trait")?.text ?? "")?.[0] ?? []),
  };
}

export function hasBody({ bodies }: Outline, { name, parameters, tokens }: Body): boolean {
  return bodies.some(
    (body) => body.name === name && body.tokens === tokens && String(body.parameters) === String(parameters),
  );
}
