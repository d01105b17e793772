// What rustc said of each program and change. It is stored, so that questions can be made where there is no rustc.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Compiler } from "../../../compiler/compiler.js";
import { primarySpan } from "../../../compiler/diagnostics.js";
import { packagePath } from "../../../package-path.js";
import { Lines } from "../../../syntax/text.js";
import { codeOf } from "../../bank/claims.js";

/** Each distinct error, as its code and line. Empty for code that compiles. */
export type Verdict = [error: string, line: number][];

export const VERDICTS_PATH = packagePath("data", "generators", "verdicts.json");

/** A hash of the code, so that an edited program never inherits a verdict. */
export function verdictKey(code: string): string {
  return createHash("sha256").update(code).digest("hex").slice(0, 16);
}

let stored: Record<string, Verdict> | undefined;

export function storedVerdict(code: string): Verdict | undefined {
  stored ??= JSON.parse(readFileSync(VERDICTS_PATH, "utf8")) as Record<string, Verdict>;
  return stored[verdictKey(code)];
}

export async function askRustc(code: string, compiler: Compiler): Promise<Verdict> {
  const check = await compiler.check(code, { edition: "2024" });
  if (check.outcome !== "done") throw new Error(`Not checked: ${check.reason}`);
  const lines = new Lines(code);
  const errors: Verdict = check.errors.map((error) => [codeOf(error), lines.lineAt(primarySpan(error).start)]);
  return [...new Map(errors.map((error) => [String(error), error])).values()];
}

/** Whether rustc gave the claimed error and no other kind, or none where none is claimed. */
export function bearsOut(verdict: Verdict | undefined, claimed: string | undefined): boolean {
  if (!verdict) return false;
  return claimed ? verdict.length > 0 && verdict.every(([error]) => error === claimed) : verdict.length === 0;
}
