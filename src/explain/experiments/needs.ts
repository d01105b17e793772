// What the experiments show of each written lifetime and bound: that it is needed, and by which line, or does nothing.
import { itemOf, type Analysis } from "../../syntax/analyse.js";
import { DATA_TYPES, declaredBy, nameOf } from "../../syntax/items.js";
import { needlessLifetimes } from "../../syntax/needless.js";
import { contains } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import type { Need } from "../explanation.js";
import type { Result } from "./laboratory.js";
import { declarationOf, type LifetimeChange } from "./lifetime-changes.js";

/** A marker is there to keep a borrow that no field holds. One that no reference or pointer goes with keeps none. */
function isIdleMarker(analysis: Analysis, { item, at }: LifetimeChange): boolean {
  if (/\*(const|mut) |NonNull|\bunsafe\b/.test(analysis.source)) return false;
  const index = at.parent!.parent!.parts.indexOf(at.parent!);
  const given = analysis.root
    .all("generic_type")
    .filter((type) => type.child("type")!.text === nameOf(item))
    .flatMap((type) => type.child("type_arguments")!.parts[index] ?? []);
  const isTied = given.some((argument) =>
    argument.text === "'_"
      ? argument.closest("function_item")?.child("return_type")?.all("lifetime").includes(argument)
      : declarationOf(analysis, argument)?.uses.some(
          (use) => !contains(item, use) && !given.some(({ start }) => start === use.start),
        ),
  );
  const isReturnedBare = analysis.items.some(({ signature }) =>
    signature?.output.slots.some(({ kind, node }) => kind === "hidden" && node.text === nameOf(item)),
  );
  return !isTied && !isReturnedBare;
}

function effectOf(analysis: Analysis, change: LifetimeChange, { errors }: Result): Need["effect"] {
  if (errors.length > 0) return "needed";
  if (change.kind === "phantom") return isIdleMarker(analysis, change) ? "nothing" : "not-here";
  const boxed = change.at.parent!.parent!.parent;
  const isDefault = change.names[0] === "+ 'static" && /^(Box|Rc|Arc)<dyn /.test(boxed?.text ?? "");
  if (change.kind !== "without") return isDefault ? "elidable" : "not-here";
  const declaration = declarationOf(analysis, change.at)!;
  const item = itemOf(analysis, change.item)!;
  if (declaration.uses.length === 0) return "nothing";
  if (change.item.is("impl_item")) return declaration.uses.length === 1 ? "elidable" : "not-here";
  if (!needlessLifetimes(analysis, item).includes(declaration)) return "not-here";
  // Beside another lifetime, one that is used once still says that the two differ.
  return declaration.uses.length > 1 || declaredBy(change.item).length > 1 ? "elidable" : "nothing";
}

function sentenceFor(
  { lines }: Analysis,
  change: LifetimeChange,
  { objection }: Result,
  effect: Need["effect"],
): string {
  const [first, second] = change.names.map((name) => code(name)) as [string, string];
  const owner = change.item.is("impl_item")
    ? `the impl on line ${lines.lineAt(change.item.start)}`
    : code(nameOf(change.item));
  const [line, rejected] = [lines.lineAt(change.at.start), `line ${objection.line} is rejected${objection.code}`];
  if (change.kind === "merged")
    return effect === "needed"
      ? `Both ${first} and ${second} are needed on ${owner}: with one lifetime for both, ${rejected}.`
      : `Nothing here needs ${first} and ${second} on ${owner} to differ, though a caller that is not shown might.`;
  if (change.kind === "in-body" && effect !== "needed")
    return `${first} on line ${line} only has the compiler check that the value is good for that long. It makes nothing live longer, and the code compiles without it.`;
  const subject =
    change.kind === "bound"
      ? `The bound ${first} on line ${line}`
      : change.kind === "in-body"
        ? `${first} on line ${line}`
        : `${first} on ${owner}`;
  if (effect === "needed") return `${subject} is needed: without it, ${rejected}.`;
  if (effect === "elidable")
    return `${subject} only spells out what ${change.item.is("impl_item") ? "`'_` would say" : "elision would fill in"}.`;
  if (effect === "not-here") return `${subject} can be taken away, and the code shown still compiles.`;
  return `${subject} does nothing: ${change.kind === "phantom" ? "its marker is tied to no borrow" : "it links nothing to anything else"}, and the code compiles without it.`;
}

export interface Finding extends Omit<Need, "kind" | "change" | "isInReason"> {
  change: LifetimeChange;
  result: Result;
}

export function findingsOn(analysis: Analysis, changes: LifetimeChange[], results: Map<unknown, Result>): Finding[] {
  const all = changes.flatMap((change): Finding[] => {
    const result = results.get(change);
    if (!result) return [];
    const effect = effectOf(analysis, change, result);
    const [line, neededBy] = [analysis.lines.lineAt(change.at.start), result.objection.line || null];
    return [
      {
        names: change.names,
        line,
        effect,
        neededBy,
        sentence: sentenceFor(analysis, change, result, effect),
        change,
        result,
      },
    ];
  });
  // A lifetime that has to differ from another does something, even if it needs no name; and an impl's are its type's.
  const isSpokenFor = ({ change, effect }: Finding): boolean =>
    change.kind === "without" &&
    all.some(
      (other) =>
        other.change !== change &&
        ((other.change.kind === "merged" &&
          other.effect === "needed" &&
          other.change.item === change.item &&
          other.names.includes(change.names[0]!)) ||
          (change.item.is("impl_item") &&
            effect !== "needed" &&
            other.change.item.is(...DATA_TYPES) &&
            nameOf(other.change.item) === nameOf(change.item))),
    );
  return all.filter((finding) => !isSpokenFor(finding));
}
