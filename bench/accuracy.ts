// How often the cause, the line at fault and a fix are right, beside rustc's own line and suggestions.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Explainer } from "../src/explain/explainer.js";
import type { Explanation } from "../src/explain/explanation.js";
import { packagePath } from "../src/package-path.js";
import type { Edition } from "../src/syntax/edition.js";
import { compareBehaviour, type Behaviour } from "./behaviour.js";

export interface Case {
  name: string;
  edition: Edition;
  cause: string;
  errors: string[];
  errorLine: number;
  rootLines: number[];
  fixKind: string;
  rustcSuggestionFixes?: boolean;
  sample?: boolean;
  path: string;
  source: string;
  fixed: string;
}

export interface Marked {
  case: Case;
  explanation: Explanation;
  cause: boolean;
  /** One of the two lines at most that the reply blames is a line that the reference fix changes. */
  line: boolean;
  firstLine: boolean;
  /** The first fix compiles, and was not seen to behave otherwise than the reference fix. */
  fix: boolean;
  behaviour: Behaviour | undefined;
}

const root = packagePath("test", "cases");

/** A folder with an index.json, and NAME.rs and NAME.fixed.rs for each entry. Its cases need no cause and no lines. */
export function casesIn(folder: string, cause = ""): Case[] {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  if (!existsSync(join(folder, "index.json"))) throw new Error(`There is no index.json in ${folder}.`);
  return (JSON.parse(read("index.json")) as Case[]).map((entry) => ({
    ...entry,
    cause: cause || entry.cause,
    rootLines: entry.rootLines ?? [],
    path: join(folder, `${entry.name}.rs`),
    source: read(`${entry.name}.rs`),
    fixed: read(`${entry.name}.fixed.rs`),
  }));
}

export function allCases(): Case[] {
  return readdirSync(root)
    .filter((name) => !name.includes("."))
    .flatMap((cause) => casesIn(join(root, cause), cause))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Forty cases across the causes, for work that is too slow to do on all. */
export function sampleCases(): Case[] {
  return allCases().filter(({ sample }) => sample);
}

export async function mark(explainer: Explainer, each: Case, crates: string[] = []): Promise<Marked> {
  const explanation = await explainer.explain(each.source, { edition: each.edition });
  if ("refused" in explanation) throw new Error(`${each.name}: ${explanation.refused}`);
  const [problem] = explanation.problems;
  const right = problem?.rootLines.map((line) => each.rootLines.includes(line)) ?? [];
  const [first] = explanation.fixes;
  const behaviour = first?.verified
    ? await compareBehaviour(first.source, each.fixed, each.edition, crates)
    : undefined;
  return {
    case: each,
    explanation,
    cause: problem?.cause === each.cause,
    line: right.includes(true),
    firstLine: right[0] === true,
    fix: behaviour !== undefined && behaviour !== "differs",
    behaviour,
  };
}

export function rates(marks: Marked[]): Record<string, number> {
  const count = (test: (marked: Marked) => boolean | undefined): number => marks.filter(test).length;
  return {
    programs: marks.length,
    fix: count(({ fix }) => fix),
    "of those, run and the same": count(({ behaviour }) => behaviour === "same"),
    "compiles but differs": count(({ behaviour }) => behaviour === "differs"),
    ...(marks.some((marked) => marked.case.rootLines.length > 0) && {
      cause: count(({ cause }) => cause),
      line: count(({ line }) => line),
      "first line": count(({ firstLine }) => firstLine),
      "rustc's line": count((marked) => marked.case.rootLines.includes(marked.case.errorLine)),
      "rustc's fix": count((marked) => marked.case.rustcSuggestionFixes),
    }),
  };
}

/** Each case that is not counted as fixed, and why. */
export function misses(marks: Marked[]): string[] {
  return marks.filter(({ fix }) => !fix).map((marked) => `${marked.behaviour ?? "no fix"}: ${marked.case.name}`);
}
