// What to tell a learner whose output is not what our rustc gives.
import { primarySpan } from "../../compiler/diagnostics.js";
import { errorsOf, isBorrowError, mainError, nameOfError } from "../../facts/agreement.js";
import type { SnippetCheck } from "../../snippet/check.js";
import type { Subject } from "../../snippet/quoted/index.js";
import type { Located } from "../../snippet/quoted/locate.js";
import type { Edition } from "../../syntax/edition.js";
import { Lines } from "../../syntax/text.js";
import { code, listOf } from "../../syntax/wording.js";
import type { Grounds } from "./grounds.js";

function ourResult({ errors: [first] }: SnippetCheck, source: string): string {
  if (!first) return "compiles";
  return `gets ${nameOfError(first)} on line ${new Lines(source).lineAt(primarySpan(first).start)}`;
}

export function byEdition(check: SnippetCheck, theirs: Edition, source: string): string {
  const ours = check.scaffold.edition;
  const way = check.errors.length === 0 ? ` So \`edition = "${ours}"\` in Cargo.toml is another way out.` : "";
  return `The edition matters: this is the error in Rust ${theirs}, and in Rust ${ours} the code ${ourResult(check, source)}.${way}`;
}

export function byAge({ printed }: Located): string {
  return printed.age === "lexical"
    ? "Your output is from a compiler of before 2019, which kept a borrow until the end of its block. Since non-lexical lifetimes, a borrow ends at its last use. The code needs no change: run `rustup update`."
    : "Your output is from an older compiler, and today's accepts this code. Run `rustup update`.";
}

/** For their error, where rustc could judge all of the code and did not give it. */
export function byUnshownCode(
  check: SnippetCheck,
  { source }: Subject,
  { printed, isStale, absent, error }: Located,
): string {
  const ours = `As posted, the code ${ourResult(check, source)} here${check.errors.length > 0 ? `, not ${nameOfError(printed)}` : ""}`;
  const line = absent.find((each) => printed.spans.some(({ primary, from }) => primary && from.line === each));
  if (line) return `${ours}. Your output is about ${code(line.text!)}, a line that it does not have.`;
  if (isStale) return `${ours}. Your output is from before an edit, and the lines are shown here as it quotes them.`;
  if (!error)
    return `${ours}. Your ${nameOfError(printed)} comes from code that is not shown, or from another version of it.`;
  if (check.crates?.length)
    return `${ours}. So either your crates have other versions or features than those here, or the cause is in code that is not shown.`;
  return `${ours}. So the cause is most likely in code that is not shown, such as the impl or trait around it.`;
}

export function byMissingError(phrase: string, { crates }: SnippetCheck): string {
  const name = /^E\d/.test(phrase) ? phrase : `“${phrase}”`;
  return `There is no ${name} in the code as posted. If your compiler says that, the cause is in code that is not shown${crates?.length ? " or in another version of a crate" : ""}, and the output of \`cargo check\` will point to it.`;
}

export function byNewName({ subject, evidence }: Pick<Grounds, "subject" | "evidence">): string | null {
  const [theirs, ours] = [mainError(subject)?.printed, evidence?.errors[0]];
  const printedCode = theirs?.printedCode;
  if (!ours || !printedCode || theirs.age === "current" || printedCode === ours.code) return null;
  return `Your ${printedCode} is from an older compiler: today's gives ${nameOfError(ours)} for this.`;
}

/** A footnote on the errors that the output has in other code. */
export function otherErrors(subject: Subject): string[] {
  const elsewhere = errorsOf(subject).filter((each) => isBorrowError(each) && !each.error && each.absent.length > 0);
  if (elsewhere.length === 0 || !mainError(subject)!.error) return [];
  return [
    `Your output also has ${listOf(elsewhere.slice(0, 3).map(({ printed }) => nameOfError(printed)))}, in code that is not shown.`,
  ];
}
