import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { format, parse } from "node:path";
import PQueue from "p-queue";
import { answerTo, noting, type Answer } from "../answer/answer.js";
import { Gists } from "../answer/gists.js";
import { answerJson, explanationOf } from "../answer/json.js";
import { lookOf, terminalText } from "../chat/terminal/render.js";
import { openCompiler } from "../compiler/compiler.js";
import { Explainer } from "../explain/explainer.js";
import type { Explanation } from "../explain/explanation.js";
import { answerReply } from "../reply/answer.js";
import { writtenOutReply } from "../reply/explanation.js";
import { pictureOf } from "../reply/picture/index.js";
import { codeBlock, heading, type Block } from "../reply/reply.js";
import type { Settings } from "../settings.js";
import { MAX_FILE_BYTES, decodeFile, type Decoded } from "../snippet/decode.js";
import type { Refusal } from "../snippet/read.js";
import type { Edition } from "../syntax/edition.js";
import { UserError } from "../user-error.js";

export interface ExplainFlags {
  json?: boolean;
  compiler: boolean;
  edition?: Edition;
  png?: string;
  writtenOut?: boolean;
}

const WHY_UNREADABLE: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

async function readInput(path: string): Promise<Decoded | Refusal> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-" ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return { refused: `${path} cannot be read: ${WHY_UNREADABLE[code] ?? message}.` };
  }
  return decodeFile(Buffer.concat(chunks));
}

/** A terminal has room for the code that chat would send as a file. */
function writtenOutBlocks(explanation: Explanation): Block[] {
  const { blocks, file } = writtenOutReply(explanation);
  return file ? blocks.toSpliced(1, 0, codeBlock(explanation.explicit)) : blocks;
}

async function writePicture(explanation: Explanation, path: string): Promise<void> {
  const png = await pictureOf(explanation, { always: true })!.draw();
  await writeFile(path, png).catch((error: NodeJS.ErrnoException) => {
    throw new UserError(
      `${path} cannot be written: ${WHY_UNREADABLE[error.code ?? ""]?.replace("file", "folder") ?? error.message}.`,
    );
  });
}

export async function explainFiles(files: string[], flags: ExplainFlags, settings: Settings): Promise<void> {
  const opened = flags.compiler ? await openCompiler({ rustc: settings.rustc, crates: settings.crates }) : null;
  if (opened && "missing" in opened) console.error(`The code is not checked. ${opened.missing}`);
  const explainer = new Explainer(opened && !("missing" in opened) ? opened : null);
  const sources = { explainer, gists: settings.gistApiUrl ? new Gists(settings.gistApiUrl) : null };
  const inputs = files.length > 0 ? files : ["-"];
  const queue = new PQueue({ concurrency: Math.min(availableParallelism() + 1, 16) });
  const answers = inputs.map((path) =>
    queue.add(async (): Promise<Answer> => {
      const file = await readInput(path);
      return "refused" in file
        ? file
        : noting(await answerTo(file.text, sources, { edition: flags.edition }), file.guess);
    }),
  );
  for (const [index, pending] of answers.entries()) {
    const answer = await pending;
    if ("refused" in answer) process.exitCode = 2;
    else if (!flags.compiler && answer.kind === "explanation")
      answer.explanation.uncheckedReason = "the compiler was switched off";
    if (flags.json) console.log(JSON.stringify(await answerJson(answer, explainer, flags.edition)));
    else {
      const { blocks } = answerReply(answer, { command: "outlives explain", everyReading: true });
      if (flags.writtenOut && "explanation" in answer) blocks.push(...writtenOutBlocks(answer.explanation));
      const named = inputs.length > 1 ? [heading(`${inputs[index]}:`), ...blocks] : blocks;
      console.log(terminalText({ blocks: named }, lookOf(process.stdout)));
    }
    if (!flags.png || "refused" in answer) continue;
    const { dir, name, ext } = parse(flags.png);
    const path = inputs.length > 1 ? format({ dir, name: `${name}-${index + 1}`, ext }) : flags.png;
    if (answer.kind === "lesson") console.error(`${path} is not written: a question has no code to draw.`);
    else await writePicture(await explanationOf(answer, explainer, flags.edition), path);
  }
}
