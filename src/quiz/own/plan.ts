// What taking a file or a form would do to a community's questions. Nothing is saved here.
import { closest, distance } from "fastest-levenshtein";
import type { Compiler } from "../../compiler/compiler.js";
import { code, counted } from "../../syntax/wording.js";
import { questionOf, type Entry } from "../bank/entry.js";
import { loadBank, withChoicesMixed } from "../bank/index.js";
import type { Question } from "../question.js";
import { TOPICS, type Level } from "../topics.js";
import { idFrom } from "./fields.js";
import { differences, type Held } from "./held.js";
import { judge, type Verdict } from "./judge.js";
import { keyOf, matchOffers } from "./match.js";
import { inFileOrder, questionIn, type Offer, type Place, type Reading } from "./offer.js";

export const MOST_PER_IMPORT = 200;
export const MOST_OWN_QUESTIONS = 1000;

export interface Proposal {
  reading: Reading;
  /** The file's name; null for what was typed or pasted. */
  file: string | null;
  /** For the questions that name none. */
  topic?: string | undefined;
  level?: Level | undefined;
  /** The moderator has said that questions which only look like corrections are new. */
  noGuesses?: boolean;
}

export interface Step extends Place {
  before: Held | null;
  after: Held;
  isGuess: boolean;
  /** Neither the question nor the moderator named one. */
  hasDefaultTopic: boolean;
  verdicts: Verdict[];
  notes: string[];
}

export interface Plan {
  steps: Step[];
  unchanged: number;
  rejections: Reading["rejections"];
  notes: string[];
}

function exerciseKeysOf(entry: Entry): Held["exerciseKeys"] {
  const inColumns = ["id", "topic", "level", "kind", "prompt", "explanation", "code"];
  return entry.kind === "mend-it"
    ? Object.fromEntries(Object.entries(entry).filter(([key]) => !inColumns.includes(key)))
    : null;
}

/** What the offer leaves out is as the moderator says, or else as it was. */
function questionFor(offer: Offer, id: string, proposal: Proposal, old: Question | undefined): Question {
  const { entry, unstated } = offer;
  const topic = unstated.includes("topic") ? (proposal.topic ?? old?.topic ?? entry.topic) : entry.topic;
  const level = unstated.includes("level") ? (proposal.level ?? old?.level ?? entry.level) : entry.level;
  return withChoicesMixed({ ...questionIn(offer), id, topic, level });
}

function freeId(offer: Offer, taken: Set<string>): string {
  let { id } = offer.entry;
  while (offer.unstated.includes("id") && taken.has(id)) id = idFrom(id + keyOf(questionOf(offer.entry)));
  taken.add(id);
  return id;
}

function newTopicNotes(steps: Step[], all: Map<string, Held>): string[] {
  const known = [...new Set([...TOPICS, ...[...all.values()].map(({ question }) => question.topic)])];
  const fresh = [...new Set(steps.map(({ after }) => after.question.topic))].filter((topic) => !known.includes(topic));
  return fresh.map((topic) => {
    const near = closest(topic, known);
    return `${code(topic)} will be a new topic of your own.${distance(topic, near) <= 2 ? ` Did you mean ${code(near)}?` : ""}`;
  });
}

export async function planFor(proposal: Proposal, all: Map<string, Held>, compiler: Compiler | null): Promise<Plan> {
  const { reading, file, noGuesses } = proposal;
  const matches = await matchOffers(reading.offers, all, { file, guesses: !noGuesses, most: 2 * MOST_PER_IMPORT });
  const builtIn = new Map(loadBank().map((question) => [question.id, question]));
  const named = reading.offers.filter(({ unstated }) => !unstated.includes("id")).map(({ entry }) => entry.id);
  const taken = new Set([...all.keys(), ...named]);
  const plan: Plan = { steps: [], unchanged: 0, rejections: [...reading.rejections], notes: [...reading.notes] };
  let [room, checked, waiting] = [MOST_OWN_QUESTIONS - all.size, 0, 0];
  for (const offer of reading.offers) {
    const { line, sheet = 0, subject, notes } = offer;
    const { held: before = null, isGuess = false } = matches.get(offer) ?? {};
    const id = before?.question.id ?? freeId(offer, taken);
    const old = before?.question ?? builtIn.get(id);
    const question = questionFor(offer, id, proposal, old);
    const refuse = (problem: string): void =>
      void plan.rejections.push({ line, sheet, problem: `${subject} ${problem}.` });
    if (old && differences(old, question).length === 0) plan.unchanged++;
    else if (builtIn.has(id)) refuse("has the id of a built-in question");
    else if (!before && room <= 0)
      refuse(`is past the ${MOST_OWN_QUESTIONS.toLocaleString("en")} that a community can have`);
    else if (checked++ >= MOST_PER_IMPORT) waiting++;
    else {
      const { verdicts, problem } = await judge(offer, compiler);
      if (problem) {
        refuse(problem);
        continue;
      }
      if (!before) room--;
      const compiles = question.code === null ? question.compiles : verdicts[0]!.compiles;
      const after = {
        question: { ...question, compiles },
        file: file ?? before?.file ?? null,
        exerciseKeys: exerciseKeysOf(offer.entry),
      };
      const hasDefaultTopic = offer.unstated.includes("topic") && !proposal.topic && !before;
      plan.steps.push({ line, sheet, subject, before, after, isGuess, hasDefaultTopic, verdicts, notes });
    }
  }
  if (waiting > 0)
    plan.notes.unshift(
      `One import takes ${MOST_PER_IMPORT} new or changed questions. Take these, then send the file again for the other ${waiting}.`,
    );
  const matched = new Set([...matches.values()].map(({ held }) => held));
  const isResent = file !== null && [...matched].some((held) => held.file === file);
  const absent = [...all.values()].filter((held) => isResent && held.file === file && !matched.has(held));
  if (absent.length > 0)
    plan.notes.push(
      `${counted(absent.length, "question")} from the earlier file will stay, though missing or refused here: ${absent
        .slice(0, 5)
        .map(({ question }) => code(question.id))
        .join(", ")}${absent.length > 5 ? ", …" : ""}.`,
    );
  return {
    ...plan,
    rejections: inFileOrder(plan.rejections),
    notes: [...plan.notes, ...newTopicNotes(plan.steps, all)],
  };
}
