// The borrow checker's loans, on the learner's lines and in their names.
import type { MirBody, MirBorrow, MirSpan, Point } from "../compiler/mir.js";
import type { Analysis } from "../syntax/analyse.js";
import { isPlace, mentionsOf } from "../syntax/expressions.js";
import type { Position, Range } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import { oneLine } from "../syntax/wording.js";
import type { Body } from "./body.js";
import type { Site } from "./site.js";

/** A variable that something borrows. */
export interface Owner {
  name: string;
  from: number;
  to: number;
  /** It is a reference itself, so the data that is lent lives on after it. */
  lendsOnly: boolean;
}

export interface Happening {
  line: number;
  kind: "created" | "moved" | "dropped";
  name: string;
}

export interface FoundLoan {
  of: string;
  mutable: boolean;
  at: Position;
  range: Range;
  lines: number[];
  uses: number[];
  escapes: boolean;
  owner: Owner | undefined;
  /** The variable that holds it for longest. Absent without the dump. */
  holder?(): string | undefined;
}

export interface Found {
  loans: FoundLoan[];
  happenings: Happening[];
}

/** Points that do none of the learner's work. Their spans are those of whole blocks, or of a `let` long before. */
const BOOKKEEPING =
  /^(Storage(Live|Dead)\(|goto |false(Edge|Unwind)|nop|return$|unreachable|resume|AscribeUserType|PlaceMention|FakeRead|_\d+ = (const )?\(\)$|BackwardIncompatibleDropHint|ConstEvalCounter)/;

class BodyReader {
  /** Where each local is moved, dropped or ended, by the start of the statement that does it. */
  private readonly actions = new Map<string, MirSpan[]>();
  private readonly owners = new Map<string, Owner>();

  private readonly body: MirBody;
  private readonly analysis: Analysis;
  private readonly toRange: (span: MirSpan) => Range;
  private readonly learners: Body["variables"];

  constructor(private readonly whole: Body) {
    const { mir: body, analysis, toRange, variables } = whole;
    [this.body, this.analysis, this.toRange, this.learners] = [body, analysis, toRange, variables];
    for (const { text, span } of body.points) {
      for (const [action] of span ? text.matchAll(/(move |StorageDead\(|drop\()_\d+\b(?!\.)/g) : [])
        this.actions.set(action, [...(this.actions.get(action) ?? []), span!]);
    }
  }

  private linesWhere(action: string, local: string): number[] {
    return (this.actions.get(action + local) ?? []).map((span) => this.lineOf(span));
  }

  private lineOf(span: MirSpan): number {
    return this.analysis.lines.lineAt(this.toRange(span).start);
  }

  private workLine(point: Point): number | undefined {
    if (
      !point.span ||
      BOOKKEEPING.test(point.text) ||
      (point.text.startsWith("drop(") && !this.body.variables.has(/_\d+/.exec(point.text)![0]))
    )
      return undefined;
    const { start, end } = this.toRange(point.span);
    return end > start ? this.analysis.lines.lineAt(start) : undefined;
  }

  private ownerOf(local: string, place: string): Owner | undefined {
    if (!this.learners.has(local)) return undefined;
    if (!this.owners.has(local)) {
      const { name, span } = this.body.variables.get(local)!;
      const scope = this.analysis.root
        .covering(this.toRange(span))
        .closest("function_item", "closure_expression", "source_file")!;
      const lines = [...this.linesWhere("StorageDead(", local), ...this.linesWhere("drop(", local)];
      const to = lines.length > 0 ? Math.max(...lines) : this.analysis.lines.lineAt(scope.end - 1);
      this.owners.set(local, { name, from: this.lineOf(span), to, lendsOnly: place.includes(`(*${local})`) });
    }
    return this.owners.get(local);
  }

  private nameOf({ place, local }: MirBorrow, node: Node): string | undefined {
    const target = node.is("reference_expression") ? node.child("value")! : node;
    const capture = [...this.body.variables].find(
      ([each]) => !/^_\d+$/.test(each) && place.includes(each.replace(/^\(\*(.*)\)$/, "$1")),
    );
    const variable = capture?.[1] ?? (this.learners.has(local) ? this.body.variables.get(local) : undefined);
    if (variable && !capture && target.is("closure_expression") && /\.\d+: /.test(place)) {
      const fields = mentionsOf(variable.name, target).flatMap(({ parent }) =>
        parent!.is("field_expression") ? [parent!.text] : [],
      );
      if (new Set(fields).size === 1) return fields[0];
    }
    if (variable)
      return isPlace(target) && target.text.replace(/^[*(]+/, "").startsWith(variable.name) && place !== local
        ? oneLine(target.text)
        : variable.name;
    // What is left is a temporary, or the compiler's own reborrow of a reference that it has just made.
    return !place.includes("*") && /^(call|struct|array|macro|try)_/.test(target.type)
      ? oneLine(target.text).slice(0, 80)
      : undefined;
  }

  /** A loan is kept alive by the last real work on each path through it. */
  private lastUses({ live }: MirBorrow): number[] {
    const inForce = new Set(live);
    const uses = new Set<number>();
    const latest = new Map<Point, number | undefined>();
    for (const point of live) {
      const line = this.workLine(point) ?? latest.get(point);
      for (const next of point.next) if (!latest.has(next)) latest.set(next, line);
      if (line !== undefined && !point.next.some((next) => inForce.has(next))) uses.add(line);
    }
    return [...uses].sort((a, b) => a - b);
  }

  private holderOf({ region, live, local }: MirBorrow): string | undefined {
    const { whole } = this;
    const variableOf = (each: string): string | undefined =>
      whole.ownerOf(each) === local ? undefined : this.learners.get(whole.ownerOf(each) ?? "")?.name;
    const liveFor = (each: string): number => live.filter(({ id }) => whole.regions.liveAt(each).has(id)).length;
    let best: string | undefined;
    whole.path(
      region,
      (each) => {
        if (variableOf(each) && !whole.regions.free.has(each) && liveFor(each) > (best ? liveFor(best) : 0))
          best = each;
        return false;
      },
      ({ to }) => !whole.regions.free.has(to),
    );
    return best && variableOf(best);
  }

  loans(): FoundLoan[] {
    const { root, lines } = this.analysis;
    return this.body.borrows.flatMap((borrow) => {
      const range = borrow.point.span && this.toRange(borrow.point.span);
      const of = range && range.end > range.start ? this.nameOf(borrow, root.covering(range)) : undefined;
      if (!range || !of) return [];
      const at = lines.position(range.start);
      const worked = borrow.live.flatMap((point) => this.workLine(point) ?? []);
      const owner = this.ownerOf(borrow.local, borrow.place);
      const dropped = borrow.live
        .filter(({ text, span }) => span && text === `StorageDead(${borrow.local})` && !borrow.place.includes("*"))
        .map(({ span }) => this.lineOf(span!));
      const live = [...new Set([at.line, ...worked, ...dropped])].sort((a, b) => a - b);
      return [
        {
          of,
          mutable: borrow.mutable,
          at,
          range,
          owner,
          holder: () => this.holderOf(borrow),
          escapes: borrow.escapes,
          lines: live,
          uses: borrow.escapes ? [] : this.lastUses(borrow),
        },
      ];
    });
  }

  /** The lines on which this body does anything. */
  workLines(): number[] {
    return this.body.points.flatMap((point) => this.workLine(point) ?? []);
  }

  happenings(): Happening[] {
    return [...this.body.variables].flatMap(([local, { name, span }]) => {
      if (!/^_\d+$/.test(local) || !this.learners.has(local)) return [];
      const at = (kind: Happening["kind"], action: string): Happening[] =>
        this.linesWhere(action, local).map((line) => ({ kind, name, line }));
      const moves = at("moved", "move ");
      const ends = at("dropped", "StorageDead(").sort((a, b) => b.line - a.line);
      // After a move there may be nothing left to drop.
      return [
        { kind: "created" as const, name, line: this.lineOf(span) },
        ...moves,
        ...(moves.length > 0 ? [] : ends.slice(0, 1)),
      ];
    });
  }
}

/** A line that does no work, such as a blank one or a brace, is inside a loan if the work on both sides of it is. */
function bridged(live: number[], working: number[]): number[] {
  const inside = new Set(live);
  return live.flatMap((line, index) => {
    const next = live[index + 1];
    if (next === undefined || working.some((other) => other > line && other < next && !inside.has(other)))
      return [line];
    return Array.from({ length: next - line }, (_, step) => line + step);
  });
}

/** Undefined where the dumps cannot be read. */
export function fromRegions({ analysis, bodies }: Site): Found | undefined {
  const readers = bodies.map((body) => new BodyReader(body));
  if (readers.length === 0) return undefined;
  const loans = readers.flatMap((reader) => {
    const working = reader.workLines();
    return reader
      .loans()
      .filter(({ range }) => !analysis.root.covering(range).closest("attribute_item"))
      .map((loan) => ({ ...loan, lines: bridged(loan.lines, working) }));
  });
  // One written borrow can be several to the compiler; the longest is the one that matters.
  const distinct = new Map<string, FoundLoan>();
  for (const loan of loans.sort((a, b) => a.lines.length - b.lines.length))
    distinct.set(`${loan.range.start} ${loan.of} ${loan.mutable}`, loan);
  return {
    loans: [...distinct.values()].sort((a, b) => a.range.start - b.range.start),
    happenings: readers.flatMap((reader) => reader.happenings()),
  };
}
