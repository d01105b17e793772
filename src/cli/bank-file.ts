// `outlives bank check` on one file.
import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Compiler } from "../compiler/compiler.js";
import { contradictionIn } from "../quiz/bank/check.js";
import { bankFiles } from "../quiz/bank/index.js";
import { MOST_FILE_BYTES, readQuestionFile } from "../quiz/own/file.js";
import { judge, type Judgement } from "../quiz/own/judge.js";
import { inFileOrder, questionIn, type Offer, type Reading } from "../quiz/own/offer.js";
import type { Question } from "../quiz/question.js";
import { Unreadable } from "../quiz/sheets/table.js";
import { isTopic } from "../quiz/topics.js";

export interface FileReport {
  count: number;
  /** Those that passed. */
  questions: Question[];
  /** Verdicts, repairs and guesses, none of which fails the check. */
  notes: string[];
  problems: string[];
}

/** A question in our TOML makes its claims in keys. Any other makes them in words. */
async function judged(offer: Offer, compiler: Compiler): Promise<Judgement> {
  if (offer.unstated.includes("level") || offer.unstated.includes("compiles")) return judge(offer, compiler);
  const problem = await contradictionIn(offer.entry, compiler);
  return { verdicts: [], ...(problem && { problem }) };
}

async function readPath(path: string): Promise<Reading> {
  const bytes = await buffer(createReadStream(path, { end: MOST_FILE_BYTES })).catch(() => {
    throw new Unreadable("The file cannot be read.");
  });
  return readQuestionFile(bytes, { name: path, isBuiltIn: bankFiles().includes(resolve(path)) });
}

export async function checkFile(path: string, compiler: Compiler): Promise<FileReport> {
  let reading: Reading;
  try {
    reading = await readPath(path);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return {
      count: 0,
      questions: [],
      notes: [],
      problems: [`${path}${error.line ? `:${error.line}` : ""}: ${error.message}`],
    };
  }
  const { offers, rejections, isSheet } = reading;
  const results = await Promise.all(offers.map(async (offer) => ({ ...offer, ...(await judged(offer, compiler)) })));
  const passed = results.filter(({ problem }) => !problem);
  const contradicted = results.flatMap(({ problem, ...offer }) =>
    problem ? [{ ...offer, problem: `${offer.subject} ${problem}.` }] : [],
  );
  const ownTopics = new Set(offers.map(({ entry }) => entry.topic).filter((topic) => !isTopic(topic)));
  return {
    count: offers.length + rejections.length,
    questions: passed.map((offer) => {
      const question = questionIn(offer);
      return question.code === null || !offer.verdicts[0]
        ? question
        : { ...question, compiles: offer.verdicts[0].compiles };
    }),
    notes: [
      ...[
        ...reading.notes,
        ...[...ownTopics].map((topic) => `\`${topic}\` is not a built-in topic, and would be a community's own.`),
      ].map((note) => `${path}: note: ${note}`),
      ...results.flatMap(({ line, notes, verdicts, problem }) =>
        [...notes, ...(isSheet && !problem ? verdicts.map(({ words }) => `${words}.`) : [])].map(
          (note) => `${path}:${line}: note: ${note}`,
        ),
      ),
    ],
    problems: inFileOrder([...rejections, ...contradicted]).map(({ line, problem }) => `${path}:${line}: ${problem}`),
  };
}
