// Puts versions of a program to rustc: one as it stands, or many in one run.
import type { Compiler } from "../../compiler/compiler.js";
import type { Diagnostic } from "../../compiler/diagnostics.js";
import { checkPrograms } from "../../snippet/batch.js";
import { targetOf, type Scaffold } from "../../snippet/scaffold.js";
import type { TextEdit } from "../../syntax/text.js";

export type Checker = Pick<Compiler, "check">;

export interface Version {
  source: string;
  /** Bodies that need no second look, as edits that hollow them out. */
  skipped: TextEdit[];
}

export interface Outcome {
  /** The learner's own errors, at offsets in the version's source. */
  errors: Diagnostic[];
  causedErrors: number;
  /** Only a version that is checked alone has any. */
  warnings: Diagnostic[];
}

const TEST_ATTRIBUTE = /#\[(cfg\(test\)|(\w+::)?test)\]/g;

export function hasTests(source: string): boolean {
  return withTestsOn(source) !== source && !source.includes("not(test)");
}

/** The same text, offset for offset, with its tests as ordinary code. */
export function withTestsOn(source: string): string {
  return source.replace(TEST_ATTRIBUTE, (attribute) => " ".repeat(attribute.length));
}

/** One version, exactly as the learner would compile it. Undefined if rustc gave no answer. */
export async function checkAlone(source: string, scaffold: Scaffold, compiler: Checker): Promise<Outcome | undefined> {
  const program = scaffold.wrap(source);
  const check = await compiler.check(program.text, { ...targetOf(scaffold), lints: true });
  if (check.outcome !== "done") return undefined;
  const { own, caused } = program.sort(check.errors);
  return {
    errors: own,
    causedErrors: caused.length,
    warnings: (check.warnings ?? []).flatMap((each) => program.sort([each]).own),
  };
}

export async function checkTogether(
  versions: Version[],
  scaffold: Scaffold,
  compiler: Checker,
): Promise<Outcome[] | undefined> {
  const programs = versions.map(({ source }) => scaffold.wrap(source));
  const members = programs.map(({ text }, index) => ({
    text,
    skipped: text === versions[index]!.source ? versions[index]!.skipped : [],
  }));
  return (await checkPrograms(members, targetOf(scaffold), compiler))?.map((errors, index) => {
    const { own, caused } = programs[index]!.sort(errors);
    return { errors: own, causedErrors: caused.length, warnings: [] };
  });
}
