// Adds a lifetime parameter to a type or trait, or takes one away, through every use of it.
import type { Analysis } from "../../syntax/analyse.js";
import {
  baseName,
  containerOf,
  DATA_TYPES,
  declare,
  declaredBy,
  freshNames,
  FUNCTIONS,
  isAsync,
  ITEMS,
  nameOf,
  namesNear,
  removeEntries,
} from "../../syntax/items.js";
import { applyEdits, contains, insertAt, overlap, replace, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { distinctEdits, editsBetween, reanalyse, type Edits } from "../candidate.js";
import { withoutKeyword } from "../statements.js";
import { redeclare } from "./rewrite.js";

function argumentsAt(use: Node): Node | undefined {
  const path = use.parent!.is("scoped_type_identifier") ? use.parent! : use;
  return path.field === "type" ? path.parent!.child("type_arguments") : undefined;
}

function lifetimeArguments(use: Node): Node[] {
  return argumentsAt(use)?.parts.filter((part) => part.is("lifetime")) ?? [];
}

/** Where a type or trait is named as a type, and not in a literal, a pattern or its own header. */
export function usesOf(root: Node, definition: Node): Node[] {
  return root
    .all("type_identifier")
    .filter(
      (use) =>
        use.text === nameOf(definition) &&
        use !== definition.child("name") &&
        !use.parent!.is("struct_expression", "struct_pattern", "type_binding"),
    );
}

function appendArgument(use: Node, name: string): TextEdit {
  const [list, last] = [argumentsAt(use), lifetimeArguments(use).at(-1)];
  if (last) return insertAt(last.end, `, ${name}`);
  return list ? insertAt(list.start + 1, `${name}, `) : insertAt(use.end, `<${name}>`);
}

export function addParameter(analysis: Analysis, definition: Node, name: string): TextEdit[] {
  const edits = declare(definition, [name]);
  const given = new Map<Node, string>([[definition, name]]);
  const nameIn = (item: Node): string => {
    if (!given.has(item)) {
      const redeclared = item.all("lifetime_parameter").some((entry) => entry.child("name")!.text === name);
      given.set(item, redeclared ? freshNames(namesNear(item))() : name);
      edits.push(...declare(item, [given.get(item)!]));
    }
    return given.get(item)!;
  };
  const pending = [definition];
  for (const type of pending) {
    for (const use of usesOf(analysis.root, type)) {
      const item = use.closest(...ITEMS, "block");
      const container = item && containerOf(item);
      const written = lifetimeArguments(use).at(-1)?.text;
      const fromOutside =
        container && (given.get(container) ?? (container.is("impl_item") ? declaredBy(container)[0]?.text : undefined));
      let argument: string | undefined;
      if (!item || item.is("block", "const_item", "static_item")) argument = written && "'_";
      else if (item.is(...FUNCTIONS)) {
        const inResult = contains(item.child("return_type") ?? { start: 0, end: 0 }, use);
        if (use.closest("type_parameters", "where_clause", "abstract_type") && !inResult) argument = nameIn(item);
        else if (inResult) argument = (container && nameOf(container) === use.text && fromOutside) || (written ?? "'_");
        else argument = written || isAsync(item) ? "'_" : undefined;
      } else if (item.is("impl_item"))
        argument = type.is("trait_item") && declaredBy(item).length === 1 ? declaredBy(item)[0]!.text : nameIn(item);
      else if (container) argument = fromOutside ?? nameIn(container);
      else if (!given.has(item) && declaredBy(item).length > 0) argument = written ?? declaredBy(item)[0]!.text;
      else {
        if (!given.has(item)) pending.push(item);
        argument = nameIn(item);
      }
      if (argument) edits.push(appendArgument(use, argument));
    }
  }
  return edits;
}

export function removeParameter(analysis: Analysis, definition: Node, name: string): TextEdit[] {
  const index = declaredBy(definition).findIndex(({ text }) => text === name);
  const gone = usesOf(analysis.root, definition).flatMap((use) => lifetimeArguments(use)[index] ?? []);
  return [
    ...redeclare(definition, [name], []),
    ...gone.flatMap((argument) => removeEntries(argument.parent!, [argument])),
  ];
}

/** After a parameter is gone: an impl's lifetime that its header no longer uses is elided in its members. */
function withoutIdleLifetimes(analysis: Analysis, before: Analysis): TextEdit[] {
  return analysis.declarations.flatMap(({ scope, name, uses }) => {
    if (
      before.declarations.some(
        (each) =>
          each.name === name &&
          each.uses.length === 0 &&
          each.scope.type === scope.type &&
          nameOf(each.scope) === nameOf(scope),
      )
    )
      return [];
    const header = { start: scope.start, end: scope.child("body")?.start ?? scope.end };
    const fields =
      (scope.is(...DATA_TYPES, "trait_item") || (scope.is("type_item") && !containerOf(scope))) && uses.length === 0;
    if (fields) return removeParameter(analysis, scope, name);
    const inputs = scope.is("impl_item") ? header : scope.is(...FUNCTIONS) ? scope.child("parameters") : undefined;
    if (!inputs || (scope.is("impl_item") ? uses.some((use) => contains(inputs, use)) : uses.length > 0)) return [];
    const elided = uses.map((use) => {
      const isReference = scope.source[use.start - 1] === "&";
      return isReference ? withoutKeyword(use) : replace(use, "'_");
    });
    return [...redeclare(scope, [name], []), ...elided];
  });
}

/** Removes fields or their initialisers, each with its comma, and then the lifetimes that they leave idle. */
export function withoutFields(analysis: Analysis, fields: Node[]): Edits {
  const gone = fields.map(({ start, end, source }) => ({
    start: source.slice(0, start).trimEnd().length,
    end: end + Number(source[end] === ","),
    text: "",
  }));
  return tidied(analysis, gone);
}

/** Some edits, then the removal of each lifetime that they leave idle: one removal can leave another so. */
export function tidied(analysis: Analysis, edits: TextEdit[]): Edits {
  return () => {
    let [source, more] = [analysis.source, distinctEdits(edits)];
    for (let round = 0; round < 5 && more.length > 0 && !overlap(more); round++) {
      source = applyEdits(source, more);
      more = distinctEdits(withoutIdleLifetimes(reanalyse(source, analysis), analysis));
    }
    return editsBetween(analysis.source, source);
  };
}

/** An unused lifetime may still be written in bounds, or passed round a cycle of types. This takes it out of them all. */
export function eraseEverywhere(analysis: Analysis, definition: Node, name: string): TextEdit[] {
  const types = analysis.items
    .map(({ node }) => node)
    .filter((node) => node.is(...DATA_TYPES, "type_item") && !containerOf(node));
  const cycle = new Set([definition]);
  for (const member of cycle) {
    const given = member
      .all("generic_type")
      .filter((type) => type.child("type_arguments")!.parts.some(({ text }) => text === name));
    for (const type of types) if (given.some((each) => baseName(each) === nameOf(type))) cycle.add(type);
  }
  const impls = analysis.root
    .all("impl_item")
    .filter((impl) => [...cycle].some((type) => nameOf(type) === nameOf(impl)));
  const items = [...cycle, ...impls];
  const inside = items.map((item) =>
    replace(item, item.text.replace(new RegExp(`<${name}>|(?<=[<&])${name}\\b,? ?|, ${name}\\b`, "g"), "")),
  );
  const elsewhere = [...cycle]
    .flatMap((type) => removeParameter(analysis, type, name))
    .filter((edit) => !items.some((item) => contains(item, edit)));
  return [...inside, ...elsewhere];
}
