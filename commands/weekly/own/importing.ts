import { basename } from "node:path";
import { FILE_TOO_BIG, MOST_FILE_BYTES, readQuestionFile, readQuestionText } from "../../../src/quiz/own/file.js";
import type { Reading } from "../../../src/quiz/own/offer.js";
import { Unreadable } from "../../../src/quiz/sheets/table.js";
import { codeBlock, heading, paragraph, say, type Reply } from "../../../src/reply/reply.js";
import { privately, type Outcome, type Request, type Upload } from "../../command.js";
import type { Services } from "../../services.js";
import { button, later, type Subcommand } from "../subcommand.js";
import { levelIn, levelOption, topicIn, topicOption } from "./options.js";
import { previewActions, previewed } from "./previews.js";

interface Sent {
  upload?: Upload | undefined;
  pasted?: string | undefined;
  topic: string | undefined;
  level: string | undefined;
}

async function readSent({ upload, pasted = "" }: Sent): Promise<Reading> {
  if (!upload) return readQuestionText(pasted);
  const bytes = await upload.read(MOST_FILE_BYTES).catch(() => {
    throw new Unreadable("The file could not be read. Try again.");
  });
  const reading = await readQuestionFile(bytes, { name: upload.name });
  return pasted.trim()
    ? { ...reading, notes: ["Only the file is read, and not what was pasted beside it.", ...reading.notes] }
    : reading;
}

function refusal(problem: string, pasted = ""): Reply {
  const kept = pasted.trim() ? [paragraph("What you pasted, so that it is not lost:"), codeBlock(pasted, "text")] : [];
  return {
    blocks: [heading(`Nothing was imported. ${problem}`), ...kept],
    buttons: [button("Template", "template", "xlsx")],
  };
}

export function importSubcommand(services: Services): Subcommand {
  function importing(request: Request, sent: Sent): Outcome {
    const { upload, pasted } = sent;
    const defaults = { topic: topicIn(sent.topic), level: levelIn(sent.level) };
    if (!upload && !pasted?.trim())
      return privately(refusal("Attach an xlsx, CSV, TSV or TOML file, or paste the questions."));
    if (upload && upload.size > MOST_FILE_BYTES) return privately(say(FILE_TOO_BIG));
    const busy = services.turns.refusal(request);
    if (busy) return privately(refusal(busy, pasted));
    return later(async () => {
      try {
        const file = upload?.name ? basename(upload.name).slice(-100) : null;
        return await previewed(services, request, { proposal: { reading: await readSent(sent), file, ...defaults } });
      } catch (error) {
        if (error instanceof Unreadable) return refusal(error.message, pasted);
        throw error;
      }
    });
  }

  return {
    name: "import",
    description: "Preview and import questions from a spreadsheet, our TOML or mdbook-quiz's",
    options: [
      { name: "file", description: "xlsx, CSV, TSV or TOML; with none, a form opens", type: "file" },
      topicOption("For questions that name no topic: one of ours, or a new one"),
      levelOption("For questions that name no level"),
    ],
    run(request) {
      const {
        upload,
        options: { topic, level },
      } = request;
      if (upload) return importing(request, { upload, topic, level });
      return {
        kind: "form",
        form: {
          title: "Import questions",
          action: { command: "weekly", name: "imported", args: [topicIn(topic) ?? "", level ?? ""] },
          file: { label: "A file: xlsx, CSV, TSV or TOML" },
          fields: [
            { name: "toml", label: "Or paste rows with their header, or TOML", multiline: true, optional: true },
          ],
        },
      };
    },
    actions: {
      imported(request) {
        const {
          upload,
          fields,
          args: [topic, level],
        } = request;
        return importing(request, { upload, pasted: fields.toml, topic, level });
      },
      ...previewActions(services),
    },
  };
}
