import { isAboutBorrowing } from "../../compiler/borrowing.js";
import type { Compiling } from "../../compiler/compiler.js";
import type { Diagnostic } from "../../compiler/diagnostics.js";
import { checkSnippet, type SnippetCheck } from "../../snippet/check.js";
import type { Evidence } from "../../snippet/evidence.js";
import type { Subject } from "../../snippet/quoted/index.js";
import { rebuild, type Wanted } from "../../snippet/stand-ins/rebuild.js";
import type { Edition } from "../../syntax/edition.js";
import type { Explanation } from "../explanation.js";
import { byEdition } from "./disagreement.js";

const RECENT_EDITIONS: Edition[] = ["2024", "2021", "2018"];

/** What an answer about one version of the code rests on. */
export interface Grounds {
  subject: Subject;
  /** Our check of the subject. Null with no compiler. */
  check: SnippetCheck | null;
  /** Undefined where only syntax is left to go by. */
  evidence: Evidence | undefined;
  verdict: Explanation["verdict"];
  guesses: string[];
  disagreement: string | null;
  /** The words for an error that the post names, and that could be neither found nor ruled out. */
  unreproduced?: string;
  /** The error lies wholly in the code that is shown, whatever the stand-ins are. */
  isCertain?: boolean;
  /** The stand-ins give errors that are not shown, and a fix would mend those too. */
  hasStrayErrors?: boolean;
}

export interface Means {
  compiler: Compiling | null;
  edition: Edition | undefined;
  /** What the post's words offer a rebuild. */
  prose?: Pick<Wanted, "names" | "words" | "fails">;
}

export function checked(subject: Subject, check: SnippetCheck | null, disagreement: string | null = null): Grounds {
  const ran = check && (check.verdict !== "unchecked" || check.gaps.length > 0);
  // Lines out of an output are not their program, however well they compile.
  const kind = subject.isExcerpt ? "rebuilt" : "compiler";
  const evidence: Evidence | undefined = ran ? { kind, errors: check.errors, check } : undefined;
  return { subject, check, evidence, verdict: check?.verdict ?? "unchecked", guesses: [], disagreement };
}

/** In a part of a program, a name that rustc cannot find is more likely left out than wrong. */
export function isSure(error: Diagnostic): boolean {
  return isAboutBorrowing(error) && error.code !== "E0261";
}

/** Whether rustc got to judge every borrow. */
export function isConclusive(check: SnippetCheck | null): boolean {
  if (check === null || check.verdict === "unchecked" || check.gaps.length > 0) return false;
  return check.errors.every(isSure);
}

export function withFirst(check: SnippetCheck, isTheirs: (error: Diagnostic) => boolean): SnippetCheck {
  return { ...check, errors: check.errors.toSorted((a, b) => Number(isTheirs(b)) - Number(isTheirs(a))) };
}

export async function inAnotherEdition(
  subject: Subject,
  check: SnippetCheck,
  compiler: Compiling,
  isTheirs: (error: Diagnostic) => boolean,
): Promise<Grounds | undefined> {
  for (const edition of RECENT_EDITIONS.filter((each) => each !== check.scaffold.edition)) {
    const other = await checkSnippet(subject.source, compiler, edition);
    if (other.errors.some(isTheirs))
      return checked(subject, withFirst(other, isTheirs), byEdition(check, edition, subject.source));
  }
  return undefined;
}

/** With no error to match, the result is a guess, and no verdict. */
export async function rebuilt(
  subject: Subject,
  check: SnippetCheck,
  compiler: Compiling,
  wanted: Wanted,
): Promise<Grounds | undefined> {
  const result = await rebuild(subject.source, check, compiler, wanted);
  if (!result || result.check.errors.length === 0) return undefined;
  return {
    ...checked(subject, result.check),
    evidence: { kind: "rebuilt", errors: result.check.errors, check: result.check },
    verdict: result.matched ? "rejected" : "unchecked",
    guesses: result.guesses,
    isCertain: result.isCertain,
  };
}
