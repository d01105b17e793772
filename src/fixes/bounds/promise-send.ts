// Says of a trait object, or of a trait method's type parameter, that it may go to another thread.
// - fn start(job: Box<dyn FnOnce()>) { std::thread::spawn(job); }
// + fn start(job: Box<dyn FnOnce() + Send>) { std::thread::spawn(job); }
import type { FaultOf } from "../../facts/fault.js";
import type { Analysis } from "../../syntax/analyse.js";
import { addBound, withBounds } from "../../syntax/bounded-types.js";
import { FUNCTIONS, baseName, containerOf, genericsOf, nameOf } from "../../syntax/items.js";
import { insertAt } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { offer, type Candidate, type Edit } from "../candidate.js";
import { COST } from "../costs.js";

/** A method's type parameter has to get the bound in its trait too, and so in every impl. */
function boundEverywhere({ root }: Analysis, fault: FaultOf<"not-send">): Candidate[] {
  const name = fault.type?.replace(/^&(mut )?/, "");
  const index = genericsOf(fault.fn).findIndex((entry) => entry.child("name")?.text === name);
  const trait = baseName(containerOf(fault.fn)?.child("trait"));
  if (index < 0 || !trait) return [];
  const edits = root
    .all(...FUNCTIONS)
    .filter(
      (fn) =>
        nameOf(fn) === nameOf(fault.fn) &&
        baseName(containerOf(fn)?.child("trait") ?? containerOf(fn)?.child("name")) === trait,
    )
    .flatMap((fn) => genericsOf(fn)[index] ?? [])
    .map((entry) => insertAt(entry.end, `${entry.child("bounds") ? " +" : ":"} ${fault.trait}`));
  const summary = `Add the bound ${code(`${name}: ${fault.trait}`)}, in the trait and in each impl.`;
  return [offer("add-bound", COST.promiseSend, { edits, summary, blame: [genericsOf(fault.fn)[index]!] })];
}

export const promiseSend: Edit = ({ analysis }, fault) => {
  if (fault.kind === "not-send" && /^&?\w+$/.test(fault.type ?? "")) return boundEverywhere(analysis, fault);
  const name = fault.kind === "not-send" && /^\(?dyn (?:for<.*?> )?(?:\w+::)*(\w+)/.exec(fault.type ?? "")?.[1];
  const objects = analysis.root
    .all("dynamic_type")
    .filter(({ text }) => new RegExp(`^dyn (\\w+::)*${name}\\b`).test(text));
  if (!name || objects.length === 0) return [];
  // A shared value needs both, and `?` converts into a boxed error only with both.
  const needsBoth =
    fault.trait === "Sync" ||
    name === "Error" ||
    objects.some((each) => /^Arc</.test(each.closest("generic_type")?.text ?? ""));
  const bounds = needsBoth ? ["Send", "Sync"] : ["Send"];
  const trait = analysis.root.all("trait_item").find((each) => nameOf(each) === name);
  const onTrait = trait && [
    trait.child("bounds")
      ? insertAt(trait.child("bounds")!.end, ` + ${bounds.join(" + ")}`)
      : insertAt((trait.child("type_parameters") ?? trait.child("name")!).end, `: ${bounds.join(" + ")}`),
  ];
  const onObjects = objects.flatMap((object) => {
    const lacking = bounds.filter((bound) => !withBounds(object).bounds.some(({ text }) => text === bound));
    return lacking.length > 0 ? addBound(object, lacking.join(" + ")) : [];
  });
  const summary = `Require ${code(bounds.join(" + "))} of every ${code(name)}${trait ? "" : " object"}: a \`dyn\` type has only the traits that are written for it.`;
  return [
    offer("add-bound", COST.promiseSend, {
      edits: onTrait ?? onObjects,
      summary,
      blame: [objects[0]!],
      changesTypes: true,
    }),
  ];
};
