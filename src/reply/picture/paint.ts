// Paints the scene. Colour never stands alone: bars differ in shape and letter, lifetimes in name and box, remarks in sign.
import { INK, WIDTH, drawCard, font, type Context } from "../canvas.js";
import type { Cell } from "./cells.js";
import { BAR_PITCH, CHARACTER, CODE_SIZE, LANE, PADDING, REMARK_SIZE, ROW, type Layout, type Row } from "./layout.js";
import { covers, type Bar, type Scene } from "./scene.js";

const LIFETIME_COLOURS = ["#0060a8", "#b04a00", "#00775a", "#9c3f7a", "#6b5b00", "#4b3fb5"];
const STYLES = { plain: INK.text, keyword: "#3c3c3c", literal: "#4d5a3a", comment: INK.faint };
const BAR_COLOURS = { owner: "#555555", shared: "#0072b2", mutable: "#c65200" };
const TONES = {
  fault: { sign: "◆", ink: "#7a4f00", wash: "#ffefbf" },
  conflict: { sign: "✖", ink: "#b3171f", wash: "#fde3e1" },
  reason: { sign: "✔", ink: "#1d6330", wash: "#e2f3e4" },
  context: { sign: "↑", ink: "#4a4a4a", wash: undefined },
  chain: { sign: "↳", ink: "#00609a", wash: undefined },
};
const LEGEND_ROW = 15;

function stroke(context: Context, colour: string, width: number, ...points: [number, number][]): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.stroke();
}

function write(
  context: Context,
  text: string,
  x: number,
  y: number,
  colour: string,
  face: string,
  maxWidth = WIDTH - x - 2,
): void {
  context.font = face;
  context.fillStyle = colour;
  context.fillText(text, x, y, maxWidth);
}

/** An owner is a line with ends, a shared borrow a hollow bar, a mutable one a solid bar. */
function paintBar(
  context: Context,
  kind: Bar["kind"],
  x: number,
  top: number,
  bottom: number,
  open = { top: false, bottom: false },
): void {
  const colour = BAR_COLOURS[kind];
  if (kind === "owner") {
    stroke(context, colour, 1.5, [x, top], [x, bottom]);
    for (const y of [...(open.top ? [] : [top]), ...(open.bottom ? [] : [bottom])])
      stroke(context, colour, 1.5, [x - 3.5, y], [x + 3.5, y]);
    return;
  }
  context.beginPath();
  context.roundRect(x - 3, top, 6, bottom - top, 2);
  context.fillStyle = kind === "mutable" ? colour : "#ffffff";
  context.fill();
  context.strokeStyle = colour;
  context.lineWidth = 1.4;
  context.stroke();
}

function paintBars(context: Context, scene: Scene, { rows, barsLeft }: Layout): void {
  for (const [column, bar] of scene.bars.entries()) {
    const x = barsLeft + column * BAR_PITCH + 4;
    write(context, "ABCDEF"[column]!, x - 3, PADDING + 5, BAR_COLOURS[bar.kind], font(10, "bold"));
    const runs: Row[][] = [];
    for (const [index, row] of rows.entries()) {
      if (!covers(bar, scene, row.index)) continue;
      if (index > 0 && runs.at(-1)?.at(-1) === rows[index - 1]) runs.at(-1)!.push(row);
      else runs.push([row]);
    }
    for (const run of runs) {
      const last = run.findLast(({ remark }) => !remark) ?? run[0]!;
      const goesOn = bar.escapes && run === runs.at(-1);
      const bottom = last.top + Math.min(last.height, ROW) - 2;
      paintBar(context, bar.kind, x, run[0]!.top + 2, bottom, {
        top: bar.kind === "owner" && bar.escapes,
        bottom: goesOn,
      });
      if (goesOn)
        stroke(context, BAR_COLOURS[bar.kind], 1.5, [x - 4, bottom + 1], [x, bottom + 5], [x + 4, bottom + 1]);
    }
  }
}

function lookOf({ lifetime, ghost, style }: Cell, colourOf: (id: string) => string): [string, string] {
  const face = font(CODE_SIZE, ghost ? "italic" : lifetime || style === "keyword" ? "bold" : "");
  return [lifetime ? colourOf(lifetime.id) : ghost ? INK.faint : STYLES[style], face];
}

/** Runs of neighbouring cells that are painted alike, each with its left edge and width. */
function runsOf({ cells = [], left }: Row): { cell: Cell; text: string; x: number; width: number }[] {
  const runs: ReturnType<typeof runsOf> = [];
  const key = ({ style, ghost, objected, lifetime, text }: Cell): unknown =>
    /^[ -~]$/.test(text) ? [style, ghost, objected, lifetime?.mark].join() : NaN;
  let x = left;
  for (const cell of cells) {
    const last = runs.at(-1);
    if (last && key(last.cell) === key(cell)) [last.text, last.width] = [last.text + cell.text, last.width + CHARACTER];
    else runs.push({ cell, text: cell.text, x, width: cell.width * CHARACTER });
    x += cell.width * CHARACTER;
  }
  return runs;
}

function paintCode(context: Context, layout: Layout): void {
  const colourOf = (id: string): string => LIFETIME_COLOURS[layout.lifetimes.indexOf(id) % LIFETIME_COLOURS.length]!;
  for (const row of layout.rows.filter(({ cells }) => cells)) {
    const runs = runsOf(row);
    for (const { cell, text, x, width } of runs) {
      if (cell.ghost) {
        context.fillStyle = "rgba(120, 120, 140, 0.17)";
        context.fillRect(x, row.top + 1.5, width, ROW - 3);
      }
      write(context, text, x, row.top + ROW / 2, ...lookOf(cell, colourOf), width + 1);
      if (cell.objected)
        stroke(
          context,
          TONES.conflict.ink,
          1,
          ...Array.from({ length: Math.ceil(width / 2) + 1 }, (_, step): [number, number] => [
            x + step * 2,
            row.top + ROW - 2.5 + (step % 2) * 1.5,
          ]),
        );
      if (cell.lifetime?.declares)
        stroke(
          context,
          colourOf(cell.lifetime.id),
          1,
          [x, row.top + 1.5],
          [x + width + 0.5, row.top + 1.5],
          [x + width + 0.5, row.top + ROW - 1.5],
          [x, row.top + ROW - 1.5],
          [x, row.top + 1.5],
        );
    }
    for (const [lane, id] of row.lanes!.entries()) {
      const centres = runs.filter(({ cell }) => cell.lifetime?.id === id).map(({ x, width }) => x + width / 2);
      const y = row.top + ROW + 1 + lane * LANE;
      for (const x of centres) stroke(context, colourOf(id), 0.9, [x, row.top + ROW - 2], [x, y]);
      stroke(context, colourOf(id), 0.7, [centres[0]!, y], [centres.at(-1)!, y]);
    }
  }
}

function paintMargins(context: Context, scene: Scene, { rows, numbersRight, codeLeft }: Layout): void {
  for (const { index, top, height, left, number, remark, cells } of rows) {
    const wash = TONES[scene.remarks.find(({ line }) => line === scene.lines[index])?.tone ?? "context"].wash;
    if (wash) {
      context.fillStyle = wash;
      context.fillRect(0, top, WIDTH, height);
    }
    if (number)
      write(
        context,
        String(number),
        numbersRight - String(number).length * 6,
        top + Math.min(height, ROW) / 2,
        INK.faint,
        font(10),
      );
    if (remark)
      write(
        context,
        `${TONES[remark.tone].sign} ${remark.text}`,
        left,
        top + 6,
        TONES[remark.tone].ink,
        font(REMARK_SIZE, TONES[remark.tone].wash ? "bold" : "italic"),
      );
    else if (!cells) write(context, "⋯", codeLeft + 2 * CHARACTER, top + 6, INK.faint, font(CODE_SIZE));
  }
}

export function paintScene(scene: Scene, layout: Layout): Promise<Buffer> {
  const cells = layout.rows.flatMap((row) => row.cells ?? []);
  const keys = [
    cells.some(({ lifetime }) => lifetime?.declares) && "boxed: declared",
    cells.some(({ ghost }) => ghost) && "shaded: filled in by the compiler",
  ]
    .filter(Boolean)
    .join("; ");
  const legendRows = scene.bars.length + Number(keys !== "");
  return drawCard(layout.bottom + legendRows * LEGEND_ROW + (legendRows > 0 ? PADDING : 2), (context) => {
    paintMargins(context, scene, layout);
    paintBars(context, scene, layout);
    paintCode(context, layout);
    if (legendRows > 0) stroke(context, INK.edge, 1, [0, layout.bottom], [WIDTH, layout.bottom]);
    const middle = (row: number): number => layout.bottom + 4 + (row + 0.5) * LEGEND_ROW;
    for (const [row, { kind, name }] of scene.bars.entries()) {
      write(context, "ABCDEF"[row]!, PADDING, middle(row), BAR_COLOURS[kind], font(10, "bold"));
      paintBar(context, kind, PADDING + 15, middle(row) - 5, middle(row) + 5);
      write(context, name, PADDING + 24, middle(row), INK.text, font(10));
    }
    if (keys) write(context, keys, PADDING, middle(scene.bars.length), INK.faint, font(10));
  });
}
