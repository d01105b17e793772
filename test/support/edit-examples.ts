import { readFileSync, readdirSync } from "node:fs";
import { applyEdits, overlap } from "../../src/syntax/text.js";
import { distinctEdits, editsOf } from "../../src/fixes/candidate.js";
import { siteOf } from "../../src/facts/site.js";
import { checkAlone } from "../../src/fixes/search/trial.js";
import { packagePath } from "../../src/package-path.js";
import { checkSnippet } from "../../src/snippet/check.js";
import { analyse } from "../../src/syntax/analyse.js";
import { compiler, withCrates } from "./rustc.js";

const FAMILIES = ["lifetimes", "bounds", "order", "apart", "owning", "sharing"];

/** Each edit's file, with the two sides of the diff in its top comment. */
export const editExamples = FAMILIES.flatMap((family) =>
  readdirSync(packagePath("src", "fixes", family)).map((file) => {
    const path = packagePath("src", "fixes", family, file);
    const [comment] = /^(\/\/.*\n)*/.exec(readFileSync(path, "utf8"));
    const side = (mark) =>
      [...comment.matchAll(new RegExp(`^// [ ${mark}] (.*\n)`, "gm"))].map(([, line]) => line).join("");
    const name = file.replace(".ts", "").replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return { name, path, before: side("-"), after: side("+") };
  }),
);

export const needsCrates = (source) => /^use (serde|tokio|regex)::/.test(source);

/** The text after the edit's cheapest candidate that rustc accepts. */
export async function editedBy(edit, source) {
  const checker = needsCrates(source) ? withCrates : compiler;
  const check = await checkSnippet(source, checker, "2021");
  const site = siteOf(analyse(source, "2021"), check.errors, check.unjudged, check);
  for (const candidate of site.faults.flatMap((fault) => edit(site, fault)).sort((a, b) => a.cost - b.cost)) {
    const edits = distinctEdits(editsOf(candidate));
    if (edits.length === 0 || overlap(edits)) continue;
    const edited = applyEdits(source, edits);
    if ((await checkAlone(edited, check.scaffold, checker)).errors.length === 0) return edited;
  }
}
