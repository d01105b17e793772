// Finding variables and their uses, and changing the code around them, for the rules in these folders.
import { bindingOf, bodyOwnerOf, LOOPS, mentionsOf, statementOf } from "../../syntax/expressions.js";
import type { Analysis } from "../../syntax/analyse.js";
import { contains, insertAt, replace, type Range, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";

export function lineOf({ lines }: Analysis, { start }: Range): number {
  return lines.lineAt(start);
}

/** The line break and indentation that start a statement beside this one. */
export function newLineAt({ source, start }: Node): string {
  const before = source.slice(source.lastIndexOf("\n", start - 1) + 1, start);
  return before.trim() ? " " : `\n${before}`;
}

/** Moves an expression into a `let` of its own, before its statement. */
export function intoVariable(expression: Node, wanted: string): TextEdit[] {
  const statement = statementOf(expression)!;
  const name = expression.source.includes(wanted) ? `${wanted}_here` : wanted;
  return [
    insertAt(statement.start, `let ${name} = ${expression.text};${newLineAt(statement)}`),
    replace(expression, name),
  ];
}

/** One more use of a variable, on a line of its own after a statement and its comment. */
export function useAfter(statement: Node, name: string): TextEdit {
  const comment = /^[ \t]*(\/\/.*|(?=\n))/.exec(statement.source.slice(statement.end, statement.end + 300))?.[0] ?? "";
  const lead = newLineAt(statement);
  const semicolon = /[;}]$/.test(statement.text) ? "" : ";";
  return insertAt(
    statement.end + (lead === " " || semicolon ? 0 : comment.length),
    `${semicolon}${lead}let _later = &${name};`,
  );
}

export function commentedOut(statement: Node): TextEdit {
  const endsLine = /^ *(\/\/.*)?(\n|$)/.test(statement.source.slice(statement.end));
  return replace(statement, `// ${statement.text.replaceAll("\n", " ")}${endsLine ? "" : "\n"}`);
}

export interface Let {
  node: Node;
  name: string;
  pattern: Node;
  value: Node;
}

/** Each `let name = value;`. */
export function simpleLets(root: Node): Let[] {
  return root.all("let_declaration").flatMap((node) => {
    const [pattern, value] = [node.child("pattern"), node.child("value")];
    return pattern?.is("identifier") && value ? [{ node, name: pattern.text, pattern, value }] : [];
  });
}

/** Each `name = value;`, with its statement as the node. */
export function assignments(root: Node): Let[] {
  return root.all("assignment_expression").flatMap((each) => {
    const [pattern, node] = [each.child("left")!, each.parent!];
    return pattern.is("identifier") && node.is("expression_statement")
      ? [{ node, name: pattern.text, pattern, value: each.child("right")! }]
      : [];
  });
}

export function statementsAfter(statement: Node): Node[] {
  return statement.parent!.parts.filter(({ start }) => start >= statement.end);
}

const usesByBinding = new WeakMap<Node, Map<string, Node[]>>();

/** Where the variable that is meant at a place is named, in order. */
export function usesOf(name: string, at: Node): Node[] {
  const binding = bindingOf(name, at);
  if (!binding) return [];
  const known = usesByBinding.get(binding) ?? new Map<string, Node[]>();
  usesByBinding.set(binding, known);
  if (!known.has(name)) {
    const [fn, pattern] = [bodyOwnerOf(at), binding.child("pattern")];
    const inStrings = fn
      .all("string_literal")
      .filter(({ text }) => text.includes(`{${name}}`) || text.includes(`{${name}:`));
    const uses = [...new Set([...mentionsOf(name, fn), ...inStrings])].filter(
      (use) => bindingOf(name, use) === binding && !(pattern && contains(pattern, use)),
    );
    known.set(
      name,
      uses.sort((a, b) => a.start - b.start),
    );
  }
  return known.get(name)!;
}

/** The next place where a variable is named: further down, or the same one on a loop's next turn. */
export function nextUse(use: Node): Node | undefined {
  const [loop, binding] = [use.closest(...LOOPS), bindingOf(use.text, use)];
  const later = usesOf(use.text, use).find(({ start }) => start >= use.end);
  return later ?? (loop && binding && !contains(loop, binding) ? use : undefined);
}

/** The variable that an expression starts from: `names` in `&names[0].trim()`. */
export function rootVariable(expression: Node | undefined): string | undefined {
  if (!expression || expression.is("identifier", "self")) return expression?.text;
  if (expression.is("generic_function")) return rootVariable(expression.child("function"));
  if (expression.is("struct_expression")) return rootVariable(expression.all("reference_expression")[0]);
  if (expression.is("call_expression")) {
    const callee = expression.child("function")!;
    const isMethod = (callee.child("function") ?? callee).is("field_expression");
    return rootVariable(isMethod ? callee : expression.child("arguments")!.childOfType("reference_expression"));
  }
  const isWrapper = /^(reference|field|index|unary|parenthesized|try)_expression$/.test(expression.type);
  return isWrapper ? rootVariable(expression.child("value") ?? expression.parts[0]) : undefined;
}

/** The outer variables that a closure names. */
export function capturesOf(closure: Node): Node[] {
  const names = new Set(closure.text.match(/\b[a-z_]\w*/g));
  return [...names].flatMap((name) => {
    const binding = bindingOf(name, closure);
    const use = binding && usesOf(name, closure).find((each) => contains(closure, each));
    return use
      ? (binding.child("pattern") ?? binding)
          .all("identifier", "self")
          .filter(({ text }) => text === name)
          .slice(0, 1)
      : [];
  });
}
