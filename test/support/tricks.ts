// Ways to pick an answer without knowing Rust. Each scores a choice; a guesser takes the best, and any of a tie.
import { rightChoices, takesSeveral } from "../../src/quiz/picks.js";

const wordsOf = (text) => new Set(text.toLowerCase().match(/'?\w{2,}|'\w/g) ?? []);
const shared = (a, b) => [...wordsOf(a)].filter((word) => wordsOf(b).has(word)).length;
const linesOf = (text) =>
  /\blines? \d/i.test(text)
    ? text
        .replace(/`[^`]*`|E\d{4}/g, "")
        .match(/\d+/g)
        .map(Number)
    : [];
const has = (pattern) => (choice) => Number(pattern.test(choice));

function mentions({ prompt, code }) {
  const name = /`(\w+)`/.exec(prompt)?.[1];
  const lines = name && code ? code.split("\n") : [];
  return lines.flatMap((line, index) => (new RegExp(`\\b${name}\\b`).test(line) ? [index + 1] : []));
}

/** The text of the last line that a choice lists. */
function listedText(choice, { code }) {
  return code?.split("\n")[linesOf(choice).at(-1) - 1];
}
const listedLineHas = (pattern) => (choice, question) => {
  const text = listedText(choice, question);
  return text === undefined ? NaN : Number(pattern.test(text));
};

/** The last line that names the prompt's variable, or one whose `let` or `push` names it. */
function lastMentionOfKin(question) {
  const lines = question.code?.split("\n") ?? [];
  const kin = mentions(question).flatMap(
    (line) => /let (?:mut )?(\w+)|(\w+)\.push/.exec(lines[line - 1])?.slice(1) ?? [],
  );
  return lines.findLastIndex((line) => kin.some((name) => name && new RegExp(`\\b${name}\\b`).test(line))) + 1;
}

/** What a change puts into the code. */
const puts = (pattern) => (choice) => {
  const added = /(?:` to|, add) `([^`]*)`/.exec(choice)?.[1];
  return added === undefined ? NaN : Number(pattern.test(added));
};

const SCORES = {
  "the longest choice": (choice) => choice.length,
  "the one with never or cannot": has(/\b(never|cannot|can't)\b/i),
  "the one with always, only, all or every": has(/\b(always|only|all|every)\b/i),
  "the one that hedges": has(/\b(may|might|can|could|usually)\b/i),
  "the one with 'static": has(/'static/),
  "the one that says it compiles": has(/^(yes|true)\b|\bit compiles\b|^nothing\b/i),
  "the one with an error code": has(/\bE0\d{3}\b/),
  "the one with most code": (choice) => choice.split("`").length,
  "the one most like the prompt": (choice, { prompt }) => shared(choice, prompt),
  "the one most like the others": (choice, { choices }) =>
    choices.reduce((sum, other) => sum + shared(choice, other), 0) - wordsOf(choice).size,
  "the last listed line": (choice) => linesOf(choice).at(-1) ?? NaN,
  "the nearest listed line above": (choice, { prompt }) => {
    const [asked, listed] = [Number(/line (\d+)/i.exec(prompt)?.[1]), linesOf(choice)[0]];
    return listed <= asked ? listed - asked : NaN;
  },
  "first to last mention": (choice, question) => {
    const [lines, named] = [linesOf(choice), mentions(question)];
    return lines.length > 0 && named.length > 0 ? Number(lines[0] === named[0] && lines.at(-1) === named.at(-1)) : NaN;
  },
  "up to the last mention of it or of what is made from it": (choice, question) =>
    linesOf(choice).length > 1 ? Number(linesOf(choice).at(-1) === lastMentionOfKin(question)) : NaN,
  "the longest of those that are all code": (choice) => (/^`[^`]*`$/.test(choice) ? choice.length : NaN),
  "the middle listed line": (choice, { choices }) => {
    const lines = choices.flatMap((each) => linesOf(each).slice(-1));
    const line = linesOf(choice).at(-1);
    return line && lines.length > 2 ? Number(line > Math.min(...lines) && line < Math.max(...lines)) : NaN;
  },
  "the listed line that closes a block": listedLineHas(/^\s*}$/),
  "the listed line that is indented most": (choice, question) => listedText(choice, question)?.search(/\S/) ?? NaN,
  "the listed line that declares a function": listedLineHas(/^\s*fn /),
  "the one that says none": has(/^none\b/i),
  "the change that adds a line": has(/^After line \d+, add/),
  "the change that clones": puts(/clone|to_owned|to_string|to_vec/),
  "the change that drops": puts(/drop\(/),
  "the change with mut or move": puts(/mut\b|\bmove\b/),
  "the change with a lifetime": puts(/'\w+\b(?!')/),
  "the change with a literal": puts(/"[^{"]*"/),
};

/** Each trick and its opposite, over the questions where it narrows the choice: how often it wins, and chance would. */
export function tryTricks(questions) {
  const single = questions.filter((question) => question.choices.length > 0 && !takesSeveral(question));
  return Object.entries(SCORES).flatMap(([name, score]) =>
    [1, -1].map((sign) => {
      const tally = { trick: sign > 0 ? name : `the opposite of ${name}`, tried: 0, won: 0, chance: 0, variance: 0 };
      for (const question of single) {
        const scores = question.choices.map((choice) => sign * score(choice, question));
        const top = Math.max(...scores.filter((each) => !Number.isNaN(each)));
        const best = [...scores.keys()].filter((choice) => scores[choice] === top);
        if (best.length === 0 || best.length === scores.length) continue;
        const share = best.length / scores.length;
        tally.tried++;
        tally.won += Number(best.includes(rightChoices(question)[0])) / best.length;
        tally.chance += 1 / scores.length;
        tally.variance += (share * (1 - share)) / best.length ** 2;
      }
      return tally;
    }),
  );
}

/** Those that beat chance by more than `margin` of the questions tried, and by more than luck explains. */
export function tricksThatWork(questions, margin) {
  return tryTricks(questions)
    .filter(({ tried, won, chance, variance }) => won - chance > Math.max(margin * tried, 2.5 * Math.sqrt(variance)))
    .map(({ trick, tried, won, chance }) => `${trick}: ${won.toFixed(1)} of ${tried}, by chance ${chance.toFixed(1)}`);
}
