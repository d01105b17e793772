// Reads the arguments of well-known macros as the expressions that they are. Every offset stays as it was.
import { applyEdits, contains, type Range, type TextEdit } from "./text.js";
import { parse, type Node } from "./tree.js";

const withArgumentsParsed = new WeakMap<Node, Node>();

/** The `select!` or `join!` that a node is in. Either makes all its futures first, and keeps them side by side. */
export function sideBySide(node: Node): { call: Node; name: string; isSelect: boolean } | undefined {
  const call = node.closest("macro_invocation");
  const name = /(?:^|::)(select(?:_biased)?|(?:try_)?join)$/.exec(call?.child("macro")?.text ?? "")?.[1];
  return call && name ? { call, name: `${name}!`, isSelect: name.startsWith("select") } : undefined;
}

/** The future that each branch of a `select!` waits for, and the code that runs if it wins. */
export function selectBranches(call: Node): { future: Range; handler: Range }[] {
  const tokens = call.childOfType("token_tree")!.children.slice(1, -1);
  const arrows = tokens.filter(({ text }) => text === "=>");
  return arrows.flatMap((arrow, index) => {
    const head = tokens.filter(({ start }) => start >= (arrows[index - 1]?.end ?? 0) && start < arrow.start);
    const rest = head.slice(head.findLastIndex(({ text }) => text === "=") + 1);
    const future = rest.slice(0, (rest.findIndex(({ text }) => text === ",") + 1 || rest.length + 1) - 1);
    const after = tokens.filter(({ start }) => start >= arrow.end);
    const last = after[0]?.text.startsWith("{") ? after[0] : (after.find(({ text }) => text === ",") ?? after.at(-1));
    return rest.length < head.length && future.length > 0 && last
      ? [{ future: { start: future[0]!.start, end: future.at(-1)!.end }, handler: { start: arrow.end, end: last.end } }]
      : [];
  });
}

/** `select! { x = wait() => act(x), }` as the block `{ x = wait(); act(x); }`. */
function selectAsBlock(call: Node): TextEdit[] {
  const body = call.childOfType("token_tree")!;
  const as = ({ start, end }: Range, text: string): TextEdit => ({ start, end, text: text.padEnd(end - start) });
  const tokens = body.children;
  const isGuard = (index: number): boolean => tokens[index]!.text === "if" && tokens[index - 1]!.text === ",";
  return [
    as({ start: call.start, end: body.start }, ""),
    ...tokens.flatMap((token, index) =>
      token.text === "=>" || token.text === ","
        ? [as(token, ";")]
        : isGuard(index) || (token.text === "else" && tokens[index + 1]?.text === "=>")
          ? [as(token, "")]
          : [],
    ),
  ];
}

/** The same tree, with `println!(..)`, `vec![..]`, `select! {..}` and their like read as ordinary expressions. */
export function seeingIntoMacros(root: Node): Node {
  if (!withArgumentsParsed.has(root)) {
    const calls = (text: string): string =>
      text
        .replace(/\b(e?print(?:ln)?|format|write(?:ln)?|assert\w*|dbg|panic|(?:try_)?join)!\(/g, "$1 (")
        .replace(/\bvec!\[/g, "[    ");
    const selects = /\bselect/.test(root.source)
      ? root
          .all("macro_invocation")
          .filter((call) => sideBySide(call)?.isSelect && contains({ start: 0, end: root.source.length }, call))
      : [];
    const texts = new Set([calls(applyEdits(root.source, selects.flatMap(selectAsBlock))), calls(root.source)]);
    let chosen = root;
    for (const text of texts) {
      const tree = chosen === root && text !== root.source ? parse(root.source, text) : undefined;
      if (tree?.syntaxErrors.length === 0) chosen = tree;
    }
    withArgumentsParsed.set(root, chosen).set(chosen, chosen);
  }
  return withArgumentsParsed.get(root)!;
}
