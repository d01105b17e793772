// What the code does with a place where it names it. Undefined without a dump.
import type { Node } from "../syntax/tree.js";
import { sameRange, type Body } from "./body.js";
import { variableAt } from "./typing.js";

export type Access = "move" | "copy" | "borrow" | "borrow-mutably";

const ACCESSES: [RegExp, Access][] = [
  [/ = move /, "move"],
  [/ = copy /, "copy"],
  [/ = &('\S+ )?mut /, "borrow-mutably"],
  [/ = &/, "borrow"],
];

export function accessAt(bodies: Body[], place: Node): Access | undefined {
  const texts = bodies.flatMap((body) =>
    body.pointsWithin(place).flatMap((point) => (sameRange(body.rangeOf(point)!, place) ? [point.text] : [])),
  );
  return texts.flatMap((text) => ACCESSES.find(([pattern]) => pattern.test(text))?.[1] ?? [])[0];
}

/** Whether a variable's type has a lifetime in it. A closure's does not show that. */
export function holdsBorrow(bodies: Body[], name: Node): boolean | undefined {
  const variable = variableAt(bodies, name.text, name);
  const local =
    variable &&
    bodies.find(({ variables }) => variables.get(variable.local) === variable)!.mir.locals.get(variable.local);
  return !local || /\{|\bimpl |\bdyn /.test(local.type) ? undefined : local.regions.length > 0;
}
