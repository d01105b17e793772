// What people copy along with the start of each line.

const QUOTE = /^[ \t]{0,3}(?:>|&gt;){1,3}(?: |\t|$|(?=[^>=]))/;
const GUTTER = /^[ \t]{0,8}(\d{1,5})(?:[ \t]{0,4}[|│:] ?|[.)](?: |$)|\t| |$)/;
const HIDDEN = /^([ \t]{0,40})#(?: (?![[!])|$)/;

export function withoutQuoting(text: string): string {
  let lines = text.split("\n");
  for (let level = 0; level < 3; level++) {
    const quoted = lines.map((line) => QUOTE.test(line));
    // One line that starts with `>` is more likely to close a list of generics.
    const isQuote =
      quoted[lines.findIndex((line) => line.trim())] ||
      quoted.some((is, index) => is && (quoted[index + 1] || /^\S+ (pub|fn|let|struct|impl)\b/.test(lines[index]!)));
    if (!isQuote) break;
    lines = lines.map((line) => line.replace(QUOTE, ""));
  }
  return lines.join("\n");
}

export function withoutLineNumbers(text: string): string {
  const lines = text.split("\n");
  const numbers = lines.map((line) => Number(GUTTER.exec(line)?.[1] ?? NaN));
  const numbered = numbers.filter((number) => !Number.isNaN(number));
  const rising = numbered.filter((number, index) => number > (numbered[index - 1] ?? Infinity)).length;
  const filled = lines.filter((line) => line.trim()).length;
  if (numbered.length < filled / 2 || rising < Math.max(1, numbered.length * 0.6 - 1)) return text;
  return lines.map((line) => line.replace(GUTTER, "")).join("\n");
}

/** rustdoc hides the lines of an example that start with `# `. */
export function withHiddenLines(text: string): string {
  return text
    .split("\n")
    .map((line) => line.replace(HIDDEN, "$1"))
    .join("\n");
}

export function dedent(text: string): string {
  const lines = text.split("\n");
  const filled = lines.filter((line) => line.trim());
  const margin = filled.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  const [first, last] = [lines.findIndex((line) => line.trim()), lines.findLastIndex((line) => line.trim())];
  return lines
    .slice(first, last + 1)
    .map((line) => line.slice(margin))
    .join("\n")
    .trimEnd();
}

/** Underlines and arrows that were typed into the code to show a place become comments. */
export function withPointersAsComments(text: string): string {
  return text
    .replace(/^([ \t]{0,200})(?=\^{2}|-{3,200} [a-z`]|\^ [a-z]+ [a-z`]|\^$)/gm, "$1// ")
    .replace(/(?<=[;{},)])(?!(?<=\))[ \t]{1,80}<=[^=])[ \t]{1,80}(?=(<-+|<=+|←) ?[A-Za-z][^\n";]{0,200}$)/gm, " // ");
}
