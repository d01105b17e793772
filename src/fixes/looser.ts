// Signatures that compile but ask more of their callers than they need.
import { siteOf } from "../facts/site.js";
import type { SnippetCheck } from "../snippet/check.js";
import type { Analysis } from "../syntax/analyse.js";
import type { Item } from "../syntax/elision.js";
import { containerOf, declaredBy, nameOf } from "../syntax/items.js";
import { inputSlots } from "../syntax/signature.js";
import { contains } from "../syntax/text.js";
import { extend, unedited } from "./attempt.js";
import { offer, type Candidate } from "./candidate.js";
import { COST } from "./costs.js";
import { checkAlone, checkTogether, type Checker } from "./search/trial.js";
import { toCandidates } from "./signatures/choices.js";
import { releases } from "./signatures/inputs.js";
import { withoutFields } from "./signatures/parameters.js";
import { resultSources } from "./signatures/result-sources.js";
import { outerLifetimes } from "./signatures/rewrite.js";
import { storesInto } from "./stores.js";

const MOST_ITEMS = 60;
const MOST_TRIED = 16;
const MOST_NOTES = 2;

export interface Loosening {
  candidate: Candidate;
  source: string;
}

function looserSignatures(analysis: Analysis, item: Item): Candidate[] {
  const body = item.node.child("body");
  // A body that proves nothing about its result accepts any signature.
  if (
    !body ||
    containerOf(item.node)?.child("trait") ||
    containerOf(item.node)?.is("trait_item") ||
    /\b(unsafe|todo!|unimplemented!)|^\{\s*(loop \{\s*\}|panic!.*)?\s*\}$/.test(body.text)
  )
    return [];
  const outer = outerLifetimes(analysis, item.node);
  const freed = resultSources(analysis, item).filter(
    ({ move, ties }) =>
      move === "free-from-self" &&
      [...ties].every(([slot, name]) => outer.includes(name) && item.signature!.output.slots.includes(slot)),
  );
  const inputs = inputSlots(item.signature!);
  const released = releases(analysis, item).filter(({ move, ties }) => {
    const [slot] = ties.keys();
    const isShared =
      item.signature!.output.slots.some(({ name }) => name === slot!.name) &&
      inputs.filter(({ name }) => name === slot!.name).length > 1;
    return (
      move === "release-forever" ||
      (move === "release-input" &&
        isShared &&
        ties.size === 1 + item.signature!.output.slots.filter((each) => ties.get(each) === slot!.name).length)
    );
  });
  return toCandidates(analysis, item, [...freed, ...released]);
}

/** A `PhantomData` lifetime that no parameter anywhere is tied to. */
function idlePhantom(analysis: Analysis, { node, types }: Item): Candidate[] {
  const marker = node
    .all("field_declaration")
    .find((field) => /^(\w+::)*PhantomData<&'\w+ (\(\)|str|u8)>$/.test(field.child("type")!.text));
  const slot = marker && types.slots.find((each) => contains(marker, each.node));
  if (
    !marker ||
    !slot ||
    types.slots.filter(({ name }) => name === slot.name).length > 1 ||
    declaredBy(node).length !== 1 ||
    /\*(const|mut) |NonNull|unsafe/.test(node.source)
  )
    return [];
  const stores = storesInto(analysis.root, node).filter(({ type }) => type === marker.child("type"));
  const isTied = stores.some(({ value }) =>
    analysis.items.some(
      (item) => item.signature && contains(item.node, value) && inputSlots(item.signature).length > 0,
    ),
  );
  if (stores.length === 0 || isTied) return [];
  const edits = withoutFields(analysis, [marker, ...stores.map(({ value }) => value.parent!)]);
  return [
    offer("drop-parameter", COST.removeMarker, {
      edits,
      summary: `Remove the marker and its lifetime from \`${nameOf(node)}\`.`,
      blame: [marker],
      subject: node,
    }),
  ];
}

export async function findLooser(analysis: Analysis, check: SnippetCheck, compiler: Checker): Promise<Loosening[]> {
  const site = siteOf(analysis, [], check.unjudged);
  const attempts = analysis.items
    .slice(0, MOST_ITEMS)
    .flatMap((item) =>
      item.signature
        ? looserSignatures(analysis, item)
        : item.node.is("struct_item")
          ? idlePhantom(analysis, item)
          : [],
    )
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_TRIED)
    .flatMap((candidate) => extend(unedited(analysis.source), site, [candidate]) ?? []);
  const outcomes = attempts.length > 1 ? await checkTogether(attempts, check.scaffold, compiler) : undefined;
  const hopeful =
    attempts.length > 1 ? attempts.filter((_, index) => outcomes?.[index]!.errors.length === 0) : attempts;
  const found: Loosening[] = [];
  for (const { source, steps } of hopeful) {
    const { candidate } = steps[0]!;
    if (found.length === MOST_NOTES || found.some((each) => each.candidate.subject === candidate.subject)) continue;
    const outcome = await checkAlone(source, check.scaffold, compiler);
    if (outcome?.errors.length === 0 && outcome.causedErrors === 0) found.push({ candidate, source });
  }
  return found;
}
