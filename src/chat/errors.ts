/** The platform left a question unanswered that a command cannot do without. The message is for the user. */
export class Unanswered extends Error {}

export interface ErrorFacts {
  name: string;
  code: string | number | undefined;
  status: number | undefined;
  frames: string[];
}

/** What may be logged of an error. Messages and request bodies can quote tokens and learners' code, so they are left out. */
export function describeError(error: unknown): ErrorFacts {
  const {
    name = "Error",
    code,
    status,
    stack = "",
    data,
    cause,
  } = (error ?? {}) as Error & { code?: string | number; status?: number; data?: { error?: string } };
  const frames = stack
    .split("\n")
    .filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line))
    .slice(0, 4)
    .map((line) => line.trim());
  return { name, code: data?.error ?? code ?? (cause as { code?: string } | undefined)?.code, status, frames };
}
