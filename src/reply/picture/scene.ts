// What the picture and the text gutter show: which lines, which bars, and a few words on each line that matters.
import type { CauseId } from "../../causes/ids.js";
import type { Explanation, Problem, Reason, TimelineLoan } from "../../explain/explanation.js";
import type { Owner } from "../../facts/loans.js";
import type { Role } from "../../facts/marks.js";
import { linkName, stretchOn } from "../chain.js";

const WHOLE_UP_TO = 14;
const MOST_LINES = 30;

export interface Bar {
  kind: "owner" | "shared" | "mutable";
  /** Says what the bar is, in the legend. */
  name: string;
  lines: number[];
  /** It goes on past the end of the function. */
  escapes: boolean;
}

export interface Remark {
  line: number;
  tone: "fault" | "conflict" | "reason" | "context" | "chain";
  text: string;
}

export interface Scene {
  /** In order; null stands for lines that are folded away. */
  lines: (number | null)[];
  bars: Bar[];
  remarks: Remark[];
}

/** A label with none of these roles is shown only where the error is. */
const LABELS: Partial<Record<Role, string>> = {
  "last-turn": "still held from last time",
  moved: "moved here",
  "used-after-move": "used after the move",
  stored: "borrow stored here",
  used: "borrow still needed here",
  destructor: "a destructor may use the borrow",
  dropped: "dropped while borrowed",
  "temporary-dropped": "temporary dropped here",
  temporary: "temporary made here",
  "outlives-owner": "borrow outlives its owner",
  "moved-out": "moved while borrowed",
  assigned: "assigned while borrowed",
  read: "read while mutably borrowed",
  "second-mutable-borrow": "second mutable borrow",
  "mutable-borrow": "mutable borrow",
  "shared-borrow": "shared borrow",
  "returns-local": "returns a borrow of a local",
  "capture-escapes": "a borrow leaves the closure",
  "needs-static": "needs 'static",
  returned: "borrow returned here",
  demand: "needs a longer borrow",
  escapes: "the borrow escapes here",
  "needs-lifetime": "needs a lifetime",
  undeclared: "never declared",
  unused: "tied to nothing",
  "may-outlive": "may outlive what it borrows",
  "bound-needed": "may not live long enough",
};

const OBJECTIONS: Partial<Record<CauseId, string>> = {
  "move-out-of-borrow": "cannot be moved out",
  "not-mutable": "cannot be changed",
  "not-send": "may not cross threads",
  "hidden-capture": "holds a borrow",
  "higher-ranked": "has to work for any lifetime",
  "trait-signature-mismatch": "differs from the trait",
  "borrowed-for-owned": "owned and borrowed differ",
};
const LONGEST_REMARK = 44;

/** Each line's stretch of the chain, where that is long enough to be worth following. */
function chainRemarks({ chain }: Problem): Remark[] {
  const lines = chain.length < 3 ? [] : [...new Set(chain.slice(1).map(({ at }) => at.line))];
  return lines.map((line) => {
    const names = stretchOn(chain, line).map(linkName);
    const text = names.join(" → ");
    return {
      line,
      tone: "chain",
      text: text.length > LONGEST_REMARK ? `${names[0]} → … → ${names.at(-1)}`.slice(0, LONGEST_REMARK) : text,
    };
  });
}

function reasonRemarks({ marks }: Reason): Remark[] {
  return marks.map(({ line, text }, index) => ({
    line,
    tone: index === 0 ? "reason" : "context",
    text: text.length > LONGEST_REMARK ? `${text.slice(0, LONGEST_REMARK - 1)}…` : text,
  }));
}

function remarksOf({ problems, errors, fixes, reasons }: Explanation): Remark[] {
  const remarks = problems[0] ? chainRemarks(problems[0]) : reasons.slice(0, 1).flatMap(reasonRemarks);
  for (const problem of problems.slice(0, 2)) {
    const error = errors[problem.errors.find((index) => errors[index]!.code) ?? problem.errors[0]!]!;
    const blamed = problem.cause !== "other" && (fixes.length > 0 || !problem.rootLines.includes(problem.at.line));
    if (blamed) remarks.push({ line: problem.rootLines[0]!, tone: "fault", text: "at fault" });
    remarks.push(...problem.marks.map((mark): Remark => ({ ...mark, tone: "context" })));
    for (const { from, primary, role } of error.labels) {
      const text = LABELS[role] ?? (primary && (OBJECTIONS[problem.cause] ?? "rustc objects here"));
      if (text) remarks.push({ line: from.line, tone: primary ? "conflict" : "context", text });
    }
  }
  const order = ["fault", "conflict", "reason", "context", "chain"];
  return remarks
    .sort((a, b) => order.indexOf(a.tone) - order.indexOf(b.tone))
    .filter(
      (remark, index) =>
        !remarks
          .slice(0, index)
          .some(
            ({ line, text, tone }) =>
              line === remark.line && (text === remark.text || (tone === "conflict" && remark.tone === tone)),
          ),
    );
}

function span(from: number, to: number): number[] {
  return Array.from({ length: Math.max(to - from + 1, 0) }, (_, step) => from + step);
}

function holding({ heldBy, escapes, lines, at }: TimelineLoan, problem: Problem | undefined): string {
  const chain = problem?.chain ?? [];
  if (heldBy) return `held by ${heldBy.slice(0, 16)}`;
  if (chain.at(-1)?.kind === "loop" && chain[0]!.at.line === at.line && lines.length > 1) return "held by the loop";
  return escapes ? "held past the function" : `held ${lines.length === 1 ? "only on" : "from"} line ${at.line}`;
}

function barsOf({ timeline: { loans, owners, shown, happenings }, problems }: Explanation): Bar[] {
  // What a reference points to is on show already, as the borrow that it holds.
  const isHolder = ({ name, lendsOnly }: Owner): boolean =>
    lendsOnly &&
    shown.some((index) => loans[index]!.heldBy === name && owners[loans[index]!.owner ?? -1]?.name !== name);
  const drawn = new Set([null, ...owners.flatMap((owner, index) => (isHolder(owner) ? [index] : []))]);
  return shown
    .map((index) => loans[index]!)
    .sort((a, b) => (a.owner ?? -1) - (b.owner ?? -1))
    .flatMap((loan) => {
      const { owner, of, mutable, lines, escapes } = loan;
      const bars: Bar[] = [
        {
          kind: mutable ? "mutable" : "shared",
          name: `${mutable ? "mutable" : "shared"} borrow of ${of.length > 24 ? `${of.slice(0, 23)}…` : of}, ${holding(loan, problems[0])}`,
          lines,
          escapes,
        },
      ];
      if (!drawn.has(owner)) {
        const { name, from, to, lendsOnly } = owners[owner!]!;
        const isMoved = happenings.some((each) => each.name === name && each.kind === "moved");
        bars.unshift({
          kind: "owner",
          name: lendsOnly ? `what ${name} points to` : `${name} is ${isMoved ? "in scope" : "alive"}`,
          lines: span(from, to),
          escapes: lendsOnly,
        });
      }
      drawn.add(owner);
      return bars;
    });
}

function linesThatMatter(explanation: Explanation, bars: Bar[], remarks: Remark[]): number[] {
  const { source, problems, readings, lifetimes, timeline, notes, reasons } = explanation;
  const texts = source.trimEnd().split("\n");
  if (texts.length <= WHOLE_UP_TO) return span(1, texts.length);
  const wholeHeader = (line: number): number[] => {
    const length = texts.slice(line - 1, line + 7).findIndex((text) => /[{;]/.test(text));
    const isType = /\b(struct|enum)\b.*\{\s*$/.test(texts[line - 1] ?? "");
    return span(
      line,
      line + Math.max(0, isType ? texts.slice(line - 1, line + 7).findIndex((text) => /^\s*\}/.test(text)) : length),
    );
  };
  const marked = [
    ...remarks.map(({ line }) => line),
    ...problems.slice(0, 2).flatMap(({ rootLines }) => rootLines),
    ...[...notes, ...reasons].map(({ line }) => line),
  ];
  const ofBars = bars.flatMap(({ kind, lines }) =>
    kind !== "owner" && lines.length <= 8 ? lines : [lines[0]!, lines.at(-1)!],
  );
  const enclosing = (line: number): number[] => {
    const header = texts.slice(0, line).findLastIndex((text) => /\b(fn|struct|enum|impl|trait)\b/.test(text)) + 1;
    const outermost =
      texts.slice(0, line).findLastIndex((text) => /^[^\s/#}{]/.test(text) && !text.startsWith("where")) + 1;
    return [
      ...(header > 0 ? wholeHeader(header) : []),
      ...(/^(pub )?(impl|trait)\b/.test(texts[outermost - 1] ?? "") ? [outermost] : []),
    ];
  };
  const context = [
    ...(bars.length > 0 ? timeline.focus! : []),
    ...marked.flatMap(enclosing),
    ...(problems.length + reasons.length > 0 ? [] : readings.flatMap(({ line }) => wholeHeader(line))),
  ];
  const wanted = [...marked, ...ofBars, ...context];
  const declarations = lifetimes
    .filter(({ uses }) => uses.some(({ line }) => wanted.includes(line)))
    .map(({ declaredAt }) => declaredAt.line);
  const chosen = [...new Set([...wanted, ...declarations])].filter((line) => line <= texts.length).slice(0, MOST_LINES);
  // A fold is as tall as the one line that it would hide.
  const fillers = chosen
    .filter((line) => !chosen.includes(line + 1) && chosen.includes(line + 2))
    .map((line) => line + 1);
  return chosen.length > 0 ? [...chosen, ...fillers].sort((a, b) => a - b) : span(1, WHOLE_UP_TO);
}

export function sceneOf(explanation: Explanation): Scene {
  const [bars, remarks] = [barsOf(explanation), remarksOf(explanation)];
  const shown = linesThatMatter(explanation, bars, remarks);
  return {
    bars,
    remarks,
    lines: shown.flatMap((line, index) => (index > 0 && line > shown[index - 1]! + 1 ? [null, line] : [line])),
  };
}

/** Whether a bar runs through a row. A fold has it only where every line of the fold does. */
export function covers(bar: Bar, scene: Scene, row: number): boolean {
  const line = scene.lines[row];
  return (line ? [line] : span(scene.lines[row - 1]! + 1, scene.lines[row + 1]! - 1)).every((each) =>
    bar.lines.includes(each),
  );
}
