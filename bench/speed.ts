import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Compiler } from "../src/compiler/compiler.js";
import { Explainer } from "../src/explain/explainer.js";
import { scratchFolder } from "../test/stand-ins/bot-process.js";
import { allCases, sampleCases, type Case } from "./accuracy.js";
import type { Row } from "./row.js";
import { medianMs, ratio, timed } from "./timing.js";

/** The program, and nine copies of its mended form in modules: ten times the code, with the same one mistake. */
function tenfold({ source, fixed }: Case): string {
  const copies = Array.from({ length: 9 }, (_, index) => `mod part${index} {\n${fixed}}\n`);
  return source + copies.join("");
}

async function heapHeld(work: () => Promise<unknown>): Promise<number> {
  gc!();
  const before = process.memoryUsage().heapUsed;
  await work();
  return process.memoryUsage().heapUsed - before;
}

/** The toolchain's own rustc, with no sandbox. */
export function bareCheck(rustc: string, { source, edition }: Case, folder: string, flags: string[] = []): unknown {
  const args = ["--crate-type=lib", "--emit=metadata", "--error-format=json", `--edition=${edition}`, ...flags];
  return spawnSync(rustc, [...args, "-o", join(folder, "out.rmeta"), "-"], { input: source });
}

export async function measureSpeed({ toolchain, sandbox }: Compiler): Promise<Row[]> {
  const cases = sampleCases();
  const compiler = new Compiler(toolchain, sandbox, { concurrency: 1 });
  const folder = scratchFolder();
  // A serving bot has long since compiled its own JavaScript.
  for (const { source, edition } of allCases()
    .filter(({ sample }) => !sample)
    .slice(0, 40))
    await new Explainer(compiler).explain(source, { edition });

  const sum = { bare: 0, syntax: 0, whole: 0, large: 0, memory: 0, largeMemory: 0, runs: 0, runsAgain: 0 };
  for (const each of cases) {
    const options = { edition: each.edition };
    const explainer = new Explainer(compiler);
    sum.bare += await medianMs(3, () => bareCheck(toolchain.rustc, each, folder.path));
    sum.syntax += await medianMs(3, () => new Explainer(null).explain(each.source, options));
    const before = compiler.runs;
    sum.whole += await timed(() => explainer.explain(each.source, options));
    const after = compiler.runs;
    await explainer.explain(each.source, options);
    [sum.runs, sum.runsAgain] = [sum.runs + after - before, sum.runsAgain + compiler.runs - after];
    sum.large += await timed(() => new Explainer(compiler).explain(tenfold(each), options));
    sum.memory += await heapHeld(() => new Explainer(compiler).explain(each.source, options));
    sum.largeMemory += await heapHeld(() => new Explainer(compiler).explain(tenfold(each), options));
  }
  folder.remove();
  const mean = (total: number): number => total / cases.length;
  return [
    {
      work: "analysis without the compiler",
      result: ratio(mean(sum.syntax), mean(sum.bare)),
      target: "0.1x a bare check",
      holds: sum.syntax <= 0.1 * sum.bare,
    },
    {
      work: "whole cost: one run at a time, none started ahead",
      result: `${ratio(mean(sum.whole), mean(sum.bare))}, ${mean(sum.runs).toFixed(1)} runs`,
      target: "4x a bare check",
      holds: sum.whole <= 4 * sum.bare,
    },
    {
      work: "the same program again",
      result: `${sum.runsAgain} runs of rustc`,
      target: "none",
      holds: sum.runsAgain === 0,
    },
    {
      work: "ten times the program: time",
      result: ratio(mean(sum.large), mean(sum.whole)),
      target: "12x",
      holds: sum.large <= 12 * sum.whole,
    },
    {
      work: "ten times the program: heap",
      result: ratio(mean(sum.largeMemory) / 1e6, mean(sum.memory) / 1e6, "MB"),
      target: "12x",
      holds: sum.largeMemory <= 12 * sum.memory,
    },
  ];
}
