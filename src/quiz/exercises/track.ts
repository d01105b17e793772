// The kata track: the bank's exercises, in the order of data/katas.toml.
import { readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { z } from "zod";
import { packagePath } from "../../package-path.js";
import { loadBank } from "../bank/index.js";
import type { Question } from "../question.js";

export interface Kata {
  /** From 1. */
  number: number;
  stage: string;
  question: Question;
}

const trackSchema = z.object({ stages: z.array(z.object({ name: z.string(), katas: z.array(z.string()) })) });

let track: Kata[] | undefined;

export function loadTrack(): Kata[] {
  return (track ??= trackSchema
    .parse(parse(readFileSync(packagePath("data", "katas.toml"), "utf8")))
    .stages.flatMap(({ name, katas }) => katas.map((id) => ({ stage: name, id })))
    .map(({ stage, id }, index) => {
      const question = loadBank().find((each) => each.id === id && each.exercise);
      if (!question) throw new Error(`The kata track lists ${id}, which is no exercise of the bank`);
      return { number: index + 1, stage, question };
    }));
}
