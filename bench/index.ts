// `npm run bench` runs every part; `npm run bench -- speed load` runs some. See docs/measurements.md.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import PQueue from "p-queue";
import { openCompiler } from "../src/compiler/compiler.js";
import { Explainer } from "../src/explain/explainer.js";
import { allCases, casesIn, mark, misses, rates } from "./accuracy.js";
import { measureCrates } from "./crates.js";
import { measureLatency } from "./latency.js";
import { measureLoad, measureMemory } from "./load.js";
import { measureReader } from "./reader.js";
import type { Row } from "./row.js";
import { measureSpeed } from "./speed.js";
import { measureStorage } from "./storage.js";

setFlagsFromString("--expose-gc");
globalThis.gc = runInNewContext("gc") as typeof gc;

const compiler = await openCompiler({ rustc: process.env.OUTLIVES_RUSTC });
if ("missing" in compiler) throw new Error(compiler.missing);
const words = process.argv.slice(2).filter((word) => word !== "--full");
// `accuracy ./FOLDER`, or `crates ./FOLDER`, marks the cases in that folder.
const folders = words.filter((word) => word.includes("/"));
const wanted = words.filter((word) => !folders.includes(word));

const accuracy = async (): Promise<Row[]> => {
  const queue = new PQueue({ concurrency: 2 });
  const cases = folders.length > 0 ? folders.flatMap((folder) => casesIn(folder)) : allCases();
  const marks = await queue.addAll(cases.map((each) => () => mark(new Explainer(compiler), each)));
  console.table(rates(marks));
  for (const miss of misses(marks)) console.log(miss);
  return [];
};

const parts: Record<string, () => Promise<Row[]>> = {
  accuracy,
  latency: () => measureLatency(compiler),
  speed: () => measureSpeed(compiler),
  crates: () => measureCrates(compiler, folders),
  reader: measureReader,
  storage: measureStorage,
  load: measureLoad,
  memory: () => measureMemory(process.argv.includes("--full")),
};
const unknown = wanted.find((name) => !(name in parts));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(parts).join(", ")}.`);

console.log(
  `${compiler.toolchain.version}, Node ${process.versions.node}, bubblewrap ${compiler.sandbox.bubblewrap ? "on" : "off"}`,
);
for (const name of wanted.length > 0 ? wanted : Object.keys(parts)) {
  for (const { work, result, target, holds } of await parts[name]!()) {
    console.log(`${holds ? "ok  " : "MISS"}  ${work.padEnd(54)}${result.padEnd(50)}target: ${target}`);
    if (!holds) process.exitCode = 1;
  }
}
