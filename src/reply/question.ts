// A question, and the feedback on an answer. `order` lists indexes into `choices`, in the order that they are shown.
import { choicesIn, rightChoices, rightPick, takesSeveral } from "../quiz/picks.js";
import type { Question } from "../quiz/question.js";
import { listOf } from "../syntax/wording.js";
import {
  codeBlock,
  footnote,
  heading,
  paragraph,
  plain,
  type Action,
  type Block,
  type Button,
  type Text,
} from "./reply.js";

const FENCED = /^ {0,3}(`{3,})([^`\n]*)\n([\s\S]*?)\n? {0,3}\1`*[ \t]*$/gm;

const WHAT_LIVE_MEANS = "A borrow is live on each line from which a use of it can still be reached.";

/** "A" for the first choice shown. */
export function choiceLabel(position: number): string {
  return String.fromCharCode(65 + position);
}

/** Paragraphs, with each fenced piece as a block of code. */
export function textBlocks(text: string): Block[] {
  const paragraphs = (piece: string): Block[] =>
    piece
      .split(/\n\s*\n/)
      .filter((each) => each.trim() !== "")
      .map((each) => paragraph(each.trim()));
  const blocks: Block[] = [];
  let done = 0;
  for (const match of text.matchAll(FENCED)) {
    const tag = match[2]!.trim();
    blocks.push(
      ...paragraphs(text.slice(done, match.index)),
      codeBlock(match[3]!, tag === "diff" || tag === "text" ? tag : "rust"),
    );
    done = match.index + match[0].length;
  }
  return [...blocks, ...paragraphs(text.slice(done))];
}

function ledBy(lead: string, text: string): Block[] {
  const blocks = textBlocks(text);
  const start: Text = [{ kind: "strong", text: lead }];
  const [first, ...rest] = blocks;
  if (first?.kind !== "paragraph") return [{ kind: "paragraph", text: start }, ...blocks];
  return [{ kind: "paragraph", text: [...start, plain(" "), ...first.text] }, ...rest];
}

function speaksOfLines({ kind, prompt, choices, feedback, explanation }: Question): boolean {
  const words = [prompt, ...choices, ...feedback, explanation].join("\n");
  return kind === "faulty-line" || kind === "live-lines" || /\blines? \d|\b(which|what) lines?\b/i.test(words);
}

export function numbered(code: string, firstLine = 1): string {
  const lines = code.split("\n");
  const width = String(firstLine + lines.length - 1).length;
  return lines.map((line, index) => `${String(firstLine + index).padStart(width)}  ${line}`.trimEnd()).join("\n");
}

/** The prompt and its code, without the choices. */
export function promptBlocks(question: Question): Block[] {
  const blocks = textBlocks(question.prompt);
  const code = question.code?.trimEnd();
  return code ? [...blocks, codeBlock(speaksOfLines(question) ? numbered(code) : code)] : blocks;
}

export function questionBlocks(question: Question, order: readonly number[]): Block[] {
  return [
    ...promptBlocks(question),
    ...(question.kind === "live-lines" ? [footnote(WHAT_LIVE_MEANS)] : []),
    ...order.flatMap((choice, position) => ledBy(`${choiceLabel(position)}.`, question.choices[choice]!)),
  ];
}

/**
 * The buttons under an open question, and a word on how to use them. Where several choices are right, a letter only
 * ticks its choice, and carries all the `ticked` places, so nothing is stored until the answer is sent.
 */
export function answering(
  question: Question,
  ticked: number,
  action: (name: "tick" | "answer", places: number) => Action,
): { blocks: Block[]; buttons: Button[] } {
  const places = [...question.choices.keys()];
  if (!takesSeveral(question))
    return {
      blocks: [],
      buttons: places.map((place) => ({ label: choiceLabel(place), action: action("answer", place) })),
    };
  const letters = choicesIn(question, ticked).map(choiceLabel);
  const ticks = places.map((place): Button => ({
    label: letters.includes(choiceLabel(place)) ? `✓ ${choiceLabel(place)}` : choiceLabel(place),
    action: action("tick", ticked ^ (1 << place)),
  }));
  const send: Button = { label: `Answer ${letters.join(", ")}`, style: "primary", action: action("answer", ticked) };
  return {
    blocks: [footnote("Tick every choice that is right, then answer.")],
    buttons: letters.length > 0 ? [...ticks, send] : ticks,
  };
}

/**
 * Goes under `questionBlocks`, and refers to its choices by letter. With no `order` it quotes them instead, and can go
 * under `promptBlocks`. `pick` is null where no answer was given.
 */
export function feedbackBlocks(question: Question, pick: number | null, order?: readonly number[]): Block[] {
  const { choices, feedback } = question;
  const explanation = textBlocks(question.explanation);
  const right = rightChoices(question);
  if (right.length === 0) return explanation;
  const isRight = pick === rightPick(question);
  const chosen = pick === null ? [] : choicesIn(question, pick);
  const wrong = chosen.filter((choice) => !right.includes(choice));
  if (!order) {
    return [
      ...wrong.flatMap((choice) => [...ledBy("You chose:", choices[choice]!), ...textBlocks(feedback[choice] ?? "")]),
      ...right.flatMap((choice) => ledBy(isRight || right.length > 1 ? "Right:" : "The answer:", choices[choice]!)),
      ...explanation,
    ];
  }
  const letters = (some: number[]): string => listOf(some.map((choice) => choiceLabel(order.indexOf(choice))).sort());
  if (isRight) return [heading(`Right: ${letters(right)}.`), ...explanation];
  if (pick === null) return [heading(`The answer is ${letters(right)}.`), ...explanation];
  return [
    heading(`Not quite: you chose ${letters(chosen)}, and the answer is ${letters(right)}.`),
    ...wrong.flatMap((choice) => (feedback[choice] ? ledBy(`Why not ${letters([choice])}:`, feedback[choice]) : [])),
    ...ledBy(`Why ${letters(right)}:`, question.explanation),
  ];
}
