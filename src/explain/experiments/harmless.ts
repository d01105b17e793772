// Changes that any code should survive. A quiz sets them beside the one that breaks it.
import type { Analysis } from "../../syntax/analyse.js";
import { freshNames, nameOf, namesIn } from "../../syntax/items.js";
import { insertAt, replace } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import type { Change } from "./laboratory.js";

export function harmlessChanges({ declarations, root, items, lines }: Analysis): Change[] {
  const fresh = freshNames(namesIn(root))();
  const renamings = declarations
    .filter(({ binder }) => binder !== "for")
    .slice(-1)
    .map(({ name, node, scope, uses }) => ({
      change: `Call ${code(name)} ${code(fresh)} on ${scope.is("impl_item") ? `the impl on line ${lines.lineAt(scope.start)}` : code(nameOf(scope))}, and nowhere else`,
      edits: [node, ...uses].map((use) => replace(use, fresh)),
    }));
  const writings = items
    .filter(({ signature, writtenOut }) => signature && writtenOut.length > 0)
    .slice(0, 1)
    .map(({ node, writtenOut }) => ({
      change: `Name the lifetimes that ${code(nameOf(node))} leaves out`,
      edits: writtenOut,
    }));
  const mutable = root
    .all("let_declaration")
    .filter((each) => each.child("pattern")!.is("identifier") && !each.childOfType("mutable_specifier"))
    .slice(-1)
    .map((each) => each.child("pattern")!)
    .map((name) => ({
      change: `Declare ${code(name.text)} on line ${lines.lineAt(name.start)} with \`mut\``,
      edits: [insertAt(name.start, "mut ")],
    }));
  return [...renamings, ...writings, ...mutable];
}
