// Breaks a line of code into rows, where a programmer would.
import type { Cell } from "./cells.js";

const CLOSING = /^[\s)\]}>;,{?"]$/;
/** A row is filled at least this far before it is broken. */
const LEAST_FILL = 0.4;

/** How unwelcome a break after a cell is. Undefined inside a word. */
function costAfter(cells: Cell[], index: number): number | undefined {
  const [before, cell, next] = [cells[index - 1]?.text, cells[index]!, cells[index + 1]!.text];
  if (cell.ghost && cells[index + 1]!.ghost) return undefined;
  if (
    cell.text === " " &&
    cells
      .slice(Math.max(index - 3, 0), index)
      .map(({ text }) => text)
      .join("") === "mut"
  )
    return 5;
  if (cell.text === " " && !cell.ghost && (next === '"' || !CLOSING.test(next)))
    return before === "{" || before === ";" || next === "/" ? 0 : before === "," || next === "-" ? 1 : 2;
  if (next === "." && cells[index + 2]?.text === ".") return undefined;
  if (next === "." && cell.text === ")") return 1;
  return cell.text === "(" && next !== ")" ? 2 : next === "." && cell.text !== "." ? 4 : undefined;
}

/** How many brackets are open after each cell. Those of a type count double: its parts belong together. */
function depths(cells: Cell[]): number[] {
  let [round, angle] = [0, 0];
  return cells.map(({ text }, index) => {
    const before = cells[index - 1]?.text;
    round += Number(/^[([]$/.test(text)) - Number(/^[)\]]$/.test(text));
    if (text === "<" && before !== " ") angle++;
    else if (text === ">" && before !== "-" && before !== "=" && angle > 0) angle--;
    return round + 2 * angle;
  });
}

export function wrap(cells: Cell[], firstWidth: number, laterWidth: number): Cell[][] {
  const rows: Cell[][] = [];
  const depth = depths(cells);
  // A row of nothing but closing marks reads as a line of its own, so the last word goes down with them.
  const lastWord = cells.findLastIndex(({ text }) => !CLOSING.test(text));
  for (let from = 0; from < cells.length || rows.length === 0;) {
    const room = rows.length === 0 ? firstWidth : laterWidth;
    let [used, to] = [0, from];
    while (to < cells.length && used + cells[to]!.width <= room) used += cells[to++]!.width;
    if (to < cells.length) {
      let [best, least] = [Math.max(Math.min(to, lastWord), from + 1), Infinity];
      for (
        let end = Math.min(to + Number(cells[to]!.text === " "), lastWord);
        end > from + (to - from) * LEAST_FILL;
        end--
      ) {
        const cost = (costAfter(cells, end - 1) ?? Infinity) + depth[end - 1]! + (2 * (to - end)) / room;
        if (cost < least) [best, least] = [end, cost];
      }
      to = best;
    }
    rows.push(cells.slice(from, to - Number(to < cells.length && cells[to - 1]!.text === " " && to - 1 > from)));
    from = to;
  }
  return rows;
}
