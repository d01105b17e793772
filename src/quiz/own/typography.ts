// Undoes what autocorrect does to Rust in a question. Ordinary prose keeps its typography.
import { stripVTControlCharacters } from "node:util";
import { undamaged } from "../../snippet/damage.js";
import { readSnippet } from "../../snippet/read.js";
import { listOf } from "../../syntax/wording.js";

/** An opening quote that nothing closes, or any quote after `&` or `<`, starts a lifetime. */
const CURLY_LIFETIME =
  /(?<=[&<])[‘’](?=[a-z_])|(?<![\p{L}\d`])[‘’](?=(?:[a-z_]|static)\b(?![’']))(?![^‘\n]*\S’(?!\p{L}))/gu;

export function straightened(text: string): string {
  return stripVTControlCharacters(text)
    .normalize("NFC")
    .replaceAll("\u00a0", " ")
    .replace(/(?<!`)(`+)([^`]+)\1/g, (_, ticks: string, inside: string) => ticks + undamaged(inside, new Set()) + ticks)
    .replace(CURLY_LIFETIME, "'");
}

/** A cell's code, with no fence and no curly quotes. Its lines stay as they are, since answers may count them. */
export function tidiedCode(text: string, notes: string[]): string {
  const bare = /^\s*(`{3,9})\w*[ \t]*\n([^]*?)\1\s*$/.exec(text)?.[2] ?? /^\s*`([^`]+)`\s*$/.exec(text)?.[1] ?? text;
  // TSV from some spreadsheets has no line breaks, and then a comment would swallow the code after it.
  const relaid = !bare.trim().includes("\n") && /\/\/.*[;{}]/.test(bare) ? readSnippet(bare) : undefined;
  if (relaid && "source" in relaid) {
    notes.push(...relaid.assumptions, ...(relaid.doubt ? [relaid.doubt] : []));
    return relaid.source;
  }
  const repairs = new Set<string>();
  const code = undamaged(bare.normalize("NFC"), repairs);
  if (repairs.size > 0) notes.push(`Replaced ${listOf([...repairs])} in the code with plain text.`);
  return code;
}
