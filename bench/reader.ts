// The reader on ordinary and on hostile text, at the usual size and at ten times that.
import { readPost } from "../src/snippet/post.js";
import { asPosted } from "../src/snippet/quoted/index.js";
import { sampleCases } from "./accuracy.js";
import type { Row } from "./row.js";
import { medianMs, ratio } from "./timing.js";

const USUAL_CHARACTERS = 2500;
const PIECES = [
  "```",
  "`",
  "'",
  '"',
  "“",
  "/*",
  "// x ",
  "&amp;",
  "> ",
  "1 | x\n",
  "# ",
  "...",
  "error[E0001]: x ",
  "<http://",
  "fn f(",
  "a b ",
  " ",
  "\n",
  "let x = 1; ",
  "} ",
  "r#",
  "<",
  "fn f() {} and then ",
];
/** Each is repeated below the start of an error, and as the marks under its first line. */
const OUTPUT_PIECES = [
  "1 | let x = 1;\n  |     ^ here\n",
  "  | |\n",
  "| ",
  "^",
  "^-",
  "^ a ",
  "_",
  "- ",
  "`a` ",
  "note: a\n",
  "help: a\n1 + b\n",
  " --> a.rs:1:1\n",
  "a.rs:1:1: error: b\n",
  "a.rs(1, 1): b\n",
  "cannot borrow a ",
  "\x1b[0m",
  '{"rendered":"error',
  "error[E0499]: a\n1 | b(\n  | ^\n",
  "```\nfn f() {}\n```\n",
];
const START_OF_OUTPUT =
  "\nerror[E0597]: `x` does not live long enough\n --> src/main.rs:1:1\n  |\n1 | fn start() {}\n  | ";

function readAndPlace(text: string): void {
  const post = readPost(text);
  if (!("refused" in post)) for (const { source } of post.versions) asPosted(source, post.pasted);
}

export async function measureReader(): Promise<Row[]> {
  const program = sampleCases()[0]!.source;
  const code = [program, program.replaceAll("\n", " "), `Look:\n\`\`\`rust\n${program}\`\`\`\n`, ...PIECES];
  const texts = [
    ...code.map((piece) => ["fn start() {} ", piece]),
    ...OUTPUT_PIECES.flatMap((piece) => [
      [`fn start() {}${START_OF_OUTPUT}`, piece],
      [`${START_OF_OUTPUT}^\n`, piece],
      [START_OF_OUTPUT.replaceAll("\n", " "), piece.replaceAll("\n", " ")],
    ]),
  ];
  // A text that was just parsed is remembered, so each is made a little different.
  let serial = 0;
  const cost = ([start, piece]: string[], size: number): Promise<number> =>
    medianMs(5, () =>
      readAndPlace(start!.replaceAll("start", `s${++serial}`) + piece!.repeat(Math.ceil(size / piece!.length))),
    );
  const times = [];
  for (const piece of texts)
    times.push({ piece, usual: await cost(piece, USUAL_CHARACTERS), large: await cost(piece, 10 * USUAL_CHARACTERS) });
  // Under a millisecond, a ratio is mostly noise.
  const [worst] = times.sort((a, b) => b.large / Math.max(b.usual, 1) - a.large / Math.max(a.usual, 1));
  const growth = worst!.large / Math.max(worst!.usual, 1);
  return [
    {
      work: `reading ten times the text, worst of ${texts.length} kinds`,
      result: ratio(worst!.large, Math.max(worst!.usual, 1)),
      target: "20x (quadratic is 100x)",
      holds: growth <= 20,
    },
  ];
}
