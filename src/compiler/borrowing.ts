import type { Diagnostic } from "./diagnostics.js";

const CODES = new Set(
  `E0106 E0195 E0261 E0262 E0309 E0310 E0311 E0373 E0381 E0382 E0384 E0392 E0403 E0477 E0478 E0491 E0496 E0499 E0500
   E0501 E0502 E0503 E0505 E0506 E0507 E0508 E0509 E0510 E0515 E0521 E0524 E0525 E0581 E0582 E0594 E0596 E0597 E0621
   E0637 E0657 E0700 E0712 E0713 E0716 E0726 E0803`.split(/\s+/),
);
const WORDS =
  /lifetime (may not live|mismatch|bound not satisfied)|higher-ranked|incompatible lifetime|declared without lifetime|not general enough|more general than|captured variable cannot escape|`impl` item signature doesn't match|does not live long enough|between threads safely/;

/** Whether an error is about lifetimes, borrowing or ownership, and not about names, types or syntax. */
export function isAboutBorrowing({ code, message, spans }: Pick<Diagnostic, "code" | "message" | "spans">): boolean {
  if (code === "E0392" || code === "E0403" || code === "E0207") return /lifetime|`'/.test(message);
  if (code === "E0401") return spans.some(({ label }) => label.includes("lifetime"));
  return (
    CODES.has(code ?? "") || WORDS.test(message) || (code === "E0308" && spans.some(({ label }) => WORDS.test(label)))
  );
}

/** An error in a name or a type. One in the syntax has no code. */
export function isAboutTypes(error: Diagnostic): boolean {
  return error.code !== null && !isAboutBorrowing(error);
}
