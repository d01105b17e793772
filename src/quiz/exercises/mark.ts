// Marks a learner's version of an exercise. The code is checked, never run.
import type { Compiler } from "../../compiler/compiler.js";
import { primarySpan, type Diagnostic } from "../../compiler/diagnostics.js";
import { parse } from "../../syntax/tree.js";
import { callersOf, type Task } from "./exercise.js";
import { asksTooMuch, behavesAsOurs, brokenRule, leftOut } from "./rules.js";
import { withoutTrials } from "./trials.js";

export type Mark =
  /** Its bodies are ours, token for token, and every caller gets the verdict that it should. */
  | { kind: "right" }
  /** As far as rustc can tell. A body is the learner's own, so what it does is not known. */
  | { kind: "accepted" }
  | { kind: "breaks-rule"; why: string }
  | { kind: "rejected"; error: Diagnostic }
  | { kind: "caller-rejected"; caller: string; error: Diagnostic }
  /** It lets through a caller that has to stay rejected. */
  | { kind: "caller-accepted"; caller: string; why: string }
  | { kind: "unmarked"; why: string };

class Unchecked extends Error {}

/** In a module of its own, a caller's names cannot clash with the learner's. */
function enclosed(caller: string, index: number): string {
  return `\nmod hidden_caller_${index} {\nuse super::*;\n${caller}}\n`;
}

export async function errorsWithCallers(attempt: string, callers: string[], compiler: Compiler): Promise<Diagnostic[]> {
  const check = await compiler.check(attempt + callers.map(enclosed).join(""), { edition: "2024" });
  if (check.outcome !== "done") throw new Unchecked(check.reason);
  return check.errors;
}

function callerAt(offset: number, attempt: string, callers: string[]): string {
  let end = attempt.length;
  return callers.find((caller, index) => offset < (end += enclosed(caller, index).length)) ?? callers[0]!;
}

async function judge(attempt: string, task: Task, compiler: Compiler): Promise<Mark> {
  // Rules read the tree, which means little until the text parses.
  const parses = parse(attempt).syntaxErrors.length === 0;
  const answer = withoutTrials(attempt, task.code);
  const broken = brokenRule(answer, task);
  if (broken && parses) return { kind: "breaks-rule", why: broken };
  const callers = callersOf(task);
  const [error] = await errorsWithCallers(attempt, callers, compiler);
  if (error) {
    const [own] = await errorsWithCallers(attempt, [], compiler);
    if (own) return { kind: "rejected", error: own };
    return { kind: "caller-rejected", caller: callerAt(primarySpan(error).start, attempt, callers), error };
  }
  // What is left out is told last, since naming it is nearly the answer.
  const why = broken ?? leftOut(answer, task);
  if (why) return { kind: "breaks-rule", why };
  for (const { code, why } of task.refusedCallers ?? [])
    if ((await errorsWithCallers(attempt, [code], compiler)).length === 0)
      return { kind: "caller-accepted", caller: code, why };
  if (asksTooMuch(answer, task))
    return {
      kind: "breaks-rule",
      why: "It asks too much of callers: a `'static` input, or a borrow for as long as the value lives.",
    };
  return { kind: behavesAsOurs(answer, task) ? "right" : "accepted" };
}

export async function markExercise(attempt: string, task: Task, compiler: Compiler): Promise<Mark> {
  try {
    return await judge(attempt, task, compiler);
  } catch (error) {
    if (error instanceof Unchecked) return { kind: "unmarked", why: error.message };
    throw error;
  }
}
