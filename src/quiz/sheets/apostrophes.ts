// A spreadsheet takes the apostrophe that starts a cell for a mark of text, so `'a` becomes `a`.
// A workbook records that it did. CSV does not, and there only the rest of the row can show it.
import { tokenize } from "../../syntax/tokens.js";

/** What a spreadsheet would run as a formula, after any apostrophes that keep it from doing so. */
const FORMULA = /^'*(\t|\s*[=+\-@＝＋－＠])/;
const LIFETIME = /(?<![\p{L}\d])['‘’]([a-z_]\w*)\b(?!['’])/gu;
/** What follows a lifetime at the start of a sentence, and does not follow the article "a". */
const AFTER_LIFETIME =
  /^(\s*$|\s*[:+,.;=]|\s+(and|or|is|was|has|must|can|cannot|can't|does|doesn't|will|would|may|should|only|because|since|outlives|lives|ends|lasts|means|binds|names|refers|covers|appears|ties|in|on|of|for|from)\b)/;
const BEFORE_ANOTHER = /^\s*(:|\+|,|and|or|outlives|must outlive)\s*['‘’]/;

export function guarded(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** Takes off an apostrophe that was only a mark, and that CSV kept. `'-'` is a character. */
export function withoutMark(text: string): string {
  if (/^''[a-z_]/.test(text)) return text.slice(1);
  return /^'.'/.test(text) ? text : unguarded(text);
}

/** Whether a cell that was typed with an apostrophe needed it as text: a lifetime, a label, a character or a quotation. */
export function markWasText(text: string): boolean {
  if (/^(\\?.|\\u\{\w+\})'(?!\p{L})/u.test(text) || /^\p{L}[^'\n]*\S'(?!\p{L})/u.test(text)) return true;
  return /^[a-z_]/.test(text) && !/^(true|false)\s*$/.test(text);
}

export function startsWithLifetime(text: string): boolean {
  return /^['‘’]+[a-z_]\w*\b(?!['’])/.test(text);
}

export interface Surroundings {
  question: string;
  code: string;
  /** Every cell of the row. */
  texts: string[];
}

/** Whether a cell with no record of an apostrophe starts with the name of a lifetime. */
export function lostApostrophe(
  text: string,
  { question, code, texts }: Surroundings,
): "surely" | "perhaps" | undefined {
  const [, name = "", rest = ""] = /^([a-z_]\w*)([^]*)$/.exec(text) ?? [];
  if (!name) return undefined;
  const isOfLifetime = /^\s+lifetimes?\b/.test(rest) && name === "static";
  if (!AFTER_LIFETIME.test(rest) && !isOfLifetime) return undefined;
  const asksForLifetime = /\b(which|what)( is| are|['’]s)?( the)? (\w+ )?lifetimes?\b|\bhow long\b/i.test(question);
  const lifetimes = [...texts.join("\n").matchAll(LIFETIME)].map((match) => match[1]);
  const speaksOfLifetimes = lifetimes.length > 0 || /lifetime/i.test(question);
  const couldBeOne =
    lifetimes.includes(name) ||
    (name === "static" && speaksOfLifetimes) ||
    (/^[a-d_]$/.test(name) && (asksForLifetime || BEFORE_ANOTHER.test(rest)));
  if (!couldBeOne || /\bkeywords?\b/i.test(question)) return undefined;
  if (BEFORE_ANOTHER.test(rest) || /^:\s*(loop|for|while)\b/.test(rest)) return "surely";
  const isAlsoAName =
    tokenize(code).some((token) => token.kind === "word" && token.text === name) || question.includes(`\`${name}\``);
  return !isAlsoAName || (asksForLifetime && lifetimes.includes(name) && rest.trim() === "") ? "surely" : "perhaps";
}
