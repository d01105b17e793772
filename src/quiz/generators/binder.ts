// "Which declaration does this name bind to?", on made-up code or a learner's own.
import { analyse, type Analysis } from "../../syntax/analyse.js";
import type { Declaration } from "../../syntax/binders.js";
import { ITEMS, containerOf } from "../../syntax/items.js";
import { contains, type Range } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import type { Random } from "../random.js";
import { binderProgram } from "./binder-programs.js";
import { withChoices, type Draft } from "./choices.js";

const UNBOUND = "None: no declaration of it can be used there.";

/** The innermost item that starts afresh: unlike a method, it inherits no lifetime from around it. */
function freestandingItemAround(node: Node): Node | undefined {
  if (ITEMS.includes(node.type) && !containerOf(node)) return node;
  return node.parent ? freestandingItemAround(node.parent) : undefined;
}

export function askAboutBinder(
  { declarations, lines, source, root }: Analysis,
  use: Range,
  random: Random,
): Omit<Draft, "code" | "compiles"> | undefined {
  const name = source.slice(use.start, use.end);
  const line = lines.lineAt(use.start);
  const bound = declarations.find(({ uses }) => uses.some(({ start }) => start === use.start));
  const others = random
    .shuffle(declarations.filter((each) => each !== bound))
    .sort((a, b) => Number(b.name === name) - Number(a.name === name));
  if (others.length === 0) return undefined;
  const item = freestandingItemAround(root.covering(use));
  const isCutOff = ({ scope, node }: Declaration): boolean =>
    contains(scope, use) && item !== undefined && !contains(item, node);
  const place = ({ binder, node }: Declaration): string => `the ${code(binder)} on line ${lines.lineAt(node.start)}`;
  const label = (each: Declaration): string => `The ${code(each.name)} of ${place(each)}.`;
  const whyNot = (each: Declaration): string => {
    if (isCutOff(each))
      return `Line ${line} is in an item nested inside that one, and a nested item cannot use the lifetimes around it.`;
    if (!contains(each.scope, use))
      return `That declaration means nothing outside its own ${code(each.binder)}, which ends on line ${lines.lineAt(each.scope.end - 1)}.`;
    return each.name === name
      ? "A declaration further in has the same name."
      : "That one is in scope, but it has another name.";
  };
  const outer = others.find((each) => each.name === name && isCutOff(each));
  const wrong = [
    ...(bound ? [{ text: UNBOUND, feedback: `Line ${line} is within ${place(bound)}, which declares it.` }] : []),
    ...others.map((each) => ({ text: label(each), feedback: whyNot(each) })),
  ];
  const namesakes = others.filter((each) => each.name === name);
  const hasNamesakeBetween =
    bound && namesakes.some(({ node }) => node.start > bound.node.start && node.start < use.start);
  const isOnSameLine = bound && lines.lineAt(bound.node.start) === line;
  const whyUnbound = outer
    ? `${code(name)} is declared by ${place(outer)}, but line ${line} is in a nested item, which has to declare its own lifetimes (E0401).`
    : `Nothing around line ${line} declares ${code(name)} (E0261). A name that is declared on one item means nothing in another.`;
  return {
    topic: "binders",
    level: bound?.binder === "for" || outer ? "hard" : !bound || hasNamesakeBetween ? "medium" : "easy",
    kind: "binder",
    prompt: `Which declaration does the ${isOnSameLine ? "last " : ""}${code(name)} on line ${line} bind to?`,
    explanation: bound
      ? `A lifetime's name binds to the declaration whose scope it is in: here ${place(bound)}, which reaches to line ${lines.lineAt(bound.scope.end - 1)}. The same name declared elsewhere is another lifetime.`
      : whyUnbound,
    ...withChoices(random, bound ? label(bound) : UNBOUND, wrong),
  };
}

export function binderQuestion(random: Random): Draft | undefined {
  const { source, useAt } = binderProgram(random);
  const analysis = analyse(source);
  const use = analysis.root.all("lifetime").find(({ start }) => start === useAt)!;
  const isBound = analysis.declarations.some(({ uses }) => uses.includes(use));
  const asked = askAboutBinder(analysis, use, random);
  return asked && { ...asked, code: source, compiles: isBound };
}
