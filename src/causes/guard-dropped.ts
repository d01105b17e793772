import { demandOf, needsStatic, type FaultOf } from "../facts/fault.js";
import { linksOf } from "../facts/links.js";
import { isCounted, mentions } from "../facts/type.js";
import { code } from "../syntax/wording.js";
import type { Cause, Finding } from "./cause.js";
import { functionAt, line, opening, subject, typeName } from "./words/names.js";
import { guardOf, holderOf, holdsGuard, stillNeeded } from "./words/story.js";

const MAKES_GUARD = /\.(lock|borrow|borrow_mut)\(\)(?:\s*\.await|\s*\.unwrap\(\)|\s*\.expect\([^()]*\)|\?)*$/;
const WALK =
  "To walk linked nodes, let the cursor own an `Rc`: clone the next one (a cheap copy of the handle) in a statement of its own, so that the guard ends, and assign it afterwards.";

/** The method that makes the guard. Without a dump, that is known only by its name. */
function guardMaker(finding: Finding, fault: FaultOf<"dangling">): string | undefined {
  const made =
    fault.owner === "temporary"
      ? fault.loan.at.text
      : (new RegExp(`let (?:mut )?${/^\w+$/.exec(fault.loan.place ?? "")?.[0]} = ([^;]*);`).exec(fault.fn.text)?.[1] ??
        "");
  const name = MAKES_GUARD.exec(made)?.[1];
  if (guardOf(finding)) return name ?? "";
  return fault.chain.length === 0 ? name : undefined;
}

/** A reference that is reached through a `RefCell`'s or a lock's guard, and is kept past it. */
export const guardDropped: Cause = (finding) => {
  const { fault } = finding;
  const maker =
    fault.kind === "dangling" && (fault.how === "returned" || fault.how === "dropped")
      ? guardMaker(finding, fault)
      : undefined;
  if (fault.kind !== "dangling" || maker === undefined) return undefined;
  // No guard would last long enough for what is spawned.
  if (needsStatic(fault) && functionAt(demandOf(fault)!.at)?.includes("spawn")) return undefined;
  const [type, holder, needed] = [
    typeName(finding, guardOf(finding)),
    holderOf(finding) ?? linksOf(fault.chain, "variable", "field").at(-1)?.name,
    stillNeeded(finding),
  ];
  const isReturned = fault.how === "returned";
  const end = isReturned
    ? `when the ${fault.at.parent?.closest("closure_expression") ? "closure" : "function"} returns`
    : fault.owner === "temporary"
      ? "at the end of its statement"
      : fault.dropped
        ? `on ${line(finding, fault.dropped)}`
        : "at the end of its block";
  const isWalk = linksOf(fault.chain, "variable").some(
    ({ type, assignments }) => assignments > 1 && type && mentions(type, isCounted),
  );
  const isCell = maker.startsWith("borrow") || /^Ref(Mut)?$/.test(guardOf(finding)?.head ?? "");
  const returnIt = isCell ? "return a guard (`Ref::map` narrows one to a field)" : "return the guard itself";
  return {
    cause: isReturned ? "returns-local" : fault.owner === "temporary" ? "temporary-dropped" : "dropped-too-early",
    lesson: "guard-dropped",
    summary: `${isReturned ? "the result" : holder ? code(holder) : "a reference"} borrows from a guard, and cannot outlast it.`,
    detail: [
      maker
        ? `${code(`${maker}()`)} returns a guard${type ? ` (${type})` : ""}, not a plain reference.`
        : `${subject(finding)} is a guard${type ? ` (${type})` : ""}.`,
      `${opening(finding, fault.loan.at)} reaches the data through it, so the reference is good only while the guard lives: after that, others may change the data.`,
      `The guard is dropped ${end}${needed && !isReturned ? `, but ${needed}` : ""}.`,
    ],
    wayOut: isReturned
      ? `Return a clone of the data, or ${returnIt}, or take a closure and run it while the guard lives.`
      : isWalk
        ? WALK
        : linksOf(fault.chain, "call").some(({ into }) => into === "argument")
          ? `Store a clone in place of the reference${linksOf(fault.chain, "variable").some(({ type }) => type && mentions(type, isCounted)) ? "; cloning an `Rc` copies only the handle" : ""}.`
          : "Keep the guard in a variable that lives as long as the reference is used, or clone what you need out of it.",
    blame: [fault.loan.at],
  };
};

/** A variable is overwritten or dropped while a guard that was taken from it is alive. */
export const guardStillHeld: Cause = (finding) => {
  const { fault } = finding;
  if (fault.kind !== "conflict" || fault.action !== "assign") return undefined;
  const maker = linksOf(fault.chain, "call").find(holdsGuard);
  if (!maker) return undefined;
  const holder = holderOf(finding);
  return {
    cause: "moved-while-borrowed",
    lesson: "guard-dropped",
    summary: `${subject(finding)} is assigned to while a guard from ${code(`${maker.name}()`)} still borrows it.`,
    detail: [
      `${code(`${maker.name}()`)} on ${line(finding, maker.at)} returns a guard, which keeps ${subject(finding)} borrowed until the guard is dropped.`,
      holder
        ? `${code(holder)} is still alive when ${line(finding, fault.spot)} assigns.`
        : `That has not happened when ${line(finding, fault.spot)} assigns.`,
      "The assignment drops the old value, and could free what the guard points to.",
    ],
    wayOut: WALK,
    blame: [fault.spot, fault.loan.at],
  };
};
