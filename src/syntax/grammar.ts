// The parser's tree as a flat list. Each question to the native binding costs more than a node does to build.
import { LRUCache } from "lru-cache";
import Parser from "tree-sitter";
import Rust from "tree-sitter-rust";

export interface Parsed {
  kind: { type: string; named: boolean };
  field: string | undefined;
  start: number;
  end: number;
  /** 0 for the root. */
  depth: number;
}

const parser = new Parser();
parser.setLanguage(Rust as Parser.Language);
const kinds = new Map<number, Parsed["kind"]>();
/** One answer reads the same text several times over. */
const recent = new LRUCache<string, readonly Parsed[]>({
  max: 16,
  maxSize: 40_000,
  sizeCalculation: ({ length }) => length,
});

function walk(text: string): Parsed[] {
  // The binding throws when the text does not fit its buffer.
  const cursor = parser.parse(text, undefined, { bufferSize: text.length + 2 }).walk();
  const nodes: Parsed[] = [];
  for (let depth = 0; ;) {
    const { nodeTypeId, currentFieldName: field, startIndex: start, endIndex: end } = cursor;
    if (!kinds.has(nodeTypeId)) kinds.set(nodeTypeId, { type: cursor.nodeType, named: cursor.nodeIsNamed });
    const kind = kinds.get(nodeTypeId)!;
    nodes.push({ kind, field, start, end, depth });
    if (kind.named && cursor.gotoFirstChild()) {
      depth++;
      continue;
    }
    while (!cursor.gotoNextSibling()) if (--depth < 0 || !cursor.gotoParent()) return nodes;
  }
}

/** Each node before its children, from the root. */
export function parsedNodes(text: string): readonly Parsed[] {
  const nodes = recent.get(text) ?? walk(text);
  recent.set(text, nodes);
  return nodes;
}
