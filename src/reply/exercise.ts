// An exercise, and what is said of an attempt at it.
import type { Diagnostic } from "../compiler/diagnostics.js";
import type { Explanation } from "../explain/explanation.js";
import type { Task } from "../quiz/exercises/exercise.js";
import { rulesInWords } from "../quiz/exercises/rules.js";
import { diffOf } from "./diff.js";
import { explanationReply } from "./explanation.js";
import { codeBlock, footnote, heading, paragraph, type Block, type Reply } from "./reply.js";

export function rulesAndHints(task: Task, hintsShown: number): Block[] {
  const hints = (task.hints ?? []).slice(0, hintsShown);
  return [
    footnote(`${rulesInWords(task)} Hidden callers check the result.`),
    ...hints.map((hint, index) => paragraph(`Hint ${index + 1}: ${hint}`)),
  ];
}

export function changeBlock({ code }: Task, version: string): Block {
  return codeBlock(diffOf(code, version), "diff");
}

/** The error as `/lifetime` tells it, less the fix: that would give the answer away, or change the caller. */
export function failureReply(error: Diagnostic, explanation: Explanation): Reply {
  const problem = explanation.problems.find(
    ({ cause, evidence, codes }) =>
      cause !== "other" && evidence === "compiler" && (!error.code || codes.includes(error.code)),
  );
  if (!problem) return { blocks: [codeBlock(error.rendered, "text")] };
  const problems = [{ ...problem, wayOut: "", example: "", asides: [] }];
  return explanationReply({ ...explanation, problems, fixes: [], pitfall: null, wanted: null, assumptions: [] });
}

export function sideBySide(task: Task, attempt: string): Block[] {
  return [
    heading("It compiles, and every caller is accepted."),
    paragraph("Code is never run here, so what your version does is not known. Yours:"),
    changeBlock(task, attempt),
    paragraph("Ours:"),
    changeBlock(task, task.solution),
    paragraph("Does yours do the same, for every input?"),
  ];
}
