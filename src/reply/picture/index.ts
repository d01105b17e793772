import { LRUCache } from "lru-cache";
import type { Explanation } from "../../explain/explanation.js";
import type { Reply } from "../reply.js";
import { Cells } from "./cells.js";
import { layOutScene } from "./layout.js";
import { paintScene } from "./paint.js";
import { covers, sceneOf, type Scene } from "./scene.js";

const STROKES = { owner: "│", shared: "┆", mutable: "┃" };
const SIGNS = { fault: "◆", conflict: "✖", reason: "✔", context: "↑", chain: "↳" };

/** Pictures that were begun before their answers were certain, by all that is painted. */
const drawnAhead = new LRUCache<string, Promise<Buffer>>({ max: 4, ttl: 10_000, ttlAutopurge: true });

function draw(explanation: Explanation, scene: Scene, { isAhead }: { isAhead: boolean }): Promise<Buffer> {
  const layout = layOutScene(explanation, scene);
  const key = JSON.stringify([scene, layout]);
  const png = drawnAhead.get(key) ?? paintScene(scene, layout);
  if (isAhead) drawnAhead.set(key, png);
  return png;
}

function hasAnything({ lifetimes, elisions }: Explanation, { bars, remarks }: Scene): boolean {
  return lifetimes.length + elisions.length + bars.length + remarks.length > 0;
}

function altText({ bars, remarks }: Scene): string {
  const spans = bars.map(({ name, lines }) => `${name}: lines ${lines[0]} to ${lines.at(-1)}.`);
  return [
    "The code, with its elided lifetimes written out.",
    ...spans,
    ...remarks.map(({ line, text }) => `Line ${line}: ${text}.`),
  ].join(" ");
}

/** Undefined where there is nothing to show, unless it is wanted `always`. */
export function pictureOf(explanation: Explanation, { always = false } = {}): Reply["picture"] {
  const scene = sceneOf(explanation);
  if (!always && !hasAnything(explanation, scene)) return undefined;
  return { name: "lifetimes.png", alt: altText(scene), draw: () => draw(explanation, scene, { isAhead: false }) };
}

/** Begins the picture of a likely answer. It is used only if the real one turns out to look the same. */
export function drawAhead(likely: Explanation): void {
  const scene = sceneOf(likely);
  if (hasAnything(likely, scene)) draw(likely, scene, { isAhead: true }).catch(() => undefined);
}

/** The same scene as text. Empty where there is nothing to show. */
export function textGutter(explanation: Explanation): string {
  const scene = sceneOf(explanation);
  if (!hasAnything(explanation, scene)) return "";
  const cells = new Cells(explanation);
  const width = String(scene.lines.at(-1)).length;
  const margin = " ".repeat(width);
  const letters = scene.bars.map((_, column) => "ABCDEF"[column]);
  const rows = scene.lines.flatMap((line, row) => {
    const gutter = (on: (bar: Scene["bars"][number]) => boolean): string =>
      scene.bars.map((bar) => (on(bar) ? STROKES[bar.kind] : " ")).join("") + (letters.length > 0 ? " " : "");
    const here = gutter((bar) => covers(bar, scene, row));
    if (!line) return [`${margin} ${here}…`];
    const indent = " ".repeat(cells.indentOf(line));
    const onward = gutter((bar) => bar.lines.includes(line) && bar.lines.includes(line + 1));
    const remarks = scene.remarks
      .filter((remark) => remark.line === line)
      .map(({ tone, text }) => `${margin} ${onward}${indent}${SIGNS[tone]} ${text}`);
    return [
      `${String(line).padStart(width)} ${here}${indent}${cells
        .of(line)
        .map(({ text }) => text)
        .join("")}`,
      ...remarks,
    ];
  });
  const legend = scene.bars.map(({ kind, name }, column) => `${letters[column]} ${STROKES[kind]} ${name}`);
  const ghosts = explanation.elisions.some(({ at }) => scene.lines.includes(at.line))
    ? ["Elided lifetimes are written out."]
    : [];
  const footer = [...legend, ...ghosts];
  return [
    ...(letters.length > 0 ? [`${margin} ${letters.join("")}`] : []),
    ...rows,
    ...(footer.length > 0 ? ["", ...footer] : []),
  ]
    .map((row) => row.trimEnd())
    .join("\n");
}
