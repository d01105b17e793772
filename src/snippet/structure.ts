// The scaffolding that a snippet's own shape calls for: bodies, a function, an impl.
import { bindLifetimes } from "../syntax/binders.js";
import { tailOf } from "../syntax/expressions.js";
import { DATA_TYPES, FUNCTIONS, containerOf, genericsOf, nameOf } from "../syntax/items.js";
import { contains, insertAt, replace, type Range, type TextEdit } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import { code, codeList } from "../syntax/wording.js";
import type { Omissions } from "./omissions.js";

/** Every name that scaffolding makes up starts with this, so that an error that mentions one is known for what it is. */
export const MADE_UP = "Outlives__";

export interface Structure {
  edits: TextEdit[];
  assumptions: string[];
  /** Functions, or the root for bare statements, with code left out. */
  incomplete: Node[];
  /** Functions wrapped in an impl for a type that the snippet does not show. */
  homeless: Node[];
  /** Functions wrapped in an impl for one of the snippet's types, and that type. */
  hosts: Map<Node, Node>;
  /** The lifetimes that homeless functions use and do not declare. */
  selfLifetimes: string[];
  /** Statements that are in no function. */
  statements: Node[];
}

/** What has been guessed about the code around a fragment. */
export interface Surroundings {
  /** Functions that belong in an impl though they never say `self`. */
  methods: string[];
  /** The header of the impl for homeless functions. */
  impl?: string;
  /** The return type of the function around bare statements. */
  returns?: string | undefined;
}

const DIVERGE = "loop {}";
const STATEMENT_MACROS = /^(e?print(ln)?|(debug_)?assert(_eq|_ne)?|dbg|panic|write(ln)?|format|vec|todo)$/;

/** rustc checks no borrows in a function whose `match` lacks an arm. */
function lastArm(block: Node, source: string): TextEdit[] {
  const last = block.parts.at(-1);
  const end = last?.end ?? block.start + 1;
  if (end > source.length || (last && !last.is("match_arm")) || last?.child("pattern")?.text === "_") return [];
  return [insertAt(end, `${!last || last.text.endsWith(",") ? "" : ","} _ => ${DIVERGE},`)];
}

/** While `isGuessing`, any body or `match` may be cut short, whether or not it says so. */
function fillOmissions(
  root: Node,
  source: string,
  { dots, comments, bareSignatures, closers }: Omissions,
  structure: Structure,
  isGuessing: boolean,
): void {
  const { edits, incomplete } = structure;
  const owner = (range: Range): Node =>
    root.covering(range).closest("function_item", "struct_item", "enum_item", "impl_item", "source_file")!;
  // `...` for a value is not given one: any stand-in would have a type and a lifetime of its own.
  edits.push(...dots.map((range) => replace(range, range.isValue ? `${MADE_UP}value` : "")));
  incomplete.push(...dots.map(owner));

  for (const fn of root.all(...FUNCTIONS)) {
    const body = fn.child("body");
    if (!body) {
      const bare = bareSignatures.find((end) => end === fn.end - 1 || end === fn.end);
      const needsBody = !containerOf(fn)?.is("trait_item") && !fn.parent!.parent?.is("foreign_mod_item");
      if (bare !== undefined) edits.push(insertAt(bare, needsBody ? ` { ${DIVERGE} }` : ";"));
      else if (needsBody && fn.text.endsWith(";"))
        edits.push(replace({ start: fn.end - 1, end: fn.end }, ` { ${DIVERGE} }`));
      if (needsBody) incomplete.push(fn);
      continue;
    }
    const last = body.parts.filter((part) => !dots.some((range) => contains(range, part))).at(-1);
    const rest = { start: last?.end ?? body.start, end: body.end };
    const isOpen = body.end > source.length;
    const hasValue = last && tailOf(body) && !last.text.endsWith("}");
    const endsInOmission = isOpen || [...dots, ...comments].some((range) => contains(rest, range));
    const isEmpty = !last && fn.child("return_type") && body.children.some((child) => child.type.endsWith("comment"));
    // A remark after a function's last statement leaves out nothing that it needs.
    const isRemark =
      last && !isOpen && (tailOf(body) || !fn.child("return_type")) && !dots.some((range) => contains(rest, range));
    if ((!endsInOmission && !isEmpty) || isRemark) {
      const lacksValue =
        fn.child("return_type") && last && (last.text.endsWith(";") || /^(for|while)\b/.test(last.text));
      if (isGuessing && lacksValue) edits.push(insertAt(body.end - 1, ` ${DIVERGE} `));
      continue;
    }
    incomplete.push(fn);
    if (hasValue || !fn.child("return_type") || (isOpen && last && tailOf(body))) continue;
    edits.push(isOpen ? insertAt(source.length, `\n${DIVERGE}`) : insertAt(body.end - 1, ` ${DIVERGE} `));
  }
  const isCutShort = (item: Node): boolean => comments.some((range) => contains(item, range));
  incomplete.push(...root.all("struct_item", "enum_item").filter(isCutShort));
  const cutMatches = root
    .all("match_block")
    .filter(
      (block) =>
        block.end > source.length ||
        [...dots, ...comments].some((range) => root.covering(range).closest("match_block", "block") === block),
    );
  incomplete.push(...cutMatches.map(owner));
  edits.push(...(isGuessing ? root.all("match_block") : cutMatches).flatMap((block) => lastArm(block, source)));
  if (closers) {
    edits.push(insertAt(source.length, `\n${closers}`));
    structure.assumptions.push("The brackets left open were closed.");
  }
}

function hostOf(fn: Node, types: Node[]): Node | undefined {
  const fields = fn.all("field_expression").flatMap((access) => {
    const isCall = access.field === "function";
    return access.child("value")!.is("self") && !isCall ? [access.child("field")!.text] : [];
  });
  const hosts = types.filter((type) => {
    const declared = type.all("field_identifier").map(({ text }) => text);
    return fields.every((field) => declared.includes(field) || (/^\d/.test(field) && declared.length === 0));
  });
  return hosts.length === 1
    ? hosts[0]
    : fields.length > 0
      ? hosts.findLast((type) => type.start < fn.start)
      : undefined;
}

function wrapMethods(root: Node, source: string, structure: Structure, around?: Surroundings): void {
  const usesSelf = (fn: Node): boolean =>
    fn.all("self_parameter").some((node) => node.parent!.parent === fn) ||
    fn
      .all("type_identifier", "identifier")
      .some((node) => node.text === "Self" && !node.closest("impl_item", "trait_item"));
  const functions = root.parts.filter((item) => item.is(...FUNCTIONS));
  const isMethod = (fn: Node): boolean => usesSelf(fn) || (around?.methods.includes(nameOf(fn)) ?? false);
  const methods = functions.filter(isMethod);
  if (methods.length === 0) return;
  const types = root.parts.filter((item) => item.is(...DATA_TYPES));
  const { undeclared } = bindLifetimes(root);
  for (const fn of methods) {
    const host = hostOf(fn, types);
    const own = genericsOf(fn).map((entry) => entry.child("name")?.text);
    const generics = (host ? genericsOf(host) : []).map((entry) => {
      const name = entry.child("name")?.text ?? entry.text;
      const rename = (text: string): string => (own.includes(name) ? text.replace(name, `${name}_`) : text);
      return { name: rename(name), declared: rename(entry.text.replace(/=.*/s, "")) };
    });
    const outer = [...new Set(undeclared.filter((use) => contains(fn, use)).map(({ text }) => text))];
    const free = outer.filter((name) => !generics.some((entry) => entry.name === name));
    const standIn = `${MADE_UP}Self${fn.start}`;
    const header = host
      ? `impl<${generics.map(({ declared }) => declared).join(", ")}> ${nameOf(host)}<${generics.map(({ name }) => name).join(", ")}> ${host.childOfType("where_clause")?.text.replaceAll("\n", " ") ?? ""}`
      : (around?.impl ??
        `struct ${standIn}<${free.join(", ")}>(${free.map((name) => `&${name} ()`).join(", ")}); impl<${free.join(", ")}> ${standIn}<${free.join(", ")}>`);
    let start = fn.start;
    for (const before of root.children.slice(0, root.children.indexOf(fn)).reverse()) {
      if (!before.is("attribute_item", "line_comment")) break;
      start = before.start;
    }
    structure.edits.unshift(insertAt(start, `${header} { `));
    structure.edits.push(insertAt(Math.min(fn.end, source.length), " }"));
    if (host) structure.hosts.set(fn, host);
    else {
      structure.homeless.push(fn);
      structure.selfLifetimes = [...new Set([...structure.selfLifetimes, ...free])];
    }
  }
  const owner =
    structure.homeless.length > 0 ? "a type that is not shown" : codeList([...structure.hosts.values()].map(nameOf));
  structure.assumptions.push(
    `${codeList(methods.map(nameOf))} ${methods.length > 1 ? "were read as methods" : "was read as a method"} of ${owner}.`,
  );
}

function wrapStatements(root: Node, source: string, structure: Structure, around?: Surroundings): void {
  const isStatement = (part: Node): boolean => {
    const macro = (part.is("expression_statement") ? part.parts[0] : part)?.child("macro");
    return macro ? STATEMENT_MACROS.test(macro.text) : part.is("let_declaration", "expression_statement");
  };
  const statements = root.parts.filter(isStatement);
  if (statements.length === 0) return;
  const has = (type: string): boolean =>
    statements.some((statement) =>
      statement
        .all(type)
        .some(
          (node) => !node.closest(...(type === "self" ? [] : ["closure_expression", "async_block"]), "function_item"),
        ),
    );
  // Items that come before every statement stay outside, where the stand-ins can see them.
  const isItem = (part: Node): boolean => /_item$|^use_declaration$|^macro_definition$/.test(part.type);
  const first = root.parts.findIndex((part) => !isItem(part));
  const before = root.parts.slice(first).some(isItem)
    ? root.children.findLast((child) => child.is("inner_attribute_item"))
    : root.parts[first - 1];
  const returns = around?.returns ?? (has("try_expression") ? "Result<(), Box<dyn ::std::error::Error>>" : undefined);
  const impl = has("self") ? around?.impl : undefined;
  const lifetimes = new Set(
    bindLifetimes(root)
      .undeclared.filter((use) => statements.some((each) => contains(each, use)))
      .map(({ text }) => text),
  );
  const awaitsInMacro = statements.some(({ text }) => /\b(select|join)!|\.await\b/.test(text));
  const header = `${has("await_expression") || awaitsInMacro ? "async " : ""}fn ${MADE_UP}main<${[...lifetimes].join(", ")}>(${impl ? "&mut self" : ""})`;
  const opening = insertAt(
    before?.end ?? 0,
    ` ${impl ? `${impl} { ` : ""}${header}${returns ? ` -> ${returns}` : ""} { `,
  );
  // It goes after the end of an impl that is put around the item before it.
  if (before) structure.edits.push(opening);
  else structure.edits.unshift(opening);
  structure.edits.push(insertAt(source.length, `\n; ${returns ? `${DIVERGE} ` : ""}}${impl ? " }" : ""}`));
  structure.statements = root.parts.filter((part) => !isItem(part));
  if (has("self")) structure.homeless.push(root);
  structure.assumptions.push("The statements were checked as the body of a function.");
}

const STD_DERIVES = /^(\w+::)*(Clone|Copy|Debug|Default|Eq|Hash|Ord|PartialEq|PartialOrd)$/;
const BUILT_IN =
  /^(allow|warn|deny|forbid|expect|cfg|cfg_attr|test|ignore|should_panic|inline|cold|doc|must_use|repr|non_exhaustive|deprecated|default|track_caller|no_mangle|unsafe|link\w*|export_name|used|path|macro_export|macro_use|automatically_derived|global_allocator|panic_handler|target_feature|no_\w+|recursion_limit|type_length_limit|crate_\w+|windows_subsystem|collapse_debuginfo|debugger_visualizer|instruction_set|proc_macro\w*|(rustfmt|clippy|diagnostic)::\w+)$/;

/** Whether rustc can expand a derive or an attribute from another crate, by its path as written. */
export type Expands = (name: string) => boolean;

function setAsideAttributes(root: Node, structure: Structure, expands: Expands): void {
  const outside: string[] = [];
  for (const item of root.all("attribute_item", "inner_attribute_item")) {
    const attribute = item.childOfType("attribute");
    const name = attribute?.parts[0]?.text ?? "";
    if (name === "derive") {
      const derives = (attribute!.child("arguments")?.text ?? "")
        .slice(1, -1)
        .split(",")
        .map((derive) => derive.trim())
        .filter(Boolean);
      const kept = derives.filter((derive) => STD_DERIVES.test(derive) || expands(derive));
      outside.push(...derives.filter((derive) => !kept.includes(derive)));
      if (kept.length < derives.length) structure.edits.push(replace(item, `#[derive(${kept.join(", ")})]`));
    } else if (name && !BUILT_IN.test(name) && (name === "feature" || !expands(name))) {
      structure.edits.push(replace(item, ""));
      if (name === "feature")
        structure.assumptions.push(`${code(item.text)} was set aside: the check is on stable Rust.`);
      else outside.push(`#[${name}]`);
      // An attribute macro may rewrite the signatures under it.
      if (/async_trait|async_recursion|self_referencing/.test(name))
        structure.incomplete.push(item.parent!.parts.find(({ start }) => start >= item.end) ?? root);
    }
  }
  if (outside.length > 0) structure.assumptions.push(`Set aside ${codeList(outside)}, from outside crates.`);
}

export function structureOf(
  source: string,
  root: Node,
  omissions: Omissions,
  around?: Surroundings,
  expands: Expands = () => false,
): Structure {
  const structure: Structure = {
    edits: [],
    assumptions: [],
    incomplete: [],
    homeless: [],
    hosts: new Map(),
    selfLifetimes: [],
    statements: [],
  };
  fillOmissions(root, source, omissions, structure, around !== undefined);
  setAsideAttributes(root, structure, expands);
  wrapMethods(root, source, structure, around);
  // Around a syntax error the parser takes anything for a statement.
  if (root.syntaxErrors.length === 0 || /^\s*let\b/.test(source)) wrapStatements(root, source, structure, around);
  return structure;
}
