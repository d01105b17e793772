import { accessAt, holdsBorrow } from "../../../facts/access.js";
import { around } from "../../../fixes/statements.js";
import { bindingOf, boundNames, mentionsOf, statementsAround } from "../../../syntax/expressions.js";
import { contains, insertAt } from "../../../syntax/text.js";
import type { Node } from "../../../syntax/tree.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, type Claim, type Experiment, type ReasonRule, type Scene } from "../claim.js";
import { assignments, capturesOf, lineOf, rootVariable, statementsAfter, useAfter, usesOf } from "../places.js";

const SUMMARY = "A borrow lasts until its last use, and not to the end of the scope";

/** Each variable that a `let`, an `if let` or an arm binds, with the statements that can see it. */
function holders({ root }: Scene): { variable: Node; value: Node; scope: Node[] }[] {
  return root.all("let_declaration", "let_condition", "match_arm").flatMap((node) => {
    const value = (node.is("match_arm") ? node.closest("match_expression")! : node).child("value");
    const body = node.is("match_arm")
      ? node.child("value")
      : (node.parent!.child("consequence") ?? node.parent!.child("body"));
    const scope = node.is("let_declaration") ? statementsAfter(node) : body?.is("block") ? body.parts : [];
    return value && scope.length > 0
      ? boundNames(node.child("pattern")).map((variable) => ({ variable, value, scope }))
      : [];
  });
}

function beforeConflict(scene: Scene, variable: Node, value: Node, scope: Node[]): Claim[] {
  const { analysis, bodies } = scene;
  const name = variable.text;
  const owners = value.is("closure_expression")
    ? capturesOf(value).map(({ text }) => text)
    : [rootVariable(value) ?? []].flat();
  if (owners.length === 0 || holdsBorrow(bodies, variable) === false) return [];
  const lastUse = usesOf(name, scope[0]!).at(-1);
  const free = scope.filter(
    (each) =>
      each.end > (lastUse ?? variable).end &&
      (!lastUse || !contains(each, lastUse)) &&
      owners.some((owner) => mentionsOf(owner, each).length > 0),
  );
  const last = free.findLast((each) => /[;}]$/.test(each.text));
  if (!last) return [];
  const before = scope[scope.indexOf(free[0]!) - 1];
  return [
    {
      at: variable,
      names: [name, ...owners],
      near: free.slice(0, 2),
      // Printing the result at the end is how any example closes.
      ...(free.every(({ text }) => /^(println|assert\w*)!/.test(text)) && { surprise: 1 }),
      experiment: {
        change: `Use ${code(name)} again after line ${analysis.lines.lineAt(last.end - 1)}`,
        edits: [useAfter(last, name)],
        codes: CONFLICTS,
      },
      ...(before && {
        harmless: {
          change: `Use ${code(name)} again before line ${lineOf(analysis, free[0]!)}`,
          edits: [useAfter(before, name)],
        },
      }),
      words({ line, at, owner, rejected }) {
        if (!owner || !owners.includes(owner) || line < lineOf(analysis, free[0]!)) return undefined;
        return {
          summary: `${SUMMARY}, so ${code(name)} is done with ${code(owner)} before line ${line}.`,
          detail: `${code(name)} is ${lastUse ? `last used on line ${lineOf(analysis, lastUse)}` : "never used"}. It is still in scope after that, but it no longer holds anything up. This is called non-lexical lifetimes. Use ${code(name)} after line ${line}, and ${rejected}.`,
          borrows: [value, at],
          marks: [
            [lastUse, `last use of ${name}`],
            [at, `${owner} is free again`],
          ],
        };
      },
    },
  ];
}

/** `let view; { let text = make(); view = &text; show(view); }` */
function beforeDrop({ analysis, root }: Scene): Claim[] {
  return assignments(root).flatMap(({ node, name, pattern, value }): Claim[] => {
    const owner = rootVariable(value);
    const [own, lent] = [bindingOf(name, node), owner ? bindingOf(owner, node) : undefined];
    const block = lent && statementsAround(lent).find((each) => each.parent === own?.parent && each !== lent);
    const lastUse = usesOf(name, pattern).at(-1);
    if (!block || !lastUse || !contains(block, lastUse)) return [];
    const end = { start: lent.parent!.end - 1, end: lent.parent!.end };
    return [
      {
        at: node,
        names: [name, owner!],
        near: [end],
        experiment: {
          change: `Use ${code(name)} again after line ${analysis.lines.lineAt(block.end - 1)}`,
          edits: [useAfter(block, name)],
          codes: ["E0597"],
        },
        words: ({ rejected }) => ({
          summary: `${SUMMARY}: ${code(name)} is never used after ${code(owner!)} is dropped.`,
          detail: `${code(name)} stays in scope past line ${lineOf(analysis, end)}, but a reference that is never read again can do no harm. Use it after that line, and ${rejected}.`,
          borrows: [value],
          marks: [
            [lastUse, `last use of ${name}`],
            [end, `${owner} is dropped`],
          ],
        }),
      },
    ];
  });
}

/** `match hits.get_mut(key) { Some(count) => .., None => { hits.insert(key, 1); } }` */
function inOtherBranch({ analysis, root, bodies }: Scene): Claim[] {
  return root.all("match_expression", "if_expression").flatMap((node): Claim[] => {
    const test = node.child("condition")?.is("let_condition") ? node.child("condition") : undefined;
    const value = (test ?? node).child("value");
    const branches = test
      ? [
          { pattern: test.child("pattern"), body: node.child("consequence") },
          { pattern: undefined, body: node.child("alternative") },
        ]
      : (node.child("body")?.parts ?? []).map((arm) => ({ pattern: arm.child("pattern"), body: arm.child("value") }));
    const holderIn = (pattern: Node | undefined): Node | undefined =>
      boundNames(pattern).find((name) => holdsBorrow(bodies, name));
    const [owner, holding] = [rootVariable(value), branches.find(({ pattern }) => holderIn(pattern))];
    if (!owner || !holding?.body) return [];
    const isChange = (use: Node): boolean =>
      [use, use.parent!].some((each) => accessAt(bodies, each) === "borrow-mutably");
    const change = branches
      .flatMap(({ pattern, body }) => (body && !holderIn(pattern) ? mentionsOf(owner, body) : []))
      .find(isChange);
    const call = change?.closest("call_expression");
    if (!change || !call) return [];
    const [name, line] = [holderIn(holding.pattern)!.text, lineOf(analysis, change)];
    const { body } = holding;
    const edits = body.is("block")
      ? [insertAt(body.start + 1, ` ${call.text};`)]
      : around(body, `{ ${call.text}; `, " }");
    const claim = (experiment?: Experiment): Claim => ({
      at: node,
      names: [name, owner, ...(value!.text.match(/\w+(?=\()/g) ?? [])],
      near: [change],
      ...(experiment && { experiment }),
      words: ({ rejected }) => ({
        summary: `A borrow lasts only where it can still be used, and the branch on line ${line} has no ${code(name)}, so ${code(owner)} is free there.`,
        detail: `The borrow checker follows each branch by itself, which is part of non-lexical lifetimes.${experiment ? ` Make the same change before ${code(name)} is used, and ${rejected}.` : ""}`,
        borrows: [value, change],
        marks: [[change, `${owner} is free on this branch`]],
      }),
    });
    return [
      claim({ change: `Also call ${code(call.text, 50)} before ${code(name)} is used`, edits, codes: CONFLICTS }),
      claim(),
    ];
  });
}

/** `let top = &names[0]; show(top); names.clear();` */
export const lastUse: ReasonRule = {
  id: "last-use",
  surprise: 2.8,
  cues: /still|scope|alive|only one|two|both|immutabl|mutabl|mutat|&mut|same time|while|outli|long enough|whole|\barm\b/gi,
  claims: (scene) => [
    ...holders(scene).flatMap(({ variable, value, scope }) => beforeConflict(scene, variable, value, scope)),
    ...beforeDrop(scene),
    ...inOtherBranch(scene),
  ],
};
