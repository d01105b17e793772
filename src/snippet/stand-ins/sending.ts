// People post the `async fn` whose future is not `Send`, and leave out the `spawn` or the router that needs it to be.
import type { Diagnostic, Span } from "../../compiler/diagnostics.js";
import { isAsync } from "../../syntax/items.js";
import { insertAt, type TextEdit } from "../../syntax/text.js";
import type { Node } from "../../syntax/tree.js";
import { MADE_UP } from "../structure.js";
import { wordsOf } from "./clues.js";
import { lastName } from "./paths.js";
import type { Fragment } from "./scaffold.js";
import type { Wanted } from "./wanted.js";

const SEND = `${MADE_UP}send`;
const NOT_SEND =
  /between threads|(\bnot|n['’]t) (being |be |implement )?`?(Send|Sync)\b|!Send\b|\bHandler\b.{0,80}\bnot (implemented|satisfied)/s;

export function saysNotSend({ words = "", errors }: Wanted, source: string): boolean {
  const said = [words, ...errors.map(({ message }) => message)].join("\n");
  return NOT_SEND.test(said) && !/\bspawn\(/.test(source);
}

/** Asks that the body of each `async fn` be `Send`. */
export function sendingEdits(root: Node): TextEdit[] {
  return root
    .all("function_item")
    .filter(isAsync)
    .flatMap((fn) => {
      const [body, returns = "()"] = [fn.child("body")!, fn.child("return_type")?.text];
      const send = `fn ${SEND}<T, F: std::future::Future<Output = T> + Send>(future: F) -> F { future }`;
      const output = /\bimpl\b/.test(returns) ? "_" : returns;
      return [insertAt(body.start, `{ ${send} ${SEND}::<${output}, _>(async move `), insertAt(body.end, ").await }")];
    });
}

/** Takes the inside of an outline, and guessed arguments, out of the type that an error says is not `Send`. */
export function withShownCulprit(error: Diagnostic, { source, paths }: Fragment): Diagnostic {
  if (!/between threads/.test(error.message)) return error;
  const words = wordsOf(error);
  const culprit = /not implemented for `([^`]+)`/.exec(words)?.[1];
  if (!culprit) return error;
  const outlined = new Set([...paths.crates].flatMap(({ items }) => [...items.keys()].map(lastName)));
  const holder = [...words.matchAll(/(?:has type|within the type) `&?(?:mut )?([\w:]+)/g)]
    .map(([, path]) => lastName(path!))
    .find((name) => outlined.has(name));
  const [, head = culprit, args = ""] = /^([\w:]+)<(.*)>$/s.exec(culprit) ?? [];
  const isGuessed = (args.match(/\b\w+\b(?!::)/g) ?? []).some((name) => name !== "_" && !source.includes(name));
  const isInside = holder && !source.includes(lastName(head)) && !/Guard$/.test(head);
  const shown = isInside ? holder : isGuessed ? `${head}<_>` : culprit;
  const told = (text: string): string => text.replaceAll(`\`${culprit}\``, () => `\`${shown}\``);
  const spans = (list: Span[]): Span[] => list.map((span) => ({ ...span, label: told(span.label) }));
  return {
    ...error,
    message: told(error.message),
    spans: spans(error.spans),
    notes: error.notes.map((note) => ({ ...note, message: told(note.message), spans: spans(note.spans) })),
  };
}
