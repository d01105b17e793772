// What a learner adds to try an answer out is no part of it: tests, and a `main` where the exercise has none.
import { nameOf } from "../../syntax/items.js";
import { parse, type Node } from "../../syntax/tree.js";

const TEST_ATTRIBUTE = /^#\[\s*(test|cfg\s*\(\s*test\s*\))\s*\]$/;

function isMain(item: Node): boolean {
  return item.is("function_item") && nameOf(item) === "main";
}

export function withoutTrials(attempt: string, given: string): string {
  const mayAddMain = !parse(given).parts.some(isMain);
  let [kept, done] = ["", 0];
  let attributes: Node[] = [];
  for (const item of parse(attempt).children) {
    if (item.is("line_comment", "block_comment")) continue;
    if (item.is("attribute_item")) {
      attributes.push(item);
      continue;
    }
    // An impl holds everywhere, wherever it is written.
    const isTrial =
      attributes.some(({ text }) => TEST_ATTRIBUTE.test(text)) ||
      (mayAddMain && isMain(item) && item.all("impl_item").length === 0);
    if (isTrial) [kept, done] = [kept + attempt.slice(done, (attributes[0] ?? item).start), item.end];
    attributes = [];
  }
  return kept + attempt.slice(done);
}
