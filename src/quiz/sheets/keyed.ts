// A sheet that lists every choice, and names the right ones by letter, by number or in full.
import { code } from "../../syntax/wording.js";

export interface Listed {
  text: string;
  /** The letter or number in its column's title. */
  label: string;
}

const LEAD = /^\(?([a-h]|[1-8])[.):] +/i;

/** The choices of one cell, a line each. Letters or numbers in front are labels only if they count up. */
export function listedIn(lines: string[]): Listed[] {
  const labels = lines.map((line) => LEAD.exec(line)?.[1]!.toLowerCase() ?? "");
  const areLabels = labels.every((label, place) => label === "abcdefgh"[place] || label === String(place + 1));
  return lines.map((line, place) =>
    areLabels ? { text: line.replace(LEAD, ""), label: labels[place]! } : { text: line, label: "" },
  );
}

function namedByPlace(key: string, choices: Listed[]): Listed[] | undefined {
  const names = key
    .toLowerCase()
    .replace(/\b(options?|choices?|answers?|and)\b/g, " ")
    .split(/[\s,;&+/().]+/)
    .filter(Boolean);
  const named = names.map((name) =>
    /^[a-h1-8]$/.test(name)
      ? (choices.find(({ label }) => label === name) ??
        choices["abcdefgh".includes(name) ? "abcdefgh".indexOf(name) : Number(name) - 1])
      : undefined,
  );
  return named.length > 0 && named.every((choice) => choice?.text) ? (named as Listed[]) : undefined;
}

/** A string says what is wrong, as the rest of a sentence that starts with the row's name. */
export function sortedByKey(keys: string[], choices: Listed[]): { right: string[]; wrong: string[] } | string {
  const right = new Set<Listed>();
  for (const key of keys) {
    const same = (fold: (text: string) => string): Listed[] => choices.filter(({ text }) => fold(text) === fold(key));
    const [inFull] = [...same(String), ...same((text) => text.toLowerCase())];
    const byPlace = namedByPlace(key, choices);
    // Under lettered columns a number is an answer, and the other way round.
    const mayBePlace = choices.some(({ label }) => label === "" || /\d/.test(label) === /\d/.test(key));
    if (inFull && byPlace && mayBePlace && byPlace[0] !== inFull)
      return `has the answer ${code(key)}, which is one choice's text and another's place. Use \`right\` and \`wrong 1\` columns for it`;
    const named = inFull ? [inFull] : byPlace;
    if (!named)
      return `has the answer ${code(key)}, which is neither one of its choices nor the letter or number of one`;
    for (const choice of named) right.add(choice);
  }
  const texts = (isRight: boolean): string[] =>
    choices.filter((choice) => choice.text && right.has(choice) === isRight).map(({ text }) => text);
  return { right: texts(true), wrong: texts(false) };
}

/** A right answer such as "B", beside wrong ones that are written out, was meant as a choice's letter. */
export function isStrayLetter([right, ...more]: string[], wrong: string[], around: string): boolean {
  if (more.length > 0 || !/^[A-H]$/.test(right ?? "")) return false;
  return (
    wrong.length > 1 && wrong.every(({ length }) => length > 1) && !new RegExp(`[\`<( ]${right}[\`>,:;( ]`).test(around)
  );
}
