import type { FaultOf } from "../facts/fault.js";
import { fromLabels } from "../facts/labelled-loans.js";
import { fromRegions, type Found, type FoundLoan } from "../facts/loans.js";
import type { Site } from "../facts/site.js";
import { bodyOwnerOf } from "../syntax/expressions.js";
import { contains, type Range } from "../syntax/text.js";
import type { Node } from "../syntax/tree.js";
import { code } from "../syntax/wording.js";
import type { Loan, Timeline } from "./explanation.js";

const MOST_SHOWN = 3;

function loanAt(loans: FoundLoan[], range: Range | undefined, subject: string | undefined): FoundLoan | undefined {
  let near = loans.filter((loan) => range && (contains(range, loan.range) || contains(loan.range, range)));
  // With no name in the error it is about a temporary, and a variable that is borrowed to make one is beside the point.
  if (subject === undefined) near = near.filter(({ owner }) => !owner);
  const score = (loan: FoundLoan): number =>
    100 * Number(loan.range.start === range!.start) +
    1000 * Number(subject?.startsWith(loan.owner?.name ?? loan.of) ?? !loan.owner) +
    loan.lines.length;
  return near.sort((a, b) => score(b) - score(a))[0];
}

function bearingOn(fault: FaultOf<"conflict" | "dangling">, loans: FoundLoan[]): FoundLoan[] {
  const first = loanAt(loans, fault.loan.at, fault.kind === "dangling" ? fault.loan.place : fault.subject);
  const second =
    fault.kind === "conflict" && fault.action.startsWith("borrow")
      ? loanAt(loans, fault.spot, fault.subject)
      : undefined;
  return [...new Set([first, second].filter((loan) => loan !== undefined))];
}

/** A later borrow of the same variable that would have been refused, had this one still been live. */
function rival(loan: FoundLoan, loans: FoundLoan[]): FoundLoan | undefined {
  const last = loan.lines.at(-1)!;
  return loan.escapes || !loan.owner
    ? undefined
    : loans.find(
        (other) =>
          other.owner === loan.owner &&
          (other.of === loan.of || other.of === loan.owner!.name) &&
          other.at.line > last &&
          (other.mutable || loan.mutable),
      );
}

function whyAccepted([loan]: FoundLoan[], loans: FoundLoan[]): string | null {
  if (!loan || loan.escapes || loan.uses.length !== 1 || loan.uses[0] !== loan.lines.at(-1)) return null;
  const next = rival(loan, loans);
  const opening = `The ${loan.mutable ? "mutable " : ""}borrow of ${code(loan.of, 40)} on line ${loan.at.line} is last needed on line ${loan.uses[0]}`;
  if (next) return `${opening}, so line ${next.at.line} is free to borrow it${next.mutable ? " mutably" : ""}.`;
  return loan.owner && !loan.owner.lendsOnly && loan.owner.to > loan.uses[0]!
    ? `${opening}, while ${code(loan.owner.name)} is still in scope.`
    : `${opening}.`;
}

/** The longest loan that is made within each range. */
function loansWithin(ranges: Range[], loans: FoundLoan[]): FoundLoan[] {
  return ranges.flatMap(
    (range) =>
      loans
        .filter(
          (loan) =>
            contains(range, loan.range) ||
            (contains(loan.range, range) && (loan.range.end === range.end || loan.range.start === range.start)),
        )
        .sort(
          (a, b) => Number(b.owner !== undefined) - Number(a.owner !== undefined) || b.lines.length - a.lines.length,
        )[0] ?? [],
  );
}

/** For code that compiles, `spokenOf` are where the borrows that its reason names are made. */
export function buildTimeline(site: Site, spokenOf?: Range[]): { loans: Loan[]; timeline: Timeline } {
  const {
    faults,
    analysis: { root, lines, source },
  } = site;
  const regions = fromRegions(site);
  const found: Found = regions ?? fromLabels(site);
  // The first error with a borrow tells the story; later ones mostly repeat it.
  const told = faults.find((fault) => "loan" in fault);
  const involved = told ? bearingOn(told, found.loans) : [];
  const holder = told?.chain.at(-1);
  const functionOf = ({ range }: FoundLoan): Node => bodyOwnerOf(root.covering(range));
  const interest = (loan: FoundLoan): number =>
    (loan.escapes ? 0 : loan.lines.length) + 100 * Number(rival(loan, found.loans) !== undefined);
  const lasting = found.loans.filter((loan) => loan.lines.length > 1 && loan.owner && !loan.escapes);
  const ranked =
    faults.length > 0
      ? involved
      : spokenOf
        ? loansWithin(spokenOf, found.loans)
        : lasting
            .map((loan) => ({ loan, score: interest(loan) }))
            .sort((a, b) => b.score - a.score)
            .map(({ loan }) => loan);

  const focus = ranked[0]
    ? functionOf(ranked[0])
    : (faults[0]?.fn ?? (found.loans[0] && functionOf(found.loans.at(-1)!)));
  // A temporary that is borrowed only within its own line teaches nothing.
  const telling = found.loans.filter(
    (loan) => loan.owner || loan.lines.length > 1 || loan.escapes || ranked.includes(loan) || /^[\w.]+$/.test(loan.of),
  );
  const own = telling.filter((loan) => focus && contains(focus, loan.range));
  const withRival =
    faults.length === 0 && !spokenOf && ranked[0] ? [ranked[0], rival(ranked[0], own) ?? [], ...ranked].flat() : ranked;
  const shown = [...new Set(withRival)].filter((loan) => own.includes(loan)).slice(0, MOST_SHOWN);
  const owners = [...new Set(own.flatMap(({ owner }) => owner ?? []))];
  const span: Timeline["focus"] =
    focus && own.length > 0
      ? [lines.lineAt(focus.start), lines.lineAt(Math.min(focus.end, source.trimEnd().length) - 1)]
      : null;
  const publicLoan = ({ of, mutable, at, lines }: FoundLoan): Loan => ({ of, mutable, at, lines });
  return {
    loans: telling.map(publicLoan),
    timeline: {
      basis: regions ? "regions" : found.loans.length > 0 ? "labels" : "none",
      focus: span,
      owners,
      loans: own.map((loan) => ({
        ...publicLoan(loan),
        uses: loan.uses,
        escapes: loan.escapes,
        heldBy:
          (loan === involved[0] && holder
            ? holder.kind === "variable" && holder.name
            : shown.includes(loan) && loan.holder?.()) || null,
        owner: loan.owner ? owners.indexOf(loan.owner) : null,
      })),
      shown: shown.map((loan) => own.indexOf(loan)).sort((a, b) => a - b),
      happenings: found.happenings.filter(({ line }) => span && line >= span[0] && line <= span[1]),
      whyAccepted: faults.length === 0 ? whyAccepted(shown, own) : null,
    },
  };
}
