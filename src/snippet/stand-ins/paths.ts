// Where each path leads: to something declared, into std, or to something that has to be guessed.
import { PRELUDE } from "../../syntax/std-types.js";
import type { Node } from "../../syntax/tree.js";
import { libraryOf, modulesAround, shippedLibrary, type Library } from "./library.js";

/** `rest` is what follows the item in the path, such as `new` in `Vec::new`. */
export type Target =
  | { kind: "declared"; path: string; item: Node; rest: string[] }
  | { kind: "foreign"; path: string; rest: string[] }
  | { kind: "unknown"; path: string; rest: string[] };

export interface Import {
  /** The name that it brings in, or "*". */
  name: string;
  path: string[];
}

const PRIMITIVE = /^([iu](8|16|32|64|128|size)|f32|f64|bool|char|str)$/;
const PRELUDE_VARIANTS = new Map([
  ["Some", "Option"],
  ["None", "Option"],
  ["Ok", "Result"],
  ["Err", "Result"],
]);
/** Types that the outline of std describes by another's methods. */
const ALIKE = new Map([
  ["std::collections::BTreeMap", "std::collections::HashMap"],
  ["std::collections::BTreeSet", "std::collections::HashSet"],
  ["std::collections::BinaryHeap", "Vec"],
  ["[;]", "[]"],
]);

export function outlinedAs(path: string): string {
  return ALIKE.get(path) ?? path;
}

export const lastName = (path: string): string => path.split("::").at(-1)!;

/** The nodes of a path's names, without type arguments. */
export function segmentsOf(path: Node | undefined): Node[] {
  if (!path) return [];
  if (path.is("scoped_identifier", "scoped_type_identifier"))
    return [...segmentsOf(path.child("path")), path.child("name")!];
  if (path.is("generic_type", "generic_type_with_turbofish")) return segmentsOf(path.child("type"));
  return path.is("generic_function") ? segmentsOf(path.child("function")) : [path];
}

export function importsIn(tree: Node | undefined, prefix: string[] = []): Import[] {
  if (!tree) return [];
  const extended = (path: Node | undefined): string[] => [...prefix, ...segmentsOf(path).map(({ text }) => text)];
  if (tree.is("use_declaration")) return importsIn(tree.child("argument"));
  if (tree.is("use_list")) return tree.parts.flatMap((part) => importsIn(part, prefix));
  if (tree.is("scoped_use_list")) return importsIn(tree.child("list"), extended(tree.child("path")));
  if (tree.is("use_wildcard")) return [{ name: "*", path: extended(tree.parts[0]) }];
  const written = extended(tree.child("alias") ? tree.child("path") : tree);
  const path = written.at(-1) === "self" ? written.slice(0, -1) : written;
  return [{ name: tree.child("alias")?.text ?? path.at(-1) ?? "", path }];
}

function declaredIn(library: Library | undefined, path: string[]): Target | undefined {
  for (let length = path.length; length > 0; length--) {
    const key = path.slice(0, length).join("::");
    const item = library?.items.get(key);
    if (item && !item.is("mod_item")) return { kind: "declared", path: key, item, rest: path.slice(length) };
  }
  return undefined;
}

/** In `a::b::Type::new` that is `Type`; in `a::b::run` it is `run`. */
function headIndex(path: string[]): number {
  const index = path.findIndex((name) => /^[A-Z]/.test(name));
  return index < 0 ? path.length - 1 : index;
}

export class Paths {
  readonly snippet: Library;
  readonly std = shippedLibrary("std")!;
  /** The crates with stand-ins that some path has led into. */
  readonly crates = new Set<Library>();
  private readonly imports: Import[];

  /** `assumed` are imports that the snippet lacks, and `crates` those that it seems to use with no path. */
  constructor(root: Node, assumed: string[], crates: string[]) {
    this.snippet = libraryOf("", root);
    const added = assumed
      .map((text) => text.split("::"))
      .map((path) => ({ name: path.at(-1)!, path: path.filter((name) => name !== "*") }));
    this.imports = [...root.all("use_declaration").flatMap((use) => importsIn(use)), ...added];
    for (const { path } of this.imports) this.crate(path[0]);
    for (const name of crates) this.crate(name);
  }

  /** The stand-in for a crate, which from now on is part of the program. */
  crate(name = ""): Library | undefined {
    const library = name === "std" || this.snippet.items.has(name) ? undefined : shippedLibrary(name);
    if (library && !this.crates.has(library)) {
      this.crates.add(library);
      for (const [, needed] of library.root.text.matchAll(/^use super::(\w+);/gm)) this.crate(needed);
    }
    return library;
  }

  /** Whether rustc will find what an import names. */
  exists({ path }: Import): boolean {
    const [first = ""] = path.filter((name) => !/^(crate|self|super)$/.test(name));
    if (/^(std|core|alloc)$/.test(first)) return true;
    const crate = this.crate(first);
    if (crate)
      return path.length === 1 || crate.items.has(path.join("::")) || this.reexported(crate, path) !== undefined;
    return first === ""
      ? path[0] !== "crate" && this.snippet.root.all("mod_item").length > 0
      : this.snippet.items.has(first) && path.length > 1 && path.at(-1) !== first;
  }

  private reexported(crate: Library, path: string[]): Target | undefined {
    for (const use of crate.root.all("use_declaration").filter(({ text }) => text.startsWith("pub"))) {
      const depth = modulesAround(use).length + 1;
      if ([crate.name, ...modulesAround(use)].join() !== path.slice(0, depth).join()) continue;
      const found = importsIn(use).find(({ name }) => name === path[depth]);
      if (found) return this.inLibrary(crate, [...found.path, ...path.slice(depth + 1)], use);
    }
    return undefined;
  }

  private inStd(path: string[]): Target {
    const full = ["std", ...path];
    const head = headIndex(full);
    const foreign: Target = { kind: "foreign", path: full.slice(0, head + 1).join("::"), rest: full.slice(head + 1) };
    const isPrelude = PRELUDE.has(full[head]!) && !/^(io|fmt|thread)$/.test(path[0]!);
    if (!isPrelude) return declaredIn(this.std, full) ?? foreign;
    return declaredIn(this.std, full.slice(head)) ?? { ...foreign, path: full[head]! };
  }

  private inLibrary(library: Library, written: string[], at: Node): Target {
    const path = written.filter((name) => !/^(self|super)$/.test(name));
    if (path[0] === "std") return this.inStd(path.slice(1));
    for (let modules = [library.name, ...modulesAround(at)]; modules.length > 0; modules = modules.slice(0, -1)) {
      const found = declaredIn(library, [...modules, ...path]);
      if (found) return found;
    }
    return (
      declaredIn(this.std, path) ??
      declaredIn(shippedLibrary(path[0]!), path) ?? { kind: "foreign", path: path.join("::"), rest: [] }
    );
  }

  /** A name as rustc prints it, which is without its module. */
  printed(name: string): Target | undefined {
    const path = [this.std, ...this.crates]
      .flatMap(({ items }) => [...items.keys()])
      .find((key) => key.endsWith(`::${name}`) && !/::(Entry|Scope|Iter|Row|Response)$/.test(key));
    return path ? this.inSnippet(path.split("::")) : undefined;
  }

  resolve(path: string[], at: Node): Target {
    const library = [this.std, ...this.crates].find(({ root }) => root === at.closest("source_file"));
    return library ? this.inLibrary(library, path, at) : this.inSnippet(path);
  }

  private inSnippet(written: string[]): Target {
    const local = written.filter((name, index) => index === written.length - 1 || !/^(crate|self|super)$/.test(name));
    const [first = ""] = local;
    const own = this.snippet.items.get(first);
    const imported = own ? undefined : this.imports.find(({ name }) => name === first);
    const path = imported ? [...imported.path, ...local.slice(1)] : local;
    if (/^(std|core|alloc)$/.test(path[0]!)) return this.inStd(path.slice(1));
    const crate = path.length > 1 ? this.crate(path[0]) : undefined;
    const inCrate = crate && (declaredIn(crate, path) ?? this.reexported(crate, path));
    if (inCrate) return inCrate;
    const head = headIndex(local);
    const declared =
      declaredIn(this.snippet, local.slice(head)) ??
      (imported && declaredIn(this.snippet, path.slice(headIndex(path))));
    if (declared && !(crate && head > 0)) return declared;
    const variantOf = PRELUDE_VARIANTS.get(first);
    const inPrelude = declaredIn(this.std, variantOf ? [variantOf, first] : local);
    if (inPrelude) return inPrelude;
    if (PRIMITIVE.test(first) || PRELUDE.has(first)) return { kind: "foreign", path: first, rest: local.slice(1) };
    return this.throughGlob(local) ?? { kind: "unknown", path: local[head]!, rest: local.slice(head + 1) };
  }

  private throughGlob(local: string[]): Target | undefined {
    for (const { path } of this.imports.filter(({ name }) => name === "*")) {
      const full = [...path, ...local];
      const library = path[0] === "std" ? this.std : this.crate(path[0]);
      const found = library
        ? (declaredIn(library, full) ?? this.reexported(library, full))
        : declaredIn(this.snippet, full.slice(headIndex(full)));
      const isVariant =
        found?.kind === "declared" &&
        found.item.all("enum_variant").some((each) => each.child("name")!.text === local[0]);
      if (found && (library || isVariant)) return found;
      if (path.join() === "std,io,prelude" && /^(Read|Write|BufRead|Seek)$/.test(local[0]!))
        return this.inStd(["io", ...local]);
    }
    return undefined;
  }
}
