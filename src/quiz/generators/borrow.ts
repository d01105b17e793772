// "Which line conflicts with which borrow?", on straight-line code, where a borrow is live from its line to its last use.
import { code, listOf } from "../../syntax/wording.js";
import type { Random } from "../random.js";
import { withChoices, type Draft } from "./choices.js";
import { THEMES } from "./themes.js";

interface Statement {
  text: string;
  /** What it does to an owner. */
  access?: { owner: string; kind: "read" | "write" | "move" };
  /** The borrow that it makes, or uses. */
  makes?: string;
  uses?: string;
}

interface Borrow {
  name: string;
  owner: string;
  mutable: boolean;
  from: number;
  to: number;
}

const FIRST_LINE = 2;

function statementsFor(random: Random): Statement[] {
  const theme = random.pick(THEMES);
  const number = (): number => random.integer(1, 99);
  const owners = random.sample(
    [
      { name: random.pick(theme.lists), isList: true },
      { name: random.pick(theme.texts), isList: false },
    ],
    random.pick([1, 1, 2]),
  );
  const threads = random
    .sample(["view", "part", "seen", "slot", "held", "peek"], random.integer(1, 2))
    .map((name): Statement[] => {
      const { name: owner, isList } = random.pick(owners);
      const mutable = random.chance(0.35);
      const value = mutable
        ? `&mut ${owner}`
        : random.pick(
            isList
              ? [`&${owner}`, `&${owner}[0]`, `${owner}.first()`, `&${owner}[1..]`]
              : [`&${owner}`, `${owner}.trim()`, `&${owner}[..2]`, `${owner}.as_str()`],
          );
      const use = (): Statement => ({
        text:
          mutable && random.chance(0.7) ? `${name}.push(${isList ? number() : "'!'"});` : `println!("{${name}:?}");`,
        uses: name,
      });
      return [
        { text: `let ${name} = ${value};`, makes: name, access: { owner, kind: mutable ? "write" : "read" } },
        ...Array.from({ length: random.pick([1, 1, 2]) }, use),
      ];
    });
  for (let count = random.integer(1, 2); count > 0; count--) {
    const { name: owner, isList } = random.pick(owners);
    const change = random.pick(
      isList ? [`.push(${number()})`, ".sort()", ".reverse()"] : [".push('s')", ".make_ascii_uppercase()", ".pop()"],
    );
    threads.push([
      random.chance(0.65)
        ? { text: `${owner}${change};`, access: { owner, kind: "write" } }
        : { text: `println!("{}", ${owner}.len());`, access: { owner, kind: "read" } },
    ]);
  }
  const statements: Statement[] = owners.map(({ name, isList }) => ({
    text: `let mut ${name} = ${isList ? `vec![${number()}, ${number()}]` : `String::from("${theme.field}")`};`,
  }));
  while (threads.some(({ length }) => length > 0))
    statements.push(random.pick(threads.filter(({ length }) => length > 0)).shift()!);
  if (random.chance(0.3)) {
    const { name: owner } = random.pick(owners);
    const earliest = Math.max(statements.findLastIndex(({ access }) => access?.owner === owner) + 1, owners.length);
    statements.splice(random.integer(earliest, statements.length), 0, {
      text: `drop(${owner});`,
      access: { owner, kind: "move" },
    });
  }
  return statements;
}

export function conflictQuestion(random: Random): Draft | undefined {
  const statements = statementsFor(random).map((statement, index) => ({ ...statement, line: index + FIRST_LINE }));
  const borrows = statements.flatMap(({ makes, access, line }): Borrow[] =>
    makes
      ? [
          {
            name: makes,
            owner: access!.owner,
            mutable: access!.kind === "write",
            from: line,
            to: statements.findLast(({ uses }) => uses === makes)!.line,
          },
        ]
      : [],
  );
  const pairs = borrows.flatMap((borrow) =>
    statements
      .filter(({ access, line }) => access && line > borrow.from)
      .map(({ access, line }) => {
        const harmless =
          access!.owner !== borrow.owner
            ? `${code(borrow.name)} borrows ${code(borrow.owner)}, and line ${line} does not touch that.`
            : line > borrow.to
              ? `${code(borrow.name)} is last used on line ${borrow.to}, so its borrow is over by line ${line}.`
              : !borrow.mutable && access!.kind === "read"
                ? `Line ${line} only reads, which a shared borrow allows.`
                : undefined;
        return {
          borrow,
          line,
          kind: access!.kind,
          harmless,
          text: `Line ${line} conflicts with ${code(borrow.name)}.`,
        };
      }),
  );
  const conflicts = pairs.filter(({ harmless }) => !harmless);
  const [conflict] = conflicts;
  if (conflicts.length > 1 || pairs.length < 3) return undefined;
  // Most draws compile, and that answer should be right no more often than another.
  if (!conflict && random.chance(0.77)) return undefined;
  // Left alone, the conflict would too often be the first line on offer.
  if (conflict && pairs.every(({ line }) => line >= conflict.line) && random.chance(0.55)) return undefined;
  const source = `fn main() {\n${statements.map(({ text }) => `    ${text}\n`).join("")}}\n`;
  const accepted = "Nothing conflicts: it compiles.";
  const ends = listOf(borrows.map(({ name, to }) => `${code(name)} on line ${to}`));
  const why =
    conflict &&
    `${code(conflict.borrow.name)} holds a ${conflict.borrow.mutable ? "mutable" : "shared"} borrow of ${code(conflict.borrow.owner)} until line ${conflict.borrow.to}, and line ${conflict.line} ${{ read: "reads", write: "needs to change", move: "moves" }[conflict.kind]} ${code(conflict.borrow.owner)} before that.`;
  const harmless = random
    .shuffle(pairs)
    .flatMap(({ text, harmless: feedback }) => (feedback ? [{ text, feedback }] : []));
  return {
    topic: "borrows",
    code: source,
    compiles: !conflict,
    level: borrows.length > 1 ? "hard" : "medium",
    kind: conflict ? "why-rejected" : "choice",
    prompt: "What does the borrow checker make of this?",
    explanation:
      why ??
      `A borrow ends at its last use: ${ends}. While one is live, nothing uses its owner in a way that it forbids.`,
    ...withChoices(random, conflict?.text ?? accepted, [
      { text: accepted, feedback: "Look at what happens to the owner between a borrow and its last use." },
      ...harmless,
    ]),
  };
}
