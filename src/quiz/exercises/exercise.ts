/** What an exercise's file says beside its code. Only `caller` and `solution` are always there. */
export interface Exercise {
  /** Every caller that must compile, as one text. */
  caller: string;
  solution: string;
  callers?: string[];
  /** Code that must stay rejected. */
  refusedCallers?: { code: string; why: string }[];
  /** Without it, anything may. `bodies` names functions. */
  mayChange?: { signatures: boolean; bodies: string[] };
  /** Groups from `FORBIDDEN_GROUPS`, or single names. */
  forbids?: string[];
  /** The answer has to use one of `any`, in order `to` do what the prompt asks. */
  needs?: { any: string[]; to: string }[];
  hints?: string[];
  /** Further versions that are known to be right. */
  otherSolutions?: string[];
}

export interface Task extends Exercise {
  code: string;
}

export function callersOf({ caller, callers }: Exercise): string[] {
  return callers ?? [caller];
}
