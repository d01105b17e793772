// What the bot says, in no platform's markup. Front ends escape every string here, so users' text stays text.

export type Inline =
  | { kind: "plain" | "strong" | "code"; text: string }
  | { kind: "link"; text: string; url: string }
  /** Shown in the reader's own time zone; `text` is for where that cannot be done. */
  | { kind: "time"; epochMs: number; text: string }
  /** Shown by name, and never pinged. `isNameless` if only the platform knows the name, and `text` is a last resort. */
  | { kind: "member" | "channel" | "role"; id: string; text: string; isNameless?: boolean };

export type Text = Inline[];

export type Block =
  | { kind: "heading" | "paragraph" | "footnote"; text: Text }
  | { kind: "list"; items: Text[] }
  | { kind: "code"; language: "rust" | "diff" | "text"; code: string }
  /** Stands in for the picture: shown only where the picture cannot be. */
  | { kind: "picture-fallback"; code: string };

/** Routes a click or a form to stored state, so it outlasts a restart. Users can read it, and forge it. */
export interface Action {
  command: string;
  name: string;
  /** With the two names, at most 90 characters in all. */
  args: string[];
}

export interface Button {
  label: string;
  action: Action;
  style?: "primary" | "danger";
}

export interface Reply {
  /** The most important first: what does not fit a platform's limits is cut from the end, with a word on it. */
  blocks: Block[];
  buttons?: Button[];
  /** Drawn only by a front end that can show it. */
  picture?: { name: string; alt: string; draw(): Promise<Buffer> };
  file?: { name: string; content: Buffer };
}

export interface Form {
  /** At most 24 characters. */
  title: string;
  action: Action;
  /** At most five. */
  fields: {
    name: string;
    label: string;
    multiline?: boolean;
    optional?: boolean;
    value?: string;
    placeholder?: string;
  }[];
  /** Above the fields, and counts as one: an optional file, which comes as the request's `upload`. Not in a terminal. */
  file?: { label: string };
}

/** A sentence in which `backticks` mark code. Wrap a user's own words in `plain` instead. */
export function prose(sentence: string): Text {
  return sentence
    .split(/`([^`\n]+)`/)
    .map((text, index): Inline => ({ kind: index % 2 ? "code" : "plain", text }))
    .filter(({ text }) => text !== "");
}

export function plain(text: string): Inline {
  return { kind: "plain", text };
}

export function heading(sentence: string): Block {
  return { kind: "heading", text: prose(sentence) };
}

export function paragraph(sentence: string): Block {
  return { kind: "paragraph", text: prose(sentence) };
}

export function footnote(sentence: string): Block {
  return { kind: "footnote", text: prose(sentence) };
}

export function list(sentences: string[]): Block {
  return { kind: "list", items: sentences.map(prose) };
}

export function codeBlock(code: string, language: "rust" | "diff" | "text" = "rust"): Block {
  return { kind: "code", language, code };
}

export function say(sentence: string): Reply {
  return { blocks: [paragraph(sentence)] };
}
