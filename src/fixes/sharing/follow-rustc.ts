// rustc's own suggestions, as candidates like any other.
// - let size = 1;
// + let mut size = 1;
//   size += 1;
import type { Fault, SuggestedEdit } from "../../facts/fault.js";
import type { Analysis } from "../../syntax/analyse.js";
import { applyEdits, contains, overlap, type TextEdit } from "../../syntax/text.js";
import { codeList } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { isGivenToUnseen } from "../effects.js";
import { isStub } from "../relevance.js";
import { describeEdits } from "../summary.js";
import { movedValue } from "../uses.js";

function withoutLifetimes(text: string): string {
  return text.replace(/'\w+|\b(use|for|where)\b|[\s<>,+:()]/g, "");
}

function costOfSuggestion({ source, root }: Analysis, fault: Fault, edits: TextEdit[]): number {
  if (fault.aboutBorrowing && withoutLifetimes(applyEdits(source, edits)) === withoutLifetimes(source))
    return COST.suggestedLifetime;
  if (edits.some(({ text }) => /\.(clone|to_owned|to_string|to_vec|cloned)\(\)|derive\(Clone/.test(text)))
    return COST.suggestedCopy;
  return edits.every((edit) => !root.covering(edit).closest("block")) ? COST.suggestedSignature : COST.suggestedBody;
}

function addsMut({ edits }: SuggestedEdit): boolean {
  return edits.length === 1 && edits[0]!.text === "mut " && edits[0]!.start === edits[0]!.end;
}

export const followRustc: Edit = (site, fault) =>
  fault.suggestions.flatMap((suggestion) => {
    const { analysis, faults } = site;
    const edits = suggestion.edits.map((edit) => ({
      ...edit,
      text: edit.text.replace(/std::marker::(?=Send|Sync)/g, ""),
    }));
    if (fault.kind === "not-mutable" && fault.why === "binding" && addsMut(suggestion)) {
      const all = faults.flatMap((each) =>
        each.kind === "not-mutable" && each.why === "binding" ? (each.suggestions.find(addsMut)?.edits ?? []) : [],
      );
      const names = all.map(({ start }) => /\w*/y.exec(analysis.source.slice(start, start + 80))![0]);
      return offer("suggestion", COST.addMut, {
        edits: all,
        summary: `Declare ${codeList(names)} with \`mut\`.`,
        blame: edits,
        adapts: true,
      });
    }
    // What deletes a call deletes work, a new `let` may keep a guard too long, and the others are rustc's last resorts.
    const isRash = edits.some(
      ({ start, end, text }) =>
        (text === "" && /\w\(/.test(analysis.source.slice(start, end))) ||
        /as Clone>|\blet |\.(unwrap|expect)\(/.test(text),
    );
    const isOnStub = edits.some(
      (edit) =>
        isStub(site, analysis.root.covering(edit).closest("function_item") ?? analysis.root) &&
        !contains(fault.fn, edit),
    );
    // rustc offers a closure's argument for any captured variable of the same type.
    const swapsVariable =
      fault.kind === "conflict" &&
      edits.some(
        ({ start, end, text }) => /^\w+$/.test(text) && /^(?!self$)\w+$/.test(analysis.source.slice(start, end)),
      );
    if (overlap(edits) || isRash || isOnStub || swapsVariable) return [];
    const details = {
      edits,
      summary: describeEdits(analysis, edits),
      blame: edits.slice(0, 1),
      changesTypes: !fault.aboutBorrowing,
      needsRealTypes:
        edits.some(({ text }) => /^&(mut )?$/.test(text)) && isGivenToUnseen(analysis, movedValue(fault) ?? fault.at),
    };
    return offer("suggestion", costOfSuggestion(analysis, fault, edits), details);
  });
