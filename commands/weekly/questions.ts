import { closest } from "fastest-levenshtein";
import { loadBank } from "../../src/quiz/bank/index.js";
import type { Question } from "../../src/quiz/question.js";
import { LEVELS, TOPICS } from "../../src/quiz/topics.js";
import { addQuestion, importQuestions, type Imported } from "../../src/quiz/weekly/intake.js";
import { ownQuestions } from "../../src/quiz/weekly/shared.js";
import { Unusable } from "../../src/quiz/weekly/typed.js";
import { codeBlock, footnote, heading, list, paragraph, plain, say, type Reply } from "../../src/reply/reply.js";
import { FILE_TOO_BIG, MAX_FILE_BYTES, decodeFile } from "../../src/snippet/decode.js";
import { setRetired } from "../../src/store/community-questions.js";
import { markAnnounced } from "../../src/store/report-alerts.js";
import { dismissReports, listReports } from "../../src/store/reports.js";
import { code, counted, oneLine } from "../../src/syntax/wording.js";
import { privately, type Request } from "../command.js";
import { later, type Subcommand, type Weekly } from "./subcommand.js";

const REJECTIONS_SHOWN = 12;
const REPORTED_SHOWN = 5;

function importReply({ added, updated, unchanged, rejections }: Imported): Reply {
  const problems = rejections.map(({ line, problem }) => `Line ${line}: ${problem}`);
  return {
    blocks: [
      heading(
        `${counted(added.length, "question")} added, ${updated} updated, ${unchanged} there already, ${rejections.length} not taken.`,
      ),
      ...(problems.length > 0 ? [list(problems.slice(0, REJECTIONS_SHOWN))] : []),
      ...(added.length > 0
        ? [
            footnote(
              `Added: ${added
                .slice(0, 30)
                .map((id) => code(id))
                .join(", ")}${added.length > 30 ? ", …" : ""}`,
            ),
          ]
        : []),
    ],
    ...(problems.length > REJECTIONS_SHOWN && {
      file: { name: "not-taken.txt", content: Buffer.from(problems.join("\n")) },
    }),
  };
}

export function questionSubcommands({ database, compiler, turns }: Weekly): Subcommand[] {
  const intake = ({ member }: Request): Parameters<typeof importQuestions>[0] => ({
    database,
    compiler,
    community: member.community,
  });
  const importText = async (request: Request, text: string): Promise<Reply> =>
    importReply(await turns.take(request, () => importQuestions(intake(request), text)));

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
      name: "add",
      description: "Add a question of your own, through a form",
      options: [
        { name: "topic", description: "Its topic; borrows unless you say", type: "text", choices: TOPICS },
        { name: "level", description: "Its level; medium unless you say", type: "text", choices: LEVELS },
      ],
      run: ({ options }) => ({
        kind: "form",
        form: {
          title: "Add a question",
          action: { command: "weekly", name: "added", args: [options.topic ?? "", options.level ?? ""] },
          fields: [
            { name: "prompt", label: "Question" },
            { name: "code", label: "Code: a whole program, if any", multiline: true, optional: true },
            { name: "right", label: "The right answer" },
            { name: "wrong", label: "Wrong answers, one on each line", multiline: true },
            { name: "explanation", label: "Why the answer is right", multiline: true },
          ],
        },
      }),
      actions: {
        added: (request) =>
          later(async () => {
            const [topic, level] = request.args;
            const { added, rejections } = await turns.take(request, () =>
              addQuestion(intake(request), { ...request.fields, topic, level }),
            );
            if (!rejections[0])
              return say(
                added[0]
                  ? `Added as ${code(added[0])}.`
                  : "That question is there already, and is now as you wrote it.",
              );
            return {
              blocks: [
                heading(`Not added. ${rejections[0].problem}`),
                paragraph("What you typed, so that it is not lost:"),
                ...Object.values(request.fields).flatMap((text) => (text ? [codeBlock(text, "text")] : [])),
              ],
            };
          }),
      },
    },
    {
      name: "import",
      description: "Import questions from our TOML or mdbook-quiz's; with no file, paste them",
      options: [{ name: "file", description: "A TOML file of questions", type: "file" }],
      run(request) {
        const { upload } = request;
        if (!upload)
          return {
            kind: "form",
            form: {
              title: "Import questions",
              action: { command: "weekly", name: "imported", args: [] },
              fields: [{ name: "toml", label: "The questions, as TOML", multiline: true }],
            },
          };
        if (upload.size > MAX_FILE_BYTES)
          return privately(say(FILE_TOO_BIG.refused.replace(/Send.*/, "Split it in two.")));
        return later(async () => {
          const text = await upload
            .read(MAX_FILE_BYTES)
            .then(decodeFile, () => ({ refused: "The file could not be read. Try again." }));
          return "text" in text ? importText(request, text.text) : say(text.refused);
        });
      },
      actions: { imported: (request) => later(() => importText(request, request.fields.toml ?? "")) },
    },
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
