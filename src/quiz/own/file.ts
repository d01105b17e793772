// Any file of questions, told apart by its content: a workbook, CSV, TSV or TOML.
import { decodeText } from "../../snippet/decode.js";
import { parseQuestionFile } from "../bank/file.js";
import { EXPECTED_COLUMNS } from "../sheets/columns.js";
import { readDelimited } from "../sheets/delimited.js";
import { NO_HEADER, readTables } from "../sheets/read.js";
import { Unreadable } from "../sheets/table.js";
import { readWorkbook } from "../sheets/xlsx.js";
import type { Reading } from "./offer.js";

export const MOST_FILE_BYTES = 2_000_000;
export const FILE_TOO_BIG = `The file is over ${MOST_FILE_BYTES / 1e6} MB. Split it in two.`;

const MOST_TOML = 200_000;
const ZIP = "504b0304";
const OLD_OFFICE = "d0cf11e0";

export interface FileOptions {
  name?: string | undefined;
  /** Holds the file to the built-in topics. */
  isBuiltIn?: boolean;
}

function readToml(text: string, { isBuiltIn = false }: FileOptions): Reading {
  if (text.length > MOST_TOML) throw new Unreadable(`The TOML is over ${MOST_TOML / 1000} kB. Split it in two.`);
  const { entries, rejections } = parseQuestionFile(text, { ownTopics: !isBuiltIn });
  const offers = entries.map((each) => ({ ...each, subject: `Question \`${each.entry.id}\``, notes: [] }));
  return { isSheet: false, offers, rejections, notes: [] };
}

/** Throws `Unreadable`. */
export function readQuestionText(text: string, options: FileOptions = {}): Reading {
  const { name = "" } = options;
  if (!text.trim()) throw new Unreadable("The file is empty.");
  if (/\.toml$/i.test(name) && /^[ \t]*\[\[/m.test(text)) return readToml(text, options);
  const table = readDelimited(text.replace(/^\ufeff+/, "").replace(/^\s*```\w*\r?\n([^]*)```\s*$/, "$1"));
  const hasQuestions = /^[ \t]*\[\[\s*questions\s*\]\]/m.test(text);
  if (table && !hasQuestions) return readTables([table]);
  if (/^\s*<(!doctype|html|\?xml)/i.test(text))
    throw new Unreadable("That is a web page or XML, and not a sheet. Download the questions as xlsx or CSV.");
  if (hasQuestions || /\.toml$/i.test(name)) return readToml(text, options);
  if (/\.(csv|tsv|xlsx)$/i.test(name)) throw new Unreadable(NO_HEADER);
  if (/^[ \t]*(\[|[\w.]+[ \t]*=)/m.test(text)) return readToml(text, options);
  throw new Unreadable(`This is not TOML with \`[[questions]]\`, nor a sheet with the columns ${EXPECTED_COLUMNS}.`);
}

/** Throws `Unreadable`. */
export async function readQuestionFile(bytes: Buffer, options: FileOptions = {}): Promise<Reading> {
  if (bytes.length > MOST_FILE_BYTES) throw new Unreadable(FILE_TOO_BIG);
  const magic = bytes.toString("hex", 0, 4);
  if (magic === ZIP) return readTables(await readWorkbook(bytes));
  if (magic === OLD_OFFICE)
    throw new Unreadable(
      "That is an old `.xls` workbook, or one with a password. Save it as xlsx with no password, or as CSV.",
    );
  const decoded = decodeText(bytes);
  if (!decoded) throw new Unreadable("The file is binary, and not a workbook. Send xlsx, CSV, TSV or TOML.");
  const reading = readQuestionText(decoded.text, options);
  const isGarbled = /Ã[\x80-\xbf]|â€/.test(decoded.text);
  const doubts = [
    decoded.guess,
    isGarbled && "The file has the likes of `Ã©`, as UTF-8 does once it is opened in another encoding and saved.",
  ];
  return { ...reading, notes: [...doubts.filter((doubt) => typeof doubt === "string"), ...reading.notes] };
}
