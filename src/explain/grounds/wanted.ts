// The one thing to ask for when the answer rests on code that is not shown, and what it could turn out to be.
import { isAboutBorrowing } from "../../compiler/borrowing.js";
import { worthAsking, type MissingPiece } from "../../snippet/stand-ins/worth-asking.js";
import type { Analysis } from "../../syntax/analyse.js";
import { code, codeList } from "../../syntax/wording.js";
import type { Explanation } from "../explanation.js";

import type { Grounds } from "./index.js";

type Request = Pick<Explanation, "wanted" | "possibilities">;

const OUTPUT = "the output of `cargo check`";
const NOTHING: Request = { wanted: null, possibilities: null };

function possibilitiesOf({ kind, name }: MissingPiece, { root }: Analysis): string {
  const it = name ? code(name) : "that type";
  if (kind === "definition")
    return name
      ? `If ${it} holds a reference, it has a lifetime of its own, and a value of it cannot outlive what it borrows. If it owns its data, only references to it are limited.`
      : "If the fields used here own their data, a borrow of one lasts no longer than the borrow of `self`. If they are shared references, what they point to can outlast it.";
  const call = root.all("call_expression").find((each) => each.child("function")?.child("field")?.text === name);
  const receiver = call?.child("function")!.child("value");
  return receiver
    ? `If ${it} takes \`&mut self\`, no other borrow of ${code(receiver.text)} can be in use across the call. If it takes \`&self\`, shared ones can. If its result has a reference in it, ${code(receiver.text)} usually stays borrowed for as long as that is used.`
    : `If the result of ${it} has a reference in it, what you pass stays borrowed for as long as that is used. If the result is owned, the borrow ends with the call. If it takes a value and not a reference, that value is moved.`;
}

export function requestFor(
  { subject, check, evidence, verdict, disagreement, unreproduced, guesses, isCertain }: Grounds,
  analysis: Analysis,
): Request {
  const errors = evidence?.errors ?? [];
  if (verdict === "compiles")
    return disagreement && subject.located.every(({ printed }) => printed.age === "current")
      ? { ...NOTHING, wanted: subject.located.length > 0 ? "the code that the error points to" : OUTPUT }
      : NOTHING;
  if (!check || !evidence || (evidence.kind === "compiler" && errors.length > 0)) return NOTHING;
  if (
    errors.length > 0 &&
    !errors.some(isAboutBorrowing) &&
    evidence.kind !== "syntax" &&
    errors.every(({ code }) => code !== null && code !== "E0277")
  )
    return NOTHING;
  if (isCertain && verdict === "unchecked") return NOTHING;
  if (subject.isExcerpt) return { ...NOTHING, wanted: "the whole function that the error is in" };
  const piece = worthAsking(subject.source, check, errors);
  // A guess that turns on no one name is settled by their own compiler.
  if (evidence.kind === "rebuilt" && verdict === "unchecked" && (!piece || guesses.length === 0))
    return { ...NOTHING, wanted: OUTPUT };
  if (errors.length > 0) return { ...NOTHING, wanted: piece?.phrase ?? null };

  if (check.versionDoubt) return { wanted: OUTPUT, possibilities: check.versionDoubt };
  const outsider = analysis.root
    .all("use_declaration")
    .some(({ text }) => !/^use (::)?(std|core|alloc|crate|super|self)\b/.test(text));
  const hasOutput = subject.located.some(({ lines }) => lines.size > 0);
  if (unreproduced && !hasOutput) {
    const lead = `The ${/^E\d/.test(unreproduced) ? unreproduced : "error"} that you name depends on code that is not shown, and the full message would point to the lines.`;
    return {
      wanted: OUTPUT,
      possibilities: piece?.kind === "signature" ? `${lead} ${possibilitiesOf(piece, analysis)}` : lead,
    };
  }
  if (piece && (!outsider || hasOutput))
    return { wanted: piece.phrase, possibilities: possibilitiesOf(piece, analysis) };
  const unjudged = check.unjudged.filter(Boolean);
  const isCut = check.gaps.every((gap) => gap.includes("left out")) && unjudged.length > 0;
  return {
    wanted: isCut
      ? `the rest of ${codeList(unjudged.slice(0, 1))}`
      : hasOutput
        ? "the whole function that the error is in"
        : OUTPUT,
    possibilities: isCut
      ? "The signatures are accepted. Whether a body keeps their promises depends on what it borrows and returns."
      : "If it reports an error, its labels show which borrow is at fault, and I can explain it from those alone. If it reports none, the code is fine as it is.",
  };
}
