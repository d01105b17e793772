// "On which lines is this borrow live?"
import type { Random } from "../random.js";
import { withChoices, type Draft } from "./choices.js";
import { ENDS_AT_LAST_MENTION, ENDS_EARLIER, ENDS_LATER, type Shape, type Step } from "./live-shapes.js";
import { THEMES } from "./themes.js";

const WRONG_CHOICES = 3;
const HOLDERS = ["view", "part", "seen", "slot", "held", "peek", "kept", "found"];
const FILLERS: Step[] = [
  { text: 'println!("{SPARE:?}");' },
  { text: 'println!("{:?}", SPARE.last());' },
  { text: 'println!("{}", OWNER.len());', notEnd: "Line HERE reads `OWNER` itself, and not through this borrow." },
  { text: 'println!("{OWNER:?}");', notEnd: "Line HERE reads `OWNER` itself, and not through this borrow." },
];

type Placed = Step & { line: number };

function indented(statements: string[]): string[] {
  let depth = 0;
  return statements.map((text) => {
    if (text === "}") depth--;
    return "    ".repeat(text.endsWith("{") ? depth++ : depth) + text;
  });
}

/** The last mention is right one time in four. It cannot be among the choices on a side that has none. */
function shapeFor(random: Random, shorter: number): Shape {
  if (random.chance(1 / 4)) return random.pick(ENDS_AT_LAST_MENTION);
  if (shorter === 0) return random.pick(ENDS_EARLIER);
  return random.pick(shorter === WRONG_CHOICES || random.chance(0.85) ? ENDS_LATER : ENDS_EARLIER);
}

/** Up to `count` lines that could be taken for the end, with those that are most tempting first. */
function decoys(random: Random, steps: Placed[], count: number): Placed[] {
  const temptation = ({ text, notEnd }: Step): number =>
    notEnd && !text.includes("OWNER") ? 1 + Number(text.includes("VIEW")) : 0;
  return random
    .shuffle(steps.filter(({ text }) => !text.endsWith("{")))
    .sort((a, b) => temptation(b) - temptation(a))
    .slice(0, count);
}

/** Adds lines on both sides of the end: enough for the choices, and now and then one more. */
function withFillers(random: Random, { steps }: Shape, shorter: number): Step[] {
  const fillers = [...random.shuffle(FILLERS), ...random.shuffle(FILLERS)];
  const end = steps.findIndex(({ isEnd }) => isEnd);
  const padded = (side: Step[], needed: number): Step[] => {
    const missing =
      Math.max(0, needed - side.filter(({ text }) => !text.endsWith("{")).length) + Number(random.chance(0.4));
    return fillers
      .splice(0, missing)
      .reduce((all, filler) => all.toSpliced(random.integer(0, all.length), 0, filler), side);
  };
  return [
    ...padded(steps.slice(0, end), shorter + Number(steps[end]!.closesLoop ?? false)),
    steps[end]!,
    ...padded(steps.slice(end + 1), WRONG_CHOICES - shorter),
  ];
}

function whyNot({ line, notEnd, text }: Placed, end: number): string {
  const said = notEnd?.replace("HERE", String(line));
  if (line > end) return said ?? `Nothing needs the borrow after line ${end}.`;
  // What is said of a line that reads the owner tells why the borrow is over, and here it is not.
  return said && !text.includes("OWNER") ? said : `The borrow is still needed after line ${line}.`;
}

export function liveLinesQuestion(random: Random): Draft {
  // Drawn first, so that the right range is as often the shortest as the longest.
  const shorter = random.integer(0, WRONG_CHOICES);
  const shape = shapeFor(random, shorter);
  const [owner, spare] = random.shuffle(random.pick(THEMES).lists);
  const [view, kept, number] = random.shuffle(HOLDERS);
  const numbers = (): string => `vec![${random.integer(1, 99)}, ${random.integer(1, 99)}]`;
  const opening = [
    ...(shape.items ?? []).flatMap((item) => [...item.split("\n"), ""]),
    "fn main() {",
    `let OWNER = ${numbers()};`,
    `let SPARE = ${numbers()};`,
    ...(shape.setUp ?? []),
    shape.borrow ?? "let VIEW = &OWNER;",
  ].map((text) => text.trim());
  const from = opening.length;
  const steps = withFillers(random, shape, shorter).map((step, index) => ({ ...step, line: from + 1 + index }));
  const { line: end, closesLoop } = steps.find(({ isEnd }) => isEnd)!;
  const names: Record<string, unknown> = {
    OWNER: owner,
    SPARE: spare,
    VIEW: view,
    KEPT: kept,
    NUMBER: number,
    END: end,
  };
  const named = (text: string): string =>
    text.replace(/OWNER|SPARE|VIEW|KEPT|NUMBER|END/g, (key) => String(names[key]));
  const range = (to: number): string => `Lines ${from} to ${to}.`;
  const endOfMain = {
    text: "}",
    line: from + steps.length + 1,
    notEnd: "A borrow does not wait for the end of the function.",
  };
  const later = [...steps.filter(({ line }) => line > end), ...(random.chance(0.25) ? [endOfMain] : [])];
  const wrong = [
    ...decoys(
      random,
      steps.filter(({ line }) => line < (closesLoop ? end - 1 : end)),
      shorter,
    ),
    ...decoys(random, later, WRONG_CHOICES - shorter),
  ];
  return {
    topic: "borrows",
    level: shape.level,
    kind: "live-lines",
    code: named(`${indented([...opening, ...steps.map(({ text }) => text), "}"]).join("\n")}\n`),
    compiles: true,
    prompt: named(`\`VIEW\` takes a borrow of \`OWNER\` on line ${from}. On which lines is that borrow live?`),
    explanation: named(shape.why),
    ...withChoices(
      random,
      range(end),
      wrong.map((step) => ({
        text: range(step.line),
        feedback: named(whyNot(step, end)),
      })),
    ),
  };
}
