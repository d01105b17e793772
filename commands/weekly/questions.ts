import { closest } from "fastest-levenshtein";
import { loadBank } from "../../src/quiz/bank/index.js";
import type { Question } from "../../src/quiz/question.js";
import { ownQuestions } from "../../src/quiz/weekly/shared.js";
import { Unusable } from "../../src/quiz/weekly/typed.js";
import { heading, paragraph, plain, say, type Reply } from "../../src/reply/reply.js";
import { setRetired } from "../../src/store/community-questions.js";
import { markAnnounced } from "../../src/store/report-alerts.js";
import { dismissReports, listReports } from "../../src/store/reports.js";
import { code, counted, oneLine } from "../../src/syntax/wording.js";
import { privately, type Request } from "../command.js";
import type { Subcommand, Weekly } from "./subcommand.js";

const REPORTED_SHOWN = 5;

export function questionSubcommands({ database }: Weekly): Subcommand[] {
  function reports({ member }: Request): Reply {
    markAnnounced(database, member.community);
    const all = listReports(database, member.community);
    const ids = [...new Set(all.map(({ questionId }) => questionId))];
    if (ids.length === 0) return say("No question has been reported.");
    const shown = ids.slice(0, REPORTED_SHOWN);
    return {
      blocks: [
        heading(`${counted(ids.length, "question")} reported`),
        ...shown.flatMap((id, index) => {
          const own = all.filter(({ questionId }) => questionId === id);
          const { prompt } = JSON.parse(own[0]!.question) as Question;
          return [
            paragraph(`${index + 1}. ${code(id)}, ${counted(own.length, "report")}: ${oneLine(prompt).slice(0, 150)}`),
            {
              kind: "list" as const,
              items: own.slice(0, 3).map(({ reason }) => [plain(oneLine(reason).slice(0, 180) || "No reason given.")]),
            },
          ];
        }),
      ],
      buttons: shown.flatMap((id, index) =>
        ["Retire", "Dismiss"].map((verb) => ({
          label: `${verb} ${index + 1}`,
          action: { command: "weekly", name: "resolve", args: [verb, id] },
        })),
      ),
    };
  }

  return [
    {
      name: "retire",
      description: "Stop asking a question in this community; past results stay",
      options: [
        { name: "id", description: "The question's id, as preview and reports show it", type: "text", required: true },
        { name: "undo", description: "Ask it again", type: "boolean" },
      ],
      run({ member: { community }, options }) {
        const id = options.id!.replace(/[`\s]/g, "").toLowerCase().slice(0, 60);
        const ids = [...loadBank(), ...ownQuestions(database, community)].map((question) => question.id);
        if (!ids.includes(id))
          throw new Unusable(`No question has the id ${code(id)}. The nearest is ${code(closest(id, ids))}.`);
        setRetired(database, community, id, options.undo !== "true");
        return privately(
          say(`${code(id)} is ${options.undo === "true" ? "back in" : "retired from"} rounds and practice here.`),
        );
      },
    },
    {
      name: "reports",
      description: "Questions that members have reported",
      run: (request) => privately(reports(request)),
      actions: {
        resolve(request) {
          const [verb, id = ""] = request.args;
          if (verb === "Retire") setRetired(database, request.member.community, id, true);
          dismissReports(database, request.member.community, id);
          return { kind: "reply", to: "replace", reply: reports(request) };
        },
      },
    },
  ];
}
