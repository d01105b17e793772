// A sheet as it was saved, whatever the file's format.

export interface Cell {
  text: string;
  /** What the spreadsheet made of it, where that is not text. */
  type?: "boolean" | "number" | "date" | "error";
  /** It was typed with an apostrophe in front, which the spreadsheet took off as a mark of text. */
  isMarked?: boolean;
}

export interface Row {
  /** As the spreadsheet numbers it. */
  number: number;
  cells: (Cell | undefined)[];
}

export interface Table {
  /** Only a workbook's sheets have names. */
  name?: string;
  isHidden?: boolean;
  rows: Row[];
}

export const MOST_ROWS = 5000;
export const TOO_MANY_ROWS = `The sheet has over ${MOST_ROWS.toLocaleString("en")} rows. Split it.`;

/** A file that cannot be read at all. The message is for whoever sent it. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** "A" for the first column. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
