// A workbook's cell, as the spreadsheet shows it. Readers that give only values lose the mark of a swallowed apostrophe.
import type { XmlElement } from "@rgrove/parse-xml";
import { format, isDateFormat } from "numfmt";
import { elementsAt } from "./archive.js";
import type { Cell } from "./table.js";

interface Style {
  numberFormat: string;
  isMarked: boolean;
}

export interface Lookups {
  strings: string[];
  styles: Style[];
  /** Days to add to a date, in a workbook that counts from 1904. */
  dateOffset: number;
}

const ISO_DATE = "yyyy-mm-dd";
/** The formats that a workbook names by number alone. */
const BUILT_IN: Record<number, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
};

function builtInFormat(id: number): string {
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? ISO_DATE : (BUILT_IN[id] ?? "General");
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

export function stylesIn(root: XmlElement | undefined): Style[] {
  const own = new Map(
    elementsAt(root, "numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elementsAt(root, "cellXfs", "xf").map(({ attributes: { numFmtId, quotePrefix } }) => ({
    numberFormat: own.get(numFmtId) ?? builtInFormat(Number(numFmtId)),
    isMarked: isOn(quotePrefix),
  }));
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Joins the runs of a text that is partly bold or coloured, and leaves out its phonetic guide. */
export function stringIn(item: XmlElement | undefined): string {
  return unescaped([...elementsAt(item, "t"), ...elementsAt(item, "r", "t")].map(({ text }) => text).join(""));
}

function numberCell(value: number, numberFormat: string, dateOffset: number): Cell {
  if (isDateFormat(numberFormat))
    return { type: "date", text: format(value < 1 ? "h:mm" : ISO_DATE, value < 1 ? value : value + dateOffset) };
  const text = /^(general|@)$/i.test(numberFormat)
    ? String(Number(value.toPrecision(15)))
    : format(numberFormat, value, { throws: false, invalid: String(value) });
  return { type: "number", text };
}

export function cellOf(element: XmlElement, { strings, styles, dateOffset }: Lookups): Cell | undefined {
  const { t: type, s: style = "0" } = element.attributes;
  const { numberFormat = "General", isMarked = false } = styles[Number(style)] ?? {};
  if (type === "inlineStr") return { text: stringIn(elementsAt(element, "is")[0]), isMarked };
  const value = elementsAt(element, "v")[0]?.text;
  const formula = elementsAt(element, "f")[0]?.text;
  if (type === "str" && value !== undefined) return { text: unescaped(value) };
  if (!value) return formula ? { type: "error", text: `=${formula}` } : undefined;
  if (type === "s") return { text: strings[Number(value)] ?? "", isMarked };
  if (type === "b") return { type: "boolean", text: isOn(value) ? "TRUE" : "FALSE" };
  if (type === "e") return { type: "error", text: value };
  if (type === "d") return { type: "date", text: value.slice(0, 10) };
  return numberCell(Number(value), numberFormat, dateOffset);
}
