// Turns guesses into programs, and has rustc judge them.
import { isAboutBorrowing } from "../../compiler/borrowing.js";
import type { Compiler, Target } from "../../compiler/compiler.js";
import type { Diagnostic } from "../../compiler/diagnostics.js";
import { Lines } from "../../syntax/text.js";
import { checkPrograms } from "../batch.js";
import type { Program } from "../program.js";
import type { Structure } from "../structure.js";
import type { Choice, Guess } from "./choices.js";
import { Clues } from "./clues.js";
import { isFairToReport } from "./fair-guess.js";
import { inferSnippet } from "./infer/index.js";

import type { Unknowns } from "./infer/unknowns.js";
import { likenessOf, type Likeness } from "./likeness.js";
import { isOfExcerpt, programWith, type Fragment } from "./scaffold.js";
import type { Wanted } from "./wanted.js";
import { writeStandIns, type StandIns } from "./write/index.js";

export interface Draft {
  guess: Guess;
  choices: Choice[];
  unknowns: Unknowns;
  standIns: StandIns;
  program: Program;
}

export interface Trial extends Draft, Likeness {
  /** At offsets in the program. */
  raw: Diagnostic[];
  /** Only for a program that was checked alone. */
  mirDumps?: string[];
  /** Lower is nearer. */
  distance: number;
}

export class Guesser {
  readonly clues: Clues;
  readonly lines: Lines;
  private readonly structure: Structure;
  private readonly tried = new Set<string>();

  constructor(
    readonly fragment: Fragment,
    readonly wanted: Wanted,
    readonly target: Required<Target>,
    private readonly compiler: Pick<Compiler, "check">,
  ) {
    this.clues = new Clues(wanted);
    this.lines = new Lines(fragment.source);
    const { structure, source } = fragment;
    // A lifetime that the error names and the method does not is the impl's.
    const printed = this.clues.lifetimes.filter((name) => !source.includes(name)).slice(0, 1);
    this.structure = {
      ...structure,
      selfLifetimes: structure.selfLifetimes.length > 0 ? structure.selfLifetimes : printed,
    };
  }

  draft(guess: Guess): Draft {
    const inference = inferSnippet(this.fragment.paths, this.structure, this.clues, guess);
    const standIns = writeStandIns(inference, this.target.crates);
    return {
      guess,
      choices: [...inference.choices.made.values()],
      unknowns: inference.unknowns,
      standIns,
      program: programWith(this.fragment, standIns),
    };
  }

  /** The first few guesses that give a program not yet tried. */
  fresh(guesses: Guess[], most: number): Draft[] {
    const drafts: Draft[] = [];
    for (const guess of guesses.slice(0, most * 3)) {
      if (drafts.length === most) break;
      const draft = this.draft(guess);
      if (!this.tried.has(draft.program.text)) drafts.push(draft);
      this.tried.add(draft.program.text);
    }
    return drafts;
  }

  private judged(draft: Draft, raw: Diagnostic[]): Trial {
    const isInvented = [...draft.guess.keys()].some((key) => key.startsWith("receiver "));
    const likeness = likenessOf(
      raw.filter((error) => !isOfExcerpt(error)).map((error) => draft.program.locate(error)),
      this.wanted,
      this.lines,
      // Almost any call can be guessed to need a `mut` that is not there.
      (error) => isFairToReport(error, draft, this.fragment.source) && !(error.code === "E0596" && isInvented),
    );
    const { lacking, near, unwanted } = likeness;
    // A type error keeps rustc from checking borrows at all, so it is further off than a wrong borrow.
    const typeErrors = unwanted.filter((error) => !isAboutBorrowing(error)).length;
    const { names } = this.clues;
    const marked = likeness.found.flatMap(({ spans }) =>
      spans.map(({ start, end }) => this.fragment.source.slice(start, end)),
    );
    const said = new Set([...marked, ...likeness.found.map(({ message }) => message)].join(" ").match(/\w+/g));
    const isElsewhere = this.wanted.errors.length === 0 && names.length > 0 && !names.some((name) => said.has(name));
    const distance =
      Number(isElsewhere) +
      10 * lacking -
      4 * Math.min(near, lacking) +
      2 * Math.min(unwanted.length - typeErrors, 3) +
      (typeErrors > 0 ? 7 + typeErrors : 0);
    return { ...draft, ...likeness, raw, distance };
  }

  async alone(draft: Draft): Promise<Trial | undefined> {
    const check = await this.compiler.check(draft.program.text, { ...this.target, loans: true });
    return check.outcome === "done" ? { ...this.judged(draft, check.errors), mirDumps: check.mirDumps } : undefined;
  }

  async together(drafts: Draft[]): Promise<Trial[] | undefined> {
    const errors =
      drafts.length > 0
        ? await checkPrograms(
            drafts.map(({ program }) => program),
            this.target,
            this.compiler,
          )
        : [];
    return errors?.map((raw, index) => this.judged(drafts[index]!, raw));
  }
}
