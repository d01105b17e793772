// Mistakes that come of how `select!` and `join!` hold their futures.
import type { Spot } from "../../facts/fault.js";
import { selectBranches, sideBySide } from "../../syntax/macro-arguments.js";
import { contains } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import type { Cause, Finding, Telling } from "../cause.js";
import { functionNamed, line, methodAt, opening, subject } from "../words/names.js";

function isAwaitedBy({ call, isSelect }: NonNullable<ReturnType<typeof sideBySide>>, spot: Spot): boolean {
  return isSelect ? selectBranches(call).some(({ future }) => contains(future, spot)) : contains(call, spot);
}

function clashing(finding: Finding): Telling | undefined {
  const { fault } = finding;
  const macro = sideBySide(fault.at);
  if (fault.kind !== "conflict" || !macro || fault.lastTurn || fault.action === "move") return undefined;
  const { need } = fault.loan;
  const isHeldByMacro = need !== undefined && contains(need.at, macro.call);
  if (!isHeldByMacro || ![fault.spot, fault.loan.at].every((spot) => isAwaitedBy(macro, spot))) return undefined;
  const [name, what] = [code(macro.name), subject(finding)];
  const [first, second] = [fault.loan.at, fault.spot].map((spot) => {
    const method = methodAt(spot);
    return `${method ? code(method) : "the one"} on ${line(finding, spot)}`;
  });
  const takesSelf = [fault.loan.at, fault.spot].some(
    (spot) => functionNamed(finding, methodAt(spot))?.signature!.receiver && !spot.text.includes("."),
  );
  return {
    cause: "conflicting-borrows",
    lesson: "select",
    summary: `${name} holds two futures that borrow ${what} at once, and one of them may change it.`,
    detail: [
      macro.isSelect
        ? `Only one branch wins, but ${name} first makes the futures of all of them, and waits on them together.`
        : `${name} runs its futures side by side, taking turns at each \`.await\`.`,
      `A future keeps what it was given until it is dropped, so ${first} still has ${what} when ${second} asks for it.`,
      takesSelf && "A method borrows all of its receiver, whichever fields its body uses.",
    ],
    wayOut: macro.isSelect
      ? "Wait on separate fields, as in `self.inbox.recv()`, and do what needs all of the value after the `=>`: the futures are gone by then."
      : "Await them one after the other. To keep them side by side, give each only its own fields, or `&` with a `Mutex` around what changes.",
    blame: [fault.spot, fault.loan.at],
  };
}

function usedUpByLoop(finding: Finding): Telling | undefined {
  const { fault } = finding;
  const macro = sideBySide(fault.at);
  if (fault.kind !== "use-after-move" || !fault.lastTurn || !macro?.isSelect) return undefined;
  const isFuture = selectBranches(macro.call).some(({ future }) => contains(fault.spot, future));
  if (!isFuture) return undefined;
  const what = subject(finding);
  return {
    cause: "use-after-move",
    lesson: "select",
    summary: `the first turn of the loop uses ${what} up, because ${code(macro.name)} takes each future by value.`,
    detail: [
      `${opening(finding, fault.spot)} hands ${what} over, and it is dropped there even if another branch wins. The next turn has nothing to wait on.`,
      "To carry one future through many turns, lend it with `&mut`. Most futures have to be pinned for that: once polled, they may point into themselves.",
    ],
    wayOut: `Make it with \`std::pin::pin!(..)\` before the loop, and wait on ${code(`&mut ${fault.spot.text}`)}. Leave the loop when that branch wins, since a finished future must not be polled again.`,
    blame: [fault.spot],
  };
}

export const futuresSideBySide: Cause = (finding) => clashing(finding) ?? usedUpByLoop(finding);
