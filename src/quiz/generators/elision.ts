// "How does the compiler read this signature?", on made-up code or a learner's own.
import { elisionSentences } from "../../explain/readings/result.js";
import { analyse, itemOf, type Analysis } from "../../syntax/analyse.js";
import type { Item } from "../../syntax/elision.js";
import { containerOf, declare, declaredBy, freshNames, nameOf, namesNear } from "../../syntax/items.js";
import { headerOf } from "../../syntax/lenders.js";
import { inputSlots } from "../../syntax/signature.js";
import { isElided, writeSlots, type Slot } from "../../syntax/slots.js";
import { code } from "../../syntax/wording.js";
import type { Random } from "../random.js";
import { withChoices, type Choice, type Draft } from "./choices.js";
import { THEMES, VERBS } from "./themes.js";

const REJECTED = "It is rejected (E0106).";

const RULES = {
  self: "Where `self` is borrowed, an elided result takes the lifetime of that borrow.",
  "only-input": "Exactly one parameter has a lifetime, and it has only one, so that goes to the result.",
  "several-inputs":
    "Without a borrow of `self`, elision needs exactly one parameter that has a lifetime, and only one lifetime in it. Two parameters are too many even if they share a name.",
};

function spelled(item: Item, names: Map<Slot, string>, fresh: string[]): string {
  const declared = [...new Set([...inputSlots(item.signature!).flatMap((slot) => names.get(slot) ?? []), ...fresh])];
  const writtenOut = [...declare(item.node, declared), ...writeSlots(names)].map((edit) => ({
    ...edit,
    names: [],
    rule: "input" as const,
  }));
  return code(headerOf({ ...item, writtenOut }), 300);
}

/** Undefined where the signature leaves nothing to ask, or leaves room for doubt. */
export function askAboutElision(
  analysis: Analysis,
  item: Item,
  random: Random,
): Omit<Draft, "code" | "compiles"> | undefined {
  const { node, signature } = item;
  if (
    !signature ||
    item.nested.length > 0 ||
    [...signature.parameters, signature.output].some(({ certain }) => !certain)
  )
    return undefined;
  const [inputs, outputs] = [inputSlots(signature).filter(isElided), signature.output.slots.filter(isElided)];
  const { source } = signature;
  const lenders = inputSlots(signature);
  if (outputs.length === 0 || lenders.some(({ name }) => !name)) return undefined;
  // A receiver such as `self: &&Self` is refused for a reason that the rules below do not give.
  if (source.rule === "unknown" || source.rule === "no-input" || (signature.receiver?.slots.length ?? 0) > 1)
    return undefined;
  const outer = containerOf(node) && declaredBy(containerOf(node)!)[0]?.text;
  const unused = freshNames([...namesNear(node), ...lenders.map(({ name }) => name!), outer ?? ""])();
  const holder = (slot: Slot): string => code(signature.parameters.find(({ slots }) => slots.includes(slot))!.name);
  const reading = (result: string, input = (slot: Slot): string => slot.name!): string =>
    spelled(
      item,
      new Map([
        ...inputs.map((slot) => [slot, input(slot)] as const),
        ...outputs.map((slot) => [slot, result] as const),
      ]),
      result === unused ? [unused] : [],
    );
  const ownsSelf = signature.receiver !== undefined && source.rule !== "self";
  const exception = ownsSelf ? ["A `self` that is taken by value does not count."] : [];
  const rule = [RULES[source.rule], ...exception].join(" ");
  const first = inputs[0]?.name;
  const wrong: Choice[] = [
    { text: REJECTED, feedback: `No name is needed here. ${rule}` },
    // Always offered, or the shortest signature would be the right one too often.
    ...(first && inputs.length > 1
      ? [{ text: reading(first, () => first), feedback: "Elided inputs never share a lifetime: each gets its own." }]
      : []),
    ...random.shuffle([
      ...lenders.map((slot) => ({
        text: reading(slot.name!),
        feedback: `Nothing ties the result to ${holder(slot)} in that way. ${rule}`,
      })),
      ...(outer
        ? [
            {
              text: reading(outer),
              feedback: `Being declared by the impl gives ${code(outer)} no claim on the result. ${rule}`,
            },
          ]
        : []),
    ]),
    ...random.shuffle([
      {
        text: reading("'static"),
        feedback: "In a function's result, an elided lifetime does not default to `'static`.",
      },
      {
        text: reading(unused),
        feedback: "An elided result never gets a new lifetime of its own: elision only passes on one from an input.",
      },
    ]),
  ];
  const isMethod = itemOf(analysis, containerOf(node)) !== undefined && signature.receiver !== undefined;
  return {
    topic: isMethod ? "methods" : "elision",
    level:
      [...inputs, ...outputs].some(({ kind }) => kind === "hidden") || ownsSelf || lenders.length > inputs.length
        ? "hard"
        : inputs.length > 1
          ? "medium"
          : "easy",
    kind: "signature",
    prompt: `How does the compiler read the signature of ${code(nameOf(node))}?`,
    explanation: [...elisionSentences(signature), ...("slot" in source ? exception : [rule])].join(" "),
    ...withChoices(random, "slot" in source ? reading(source.slot.name!) : REJECTED, wrong),
  };
}

export function elisionQuestion(random: Random): Draft | undefined {
  const { view, field, item, lists, texts, lifetimes } = random.pick(THEMES);
  const own = random.pick(lifetimes);
  const [text, other] = random.shuffle(texts) as [string, string];
  const list = random.pick(lists);
  const [one, held] = [item.toLowerCase(), view.toLowerCase()];
  const borrowed = [
    `${text}: &str`,
    random.pick([`${other}: &str`, `${other}: Option<&str>`, `${other}: &mut String`]),
    random.pick([`${list}: &[u32]`, `${list}: &mut Vec<u32>`, `${list}: &[&u32]`]),
    random.pick([`${one}: &${item}`, `${one}: &mut ${item}`]),
    random.pick([`${held}: ${view}`, `${held}: ${view}<'_>`, `${held}: &${view}`]),
  ];
  const receiver = random.pick(["", "", "", "", "&self", "&self", "&self", "&mut self", "&mut self", "self"]);
  const named = [
    [`${text}: &'a str`],
    [`${text}: &'a str`, `${other}: &'a str`],
    [`${list}: &'a [&'a u32]`],
    [`${text}: &'static str`],
    [`${text}: &'static str`, `${other}: &str`],
  ];
  const parameters = random.shuffle([
    ...(random.chance(0.2)
      ? random.pick(named)
      : random.sample(borrowed, random.pick(receiver.startsWith("&") ? [0, 1, 1, 1, 1, 2, 2, 2] : [1, 1, 1, 1, 2]))),
    ...random.sample(["limit: usize", "strict: bool", "tag: String"], random.integer(0, 1)),
  ]);
  const result = random.pick([
    "&str",
    "&str",
    "Option<&str>",
    `&${item}`,
    `Option<&${item}>`,
    "&[u32]",
    "Vec<&str>",
    "(&str, &str)",
    view,
    `${view}<'_>`,
    `Result<u32, &str>`,
  ]);
  const generics = parameters.some((parameter) => parameter.includes("'a ")) ? "<'a>" : "";
  const header = `fn ${random.pick(VERBS)}${generics}(${[receiver, ...parameters].filter(Boolean).join(", ")}) -> ${result}`;
  const definitions = [
    ...(new RegExp(`\\b${item}\\b`).test(header) ? [`struct ${item};`] : []),
    ...(receiver || header.includes(view) ? [`struct ${view}<${own}> {\n    ${field}: &${own} str,\n}`] : []),
  ];
  const body = receiver
    ? `impl<${own}> ${view}<${own}> {\n    ${header} {\n        todo!()\n    }\n}`
    : `${header} {\n    todo!()\n}`;
  const source = `${[...definitions, body].join("\n\n")}\n`;
  const analysis = analyse(source);
  const last = analysis.items.at(-1)!;
  // With one lifetime among the inputs, the simplest signature is the right one. A few of those are enough.
  if (inputSlots(last.signature!).length === 1 && random.chance(0.55)) return undefined;
  const asked = askAboutElision(analysis, last, random);
  return asked && { ...asked, code: source, compiles: analysis.errors.length === 0 };
}
