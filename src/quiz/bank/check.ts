// Holds each claim of a question against rustc.
import type { Compiler } from "../../compiler/compiler.js";
import { buildTimeline } from "../../explain/timeline.js";
import { siteOf } from "../../facts/site.js";
import { checkSnippet } from "../../snippet/check.js";
import { analyse } from "../../syntax/analyse.js";
import { headerOf } from "../../syntax/lenders.js";
import { checkExercise } from "./check-exercise.js";
import { Contradiction, edited, insist, verdictOf } from "./claims.js";
import type { Entry } from "./entry.js";

/** A signature with the lifetimes that it declares numbered in order of use, so that their names do not matter. */
function canonicalSignature(signature: string): string {
  const [head = "", list = ""] = /^[^(<]*(?:<([^(]*)>)?/.exec(signature) ?? [];
  const declared: string[] = list.match(/'\w+/g) ?? [];
  const used: string[] = [];
  const numbered = (name: string): string =>
    declared.includes(name) ? `'${used.includes(name) ? used.indexOf(name) : used.push(name) - 1}` : name;
  return (/fn (\w+)/.exec(head)?.[1] + signature.slice(head.length).replace(/'\w+/g, numbered)).replace(/\s+/g, "");
}

function checkAgainstSyntax({ code = "", choices = [], use }: Entry): void {
  const analysis = analyse(code);
  const headers = analysis.items.filter(({ signature }) => signature).map((item) => canonicalSignature(headerOf(item)));
  const declaration =
    use &&
    analysis.declarations.find(
      ({ name, uses }) => name === use[0] && uses.some(({ start }) => analysis.lines.lineAt(start) === use[1]),
    );
  for (const { signature, right = false, line, text } of choices) {
    if (signature)
      insist(
        headers.includes(canonicalSignature(signature)) === right,
        `marks \`${signature}\` ${right ? "right" : "wrong"}, but elision says otherwise`,
      );
    if (use && line)
      insist(
        (declaration !== undefined && analysis.lines.lineAt(declaration.node.start) === line) === right,
        `has the wrong verdict on "${text}": see where \`${use[0]}\` is declared`,
      );
  }
}

async function checkLiveLines({ code = "", choices = [], borrow_line }: Entry, compiler: Compiler): Promise<void> {
  const check = await checkSnippet(code, compiler, "2024");
  const { loans } = buildTimeline(siteOf(analyse(code), check.errors, [], check));
  const made = loans.filter(({ at }) => at.line === borrow_line).sort((a, b) => b.lines.length - a.lines.length)[0];
  insist(made !== undefined, `asks about a borrow on line ${borrow_line}, where rustc has none`);
  for (const { lines, right = false, text } of choices)
    insist(
      (String(lines) === String(made!.lines)) === right,
      `has the wrong verdict on "${text}": the borrow is live on lines ${made!.lines.join(", ")}`,
    );
}

async function checkClaims(entry: Entry, compiler: Compiler): Promise<void> {
  const { code, kind, choices = [] } = entry;
  if (code === undefined) return;
  const verdict = await verdictOf(code, compiler);
  insist(
    (verdict.codes.length === 0) === entry.compiles,
    `says that its code ${entry.compiles ? "compiles" : "is rejected"}, but ${verdict.message}`,
  );
  const listed = (codes: string[]): string => [...new Set(codes)].sort().join(", ");
  if (entry.errors)
    insist(
      listed(entry.errors) === listed(verdict.codes),
      `lists ${listed(entry.errors)}, but rustc gives ${listed(verdict.codes)}`,
    );
  if (entry.error_line)
    insist(
      entry.error_line === verdict.firstLine,
      `puts the error on line ${entry.error_line}, but ${verdict.message}`,
    );
  checkAgainstSyntax(entry);

  for (const { text, right = false, edits, compiles, error, line } of choices) {
    if (!edits) {
      if (error)
        insist(
          verdict.codes.includes(error) === right,
          `has the wrong verdict on "${text}": rustc gives ${listed(verdict.codes) || "no error"}`,
        );
      if (compiles !== undefined)
        insist((compiles === entry.compiles) === right, `has the wrong verdict on "${text}": ${verdict.message}`);
      continue;
    }
    const version = edited(code, edits);
    const after = await verdictOf(version, compiler);
    insist(
      (after.codes.length === 0) === (compiles ?? right),
      `has the wrong verdict on "${text}": with that change, ${after.message}`,
    );
    insist(!after.codes.includes("syntax"), `has a choice, "${text}", that is not valid syntax`);
    if (error) insist(after.codes.includes(error), `says that "${text}" gives ${error}, but ${after.message}`);
    const changed = code.split("\n").findIndex((each, index) => each !== version.split("\n")[index]) + 1;
    if (kind === "faulty-line") insist(changed === line, `blames line ${line}, but its edit changes line ${changed}`);
  }
  for (const [index, variant] of (entry.variants ?? []).entries()) {
    const after = await verdictOf(edited(code, variant.edits), compiler);
    insist(
      (after.codes.length === 0) === variant.compiles && (!variant.error || after.codes.includes(variant.error)),
      `has the wrong verdict on variant ${index + 1}: ${after.message} (${listed(after.codes)})`,
    );
  }
  if (kind === "live-lines") await checkLiveLines(entry, compiler);
  if (kind === "mend-it") await checkExercise(entry, compiler);
}

/** What rustc contradicts in a question, as the rest of a sentence that starts with its name. */
export async function contradictionIn(entry: Entry, compiler: Compiler): Promise<string | undefined> {
  try {
    await checkClaims(entry, compiler);
    return undefined;
  } catch (error) {
    if (error instanceof Contradiction) return error.message;
    throw error;
  }
}
