// What is said at the end of a sitting, and of a placement.
import { stagesPassed } from "../quiz/practice/placement.js";
import type { Progress } from "../quiz/practice/progress.js";
import { STAGES } from "../quiz/topics.js";
import type { Result } from "../store/sittings.js";
import { code, counted, listOf } from "../syntax/wording.js";
import { squares } from "./daily.js";
import { footnote, heading, list, paragraph, type Block } from "./reply.js";

export function whatIsNext({ due, topics, nextTopic }: Progress): { text: string; topic: string } {
  if (due > 0) return { text: `Next: review the ${counted(due, "question")} due now.`, topic: "" };
  const open = topics.find(({ topic }) => topic === nextTopic);
  if (open) return { text: `Next: ${open.seen > 0 ? "go on" : "start"} with ${code(open.topic)}.`, topic: "" };
  const weakest = topics
    .filter(({ known, total }) => known < total)
    .sort((a, b) => a.known / a.total - b.known / b.total)[0];
  return weakest
    ? { text: `Next: ${code(weakest.topic)} is your weakest topic.`, topic: weakest.topic }
    : { text: "You know the whole bank. Generated questions keep you sharp.", topic: "" };
}

export function sittingSummary(results: Result[], progress: Progress): Block[] {
  const right = results.filter(({ correct }) => correct);
  const byTopic = [...new Set(results.map(({ topic }) => topic))].map((topic) => {
    const on = (some: Result[]): number => some.filter((result) => result.topic === topic).length;
    const mastery = progress.topics.find((each) => each.topic === topic);
    const whole = mastery ? ` You know ${mastery.known} of its ${counted(mastery.total, "question")}.` : "";
    return `${code(topic)}: ${on(right)} of ${on(results)} right.${whole}`;
  });
  const returning = right.length < results.length ? "What you missed comes back in ten minutes or more. " : "";
  return [
    heading(
      `Sitting done: ${right.length} of ${results.length} right. ${squares(results.map(({ correct }) => correct))}`,
    ),
    list(byTopic),
    footnote(`${returning}Streak: ${counted(progress.streak, "day")}.`),
  ];
}

export function placementSummary(results: Result[]): Block[] {
  const passed = stagesPassed(results);
  const start = STAGES[passed.length]!;
  const skipped = listOf(passed.map(({ name }) => `“${name}”`));
  return [
    heading(`Placement done: you start at “${start.name}”.`),
    paragraph(
      passed.length > 0
        ? `The course skips the basics of ${skipped}. Their hard questions still come, and you can ask for any topic by name.`
        : "The course starts at its beginning, with moves and borrows, which the rest builds on.",
    ),
  ];
}
