// Uses tokio's lock, whose guard may be held across an `.await`.
//   use tokio::task::yield_now;
//   fn spawn(_: impl Send) {}
// - async fn count(hits: &std::sync::Mutex<u8>) {
// -     let mut guard = hits.lock().unwrap();
// + async fn count(hits: &tokio::sync::Mutex<u8>) {
// +     let mut guard = hits.lock().await;
//       yield_now().await;
//       *guard += 1;
//   }
// - fn start(hits: &std::sync::Mutex<u8>) { spawn(count(hits)); }
// + fn start(hits: &tokio::sync::Mutex<u8>) { spawn(count(hits)); }
import { parseType } from "../../facts/type.js";
import { asMethodCall, methodCalls, type MethodCall } from "../../syntax/expressions.js";
import { nameOf } from "../../syntax/items.js";
import { seeingIntoMacros } from "../../syntax/macro-arguments.js";
import { contains, insertAt, replace, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { code } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";

/** `.lock().unwrap()` as `.lock().await`: an async lock is never poisoned. */
function awaited({ node }: MethodCall): TextEdit {
  const next = asMethodCall(node.parent?.parent);
  const isUnwrapped = next?.receiver === node && /^(unwrap|expect)$/.test(next.method.text);
  const end = isUnwrapped ? next.node.end : node.parent!.is("try_expression") ? node.parent!.end : node.end;
  return { start: node.end, end, text: ".await" };
}

function namesOf(lock: string, within: Node): Node[] {
  return within.all("identifier", "type_identifier").filter(({ text }) => text === lock);
}

function asTokios(name: Node): TextEdit {
  return replace(name.field === "name" ? name.parent! : name, `tokio::sync::${name.text}`);
}

function importInstead(name: Node): TextEdit[] {
  const use = name.closest("use_declaration")!;
  const list = name.parent!.is("use_list") ? name.parent! : undefined;
  const others = list?.parts.filter((part) => part !== name) ?? [];
  const line = `use tokio::sync::${name.text};`;
  if (others.length === 0) return use.text.split("{").length > 2 || use.text.includes(",") ? [] : [replace(use, line)];
  const rest = others.map(({ text }) => text).join(", ");
  const isBare = others.length === 1 && rest !== "self";
  return [replace(list!, isBare ? rest : `{${rest}}`), insertAt(use.end, `\n${line}`)];
}

function everyLock(lock: string, root: Node): TextEdit[] {
  const names = namesOf(lock, root);
  const imports = names.filter((name) => name.closest("use_declaration"));
  const written = names.filter((name) => !imports.includes(name) && (imports.length === 0 || name.field === "name"));
  return [...imports.flatMap(importInstead), ...written.map(asTokios)];
}

function oneField(lock: string, field: string, root: Node): TextEdit[] {
  const holders = [
    ...root.all("field_declaration").filter((each) => nameOf(each) === field),
    ...root.all("field_initializer").filter((each) => each.child("field")!.text === field),
    ...root.all("let_declaration", "parameter").filter((each) => each.child("pattern")!.text === field),
  ];
  return holders.flatMap((holder) => namesOf(lock, holder)).map(asTokios);
}

export const lockAsynchronously: Edit = ({ analysis }, fault) => {
  if (fault.kind !== "not-send" || !fault.awaited || !/\btokio\b/.test(analysis.source)) return [];
  const lock = /^(Mutex|RwLock)\w*Guard$/.exec(parseType(fault.valueType ?? "").head)?.[1];
  if (!lock) return [];
  const root = seeingIntoMacros(analysis.root);
  const takes = methodCalls(root, ...(lock === "Mutex" ? ["lock"] : ["read", "write"])).filter(
    ({ node, args }) => args.length === 0 && !node.parent!.is("await_expression"),
  );
  const lastName = ({ receiver }: MethodCall): string => (receiver.child("field") ?? receiver).text;
  const statement = fault.value?.node.closest("let_declaration") ?? fault.value;
  const held = takes.find(({ node }) => statement && contains(statement, node));
  const summary = `Use ${code(`tokio::sync::${lock}`)}, whose guard may be held across an \`.await\`. Other tasks that want the lock then wait until that is over.`;
  const details = { summary, blame: [fault.value ?? fault.spot], kind: "ownership" as const, copiesNoData: true };
  const ofField = held ? takes.filter((each) => lastName(each) === lastName(held)) : takes;
  return [
    ...(held && ofField.length < takes.length
      ? [
          offer("async-lock", COST.lockAsynchronously, {
            ...details,
            edits: [...oneField(lock, lastName(held), root), ...ofField.map(awaited)],
          }),
        ]
      : []),
    offer("async-lock", COST.lockAsynchronously + 1, {
      ...details,
      edits: [...everyLock(lock, root), ...takes.map(awaited)],
    }),
  ];
};
