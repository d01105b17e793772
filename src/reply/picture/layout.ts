// Places the scene's rows on the card.
import type { Explanation } from "../../explain/explanation.js";
import { WIDTH, advance } from "../canvas.js";
import { Cells, type Cell } from "./cells.js";
import type { Remark, Scene } from "./scene.js";
import { wrap } from "./wrap.js";

export const CODE_SIZE = 11.5;
export const REMARK_SIZE = 10.5;
export const CHARACTER = advance(CODE_SIZE);
export const ROW = 17;
export const LANE = 3;
export const BAR_PITCH = 12;
export const PADDING = 8;

export interface Row {
  /** An index into the scene's lines. */
  index: number;
  top: number;
  height: number;
  left: number;
  /** Only the first row of a line shows its number. */
  number?: number;
  cells?: Cell[];
  /** The lifetimes that are on this row more than once, each joined up in a lane under the text. */
  lanes?: string[];
  remark?: Remark;
}

export interface Layout {
  rows: Row[];
  numbersRight: number;
  barsLeft: number;
  codeLeft: number;
  /** In order of appearance. */
  lifetimes: string[];
  bottom: number;
}

function idsIn(cells: Cell[]): string[] {
  return [...new Set(cells.flatMap(({ lifetime }) => lifetime?.id ?? []))];
}

export function layOutScene(explanation: Explanation, scene: Scene): Layout {
  const source = new Cells(explanation);
  const numbersRight = PADDING + String(scene.lines.at(-1)).length * advance(10);
  const barsLeft = numbersRight + 6;
  const codeLeft = barsLeft + scene.bars.length * BAR_PITCH + 4;
  const cellsByLine = scene.lines.map((line) => (line ? source.of(line) : []));
  const lifetimes = idsIn(cellsByLine.flat());
  const columns = Math.floor((WIDTH - PADDING - codeLeft) / CHARACTER);

  const rows: Row[] = [];
  let top = PADDING + (scene.bars.length > 0 ? 14 : 0);
  const add = (row: Omit<Row, "top">): void => {
    rows.push({ ...row, top });
    top += row.height;
  };
  for (const [index, line] of scene.lines.entries()) {
    if (!line) {
      add({ index, height: 12, left: codeLeft });
      continue;
    }
    const indent = source.indentOf(line);
    for (const [part, cells] of wrap(cellsByLine[index]!, columns - indent, columns - indent - 2).entries()) {
      const lanes = idsIn(cells).filter(
        (id) =>
          new Set(cells.filter(({ lifetime }) => lifetime?.id === id).map(({ lifetime }) => lifetime!.mark)).size > 1,
      );
      const height = cells.length === 0 ? 12 : ROW + lanes.length * LANE;
      add({
        index,
        cells,
        lanes,
        height,
        left: codeLeft + (indent + (part > 0 ? 2 : 0)) * CHARACTER,
        ...(part === 0 && { number: line }),
      });
    }
    for (const remark of scene.remarks.filter((each) => each.line === line)) {
      const room = WIDTH - PADDING - (remark.text.length + 2) * advance(REMARK_SIZE);
      add({ index, remark, height: 14, left: Math.max(codeLeft, Math.min(codeLeft + indent * CHARACTER, room)) });
    }
  }
  return { rows, numbersRight, barsLeft, codeLeft, lifetimes, bottom: top + 6 };
}
