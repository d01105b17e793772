// The posts of a weekly round, and its leaderboard rows.
import { rightPick } from "../quiz/picks.js";
import { MINUTE_MS, writtenOffset } from "../quiz/weekly/clocks.js";
import type { Place } from "../quiz/weekly/results.js";
import type { RoundQuestion } from "../quiz/weekly/rounds.js";
import type { Round } from "../store/weekly-rounds.js";
import { counted, listOf } from "../syntax/wording.js";
import { INK, WIDTH, drawCard, font } from "./canvas.js";
import { feedbackBlocks, promptBlocks } from "./question.js";
import {
  footnote,
  heading,
  paragraph,
  plain,
  type Block,
  type Button,
  type Inline,
  type Reply,
  type Text,
} from "./reply.js";

export function timeOf(epochMs: number, timeZone = "UTC"): Inline {
  const offset = writtenOffset(timeZone);
  const shown = new Intl.DateTimeFormat("en-GB", {
    timeZone: offset === undefined ? timeZone : "UTC",
    weekday: "long",
    day: "numeric",
    month: "long",
    hour: "2-digit",
    minute: "2-digit",
    timeZoneName: "short",
  }).format(epochMs + (offset ?? 0) * MINUTE_MS);
  return { kind: "time", epochMs, text: offset === undefined ? shown : shown.replace("UTC", timeZone) };
}

export function roundButton(label: string, name: string, round: Round, ...more: (string | number)[]): Button {
  return { label, action: { command: "weekly", name, args: [round.id, ...more].map(String) } };
}

export function placeText({ rank, member, name, points, streak }: Place): Text {
  return [
    plain(`#${rank} `),
    { kind: "member", id: member, text: name },
    plain(`: ${counted(points, "point")}${streak > 1 ? `, ${streak} rounds in a row` : ""}`),
  ];
}

export function roundTitle({ number }: Round): string {
  return `Lifetimes quiz, round ${number}`;
}

export function openingReply(round: Round, questions: RoundQuestion[], timeZone?: string): Reply {
  const topics = listOf(questions.map(({ question }) => question.topic));
  return {
    blocks: [
      heading(roundTitle(round)),
      {
        kind: "paragraph",
        text: [
          plain(`${counted(questions.length, "question")} on ${topics}. Play in private, at any time until `),
          timeOf(round.closesAt, timeZone),
          plain(". Speed earns nothing."),
        ],
      },
    ],
    buttons: [{ ...roundButton("Play", "play", round), style: "primary" }],
  };
}

interface Share {
  label: string;
  /** The part of its answers that were right. */
  right: number;
  words: string;
}

function shareOf({ position, question, picks, voided }: RoundQuestion): Share {
  const [answered, right] = [picks.reduce((sum, count) => sum + count, 0), picks[rightPick(question)!] ?? 0];
  return {
    label: `${position}. ${question.topic}`,
    right: voided || answered === 0 ? 0 : right / answered,
    words: voided ? "void" : `${right}/${answered}`,
  };
}

function chart(shares: Share[]): Promise<Buffer> {
  const [left, width, pitch] = [150, WIDTH - 150 - 80, 22];
  return drawCard(38 + shares.length * pitch, (context) => {
    const write = (text: string, x: number, y: number, face: string): void => {
      [context.font, context.fillStyle] = [face, INK.text];
      context.fillText(text, x, y);
    };
    write("Right answers to each question", 10, 17, font(12, "bold"));
    for (const [row, { label, right, words }] of shares.entries()) {
      const y = 42 + row * pitch;
      write(label, 10, y, font(12));
      write(words, left + width + 8, y, font(12));
      context.fillStyle = "#e2dfd8";
      context.fillRect(left, y - 6, width, 12);
      context.fillStyle = "#0072b2";
      context.fillRect(left, y - 6, width * right, 12);
    }
  });
}

function mostMissedBlocks(questions: RoundQuestion[]): Block[] {
  const isMissed = ({ question, picks, voided }: RoundQuestion): boolean =>
    !voided && picks.some((count, choice) => count > 0 && choice !== rightPick(question));
  const [hardest] = questions.filter(isMissed).sort((a, b) => shareOf(a).right - shareOf(b).right);
  if (!hardest) return [paragraph("Nobody gave a wrong answer.")];
  return [
    heading(`Most missed: question ${hardest.position}`),
    ...promptBlocks(hardest.question),
    ...feedbackBlocks(hardest.question, null),
  ];
}

/** `podium` is the top of the round's board; `tied` counts those who share its last rank and do not fit. */
export function resultsReply(
  round: Round,
  questions: RoundQuestion[],
  podium: Place[],
  tied: number,
  isCorrection: boolean,
): Reply {
  const voided = questions.filter((each) => each.voided).map(({ position }) => String(position));
  const counting =
    voided.length > 0 ? `without question${voided.length > 1 ? "s" : ""} ${listOf(voided)}` : "with every question";
  const title = `Round ${round.number} ${isCorrection ? `is scored again, ${counting}` : "is over"}`;
  if (round.players === 0)
    return {
      blocks: [heading(`${title}.`), paragraph("Nobody played this time.")],
      buttons: [roundButton("See the answers", "review", round, 1, "new")],
    };
  const shares = questions.map(shareOf);
  const rows = shares.map(
    ({ label, right, words }) => `${label.padEnd(19)}${"█".repeat(Math.round(right * 8)).padEnd(8, "░")} ${words}`,
  );
  return {
    blocks: [
      heading(`${title}: ${counted(round.players, "player")}`),
      ...(podium.length > 0 ? [{ kind: "list", items: podium.map(placeText) } as const] : []),
      ...(tied > 0 ? [footnote(`${tied} more with the same score.`)] : []),
      { kind: "picture-fallback", code: ["Right answers to each question", ...rows].join("\n") },
      ...(isCorrection ? [] : mostMissedBlocks(questions)),
    ],
    buttons: [roundButton("Review my answers", "review", round, 1, "new")],
    picture: {
      name: "results.png",
      alt: `Right answers. ${shares.map(({ label, words }) => `${label}: ${words}`).join("; ")}`,
      draw: () => chart(shares),
    },
  };
}
