// What was typed into a cell, as far as it can be told from what the spreadsheet saved.
import { code } from "../../syntax/wording.js";
import { lostApostrophe, markWasText, withoutMark, type Surroundings } from "./apostrophes.js";
import type { Cell } from "./table.js";

export interface Context extends Surroundings {
  /** "kept" where the row shows that apostrophes survived, and "lost" where nothing in the file does. */
  apostrophes: "kept" | "unsure" | "lost";
  /** Whether the workbook's marks of text were typed, and not put on every cell by a program. */
  trustsMarks: boolean;
}

/** A `note` and a `problem` each follow the cell's name in a sentence. */
export type Typed = { text: string; note?: string } | { problem: string };

const AS_TEXT = "Format the cell as text, and type it again";
const ERROR = /^(#(NAME\?|VALUE!|REF!|DIV\/0!|NUM!|NULL!|N\/A|ERROR!|SPILL!)|Err:\d{3})$/;
const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
/** How CSV has the date that a spreadsheet made of `1-2` or `3/4`. */
const MADE_DATE = new RegExp(`^(\\d\\d?[- ]${MONTH}|${MONTH}-\\d\\d|\\d\\d/\\d\\d/\\d\\d(\\d\\d)?)$`);

export function plainLines(text: string): string {
  return text.replace(/\r\r?\n|[\r\v\u2028]/g, "\n");
}

/** A spreadsheet turns `true` and `True` alike into TRUE. */
function booleanAsTyped(text: string, question: string): string {
  const isValue = /\b(prints?|output|returns?|value|evaluates?)\b/i.test(question) && !/true or false/i.test(question);
  return isValue ? text.toLowerCase() : text[0] + text.slice(1).toLowerCase();
}

function withApostrophe(cell: Cell, text: string, context: Context): Typed {
  const restored = {
    text: `'${text}`,
    note: `is read as ${code(`'${text}`, 30)}: a spreadsheet drops an apostrophe that starts a cell`,
  };
  if (cell.isMarked && context.trustsMarks) return markWasText(text) ? restored : { text };
  const lost = context.apostrophes === "kept" ? undefined : lostApostrophe(text, context);
  if (!lost) return { text: withoutMark(text) };
  if (lost === "surely" && context.apostrophes === "lost") return restored;
  const name = /^\w+/.exec(text)![0];
  return {
    text,
    note: `starts with ${code(name)}; if that is the lifetime, type ${code(`''${name}`)}, since a spreadsheet drops one apostrophe`,
  };
}

export function typedIn(cell: Cell, context: Context): Typed {
  const text = plainLines(cell.text);
  const bare = text.trim();
  if (cell.type === "error" || ERROR.test(bare))
    return { problem: `holds ${code(bare, 30)}, as the spreadsheet took it for a formula. ${AS_TEXT}` };
  if ((cell.type === "date" || MADE_DATE.test(bare)) && !/\b(when|date|day|time|released?)\b/i.test(context.question))
    return {
      problem: `holds the date or time ${code(bare)}, which a spreadsheet makes of the likes of \`1-2\` and \`3/4\`. ${AS_TEXT}`,
    };
  if (/^(TRUE|FALSE)$/.test(bare)) return { text: booleanAsTyped(bare, context.question) };
  // A spreadsheet drops the zeros of `1.0` and `007`, but most numbers are a line or a count.
  if (cell.type && /^\d\d?$/.test(bare)) return { text: bare };
  if (cell.type) return { text: bare, note: `is a ${cell.type} to the spreadsheet, and is read as ${code(bare)}` };
  return withApostrophe(cell, text, context);
}
