// Word to moderators that questions have been reported. It names no reporter.
import type { Question } from "../quiz/question.js";
import type { Report } from "../store/reports.js";
import { code, counted, oneLine } from "../syntax/wording.js";
import { footnote, heading, paragraph, plain, prose, type Block, type Reply } from "./reply.js";

const QUESTIONS_SHOWN = 5;
const REASONS_SHOWN = 2;

export interface Reported {
  /** On one question, the newest first. */
  reports: Report[];
  /** Where the latest round asks it. */
  asked?: { round: number; position: number } | undefined;
}

function shortened(text: string, limit: number): string {
  const characters = [...oneLine(text)];
  return characters.length > limit ? `${characters.slice(0, limit).join("")}…` : characters.join("");
}

function reportedBlocks({ reports, asked }: Reported): Block[] {
  const { id, prompt } = JSON.parse(reports[0]!.question) as Question;
  const reasons = reports.slice(0, REASONS_SHOWN).map(({ reason }) => shortened(reason, 180) || "No reason given.");
  return [
    {
      kind: "paragraph",
      text: prose(`${code(id)}, ${counted(reports.length, "report")}: ${shortened(prompt.split("```")[0]!, 150)}`),
    },
    { kind: "list", items: reasons.map((reason) => [plain(reason)]) },
    ...(asked
      ? [footnote(`\`void question:${asked.position} round:${asked.round}\` takes it out of round ${asked.round}.`)]
      : []),
  ];
}

export function reportAlert(reported: Reported[]): Reply {
  const more = reported.length - QUESTIONS_SHOWN;
  return {
    blocks: [
      heading(`Members have reported ${counted(reported.length, "quiz question")}`),
      ...reported.slice(0, QUESTIONS_SHOWN).flatMap(reportedBlocks),
      ...(more > 0 ? [paragraph(`And ${more} more.`)] : []),
      footnote("The weekly quiz's `reports` has Retire and Dismiss. Its `alerts` moves or stops these messages."),
    ],
  };
}
