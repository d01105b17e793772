// Errors that the learner may not have, because their crates are of another version or have other features.
import { isAboutBorrowing } from "../../compiler/borrowing.js";
import { primarySpan, type Diagnostic } from "../../compiler/diagnostics.js";
import { TYPE_DEFINITIONS, nameOf } from "../../syntax/items.js";
import { Lines } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { listOf } from "../../syntax/wording.js";
import type { Program } from "../program.js";
import { importsIn } from "../stand-ins/paths.js";
import { nameOfCrate, versionsIn, type Linking } from "./linking.js";

const POINTS_INTO_CRATE = /(-->|:::) [\w-]+-\d+\.\d+\.\d+\S*\//;
const OF_THE_LANGUAGE =
  /cannot be unpinned|is not a future|^the size for values|^the `\?` operator|^`await` is only|^recursion in|implements the `Fn\w*` trait/;
const NO_SUCH_MEMBER = /^E0(599|609|610|560|026|282|283)$/;

function differsOnlyInBorrowing({ spans }: Diagnostic): boolean {
  const bare = (type: string): string => type.replace(/&(mut )?/g, "").replace(/\bstr\b/, "String");
  return spans.some(({ label }) => {
    const [, expected, found] = /^expected `(.+)`, found `(.+)`/.exec(label) ?? [];
    return expected !== undefined && bare(expected) === bare(found!);
  });
}

/** Names, types and numbers of arguments change between versions; how a crate borrows seldom does. */
export function mayComeOfVersion(error: Diagnostic, root: Node, { crates }: Linking): boolean {
  if (crates.size === 0 || isAboutBorrowing(error) || differsOnlyInBorrowing(error)) return false;
  if (OF_THE_LANGUAGE.test(error.message)) return false;
  const node = root.covering(primarySpan(error));
  const imports = root
    .all("use_declaration")
    .flatMap((use) => importsIn(use))
    .filter(({ path }) => crates.has(path[0]!));
  const isTheirs = (word: string): boolean => crates.has(word) || imports.some(({ name }) => name === word);
  const mentionsTheirs = (text: string): boolean => (text.match(/\w+/g) ?? []).some(isTheirs);
  const subject = /(?:found for \w+|on type|the trait bound) `(?:&(?:mut )?)?(\w+)/.exec(error.message)?.[1];
  if (subject && root.all(...TYPE_DEFINITIONS).some((item) => nameOf(item) === subject)) return false;
  if (node.closest("attribute_item")) return true;
  if (/^(cannot find|failed to resolve|unresolved import)/.test(error.message)) {
    const path = node.closest("use_declaration") ?? node.closest("scoped_identifier", "scoped_type_identifier") ?? node;
    const isGlobbed = imports.some(({ name }) => name === "*") && !node.closest("use_declaration");
    return mentionsTheirs(path.text) || (isGlobbed && /^[A-Z]|function/.test(node.text + node.field));
  }
  if (error.code === null) return mentionsTheirs(node.closest("macro_invocation")?.child("macro")?.text ?? "");
  const said = [error.message, node.text, ...error.spans.map(({ label }) => label)].join(" ");
  return NO_SUCH_MEMBER.test(error.code) || POINTS_INTO_CRATE.test(error.rendered) || mentionsTheirs(said);
}

function doubtAbout(error: Diagnostic, source: string, linking: Linking): string {
  const line = new Lines(source).lineAt(primarySpan(error).start);
  const all = versionsIn(linking);
  const named = all.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(error.message));
  const crates = listOf((named.length > 0 ? named : all).map(nameOfCrate));
  const what = error.message.split("\n")[0]!.replace(/ in the current scope$/, "");
  return `With ${crates}, line ${line} does not compile here (${what}). Your versions or features may differ, so that is not counted as your mistake.`;
}

/** True if a doubt is new. While names are being supplied, any error but one in an import may come of those. */
export function doubtVersions(
  linking: Linking,
  errors: Diagnostic[],
  program: Program,
  root: Node,
  isLearning: boolean,
): boolean {
  if (linking.doubt || linking.crates.size === 0) return false;
  const inImports = errors.filter(({ code }) => code === "E0432").map((raw) => program.locate(raw));
  const suspect = [...inImports, ...(isLearning ? [] : program.sort(errors).own)].find((error) =>
    mayComeOfVersion(error, root, linking),
  );
  if (suspect) linking.doubt = doubtAbout(suspect, root.source, linking);
  return suspect !== undefined;
}
