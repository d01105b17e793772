// Whether a conflict is real, or only a limit of today's borrow checker.
import type { Compiler } from "../compiler/compiler.js";
import { primarySpan } from "../compiler/diagnostics.js";
import type { SnippetCheck } from "../snippet/check.js";
import { targetOf } from "../snippet/scaffold.js";
import { contains } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import type { Fault } from "./fault.js";
import type { Site } from "./site.js";

/**
 * The checkers differ only where a borrow flows somewhere on some paths and not on others. One that goes straight
 * into variables that are assigned once, and is used through them, is in force on every path.
 */
function dependsOnPaths(fault: Fault): boolean {
  if (fault.kind !== "conflict") return false;
  const isConditional = fault.chain.some(
    (link) =>
      link.kind === "field" ||
      (link.kind === "variable" && link.assignments > 1) ||
      (link.kind === "call" && link.into !== "result"),
  );
  return isConditional || fault.chain.length === 0 || fault.loan.need?.kind === "demand";
}

/** What `-Zpolonius` says of each function that has such a conflict. With no answer there is no entry, and no claim. */
export async function secondOpinions(
  { faults }: Site,
  { program, scaffold }: SnippetCheck,
  compiler: Pick<Compiler, "check">,
): Promise<Map<Node, "accepts" | "rejects">> {
  const functions = faults.filter(dependsOnPaths).map(({ fn }) => fn);
  const check =
    functions.length > 0 ? await compiler.check(program.text, { ...targetOf(scaffold), polonius: true }) : undefined;
  // An error with no place, such as a refused flag, means that the borrows were not checked.
  if (check?.outcome !== "done" || check.errors.some(({ spans }) => spans.length === 0)) return new Map();
  const objections = check.errors.map((error) => primarySpan(program.locate(error)));
  return new Map(functions.map((fn) => [fn, objections.some((span) => contains(fn, span)) ? "rejects" : "accepts"]));
}
