// Checks many programs in one run of rustc, each in a module of its own.
import type { Compiler, Target } from "../compiler/compiler.js";
import { primarySpan, type Diagnostic, type Span } from "../compiler/diagnostics.js";
import { applyEdits, offsetBefore, type Range, type TextEdit } from "../syntax/text.js";

export interface Member {
  text: string;
  /** Bodies that need no second look, as edits that hollow them out. */
  skipped?: TextEdit[];
}

const MODULE = /\b(crate::)?trial\d+::/g;
const MACRO_USE = /#\[macro_use[^\]]*\]\s*extern crate \w+;/g;

function shifted(error: Diagnostic, within: Range, toOffset: (offset: number) => number): Diagnostic {
  const inside = ({ start }: Range): boolean => start >= within.start && start <= within.end;
  const move = <R extends Range>(range: R): R => ({
    ...range,
    start: toOffset(range.start - within.start),
    end: toOffset(range.end - within.start),
  });
  const plain = (text: string): string => text.replace(MODULE, "");
  const spans = (list: Span[]): Span[] =>
    list.filter(inside).map((span) => ({ ...move(span), label: plain(span.label) }));
  return {
    ...error,
    message: plain(error.message),
    spans: spans(error.spans),
    notes: error.notes.map((note) => ({ ...note, message: plain(note.message), spans: spans(note.spans) })),
    suggestions: error.suggestions
      .filter(({ edits }) => edits.every(inside))
      .map((each) => ({
        ...each,
        message: plain(each.message),
        edits: each.edits.map((edit) => ({ ...move(edit), text: plain(edit.text) })),
      })),
  };
}

/** In a module, a path from the crate's root has to go through that module. */
function intoModule(text: string, name: string): TextEdit[] {
  return [
    ...text.matchAll(
      /(?<![\w$])crate::|^#!\[(?!allow|warn|deny).*\]|#\[(macro_export|no_mangle|global_allocator|macro_use[^\]]*(?=\]\s*extern))\]/gm,
    ),
  ].map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: match[0] === "crate::" ? `crate::${name}::` : "",
  }));
}

/** Each program's errors, at offsets in its own text. Undefined if rustc gave no answer. */
export async function checkPrograms(
  members: Member[],
  { edition, crates = [] }: Target,
  compiler: Pick<Compiler, "check">,
): Promise<Diagnostic[][] | undefined> {
  // Only the crate's root may take in another's macros.
  let text = [...new Set(members.flatMap((member) => member.text.match(MACRO_USE) ?? []))].join("");
  const modules = members.map(({ text: own, skipped = [] }, index) => {
    const isSkipped = ({ start }: Range): boolean => skipped.some((edit) => edit.start <= start && start < edit.end);
    const edits = [...skipped, ...intoModule(own, `trial${index}`).filter((edit) => !isSkipped(edit))];
    text += `mod trial${index} {\n${edition === "2015" && /\bstd::/.test(own) && !own.includes("#![") ? "use std;" : ""}`;
    const start = text.length;
    text += applyEdits(own, edits);
    const range = { start, end: text.length };
    text += "\n}\n";
    return { edits, range };
  });
  const check = await compiler.check(text, { edition, crates, trial: true });
  if (check.outcome !== "done") return undefined;
  return modules.map(({ edits, range }) =>
    check.errors
      .filter((error) => primarySpan(error).start >= range.start && primarySpan(error).start <= range.end)
      .map((error) => shifted(error, range, (offset) => offsetBefore(edits, offset))),
  );
}
