// Mastery by topic, as a picture and as text.
import type { Mastery } from "../quiz/practice/progress.js";
import { STAGES, isTopic } from "../quiz/topics.js";
import { INK, WIDTH, advance, drawCard, font, type Context } from "./canvas.js";
import type { Reply } from "./reply.js";

const TEXT_CELLS = 8;
const LONGEST_NAME = 15;
const OWN_TOPICS_SHOWN = 12;
const [MARGIN, ROW, HEADING, LEGEND, SIZE] = [14, 17, 25, 34, 11.5];
const BAR = {
  left: MARGIN + advance(SIZE) * (LONGEST_NAME + 1),
  right: WIDTH - MARGIN - advance(SIZE) * 8,
  height: 10,
};
const COLOURS = { known: "#0072b2", missed: "#e69f00", unseen: "#e2dfd8" };

interface Group {
  name: string;
  rows: Mastery[];
}

function groupsOf(topics: Mastery[]): Group[] {
  const stages = STAGES.map(({ name, topics: names }) => {
    const rows = topics.filter(({ topic }) => names.some((each) => each === topic));
    return { name: rows.some(({ isSkipped }) => isSkipped) ? `${name} (basics skipped)` : name, rows };
  });
  const own = topics.filter(({ topic }) => !isTopic(topic)).sort((a, b) => b.seen - a.seen);
  const more = own.length > OWN_TOPICS_SHOWN ? ` (${OWN_TOPICS_SHOWN} of ${own.length})` : "";
  return [...stages, { name: `This community's${more}`, rows: own.slice(0, OWN_TOPICS_SHOWN) }].filter(
    ({ rows }) => rows.length > 0,
  );
}

function shortName(topic: string): string {
  const characters = [...topic];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join("")}…` : topic;
}

export function masteryText(topics: Mastery[]): string {
  const row = ({ topic, known, total }: Mastery): string => {
    // Only a topic that is wholly known fills its bar.
    const cells = known === total ? TEXT_CELLS : Math.ceil(((TEXT_CELLS - 1) * known) / total);
    return ` ${shortName(topic).padEnd(LONGEST_NAME + 1)}${"█".repeat(cells)}${"░".repeat(TEXT_CELLS - cells)} ${known}/${total}`;
  };
  return groupsOf(topics)
    .flatMap(({ name, rows }) => [name, ...rows.map(row)])
    .join("\n");
}

function paintRow(context: Context, { topic, known, seen, total }: Mastery, y: number): void {
  context.font = font(SIZE);
  context.fillStyle = seen > 0 ? INK.text : INK.faint;
  context.fillText(shortName(topic), MARGIN, y, BAR.left - MARGIN - 4);
  context.textAlign = "right";
  context.fillText(`${known === total ? "✓ " : ""}${known}/${total}`, WIDTH - MARGIN, y);
  context.textAlign = "left";
  const parts: [string, number][] = [
    [COLOURS.unseen, total],
    [COLOURS.missed, seen],
    [COLOURS.known, known],
  ];
  for (const [colour, count] of parts) {
    context.fillStyle = colour;
    context.fillRect(BAR.left, y - BAR.height / 2, ((BAR.right - BAR.left) * count) / total, BAR.height);
  }
}

function paintLegend(context: Context, y: number): void {
  context.font = font(10.5);
  let x = MARGIN;
  for (const [name, colour] of Object.entries(COLOURS)) {
    context.fillStyle = colour;
    context.fillRect(x, y - 5, 10, 10);
    context.fillStyle = INK.faint;
    context.fillText(name, x + 15, y);
    x += 30 + advance(10.5) * name.length;
  }
}

export function masteryPicture(topics: Mastery[]): NonNullable<Reply["picture"]> {
  const groups = groupsOf(topics);
  const height = groups.reduce((sum, { rows }) => sum + HEADING + ROW * rows.length, LEGEND + MARGIN / 2);
  const paint = (context: Context): void => {
    let y = -MARGIN / 2;
    for (const { name, rows } of groups) {
      context.font = font(12, "bold");
      context.fillStyle = INK.text;
      context.fillText(name, MARGIN, (y += HEADING));
      for (const row of rows) paintRow(context, row, (y += ROW));
    }
    paintLegend(context, y + HEADING + 2);
  };
  const begun = topics
    .filter(({ seen }) => seen > 0)
    .map(({ topic, known, total }) => `${topic}: ${known} of ${total}.`);
  return {
    name: "mastery.png",
    alt: ["Questions known, by topic.", ...begun].join(" "),
    draw: () => drawCard(height, paint),
  };
}
