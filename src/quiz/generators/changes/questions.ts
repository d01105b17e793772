// Questions on a sound program and its changes. Each version of the code has one change at most, as rustc saw it.
import { Random } from "../../random.js";
import type { Topic } from "../../topics.js";
import { withChoices, type Draft } from "../choices.js";
import { describeError } from "./errors.js";
import { programsOn, type Change, type Program } from "./programs.js";
import { bearsOut, storedVerdict } from "./verdicts.js";

type Asked = Omit<Draft, "topic" | "level">;

const COMPILES = "It compiles.";

function outcomeOf({ error, why }: Change): string {
  return error ? `rustc rejects that: ${describeError(error)}. ${why}` : `rustc accepts that. ${why}`;
}

function oddOneOut({ code, changes }: Program, random: Random, breaks: boolean): Asked | undefined {
  const [right] = random.shuffle(changes.filter(({ error }) => Boolean(error) === breaks));
  if (!right) return undefined;
  // A change always meets the same others, so that one question does not come back under a new id.
  const others = new Random(right.code).shuffle(changes.filter(({ error }) => Boolean(error) !== breaks));
  if (others.length === 0) return undefined;
  // Changes come in look-alike pairs, which would point at the right one. So its look-alikes are the first left out.
  others.sort((a, b) => Number(a.at === right.at) - Number(b.at === right.at));
  return {
    kind: "choice",
    code,
    compiles: true,
    prompt: `This compiles in edition 2024. Each change is made by itself. Which one ${breaks ? "makes rustc reject it" : "does rustc still accept"}?`,
    explanation: outcomeOf(right),
    ...withChoices(
      random,
      right.text,
      others.map((change) => ({ text: change.text, feedback: outcomeOf(change) })),
    ),
  };
}

/** A program has up to four versions with different verdicts. All four are asked with the same choices. */
function whichVerdict({ code, changes }: Program, random: Random): Asked | undefined {
  const versions = new Random(code).shuffle(changes).flatMap((change) => {
    const [first, second] = storedVerdict(change.code)!;
    const line = first?.[1];
    // With two errors, two choices could be right.
    return second
      ? []
      : [{ ...change, line, verdict: change.error ? `Line ${line}: ${describeError(change.error)}.` : COMPILES }];
  });
  const distinct = [...new Map(versions.map((version) => [version.verdict, version])).values()];
  const offered = [...distinct.filter(({ error }) => !error), ...distinct.filter(({ error }) => error)].slice(0, 4);
  if (offered.length < 3) return undefined;
  const shown = random.pick(offered);
  const whyNot = (line: number | undefined): string => {
    if (!shown.error) return `rustc finds no fault on line ${line}, or anywhere else.`;
    if (line === shown.line) return `That is the line, but the error is another: ${describeError(shown.error)}.`;
    return `${line ? `rustc finds no fault on line ${line}` : "It does not"}: the one error is on line ${shown.line}.`;
  };
  return {
    kind: shown.error ? "why-rejected" : "choice",
    code: shown.code,
    compiles: !shown.error,
    prompt: "Does this compile in edition 2024? If not, which error does rustc report?",
    explanation: `Look at ${shown.place}. ${shown.why}`,
    ...withChoices(
      random,
      shown.verdict,
      offered.map(({ verdict, line }) => ({ text: verdict, feedback: whyNot(line) })),
    ),
  };
}

export function changeQuestion(topic: Topic, random: Random): Draft | undefined {
  const written = random.pick(programsOn(topic));
  if (!bearsOut(storedVerdict(written.code), undefined)) return undefined;
  const program = {
    ...written,
    changes: written.changes.filter(({ code, error }) => bearsOut(storedVerdict(code), error)),
  };
  const asked = random.chance(0.4) ? whichVerdict(program, random) : oddOneOut(program, random, random.chance(0.5));
  return asked && { ...asked, topic, level: program.level };
}
