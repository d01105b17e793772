import { readFile } from "node:fs/promises";
import { openCompiler, type Compiler } from "../compiler/compiler.js";
import { contradictionIn } from "../quiz/bank/check.js";
import { verdictOf } from "../quiz/bank/claims.js";
import { parseQuestionFile } from "../quiz/bank/file.js";
import { bankFiles, loadBank } from "../quiz/bank/index.js";
import { generateQuestions } from "../quiz/generators/index.js";
import { allLessons } from "../quiz/lessons.js";
import type { Question } from "../quiz/question.js";
import type { Settings } from "../settings.js";
import { decodeFile } from "../snippet/decode.js";
import { UserError } from "../user-error.js";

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

async function checkFile(path: string, compiler: Compiler): Promise<{ count: number; problems: string[] }> {
  const file = await readFile(path).then(decodeFile, () => ({ refused: "The file cannot be read." }));
  if ("refused" in file) return { count: 0, problems: [`${path}: ${file.refused}`] };
  const { entries, rejections } = parseQuestionFile(file.text);
  const contradicted = await Promise.all(
    entries.map(async ({ entry, line }) => {
      const problem = await contradictionIn(entry, compiler);
      return problem ? [{ line, problem: `Question \`${entry.id}\` ${problem}.` }] : [];
    }),
  );
  const problems = [...rejections, ...contradicted.flat()].sort((a, b) => a.line - b.line);
  return {
    count: entries.length + rejections.length,
    problems: problems.map(({ line, problem }) => `${path}:${line}: ${problem}`),
  };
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

export async function checkBank(files: string[], settings: Settings): Promise<void> {
  const compiler = await openCompiler({ rustc: settings.rustc, maxWaiting: Infinity, timeoutMs: 30_000 });
  if ("missing" in compiler) throw new UserError(compiler.missing);
  const results = await Promise.all((files.length > 0 ? files : bankFiles()).map((path) => checkFile(path, compiler)));
  const problems = [
    ...results.flatMap((result) => result.problems),
    ...(files.length > 0 ? [] : await checkLessons(compiler)),
  ];
  for (const problem of problems) console.log(problem);
  const count = results.reduce((sum, result) => sum + result.count, 0);
  console.log(`${count} questions checked with ${compiler.toolchain.version}; ${problems.length} problems.`);
  if (problems.length > 0) process.exitCode = 1;
}
