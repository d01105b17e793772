import { isAboutBorrowing, isAboutTypes } from "../compiler/borrowing.js";
import type { Target } from "../compiler/compiler.js";
import { primarySpan, type Diagnostic } from "../compiler/diagnostics.js";
import type { Edition } from "../syntax/edition.js";
import { FUNCTIONS } from "../syntax/items.js";
import { readSignature } from "../syntax/signature.js";
import { contains, insertAt } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import { learnOutsideTypes } from "../syntax/type-names.js";
import type { Linking } from "./crates/linking.js";
import { mayComeOfVersion } from "./crates/versions.js";
import {
  countNames,
  definitionsFor,
  editsForNames,
  importsBlamedBy,
  isLikelyTypo,
  isNameError,
  type Names,
} from "./missing-names.js";
import { parseSnippet } from "./omissions.js";
import { programOf, type Program } from "./program.js";
import { MADE_UP, structureOf, type Structure } from "./structure.js";

export type { Program };

type Parsed = ReturnType<typeof parseSnippet>;

/** What has to be put around a snippet for rustc to check it. */
export interface Scaffold extends Target {
  /** Wraps the snippet, or an edited version of it, in the same way. */
  wrap(source: string): Program;
}

export function targetOf({ edition, crates = [] }: Scaffold): Target {
  return { edition, crates };
}

/** With a crate to expand them, derives and attributes are kept until rustc says that it cannot find one. */
export function structureWith(source: string, { root, omissions }: Parsed, names: Names, linking: Linking): Structure {
  const expands = (name: string): boolean =>
    linking.crates.size > 0 && !names.attributes.has(name) && !names.imported.has(name);
  return structureOf(source, root, omissions, undefined, expands);
}

function bareProgram(text: string): Program {
  return { text, toSource: (offset) => offset, locate: (error) => error, sort: (own) => ({ own, caused: [] }) };
}

/** Errors that left-out code could well have prevented. */
const NEEDS_THE_WHOLE = /^E0(381|392|282|283|046|063|004|061)$/;

function comesOfScaffolding(error: Diagnostic, root: Node, structure: Structure, names: Names): boolean {
  const node = root.covering(primarySpan(error));
  const said = [
    error.message,
    ...[...error.spans.map(({ label }) => label), ...error.notes.map(({ message }) => message)],
  ].join("\n");
  const words = new Set(said.match(/\w+/g));
  const mentionsStandIn = [...names.standIns.keys()].some((name) => words.has(name));
  const within = (items: Node[]): boolean => items.some((item) => contains(item, node));
  if (NEEDS_THE_WHOLE.test(error.code ?? "") && structure.incomplete.length > 0) return true;
  if (error.code === "E0106") {
    const fn = node.closest(...FUNCTIONS);
    return fn !== undefined && readSignature(fn, () => "'_").source.rule === "unknown";
  }
  // A type that is not shown may be `Copy`.
  if (/^E0(382|507|508)$/.test(error.code ?? ""))
    return [...names.standIns.keys()].some((name) => said.includes(`has type \`${name}`));
  if (error.code === "E0195" || error.code === "E0726")
    return mentionsStandIn || within(structure.incomplete.filter((item) => item.is("impl_item")));
  if (isAboutBorrowing(error)) return false;
  if (
    error.code !== null &&
    importsBlamedBy(names, `${said} ${node.is("type_identifier") ? node.text : ""}`).length > 0
  )
    return true;
  if (said.includes(MADE_UP) || mentionsStandIn || within(structure.homeless))
    return error.code !== null || said.includes(MADE_UP);
  const hasOutside =
    names.crates.size + names.macros.size > 0 || structure.assumptions.some((text) => text.includes("outside crates"));
  // Whoever left out an import has left out other things too.
  const isFragment = structure.edits.length > 0 || names.standIns.size + names.imports.size > 0;
  if (isNameError(error)) return hasOutside || (isFragment && !isLikelyTypo(error, node.text));
  const typeError = /^E0(277|282|283|599|609|038|107)$/.test(error.code ?? "");
  // A fragment that lacks some definitions may as well lack an `impl`.
  if (
    error.code === "E0599" &&
    names.standIns.size > 0 &&
    !isLikelyTypo(error, node.text) &&
    node.parent?.child("value")?.is("self")
  )
    return true;
  const holder = node.closest("function_item", "source_file")!;
  const returnsFromWrapper =
    holder === root &&
    /^E0(308|277|572|268)$/.test(error.code ?? "") &&
    node.closest("return_expression", "try_expression", "break_expression", "continue_expression") !== undefined;
  return (
    returnsFromWrapper ||
    (typeError && (hasOutside || structure.incomplete.length > 0)) ||
    (error.code !== null && structure.incomplete.includes(holder))
  );
}

function scaffoldedProgram(source: string, names: Names, linking: Linking): Program {
  const parsed = parseSnippet(source);
  const { root } = parsed;
  learnOutsideTypes(root, linking.types);
  const structure = structureWith(source, parsed, names, linking);
  const edits = [
    ...structure.edits,
    ...editsForNames(names, root),
    insertAt(source.length, `\n${definitionsFor(names)}`),
  ];
  return programOf(
    source,
    edits,
    (error) =>
      comesOfScaffolding(error, root, structure, names) ||
      (linking.areImportsDoubted && isAboutTypes(error)) ||
      (linking.doubt !== undefined && mayComeOfVersion(error, root, linking)),
  );
}

export function scaffoldFor(structure: Structure, names: Names, edition: Edition, linking: Linking): Scaffold {
  const isWhole = structure.edits.length + structure.incomplete.length + countNames(names) === 0 && !linking.doubt;
  const wrap = isWhole ? bareProgram : (source: string): Program => scaffoldedProgram(source, names, linking);
  return { edition, crates: [...linking.crates], wrap };
}
