import type { ZodError } from "zod";

const NAMES: Record<string, string> = {
  prompt: "a question",
  explanation: "an explanation",
  text: "an answer",
  feedback: "a `why not`",
};

/** The limit that an entry is past, for an author who never wrote our keys. Undefined for any other fault. */
export function limitPassed({ issues: [issue] }: ZodError): string | undefined {
  if (issue?.code !== "too_big") return undefined;
  const [key, index, part] = issue.path;
  if (key === "choices" && index === undefined) return `has over ${issue.maximum} answers`;
  return `has ${NAMES[String(part ?? key)] ?? String(key)} of over ${issue.maximum.toLocaleString("en")} characters`;
}
