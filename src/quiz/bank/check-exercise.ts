// Holds an exercise's solutions, callers and known attempts against the marker.
import type { Compiler } from "../../compiler/compiler.js";
import { markExercise, errorsWithCallers, type Mark } from "../exercises/mark.js";
import { codeOf, edited, insist } from "./claims.js";
import { exerciseOf, type Entry } from "./entry.js";

function inWords(mark: Mark): string {
  if (mark.kind === "right") return "it is marked right";
  if (mark.kind === "accepted") return "it compiles and every caller is accepted, with a body that is not ours";
  if (mark.kind === "rejected") return `rustc rejects it: ${mark.error.message}`;
  if (mark.kind === "caller-rejected") return `a caller is rejected: ${mark.error.message}`;
  return mark.kind === "caller-accepted" ? "a caller that has to stay rejected compiles" : mark.why.replace(/\.$/, "");
}

export async function checkExercise(entry: Entry, compiler: Compiler): Promise<void> {
  const task = { code: entry.code!, ...exerciseOf(entry)! };
  for (const solution of [task.solution, ...(task.otherSolutions ?? [])]) {
    const mark = await markExercise(solution, task, compiler);
    insist(mark.kind === "right", `has a solution that does not pass: ${inWords(mark)}`);
  }
  for (const [index, { code, error }] of (entry.refused_callers ?? []).entries()) {
    const codes = (await errorsWithCallers(task.solution, [code], compiler)).map(codeOf);
    insist(
      codes.includes(error),
      `says that refused caller ${index + 1} gives ${error}, but it gives ${codes.join(", ")}`,
    );
  }
  const untouched = await markExercise(task.code, task, compiler);
  insist(untouched.kind !== "right" && untouched.kind !== "accepted", "passes with no change at all");
  for (const [index, { right, from, edits }] of (entry.attempts ?? []).entries()) {
    const mark = await markExercise(edited(from === "solution" ? task.solution : task.code, edits), task, compiler);
    const name = `attempt ${index + 1}`;
    insist(mark.kind !== "unmarked", `could not have ${name} checked`);
    insist(mark.kind !== "rejected" || codeOf(mark.error) !== "syntax", `has an ${name} that is not valid syntax`);
    insist(
      (mark.kind === "right" || mark.kind === "accepted") === right,
      `calls ${name} ${right ? "right" : "wrong"}, but ${inWords(mark)}`,
    );
  }
}
