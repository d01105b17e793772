// A line of code as coloured cells, with its elided lifetimes written in.
import stringWidth from "string-width";
import type { Explanation } from "../../explain/explanation.js";
import { Lines, type Position } from "../../syntax/text.js";
import { KEYWORDS, tokenize } from "../../syntax/tokens.js";
import { forDisplay } from "../diff.js";

const LONGEST_LINE = 240;

export interface Cell {
  text: string;
  width: number;
  style: "plain" | "keyword" | "literal" | "comment";
  /** The compiler filled it in. */
  ghost?: boolean;
  /** Where rustc objects. */
  objected?: boolean;
  /** Which lifetime it spells, and whether it declares it. `mark` is the same for the cells of one occurrence. */
  lifetime?: { id: string; declares: boolean; mark: number };
}

export class Cells {
  private readonly lines: Lines;
  private readonly styles: Cell["style"][];
  private readonly written = new Map<number, NonNullable<Cell["lifetime"]>>();
  private readonly displayed: string[];
  private readonly step: number;
  private marks = 0;

  constructor(private readonly explanation: Explanation) {
    const { source, lifetimes } = explanation;
    this.lines = new Lines(source);
    this.styles = new Array<Cell["style"]>(source.length).fill("plain");
    for (const { kind, text, start, end } of tokenize(source)) {
      const style =
        kind === "comment"
          ? "comment"
          : /string|char|number/.test(kind)
            ? "literal"
            : (KEYWORDS.has(text) && !/^(raw|safe|union)$/.test(text)) || text === "self"
              ? "keyword"
              : "plain";
      this.styles.fill(style, start, end);
    }
    for (const { name, declaredAt, uses } of lifetimes) {
      for (const at of [declaredAt, ...uses]) {
        const lifetime = { id: this.idAt(name, declaredAt), declares: at === declaredAt, mark: this.marks++ };
        for (let index = 0; index < name.length; index++) this.written.set(this.lines.offset(at) + index, lifetime);
      }
    }
    this.displayed = forDisplay(source).replaceAll("\t", "    ").split("\n");
    this.step = this.displayed.some((text) => /^ {2}\S/.test(text)) ? 1 : 2;
  }

  private idAt(name: string, at: Position): string {
    return `${name} ${this.lines.offset(at)}`;
  }

  /** The nearest declaration of a name before a place, written or filled in. */
  private resolve(name: string, at: Position): string {
    const { lifetimes, elisions } = this.explanation;
    const offset = (position: Position): number => this.lines.offset(position);
    const declared = [
      ...lifetimes.filter((each) => each.name === name).map(({ declaredAt }) => declaredAt),
      ...elisions.filter((each) => each.rule === "declaration" && each.names.includes(name)).map((each) => each.at),
    ];
    const nearest = declared
      .filter((position) => offset(position) <= offset(at))
      .sort((a, b) => offset(b) - offset(a))[0];
    return nearest ? this.idAt(name, nearest) : name;
  }

  private ghosts({ text, at, rule }: Explanation["elisions"][number]): Cell[] {
    return text.split(/('\w+)/).flatMap((piece, index) => {
      const lifetime =
        index % 2 && piece !== "'static"
          ? { id: this.resolve(piece, at), declares: rule === "declaration", mark: this.marks++ }
          : undefined;
      return [...piece].map((character): Cell => ({
        text: character,
        width: 1,
        style: "plain",
        ghost: true,
        ...(lifetime && { lifetime }),
      }));
    });
  }

  /** Indentation is halved: a phone has few columns. */
  indentOf(line: number): number {
    return Math.min(Math.ceil(/^ */.exec(this.displayed[line - 1] ?? "")![0].length / this.step), 14);
  }

  /** Without its indentation. */
  of(line: number): Cell[] {
    const { elisions, errors, problems } = this.explanation;
    const [text, start] = [this.lines.text(line), this.lines.start(line)];
    const filledIn = new Map(
      elisions
        .filter(({ at }) => at.line === line)
        .map(({ at }) => [
          this.lines.offset(at),
          elisions.filter((each) => each.at.line === line && each.at.column === at.column),
        ]),
    );
    const objections = problems
      .slice(0, 2)
      .flatMap((problem) => errors[problem.errors.find((index) => errors[index]!.code) ?? problem.errors[0]!]!.labels)
      .filter(({ primary, from }) => primary && from.line === line);
    const cells: Cell[] = [];
    let skipUntil = start + text.length - text.trimStart().length;
    for (const { segment, index } of new Intl.Segmenter().segment(`${text.slice(0, 4 * LONGEST_LINE).trimEnd()} `)) {
      const offset = start + index;
      for (const elision of filledIn.get(offset) ?? []) {
        cells.push(...this.ghosts(elision));
        skipUntil = Math.max(skipUntil, offset + elision.replaces);
      }
      if (offset < skipUntil) continue;
      const shown = /\p{Cc}|\p{Cf}/u.test(segment[0]!) ? " " : segment;
      const lifetime = this.written.get(offset);
      const objected = objections.some(
        ({ from, to }) => this.lines.offset(from) <= offset && offset < this.lines.offset(to),
      );
      cells.push({
        text: shown,
        width: Math.max(stringWidth(shown), 1),
        style: this.styles[offset] ?? "plain",
        objected,
        ...(lifetime && { lifetime }),
      });
    }
    if (cells.at(-1)?.text === " ") cells.pop();
    return cells.length > LONGEST_LINE
      ? [...cells.slice(0, LONGEST_LINE), { text: "…", width: 1, style: "comment" }]
      : cells;
  }
}
