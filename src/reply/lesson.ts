import type { LessonAnswer } from "../quiz/lesson-search.js";
import type { Lesson } from "../quiz/lessons.js";
import { listOf } from "../syntax/wording.js";
import { textBlocks } from "./question.js";
import { codeBlock, heading, paragraph, type Block, type Button, type Reply } from "./reply.js";

const CLOSEST = "This is the closest answer in the lessons. If it misses your case, send the code.";

export function lessonButton({ id }: Lesson, label = "Lesson"): Button {
  return { label, action: { command: "learn", name: "open", args: [id] } };
}

function answerBlocks(answer: string): Block[] {
  const [first, ...rest] = answer.split(/(?<=[^.]\.) (?=[A-Z`])/);
  return [heading(first!), ...(rest.length > 0 ? [paragraph(rest.join(" "))] : [])];
}

/** A lesson without its example, to stand above the first question on its topic. */
export function lessonOpening({ title, body, gist }: Lesson, room: number): Block[] {
  return [heading(`New topic: ${title}`), ...textBlocks(body.length <= room ? body : gist), heading("Now try it.")];
}

/** With an `answer` to a question, that leads, and the answer to a second question follows it. */
export function lessonReply(lesson: Lesson, { answer, also, isClosest }: Partial<LessonAnswer> = {}): Reply {
  const { title, body, example, errors, moral, link, topic } = lesson;
  const codes = errors.filter((error) => error !== "lifetime");
  const verdict =
    errors.length === 0 ? "This compiles." : `rustc rejects this${codes.length > 0 ? ` (${listOf(codes)})` : ""}.`;
  return {
    blocks: [
      ...(isClosest ? [paragraph(CLOSEST)] : []),
      ...(answer ? answerBlocks(answer) : []),
      ...(also ? answerBlocks(also.answer) : []),
      heading(answer ? `Lesson: ${title}` : title),
      ...textBlocks(body),
      codeBlock(example.trim()),
      paragraph(`${verdict} ${moral.trim()}`),
      { kind: "paragraph", text: [{ kind: "link", text: "Read more in the official docs", url: link }] },
    ],
    buttons: [
      { label: "Practise", style: "primary", action: { command: "quiz", name: "start", args: ["", topic, ""] } },
      ...(also && also.lesson !== lesson ? [lessonButton(also.lesson, also.lesson.title)] : []),
    ],
  };
}
