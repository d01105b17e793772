import { openCompiler, type Compiler } from "../compiler/compiler.js";
import { verdictOf } from "../quiz/bank/claims.js";
import { bankFiles, loadBank } from "../quiz/bank/index.js";
import { generateQuestions } from "../quiz/generators/index.js";
import { allLessons } from "../quiz/lessons.js";
import type { Question } from "../quiz/question.js";
import type { Settings } from "../settings.js";
import { UserError } from "../user-error.js";
import { checkFile } from "./bank-file.js";

function printQuestions(questions: Question[], { json }: { json?: boolean }): void {
  for (const question of questions)
    console.log(
      json
        ? JSON.stringify(question)
        : `${question.id}\t${question.topic}\t${question.level}\t${question.prompt.split("\n")[0]}`,
    );
}

export function listBank(flags: { json?: boolean }): void {
  printQuestions(loadBank(), flags);
}

export function generate(flags: { count: string; seed: string; json?: boolean }): void {
  if (!/^\d+$/.test(flags.count) || Number(flags.count) > 10_000)
    throw new UserError("--count has to be a whole number up to 10000.");
  printQuestions(generateQuestions(flags.seed, Number(flags.count)), flags);
}

async function checkLessons(compiler: Compiler): Promise<string[]> {
  const checks = allLessons().map(async ({ id, example, errors }) => {
    const { codes, message } = await verdictOf(example, compiler);
    return String([...new Set(codes)].sort()) === String(errors.toSorted())
      ? []
      : [`The lesson ${id} lists [${errors.join(", ")}], but ${message} [${codes.join(", ")}].`];
  });
  return (await Promise.all(checks)).flat();
}

export async function checkBank(files: string[], settings: Settings, { json }: { json?: boolean } = {}): Promise<void> {
  const compiler = await openCompiler({ rustc: settings.rustc, maxWaiting: Infinity, timeoutMs: 30_000 });
  if ("missing" in compiler) throw new UserError(compiler.missing);
  const results = await Promise.all((files.length > 0 ? files : bankFiles()).map((path) => checkFile(path, compiler)));
  const problems = [
    ...results.flatMap((result) => result.problems),
    ...(files.length > 0 ? [] : await checkLessons(compiler)),
  ];
  if (json)
    printQuestions(
      results.flatMap((result) => result.questions),
      { json },
    );
  const tell = json ? console.error : console.log;
  for (const line of [...results.flatMap((result) => result.notes), ...problems]) tell(line);
  const count = results.reduce((sum, result) => sum + result.count, 0);
  tell(`${count} questions checked with ${compiler.toolchain.version}; ${problems.length} problems.`);
  if (problems.length > 0) process.exitCode = 1;
}
