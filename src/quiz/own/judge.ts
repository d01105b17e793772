// rustc's verdict on each program in an offered question, and whether the question says otherwise.
import type { Compiler } from "../../compiler/compiler.js";
import { primarySpan } from "../../compiler/diagnostics.js";
import { checkSnippet } from "../../snippet/check.js";
import { tooMuchIn } from "../../snippet/read.js";
import { Lines } from "../../syntax/text.js";
import { code as quoted } from "../../syntax/wording.js";
import { contradictionIn } from "../bank/check.js";
import { Contradiction, verdictOf } from "../bank/claims.js";
import type { Entry } from "../bank/entry.js";
import type { Offer } from "./offer.js";
import { statedVerdict } from "./stated-verdict.js";

export interface Verdict {
  /** Null where rustc could not tell. */
  compiles: boolean | null;
  codes: string[];
  /** "rustc accepts it", with no full stop. */
  words: string;
  /** What was put around the code to check it. */
  assumptions: string[];
}

export interface Judgement {
  /** On the question's code, or else on each block of Rust in its prompt. */
  verdicts: Verdict[];
  /** Why it cannot be taken, as the rest of a sentence that starts with its name. */
  problem?: string;
}

const MOST_BLOCKS = 4;
const NO_RUSTC = "has code, and this host has no rustc to check it with";

/** As `/lifetime` checks it: statements get a function around them, and std's names their imports. */
async function verdictOnSnippet(source: string, compiler: Compiler): Promise<Verdict> {
  const tooMuch = tooMuchIn(source);
  if (tooMuch) throw new Contradiction(`could not be checked. ${tooMuch.refused.replace(/\.$/, "")}`);
  const { verdict, reason, gaps, errors, assumptions } = await checkSnippet(source, compiler);
  if (verdict === "unchecked" && gaps.length === 0) throw new Contradiction(`could not be checked: ${reason}`);
  if (verdict === "unchecked") return { compiles: null, codes: [], words: `rustc cannot tell: ${reason}`, assumptions };
  const [first] = errors;
  const words = first
    ? `rustc rejects it on line ${new Lines(source).lineAt(primarySpan(first).start)}${first.code ? ` (${first.code})` : ""}: ${first.message}`
    : "rustc accepts it";
  return { compiles: !first, codes: errors.flatMap(({ code }) => code ?? []), words, assumptions };
}

async function verdictOnProgram(source: string, compiler: Compiler): Promise<Verdict> {
  const { codes, message } = await verdictOf(source, compiler);
  return { compiles: codes.length === 0, codes, words: message, assumptions: [] };
}

interface Claim {
  answer: string;
  compiles: boolean;
}

function claimsIn({ prompt, choices = [] }: Entry): Claim[] {
  return choices.flatMap(({ right, edits, text }) => {
    const compiles = right && !edits ? statedVerdict(prompt, text) : undefined;
    return compiles === undefined ? [] : [{ answer: text, compiles }];
  });
}

function conflict(claims: Claim[], { compiles, codes, words }: Verdict): string | undefined {
  for (const claim of compiles === null ? [] : claims) {
    const lead = `has the right answer ${quoted(claim.answer)}`;
    if (claim.compiles !== compiles)
      return `${lead}, so its code should ${claim.compiles ? "compile" : "be rejected"}, but ${words}`;
    const named = /\bE0\d{3}\b/.exec(claim.answer)?.[0];
    if (named && !compiles && !codes.includes(named)) return `${lead}, but ${words}`;
  }
  return undefined;
}

async function judgeSnippet(source: string, entry: Entry, compiler: Compiler): Promise<Judgement> {
  const claims = claimsIn(entry);
  let verdict = await verdictOnSnippet(source, compiler);
  // Where a missing name or import is the point of the question, supplying it would change the answer.
  const isAboutNames = /\bE04(05|12|2\d|3[23])\b|\bimport|\bnot (in scope|defined|declared)|`use\b/i.test(
    `${claims.map(({ answer }) => answer).join(" ")} ${entry.explanation}`,
  );
  if (verdict.compiles !== false && isAboutNames && claims.some(({ compiles }) => !compiles)) {
    const asWritten = await verdictOnProgram(source, compiler);
    if (!asWritten.codes.includes("syntax")) verdict = asWritten;
  }
  const problem = conflict(claims, verdict);
  return { verdicts: [verdict], ...(problem && { problem }) };
}

async function judgePrompt(entry: Entry, compiler: Compiler | null): Promise<Judgement> {
  const blocks = [...entry.prompt.matchAll(/^```(?:rust|rs)?\n([^]*?)```/gm)].map((match) => match[1]!);
  if (blocks.length === 1 && claimsIn(entry).length > 0)
    return compiler ? judgeSnippet(blocks[0]!, entry, compiler) : { verdicts: [], problem: NO_RUSTC };
  const verdicts: Verdict[] = [];
  for (const block of compiler ? blocks.slice(0, MOST_BLOCKS) : []) {
    const unchecked = (error: unknown): Verdict => {
      if (!(error instanceof Contradiction)) throw error;
      return { compiles: null, codes: [], words: `the code ${error.message}`, assumptions: [] };
    };
    verdicts.push(await verdictOnSnippet(block, compiler!).catch(unchecked));
  }
  return { verdicts };
}

export async function judge({ entry, unstated }: Offer, compiler: Compiler | null): Promise<Judgement> {
  try {
    if (entry.code === undefined) return await judgePrompt(entry, compiler);
    if (!compiler) return { verdicts: [], problem: NO_RUSTC };
    if (unstated.includes("compiles")) return await judgeSnippet(entry.code, entry, compiler);
    const verdict = await verdictOnProgram(entry.code, compiler);
    const problem = (await contradictionIn(entry, compiler)) ?? conflict(claimsIn(entry), verdict);
    return { verdicts: [verdict], ...(problem && { problem }) };
  } catch (error) {
    if (error instanceof Contradiction) return { verdicts: [], problem: error.message };
    throw error;
  }
}
