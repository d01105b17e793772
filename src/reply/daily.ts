// What the daily puzzle says in public. None of it gives an answer away.
import { dateOf, dayOf, PUZZLE_LENGTH } from "../quiz/practice/days.js";
import { counted } from "../syntax/wording.js";
import { heading, paragraph, type Button, type Reply } from "./reply.js";

export const PLAY_BUTTON: Button = {
  label: "Play today's puzzle",
  style: "primary",
  action: { command: "daily", name: "play", args: [] },
};

export function dailyAnnouncement(now: number): Reply {
  return {
    blocks: [
      heading(`Daily puzzle, ${dateOf(dayOf(now))}`),
      paragraph(`${PUZZLE_LENGTH} questions, the same for everyone, answered in private. It changes at midnight UTC.`),
    ],
    buttons: [PLAY_BUTTON],
  };
}

export function squares(results: readonly boolean[]): string {
  return results.map((isRight) => (isRight ? "🟩" : "🟥")).join("");
}

export function resultLine(day: number, results: readonly boolean[], streak: number): string {
  const score = `${results.filter(Boolean).length}/${results.length}`;
  return `Outlives daily ${dateOf(day)} ${squares(results)} ${score} · streak: ${counted(streak, "day")}`;
}
