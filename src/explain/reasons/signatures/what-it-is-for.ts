// "What is this `'a` for?", answered from the experiments on each written lifetime.
import { itemOf } from "../../../syntax/analyse.js";
import { calleeName } from "../../../syntax/expressions.js";
import { DATA_TYPES, nameOf } from "../../../syntax/items.js";
import { lendersOf } from "../../../syntax/lenders.js";
import { code, codeList, listOf } from "../../../syntax/wording.js";
import type { Finding } from "../../experiments/needs.js";
import type { Claim, ReasonRule, Scene, Words } from "../claim.js";

type Teller = (finding: Finding, scene: Scene) => Words | undefined;

const twoLifetimes: Teller = ({ change: { kind, item }, names, effect, result: { objection } }, { analysis, root }) => {
  if (kind !== "merged") return undefined;
  const [both, name] = [codeList(names), code(nameOf(item))];
  const lenders = itemOf(analysis, item)!.signature && lendersOf(analysis, itemOf(analysis, item)!);
  const sources = lenders?.unrelated.length ? lenders.direct.map((each) => each.name) : [];
  const why =
    sources.length > 0
      ? `they say that the result of ${name} borrows from ${codeList(sources)} alone`
      : `they keep the two borrows of ${name} apart`;
  if (effect !== "needed")
    return {
      summary: `The code shown does not need both ${both}, though ${why}.`,
      detail:
        "It compiles with one lifetime too. Two matter only when something keeps what comes from one borrow after the other has ended, which a caller that is not shown might do.",
    };
  const statement = root.covering(objection.at).closest("let_declaration", "expression_statement", "block");
  return {
    summary: `Both ${both} are needed, because ${why}.`,
    detail: `What comes from one can then be used after the other has ended. With one lifetime for both, it is tied to ${/^&\w+$/.test(objection.text) ? `${code(objection.text.slice(1))} too` : "the shorter"}, and ${objection.rejected} on line ${objection.line}.`,
    borrows: statement?.is("block") ? [objection.at] : (statement?.all("reference_expression") ?? []),
    marks: [[objection.at, "needs the two to differ"]],
  };
};

const needless: Teller = ({ change: { kind, item, at }, names: [name], effect }) => {
  if (effect !== "nothing" && effect !== "elidable") return undefined;
  const subject = `${code(name!)} on ${item.is("impl_item") ? "the impl" : code(nameOf(item))}`;
  const isInResult = item
    .child("return_type")
    ?.all("lifetime")
    .some(({ text }) => text === name);
  if (effect === "elidable")
    return item.is("impl_item")
      ? undefined
      : {
          summary: `${subject} only spells out what elision would fill in.`,
          detail: `${isInResult ? "It ties the result to that one input" : "It gives that input a lifetime of its own"}, as the compiler does by itself. Without it the signature means exactly the same.`,
          marks: [[at, `the same without ${name}`]],
        };
  return {
    summary: `${subject} does nothing, because ${kind === "phantom" ? "its marker is tied to no borrow" : "it links no input to an output"}.`,
    detail:
      kind === "phantom"
        ? "A `PhantomData` holds no data, and nothing says what this one borrows, so the compiler is free to choose. The code compiles without the lifetime and its marker."
        : "Neither the result nor another input shares it, so it is redundant. Without it the signature means exactly the same.",
    marks: [[at, `${name} does nothing`]],
  };
};

const heldBorrow: Teller = ({ change: { kind, item }, names: [name], effect, result }, { analysis, root }) => {
  if (kind !== "without" || effect !== "needed" || !item.is(...DATA_TYPES)) return undefined;
  const slots = itemOf(analysis, item)!.types.slots.filter((slot) => slot.name === name);
  const fields = slots.flatMap(
    ({ node }) => (node.closest("enum_variant") ?? node.closest("field_declaration"))?.child("name")?.text ?? [],
  );
  const type = code(nameOf(item));
  const made = root
    .all("struct_expression", "call_expression")
    .filter((each) => each.text.startsWith(nameOf(item)) && !each.closest("impl_item"));
  return {
    summary: `${code(name!)} says that ${type} borrows ${fields.length > 0 ? `what is in ${codeList(fields)}` : "its data"}, so that no ${type} can be used after that data is gone.`,
    detail: `It is a name for that borrow, which the compiler follows wherever the value goes. It makes nothing live longer. Elision does not apply to fields, so without it ${result.objection.rejected}.`,
    borrows: made[0]?.all("reference_expression") ?? [],
    marks: [[slots[0]?.node, `borrowed for ${name}`]],
  };
};

const tiedResult: Teller = (
  { change: { kind, item }, names: [name], effect, result: { objection } },
  { analysis, root },
) => {
  const fn = itemOf(analysis, item);
  if (kind !== "without" || effect !== "needed" || !fn?.signature) return undefined;
  const { lifetimes, direct, through, unrelated } = lendersOf(analysis, fn);
  const sources = [
    ...direct.map((each) => code(each.name)),
    ...through.map((each) => `the data that ${code(each.name)} borrows`),
  ];
  const without = `Without it, ${objection.rejected} on line ${objection.line}.`;
  const sharing = fn.signature.parameters
    .filter(({ slots }) => slots.some((slot) => slot.name === name))
    .map((each) => each.name);
  if (!lifetimes.includes(name!))
    return sharing.length > 1
      ? {
          summary: `${code(name!)} links ${codeList(sharing)}, so that a borrow from one may be kept in the other.`,
          detail: without,
        }
      : undefined;
  if (sources.length === 0)
    return {
      summary: `No input of ${code(nameOf(item))} has ${code(name!)}, so each caller may choose it, up to \`'static\`.`,
      detail: `The body therefore has to return something that is valid for any lifetime. ${without}`,
    };
  const call = root.all("call_expression").find((each) => calleeName(each) === nameOf(item));
  return {
    summary: `${code(name!)} tells callers that the result of ${code(nameOf(item))} may borrow from ${listOf(sources, "or")}${
      unrelated.length > 0
        ? `, and not from ${codeList(
            unrelated.map((each) => each.name),
            "or",
          )}`
        : ""
    }.`,
    detail: `Callers see only the signature, and may keep the result for as long as ${sources.length > 1 ? "all of those are" : "that is"} valid. It makes nothing live longer. ${without}`,
    borrows: call?.all("reference_expression") ?? [],
  };
};

const bound: Teller = ({ change: { kind, at }, names: [written], effect, result: { objection } }) => {
  if (kind !== "bound" || effect !== "needed") return undefined;
  const [subject, lifetime] = [written!.split(":")[0]!, code(at.text)];
  const meaning = written!.startsWith("+")
    ? at.text === "'static"
      ? "says that the value holds no borrow that can end"
      : `lets the value hold borrows, as long as they last for ${lifetime}`
    : subject.startsWith("'")
      ? `says that ${code(subject)} lasts at least as long as ${lifetime}, so that it can be used in its place`
      : `says that any borrow inside ${code(subject)} lasts for ${lifetime}`;
  return {
    summary: `The bound ${code(written!)} ${meaning}.`,
    detail: `Line ${objection.line} relies on that. Without the bound, ${objection.rejected}.`,
    marks: [[objection.at, `needs ${written}`]],
  };
};

const ASKS_WHAT_FOR =
  /\bfor\s*(\?|$|lol|here)|what (is|does|do|'?s)\b|\bwhats\b|\bpoint\b|buying|mean|purpose|\bneed|necessary|annotation|lifetime/gi;

/** Rules like the others, whose experiments have been made already. */
export function whatItIsFor(findings: Finding[]): ReasonRule[] {
  const rule = (id: string, surprise: number, cues: RegExp, tell: Teller): ReasonRule => ({
    id,
    surprise,
    cues,
    claims: (scene) =>
      findings.flatMap((finding): Claim[] => {
        const { change, names, result } = finding;
        const words = tell(finding, scene);
        const experiment = Object.assign(change, { codes: result.errors.map((error) => error.code) });
        return words
          ? [
              {
                at: change.at,
                names: [...names.flatMap((name) => name.match(/'\w+/g) ?? []), nameOf(change.item)],
                experiment,
                words: () => words,
              },
            ]
          : [];
      }),
  });
  return [
    rule("two-lifetimes", 2.5, /both|\btwo\b|\bone\b|single|\bneed|separate|just be|second/gi, twoLifetimes),
    rule(
      "needless-lifetime",
      2,
      /buying|point|for\?|\bneed|necessary|redundant|useless|\bdo(es|ing)?\b|remov|without|delet|clippy|differen/gi,
      needless,
    ),
    rule("held-borrow", 1, new RegExp(`${ASKS_WHAT_FOR.source}|struct`, "gi"), heldBorrow),
    rule("tied-result", 1.2, ASKS_WHAT_FOR, tiedResult),
    rule("lifetime-bound", 1.5, new RegExp(`${ASKS_WHAT_FOR.source}|bound|\\+ ?'\\w+|'\\w+: ?'\\w+`, "gi"), bound),
  ];
}
