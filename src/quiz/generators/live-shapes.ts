// The ways in which a borrow's end can differ from the last mention of its variable, and some that only look so.
// `VIEW` borrows `OWNER`. They, `SPARE`, `KEPT` and `NUMBER` stand for names that are drawn later.
import type { Level } from "../topics.js";

export interface Step {
  text: string;
  /** The borrow is live on this line and on none after it. */
  isEnd?: true;
  /** To stop at the line above a loop's brace would be right as well, so that is never offered. */
  closesLoop?: true;
  /** For a line that looks like the end: why it is not. `HERE` stands for its number. */
  notEnd?: string;
}

export interface Shape {
  level: Level;
  /** Items that the steps need. */
  items?: string[];
  /** Statements before the borrow, and what takes the place of `let VIEW = &OWNER;`. */
  setUp?: string[];
  borrow?: string;
  steps: Step[];
  /** `END` stands for the number of the last live line. */
  why: string;
}

const show = (value: string): string => `println!("{${value}:?}");`;
const STILL_HELD = "Line HERE has the last mention of `VIEW`, but the borrow has been passed on to `KEPT`.";
const HOLDER = "struct Watch<'a>(&'a Vec<u32>);";
const DESTRUCTOR = "impl Drop for Watch<'_> {\n    fn drop(&mut self) {}\n}";

function passedOn(value: string, why: string, use = show("KEPT")): Shape {
  return {
    level: "medium",
    steps: [
      { text: `let KEPT = ${value};`, notEnd: STILL_HELD },
      { text: use, isEnd: true },
    ],
    why: `${why} So the borrow lasts until \`KEPT\` is last used, on line END.`,
  };
}

/** Two values are made from the reference, and only the one that is used first holds the borrow. */
function partlyPassedOn(holding: string, plain: string, why: string): Shape {
  return {
    level: "medium",
    steps: [
      { text: `let KEPT = ${holding};`, notEnd: "`KEPT` holds the borrow, and is used later." },
      { text: `let NUMBER = ${plain};`, notEnd: STILL_HELD },
      { text: show("KEPT"), isEnd: true },
      { text: show("NUMBER"), notEnd: "`NUMBER` is a plain number, and borrows nothing." },
    ],
    why: `${why} \`NUMBER\` is a plain number. So the borrow lasts until \`KEPT\` is last used, on line END.`,
  };
}

function notPassedOn(value: string, what: string): Shape {
  return {
    level: "easy",
    steps: [
      { text: `let KEPT = ${value};`, isEnd: true },
      { text: show("KEPT"), notEnd: `\`KEPT\` is ${what}, and borrows nothing.` },
    ],
    why: `\`KEPT\` is ${what}, and borrows nothing. So the borrow ends with the last use of \`VIEW\`, on line END.`,
  };
}

export const ENDS_AT_LAST_MENTION: Shape[] = [
  notPassedOn("VIEW.to_vec()", "a new vector of numbers"),
  notPassedOn("VIEW.len()", "a number"),
  notPassedOn("VIEW.first().copied()", "an `Option<u32>`"),
  notPassedOn("VIEW[0]", "a copy of a number"),
  {
    level: "medium",
    steps: [
      { text: show("VIEW"), isEnd: true },
      { text: "for _ in 0..2 {" },
      { text: show("SPARE") },
      { text: "}", notEnd: "Nothing in the loop uses `VIEW`." },
    ],
    why: "`VIEW` is last used on line END. The loop comes later, and does not use it.",
  },
  {
    level: "hard",
    items: [HOLDER],
    setUp: ["{"],
    borrow: "let VIEW = Watch(&OWNER);",
    steps: [
      { text: 'println!("{:?}", VIEW.0);', isEnd: true },
      { text: "}", notEnd: "`Watch` has no destructor, so going out of scope is not a use." },
    ],
    why: "`Watch` has no destructor, so nothing needs the borrow when `VIEW` goes out of scope. It ends at the last use, on line END.",
  },
  {
    level: "hard",
    items: [HOLDER, DESTRUCTOR],
    setUp: ["{"],
    borrow: "let VIEW = Watch(&OWNER);",
    steps: [
      { text: "drop(VIEW);", isEnd: true },
      { text: "}", notEnd: "`VIEW` has been moved into `drop`, so no destructor is left to run on line HERE." },
    ],
    why: "The destructor of `Watch` needs the borrow, and `drop` runs it on line END. Nothing is left for the end of the block.",
  },
];

export const ENDS_LATER: Shape[] = [
  partlyPassedOn("VIEW", "VIEW.len()", "`KEPT` is a copy of the reference, and holds the same borrow."),
  partlyPassedOn("&VIEW[0]", "VIEW[1]", "`KEPT` points at an item of `OWNER`."),
  partlyPassedOn("VIEW.iter()", "VIEW.iter().count()", "`KEPT` is an iterator that borrows `OWNER`."),
  partlyPassedOn("vec![VIEW]", "VIEW[0] + 1", "`KEPT` is a vector with the reference in it."),
  partlyPassedOn("Some(VIEW)", "VIEW.capacity()", "`KEPT` is an `Option` with the reference in it."),
  partlyPassedOn("VIEW.last()", "VIEW.len()", "`last` returns a reference into `OWNER`."),
  {
    level: "medium",
    setUp: ["let KEPT;", "{"],
    steps: [
      { text: "KEPT = VIEW;", notEnd: STILL_HELD },
      { text: "}", notEnd: "`VIEW` goes out of scope on line HERE, but `KEPT` holds a copy of the reference." },
      { text: show("KEPT"), isEnd: true },
    ],
    why: "`KEPT` is a copy of the reference, and outlasts `VIEW`. The borrow lasts until `KEPT` is last used, on line END.",
  },
  passedOn("&VIEW[1..]", "`KEPT` is a slice of `OWNER`, reached through `VIEW`."),
  passedOn("VIEW.iter().max()", "`max` returns one of the references that `iter` yields, and they point into `OWNER`."),
  passedOn("|| VIEW.len()", "The closure reads `OWNER` through `VIEW` when it is called.", 'println!("{}", KEPT());'),
  {
    level: "medium",
    setUp: ["let mut KEPT = Vec::new();"],
    steps: [
      { text: "KEPT.push(VIEW);", notEnd: STILL_HELD },
      { text: show("KEPT"), isEnd: true },
    ],
    why: "The reference is stored in `KEPT`, so the borrow lasts until that vector is last used, on line END.",
  },
  {
    level: "hard",
    steps: [
      { text: "for _ in 0..2 {" },
      {
        text: show("VIEW"),
        notEnd: "The next turn of the loop uses `VIEW` again, so the lines below need the borrow too.",
      },
      { text: show("SPARE") },
      { text: "}", isEnd: true, closesLoop: true },
    ],
    why: "Each turn of the loop may be followed by another that uses `VIEW`. So the borrow is live through the whole loop, which ends on line END.",
  },
  {
    level: "hard",
    items: [HOLDER, DESTRUCTOR],
    setUp: ["{"],
    borrow: "let VIEW = Watch(&OWNER);",
    steps: [
      {
        text: 'println!("{:?}", VIEW.0);',
        notEnd: "Line HERE has the last mention of `VIEW`, but its destructor has yet to run.",
      },
      { text: "}", isEnd: true },
    ],
    why: "`Watch` implements `Drop`, and dropping `VIEW` counts as a use of the borrow. That happens where its block ends, on line END.",
  },
];

export const ENDS_EARLIER: Shape[] = [
  {
    level: "medium",
    borrow: "let mut VIEW = &OWNER;",
    steps: [
      { text: show("VIEW"), isEnd: true },
      { text: "VIEW = &SPARE;", notEnd: "Overwriting `VIEW` does not use the reference that was in it." },
      { text: show("VIEW"), notEnd: "By line HERE, `VIEW` points at `SPARE`." },
    ],
    why: "The reference to `OWNER` is last used on line END. `VIEW` is then overwritten, and its later use is of a borrow of `SPARE`.",
  },
  {
    level: "medium",
    steps: [
      { text: "let VIEW = VIEW.to_vec();", isEnd: true },
      { text: show("VIEW"), notEnd: "Line HERE uses the second `VIEW`, a vector that owns its numbers." },
    ],
    why: "Line END uses the reference for the last time, and declares a new `VIEW`: a vector that owns its numbers and borrows nothing.",
  },
  {
    level: "hard",
    steps: [
      { text: "let KEPT = VIEW;", notEnd: "`KEPT` is a copy of the reference, and is used later." },
      { text: "let VIEW = &SPARE;", notEnd: "A new `VIEW` leaves the copy in `KEPT` as it was." },
      { text: show("KEPT"), isEnd: true },
      { text: show("VIEW"), notEnd: "Line HERE uses the second `VIEW`, which points at `SPARE`." },
    ],
    why: "`KEPT` is a copy of the first `VIEW`, and keeps the borrow live until line END. The second `VIEW` borrows `SPARE`.",
  },
];
