// Writes data/generators/verdicts.json: `npx tsx scripts/record-verdicts.ts`. With `--all`, no stored verdict is reused.
import { writeFileSync } from "node:fs";
import { openCompiler } from "../src/compiler/compiler.js";
import { PROGRAM_TOPICS, programsOn } from "../src/quiz/generators/changes/programs.js";
import {
  VERDICTS_PATH,
  askRustc,
  bearsOut,
  storedVerdict,
  verdictKey,
} from "../src/quiz/generators/changes/verdicts.js";

const compiler = await openCompiler({ rustc: process.env.OUTLIVES_RUSTC, maxWaiting: Infinity, timeoutMs: 60_000 });
if ("missing" in compiler) throw new Error(compiler.missing);

const versions = PROGRAM_TOPICS.flatMap(programsOn).flatMap(({ topic, name, code, changes }) =>
  [{ text: "Unchanged.", code, error: undefined }, ...changes].map((version) => ({
    ...version,
    of: `${topic}/${name}`,
  })),
);
const rows = await Promise.all(
  versions.map(async ({ of, text, code, error }) => {
    const verdict = (!process.argv.includes("--all") && storedVerdict(code)) || (await askRustc(code, compiler));
    if (!bearsOut(verdict, error)) {
      console.error(`${of}: ${text} Claims ${error ?? "no error"}, but rustc gives ${JSON.stringify(verdict)}.`);
      process.exitCode = 1;
    }
    return `  "${verdictKey(code)}": ${JSON.stringify(verdict)}`;
  }),
);
writeFileSync(VERDICTS_PATH, `{\n${rows.join(",\n")}\n}\n`);
console.log(`${rows.length} verdicts stored; ${compiler.runs} of them new, from ${compiler.toolchain.version}.`);
