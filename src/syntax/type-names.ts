// What a type's name refers to, and so how many lifetimes it can hide.
import { TYPE_DEFINITIONS, boundsOf, declaredBy, genericsOf } from "./items.js";
import { NO_LIFETIME, PRELUDE, likelyStdType, listedStdType, stdType, type StdType } from "./std-types.js";
import type { Node } from "./tree.js";

export interface TypeFacts extends StdType {
  /** False where the name is taken for std's without a `use` that says so. */
  certain: boolean;
  definition?: Node;
  /** It is from a crate, and only the number of its lifetimes is known. */
  isOutside?: boolean;
}

/** By its path as the snippet writes it, how many lifetimes a type from another crate has. */
export type OutsideTypes = Map<string, number>;

const outsideTypes = new WeakMap<Node, OutsideTypes>();

/** Lets a tree be read with what the compiler has shown of the types that it does not define. */
export function learnOutsideTypes(root: Node, types: OutsideTypes): void {
  outsideTypes.set(root, types);
}

export function outsideTypesOf(root: Node): OutsideTypes {
  return outsideTypes.get(root) ?? new Map<string, number>();
}

interface Scope {
  items: Map<string, Node[]>;
  imports: Map<string, string[]>;
  globs: string[][];
}

/** A definition in the snippet, or a path that leaves it. */
type Target = Node | string[] | "ambiguous" | undefined;

const STD_CRATES = ["std", "core", "alloc"];
const MAX_IMPORT_CHAIN = 6;
const scopes = new WeakMap<Node, Scope>();

function segments(path: Node | undefined): string[] {
  return path
    ? path.text
        .split("::")
        .map((segment) => segment.trim())
        .filter(Boolean)
    : [];
}

function addImports(scope: Scope, tree: Node, prefix: string[]): void {
  if (tree.is("use_list")) for (const entry of tree.parts) addImports(scope, entry, prefix);
  else if (tree.is("scoped_use_list"))
    addImports(scope, tree.child("list")!, [...prefix, ...segments(tree.child("path"))]);
  else if (tree.is("use_wildcard")) scope.globs.push([...prefix, ...segments(tree.parts[0])]);
  else {
    const path = [...prefix, ...segments(tree.is("use_as_clause") ? tree.child("path") : tree)];
    if (path.at(-1) === "self") path.pop();
    scope.imports.set(tree.child("alias")?.text ?? path.at(-1) ?? "", path);
  }
}

function scopeOf(body: Node): Scope {
  let scope = scopes.get(body);
  if (scope) return scope;
  scope = { items: new Map(), imports: new Map(), globs: [] };
  for (const item of body.children) {
    const name = item.is(...TYPE_DEFINITIONS, "mod_item", "const_item") ? item.child("name")?.text : undefined;
    if (name) scope.items.set(name, [...(scope.items.get(name) ?? []), item]);
    const imported = item.is("use_declaration") ? item.child("argument") : undefined;
    if (imported) addImports(scope, imported, []);
  }
  scopes.set(body, scope);
  return scope;
}

function isModule(node: Node): boolean {
  return !node.parent || (node.is("declaration_list") && node.parent.is("mod_item"));
}

function moduleAround(node: Node): Node {
  return isModule(node) ? node : moduleAround(node.parent!);
}

/** `seen` holds the scopes whose globs are being followed: they can import each other. */
function lookUp(name: string, body: Node, seen: Node[]): Target {
  const { items, imports, globs } = scopeOf(body);
  const defined = items.get(name);
  if (defined) return defined.length === 1 ? defined[0] : "ambiguous";
  const imported = imports.get(name);
  if (imported) return imported.length === 1 ? imported : (resolve(imported, body, [...seen, body]) ?? imported);
  if (seen.includes(body)) return undefined;
  for (const glob of globs) {
    const from = resolve(glob, body, [...seen, body]) ?? glob;
    if (from === "ambiguous") continue;
    if (Array.isArray(from)) {
      if (STD_CRATES.includes(from[0]!) && listedStdType([...from.slice(1), name])) return [...from, name];
    } else {
      const found = descend(from, name, [...seen, body]);
      if (found) return found;
    }
  }
  return undefined;
}

function descend(from: Target, name: string, seen: Node[]): Target {
  if (from === undefined || from === "ambiguous") return from;
  if (Array.isArray(from)) return [...from, name];
  const body = from.is("mod_item") ? from.child("body") : isModule(from) ? from : undefined;
  // Below a type or a type parameter is an associated type, which hides nothing.
  if (!body) return from.is("type_parameter") ? from : undefined;
  if (name === "super") return body.parent && moduleAround(body.parent);
  return lookUp(name, body, seen);
}

function resolveFirst(name: string, at: Node, seen: Node[]): Target {
  if (name === "crate") return at.closest("source_file");
  if (name === "self") return moduleAround(at);
  if (name === "super") return descend(moduleAround(at), name, seen);
  for (let node: Node | undefined = at; node; node = node.parent) {
    const parameter = genericsOf(node).find((entry) => entry.child("name")?.text === name);
    const found = parameter ?? (node.is("block") || isModule(node) ? lookUp(name, node, seen) : undefined);
    if (found || isModule(node)) return found;
  }
  return undefined;
}

function resolve([first, ...rest]: string[], at: Node, seen: Node[]): Target {
  if (first === undefined || seen.length > MAX_IMPORT_CHAIN) return "ambiguous";
  const start =
    STD_CRATES.includes(first) && !scopeOf(moduleAround(at)).items.has(first) ? [first] : resolveFirst(first, at, seen);
  return rest.reduce<Target>((target, name) => descend(target, name, seen), start);
}

/** Whether a glob from another crate, or a macro, could bring in a name that nobody can see here. */
function hasUnseenNames(at: Node): boolean {
  for (let node: Node | undefined = at; node; node = node.parent) {
    if (!node.is("block") && !isModule(node)) continue;
    if (scopeOf(node).globs.some(([first]) => ![...STD_CRATES, "super", "self", "crate"].includes(first!))) return true;
  }
  return false;
}

/** Undefined where the snippet does not tell. */
export function factsOf(path: Node): TypeFacts | undefined {
  const names = segments(path);
  if (names[0] === "Self" || path.text.includes("<")) return { ...NO_LIFETIME, certain: true };
  const target = resolve(names, path, []);
  if (target === "ambiguous") return undefined;
  const isDefined = target && (!Array.isArray(target) || STD_CRATES.includes(target[0]!));
  const lifetimes = isDefined ? undefined : outsideTypes.get(path.closest("source_file")!)?.get(path.text);
  if (lifetimes !== undefined) return { lifetimes, boundsArgument: false, certain: true, isOutside: true };
  if (Array.isArray(target)) {
    const type = STD_CRATES.includes(target[0]!) ? stdType(target.slice(1)) : undefined;
    return type && { ...type, certain: true };
  }
  if (target) {
    const boundsArgument = boundsOf(target).some(
      ({ subject, bounds }) => !subject.startsWith("'") && bounds.childOfType("lifetime"),
    );
    return { lifetimes: declaredBy(target).length, boundsArgument, certain: true, definition: target };
  }
  if (names.length === 1 && PRELUDE.has(names[0]!)) return { ...NO_LIFETIME, certain: !hasUnseenNames(path) };
  const likely = hasUnseenNames(path) ? undefined : likelyStdType(names);
  return likely && { ...likely, certain: false };
}

/** The snippet's own definition of the type or trait that a type node names. */
export function definitionOf(type: Node | undefined): Node | undefined {
  const path = type?.is("generic_type") ? type.child("type") : type;
  return path?.is("type_identifier", "scoped_type_identifier") ? factsOf(path)?.definition : undefined;
}
