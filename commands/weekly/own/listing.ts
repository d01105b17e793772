import { heldQuestions } from "../../../src/quiz/own/held.js";
import type { Question } from "../../../src/quiz/question.js";
import { SHEET_FORMATS } from "../../../src/quiz/sheets/write.js";
import { ownQuestions } from "../../../src/quiz/weekly/shared.js";
import { footnote, heading, paragraph, say, type Reply } from "../../../src/reply/reply.js";
import { retiredIds } from "../../../src/store/community-questions.js";
import { code, counted } from "../../../src/syntax/wording.js";
import { privately, replacing, type Request } from "../../command.js";
import type { Services } from "../../services.js";
import { button, type Subcommand } from "../subcommand.js";
import { exportQuestions } from "./exporting.js";
import { ownQuestion } from "./options.js";
import { gistOf, markedBlocks } from "./showing.js";

const PAGE = 10;
const TOPICS_SHOWN = 20;

/** Lower-case words that a button can carry. Slack sends `&`, `<` and `>` as entities. */
function searchIn(typed = ""): string {
  return typed
    .toLowerCase()
    .replace(/&(amp|lt|gt);|[|%`<>&\s]+/g, " ")
    .trim()
    .slice(0, 40);
}

function mentions({ id, topic, level, prompt, code, choices, explanation }: Question, search: string): boolean {
  const text = [id, topic, level, prompt, code, ...choices, explanation].join(" ").toLowerCase();
  return search.split(" ").every((word) => text.includes(word));
}

function topicCounts(questions: Question[]): string {
  const counts = new Map<string, number>();
  for (const { topic } of questions) counts.set(topic, (counts.get(topic) ?? 0) + 1);
  const shown = [...counts].slice(0, TOPICS_SHOWN).map(([topic, count]) => `${topic} ${count}`);
  return `By topic: ${shown.join(", ")}${counts.size > TOPICS_SHOWN ? ", …" : "."}`;
}

export function listSubcommand({ database }: Services): Subcommand {
  function listing({ member: { community } }: Request, search: string, wanted: number): Reply {
    const all = ownQuestions(database, community);
    if (all.length === 0)
      return {
        ...say("This community has no questions of its own. `add` one, or fill in the template and `import` it."),
        buttons: [button("Template", "template", "xlsx")],
      };
    const ofTopic = all.filter(({ topic }) => topic === search.replaceAll(" ", "-"));
    const found = ofTopic.length > 0 ? ofTopic : all.filter((question) => mentions(question, search));
    if (found.length === 0)
      return { blocks: [paragraph(`None of your questions has ${code(search)}.`), footnote(topicCounts(all))] };
    const pages = Math.ceil(found.length / PAGE);
    const page = Math.min(Math.max(wanted || 0, 0), pages - 1);
    const shown = found.slice(page * PAGE, (page + 1) * PAGE);
    const retired = retiredIds(database, community);
    const number = (index: number): number => page * PAGE + index + 1;
    return {
      blocks: [
        heading(
          `${counted(found.length, "question")} of your own${search && ` with ${code(search)}`}${pages > 1 ? `, page ${page + 1} of ${pages}` : ""}`,
        ),
        ...shown.map((question, index) =>
          paragraph(
            `${number(index)}. ${code(question.id)}, ${question.topic}, ${question.level}${retired.has(question.id) ? ", retired" : ""}: ${gistOf(question)}`,
          ),
        ),
        footnote(`A number opens its question, with the answer. ${topicCounts(all)}`),
      ],
      buttons: [
        ...shown.map(({ id }, index) => button(String(number(index)), "own", id)),
        ...(page > 0 ? [button("Previous", "own-page", page - 1, search)] : []),
        ...(page < pages - 1 ? [button("Next", "own-page", page + 1, search)] : []),
        button("Export as xlsx", "own-export", "xlsx"),
        button("Export as CSV", "own-export", "csv"),
      ],
    };
  }

  return {
    name: "questions",
    description: "List, open or export this community's own questions",
    options: [
      { name: "export", description: "Send them all as a spreadsheet", type: "text", choices: SHEET_FORMATS },
      { name: "search", description: "A topic, or words to look for", type: "text", rest: true },
    ],
    run(request) {
      const { search, export: format } = request.options;
      return format ? exportQuestions(database, request, format) : privately(listing(request, searchIn(search), 0));
    },
    actions: {
      "own-page": (request) => replacing(listing(request, searchIn(request.args[1]), Number(request.args[0]))),
      "own-export": (request) => exportQuestions(database, request, request.args[0]),
      own({ member, args }) {
        const { question, file } = ownQuestion(heldQuestions(database, member.community), args[0]);
        const { id, topic, level, compiles } = question;
        const verdict = compiles === null ? "" : ` rustc ${compiles ? "accepts" : "rejects"} its code.`;
        return privately({
          blocks: [
            footnote(`${code(id)}, ${topic}, ${level}${file ? `, from ${code(file)}` : ""}.${verdict}`),
            ...markedBlocks(question),
          ],
          buttons: [button("Edit", "edit", id), { ...button("Delete", "delete", id), style: "danger" }],
        });
      },
    },
  };
}
