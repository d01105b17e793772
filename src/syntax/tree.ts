import { parsedNodes } from "./grammar.js";
import type { Range } from "./text.js";

/** A syntax node in plain JavaScript: each read of a native node crosses into C, so the tree is copied once. */
export class Node implements Range {
  readonly children: Node[] = [];

  constructor(
    readonly type: string,
    readonly named: boolean,
    readonly field: string | undefined,
    readonly start: number,
    readonly end: number,
    readonly parent: Node | undefined,
    readonly source: string,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** The named children, less comments and attributes. */
  get parts(): Node[] {
    return this.children.filter((child) => child.named && !child.is("line_comment", "block_comment", "attribute_item"));
  }

  is(...types: string[]): boolean {
    return types.includes(this.type);
  }

  child(field: string): Node | undefined {
    return this.children.find((child) => child.field === field);
  }

  childOfType(...types: string[]): Node | undefined {
    return this.children.find((child) => types.includes(child.type));
  }

  /** This node or its nearest ancestor of one of the types. */
  closest(...types: string[]): Node | undefined {
    if (this.is(...types)) return this;
    let node = this.parent;
    while (node && !node.is(...types)) node = node.parent;
    return node;
  }

  /** This node and its descendants, in source order, where the test holds. */
  filter(test: (node: Node) => boolean): Node[] {
    const found: Node[] = [];
    const pending: Node[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (test(node)) found.push(node);
      for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index]!);
    }
    return found;
  }

  all(...types: string[]): Node[] {
    return this.filter((node) => types.includes(node.type));
  }

  /** The smallest named node that covers the range. */
  covering(range: Range): Node {
    const inner = this.children.find((child) => child.named && child.start <= range.start && range.end <= child.end);
    return inner ? inner.covering(range) : this;
  }

  /** Text that the parser could not place, and tokens that it had to imagine. */
  get syntaxErrors(): Node[] {
    return this.filter((node) => node.type === "ERROR" || (node.start === node.end && node.parent !== undefined));
  }
}

/** `readAs` is the text with its omissions patched, offset for offset; it may go on past the text's end. */
export function parse(text: string, readAs = text): Node {
  const source = text + readAs.slice(text.length);
  const root = new Node("source_file", true, undefined, 0, source.length, undefined, source);
  const nodes = parsedNodes(readAs);
  if (nodes[0]!.kind.type === "ERROR")
    root.children.push(new Node("ERROR", true, undefined, 0, source.length, root, source));
  const ancestors = [root.children[0] ?? root];
  for (const { kind, field, start, end, depth } of nodes) {
    if (depth === 0) continue;
    const parent = ancestors[depth - 1]!;
    parent.children.push((ancestors[depth] = new Node(kind.type, kind.named, field, start, end, parent, source)));
  }
  return root;
}
