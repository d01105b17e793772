// What a moderator is shown before anything is saved.
import type { Typed } from "../../../src/quiz/own/form.js";
import { differences } from "../../../src/quiz/own/held.js";
import type { Plan, Proposal, Step } from "../../../src/quiz/own/plan.js";
import {
  codeBlock,
  footnote,
  heading,
  list,
  paragraph,
  type Action,
  type Block,
  type Button,
  type Reply,
} from "../../../src/reply/reply.js";
import { code, counted, listOf } from "../../../src/syntax/wording.js";
import { button } from "../subcommand.js";
import { answerOf, clipped, gistOf, markedBlocks, verdictSentences } from "./showing.js";

export interface Preview {
  proposal: Proposal;
  plan: Plan;
  /** Where it is one question from the form: what was typed, and the action that takes the form. */
  form?: { typed: Typed; action: Action };
}

/** In characters, so that the three lists fit Discord's message together. */
const ROOM = { refusals: 1200, notes: 900, steps: 1200 };
const LONGEST_LINE = 330;

function placeOf({ line, subject }: Step, { reading }: Proposal): string {
  return reading.isSheet ? subject : `Line ${line}`;
}

function effectOf({ before, after: { question }, isGuess }: Step): string {
  if (!before) return "new";
  const changed = listOf(differences(before.question, question));
  return `${isGuess ? "looks like a correction of" : "updates"} ${code(question.id)} (${changed})`;
}

/** As many of the lines as there is room for. */
function section(title: string, lines: string[], room: number): { blocks: Block[]; isCut: boolean } {
  let used = 0;
  const shown = lines.map((line) => clipped(line, LONGEST_LINE)).filter((line) => (used += line.length + 10) <= room);
  const more = lines.length - shown.length;
  return {
    blocks: lines.length > 0 ? [heading(title), list(more > 0 ? [...shown, `… and ${more} more.`] : shown)] : [],
    isCut: more > 0 || lines.some(({ length }) => length > LONGEST_LINE),
  };
}

function decidingButtons(id: string, { plan: { steps } }: Preview): Button[] {
  return [
    { ...button(`Import ${counted(steps.length, "question")}`, "take", id), style: "primary" },
    ...(steps.some(({ isGuess }) => isGuess) ? [button("They are new, not corrections", "unguess", id)] : []),
    button("Cancel", "cancel", id),
  ];
}

export function filePreview(id: string, preview: Preview): Reply {
  const { proposal, plan } = preview;
  const { steps, unchanged, rejections } = plan;
  const updates = steps.filter(({ before }) => before).length;
  const counts = `${steps.length - updates} new, ${updates} to update, ${unchanged} there already, ${rejections.length} refused.`;
  const lists = [
    {
      title: "Refused",
      room: ROOM.refusals,
      lines: rejections.map(({ line, problem }) => (proposal.reading.isSheet ? problem : `Line ${line}: ${problem}`)),
    },
    {
      title: "Check",
      room: ROOM.notes,
      lines: [
        ...plan.notes,
        ...steps.flatMap((step) => step.notes.map((note) => `${placeOf(step, proposal)}: ${note}`)),
      ],
    },
    {
      title: "To be taken",
      room: ROOM.steps + (rejections.length === 0 ? ROOM.refusals : 0),
      // What would replace a question comes first, as it matters most if the list is cut.
      lines: steps
        .toSorted(
          (a, b) => Number(b.isGuess) - Number(a.isGuess) || Number(b.before !== null) - Number(a.before !== null),
        )
        .map((step) => {
          const verdicts = verdictSentences(step.verdicts).join(" ");
          return `${placeOf(step, proposal)}, ${effectOf(step)}: ${gistOf(step.after.question)}${verdicts && ` — ${verdicts}${answerOf(step.after.question)}`}`;
        }),
    },
  ];
  const sections = lists.map(({ title, lines, room }) => section(title, lines, room));
  const whole = lists.flatMap(({ title, lines }) => (lines.length > 0 ? [title, ...lines, ""] : [])).join("\n");
  const unsorted = steps.filter((step) => step.hasDefaultTopic).length;
  return {
    blocks: [
      heading(
        `${steps.length > 0 ? "Preview" : "Nothing to import"}${proposal.file ? ` ${steps.length > 0 ? "of" : "from"} ${code(proposal.file)}` : ""}: ${counts}`,
      ),
      ...sections.flatMap(({ blocks }) => blocks),
      ...(unsorted > 0
        ? [
            footnote(
              `With no topic named, ${counted(unsorted, "question")} will go under \`borrows\`. The \`topic\` option of \`import\` chooses another.`,
            ),
          ]
        : []),
      ...(steps.length > 0
        ? [footnote("Nothing is saved yet. A corrected file can be sent again later, and updates its questions.")]
        : []),
    ],
    ...(steps.length > 0 && {
      buttons: decidingButtons(id, preview).toSpliced(1, 0, button("Look through", "look", id, 0)),
    }),
    ...(sections.some(({ isCut }) => isCut) && { file: { name: "preview.txt", content: Buffer.from(whole) } }),
  };
}

function stepBlocks(step: Step): Block[] {
  const small = [...step.notes, ...step.verdicts.flatMap(({ assumptions }) => assumptions)];
  return [
    ...verdictSentences(step.verdicts).map(paragraph),
    ...(small.length > 0 ? [footnote(small.join(" "))] : []),
    ...markedBlocks(step.after.question),
  ];
}

/** One question of a file, whole. */
export function stepPreview(id: string, preview: Preview, place: number): Reply {
  const { steps } = preview.plan;
  const index = Math.min(Math.max(place || 0, 0), steps.length - 1);
  const step = steps[index]!;
  const { topic, level } = step.after.question;
  return {
    blocks: [
      heading(
        `${index + 1} of ${steps.length}. ${placeOf(step, preview.proposal)}, ${effectOf(step)}: ${topic}, ${level}`,
      ),
      ...stepBlocks(step),
    ],
    buttons: [
      ...(index > 0 ? [button("Previous", "look", id, index - 1)] : []),
      ...(index < steps.length - 1 ? [button("Next", "look", id, index + 1)] : []),
      ...decidingButtons(id, preview),
    ],
  };
}

export function formPreview(id: string, { plan, form }: Preview): Reply {
  const {
    steps: [step],
    rejections: [rejection],
  } = plan;
  const retype = button("Edit", "retype", id);
  if (rejection)
    return {
      blocks: [
        heading(`Not ${form!.action.name === "added" ? "added" : "changed"}. ${rejection.problem}`),
        paragraph("What you typed, so that it is not lost:"),
        ...Object.values(form!.typed).flatMap((text) => (text ? [codeBlock(text, "text")] : [])),
      ],
      buttons: [retype],
    };
  if (!step) return { blocks: [paragraph("That question is there already, just as you wrote it.")] };
  const { topic, level } = step.after.question;
  const ask = step.before ? `Save this? It ${effectOf(step)}.` : `Add this under ${code(topic)}, as ${level}?`;
  return {
    blocks: [heading(ask), ...plan.notes.map(footnote), ...stepBlocks(step)],
    buttons: [
      { ...button(step.before ? "Save" : "Add", "take", id), style: "primary" },
      retype,
      button("Cancel", "cancel", id),
    ],
  };
}
