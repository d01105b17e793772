import { fieldsOf } from "../../../src/quiz/own/fields.js";
import { MOST_FILE_BYTES } from "../../../src/quiz/own/file.js";
import { heldQuestions } from "../../../src/quiz/own/held.js";
import { templateSheet } from "../../../src/quiz/sheets/template.js";
import { SHEET_FORMATS, writeSheet, type SheetFormat } from "../../../src/quiz/sheets/write.js";
import { footnote, list, paragraph, say } from "../../../src/reply/reply.js";
import type { Database } from "../../../src/store/database.js";
import { counted } from "../../../src/syntax/wording.js";
import type { Outcome, Request } from "../../command.js";
import { later, type Subcommand } from "../subcommand.js";

function formatIn(typed: string | undefined): SheetFormat {
  return SHEET_FORMATS.find((format) => format === typed) ?? "xlsx";
}

export function exportQuestions(database: Database, { member, commandName }: Request, typedFormat?: string): Outcome {
  return later(async () => {
    const questions = [...heldQuestions(database, member.community).values()].map(fieldsOf);
    if (questions.length === 0) return say("This community has no questions of its own to export.");
    const format = formatIn(typedFormat);
    const content = await writeSheet(questions, format);
    return {
      blocks: [
        paragraph(
          `${counted(questions.length, "question")}. Change the sheet as you like, keep its \`id\` column, and \`${commandName("weekly")} import\` it again.`,
        ),
        ...(content.length > MOST_FILE_BYTES
          ? [footnote("It is too big to import in one piece: split it, or export as xlsx.")]
          : []),
      ],
      file: { name: `outlives-questions.${format}`, content },
    };
  });
}

function template({ commandName }: Request, typedFormat: string | undefined): Outcome {
  const format = formatIn(typedFormat);
  return later(async () => ({
    blocks: [
      paragraph(
        `Put your questions in place of the examples, one to a row, and send the file with \`${commandName("weekly")} import\`.`,
      ),
      list([
        "A row needs `question`, `right` and `wrong 1`. Add columns for more answers, up to eight in all.",
        "With `right 2` filled in, members have to tick every right answer.",
        "`code` can be a program or a few statements. rustc checks it, and it is never run.",
        "`topic` can be one of your own. `level` is easy, medium or hard. `id` can stay empty.",
        "Backticks mark code, and keep a spreadsheet from dropping the apostrophe of `'a`.",
      ]),
    ],
    file: { name: `outlives-template.${format}`, content: await templateSheet(format) },
  }));
}

export function templateSubcommand(): Subcommand {
  return {
    name: "template",
    description: "A spreadsheet to write your own questions in",
    options: [{ name: "format", description: "xlsx unless you say", type: "text", choices: SHEET_FORMATS }],
    run: (request) => template(request, request.options.format),
    actions: { template: (request) => template(request, request.args[0]) },
  };
}
