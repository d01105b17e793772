// What every check of a question's claims shares.
import type { Compiler } from "../../compiler/compiler.js";
import { primarySpan, type Diagnostic } from "../../compiler/diagnostics.js";
import type { Edition } from "../../syntax/edition.js";
import { Lines } from "../../syntax/text.js";

export class Contradiction extends Error {}

export function insist(holds: boolean, problem: string): void {
  if (!holds) throw new Contradiction(problem);
}

export interface Verdict {
  codes: string[];
  firstLine: number | undefined;
  message: string;
}

export function codeOf({ code, message }: Diagnostic): string {
  return (
    code ??
    (/lifetime|general|escape|signature/.test(message)
      ? "lifetime"
      : /sent|shared/.test(message)
        ? "not-send"
        : "syntax")
  );
}

export async function verdictOf(source: string, compiler: Compiler, edition: Edition = "2024"): Promise<Verdict> {
  const check = await compiler.check(source, { edition });
  if (check.outcome !== "done") throw new Contradiction(`could not be checked: ${check.reason}`);
  const [first] = check.errors;
  const firstLine = first && new Lines(source).lineAt(primarySpan(first).start);
  return {
    codes: check.errors.map(codeOf),
    firstLine,
    message: first ? `rustc rejects it on line ${firstLine}: ${first.message}` : "rustc accepts it",
  };
}

export function edited(code: string, edits: [string, string][]): string {
  return edits.reduce((text, [from, to]) => {
    insist(text.split(from).length === 2, `has an edit of \`${from}\`, which is not in the code exactly once`);
    return text.replace(from, () => to);
  }, code);
}
