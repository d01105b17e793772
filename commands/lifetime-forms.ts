// The forms of /lifetime. Each takes a file too, since a field holds only a few thousand characters.
import { capitalise } from "../src/syntax/wording.js";
import type { Outcome } from "./command.js";

export const FORM_LIMIT = { discord: 4000, slack: 3000, terminal: Infinity };
/** Discord allows a label 45 characters. */
const LABEL_LIMIT = 45;

/** What is wanted, short enough for a button to carry and for a field's label. */
export function labelFor(wanted: string): string {
  const label = capitalise(wanted.split(/,? or /)[0]!.replace(/[`%|]/g, ""));
  return label.length > LABEL_LIMIT ? `${label.slice(0, LABEL_LIMIT - 1).replace(/[\ud800-\udbff]$/, "")}…` : label;
}

export function codeForm(edition: string, to: string, value?: string): Outcome {
  const field = {
    name: "code",
    label: "Your Rust code",
    multiline: true,
    optional: true,
    placeholder: "fn first(a: &str, b: &str) -> &str { a }",
    ...(value && { value }),
  };
  const action = { command: "lifetime", name: "submit", args: [edition, to] };
  const file = { label: "A file of Rust code, or of cargo's output" };
  return { kind: "form", form: { title: "Explain lifetimes", action, fields: [field], file } };
}

export function missingCodeForm(snippetId: string, to: string, wanted: string | undefined): Outcome {
  const field = {
    name: "code",
    label: labelFor(wanted || "The missing code"),
    multiline: true,
    optional: true,
    placeholder: "Paste it here, or the output of cargo check. It is added to the post.",
  };
  const action = { command: "lifetime", name: "added", args: [snippetId, to] };
  const file = { label: "A file with the missing code" };
  return { kind: "form", form: { title: "Add the missing code", action, fields: [field], file } };
}
