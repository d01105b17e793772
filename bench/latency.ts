// What a learner waits for on an idle bot, and how long the longest code keeps the bot from other events.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { answerTo } from "../src/answer/answer.js";
import { discordMessage } from "../src/chat/discord/render.js";
import { Compiler } from "../src/compiler/compiler.js";
import { Explainer, LONG_CODE_CHARACTERS } from "../src/explain/explainer.js";
import { answerReply } from "../src/reply/answer.js";
import { drawAhead } from "../src/reply/picture/index.js";
import { MAX_SOURCE_CHARACTERS } from "../src/snippet/read.js";
import { scratchFolder } from "../test/stand-ins/bot-process.js";
import { allCases, sampleCases, type Case } from "./accuracy.js";
import type { Row } from "./row.js";
import { bareCheck } from "./speed.js";
import { medianMs, ratio, timed } from "./timing.js";

/** Long enough for the waiting compilers to load. */
const IDLE_MS = 400;
const LONG_PROGRAMS = 6;

async function reply(explainer: Explainer, { source, edition }: Pick<Case, "source" | "edition">): Promise<unknown> {
  const answer = await answerTo(source, { explainer, gists: null }, { edition, onLikely: drawAhead });
  return discordMessage(answerReply(answer, {}));
}

/** The program, and as many mended ones as fit, in modules. */
function lengthened(source: string, characters: number): string {
  return allCases()
    .filter(({ edition }) => edition === "2024")
    .map(({ fixed }, index) => `mod part${index} {\n${fixed}}\n`)
    .reduce((text, module) => (text.length + module.length <= characters ? text + module : text), source);
}

async function longestStall(explainer: Explainer, characters: number): Promise<number> {
  const cases = sampleCases().slice(0, LONG_PROGRAMS);
  const sources = cases.map(({ source, fixed }, index) => lengthened(index % 3 === 2 ? fixed : source, characters));
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  for (const source of sources) {
    await sleep(IDLE_MS);
    await reply(explainer, { source, edition: "2024" });
  }
  await sleep(IDLE_MS);
  delay.disable();
  return delay.max / 1e6;
}

export async function measureLatency({ toolchain, sandbox }: Compiler): Promise<Row[]> {
  const compiler = new Compiler(toolchain, sandbox, { startsAhead: true });
  const explainer = new Explainer(compiler, { setsLongCodeAside: true });
  const folder = scratchFolder();
  // A serving bot has long since compiled its own JavaScript.
  for (const each of allCases()
    .filter(({ sample }) => !sample)
    .slice(0, 80))
    await reply(explainer, each);

  const cases = sampleCases();
  const sum = { bare: 0, rejected: 0, bareMended: 0, compiles: 0 };
  const idly = async (each: Case): Promise<number> => (await sleep(IDLE_MS), timed(() => reply(explainer, each)));
  const bare = async (each: Case): Promise<number> => (
    await sleep(IDLE_MS),
    medianMs(3, () => bareCheck(toolchain.rustc, each, folder.path))
  );
  for (const each of cases) {
    const mended = { ...each, source: each.fixed };
    sum.bare += await bare(each);
    sum.rejected += await idly(each);
    sum.bareMended += await bare(mended);
    sum.compiles += await idly(mended);
  }
  folder.remove();
  const latency = (work: string, total: number, baseline: number): Row => ({
    work,
    result: ratio(total / cases.length, baseline / cases.length),
    target: "3x a bare check",
    holds: total <= 3 * baseline,
  });
  const stall = async (characters: number): Promise<Row> => {
    const longest = await longestStall(explainer, characters);
    return {
      work: `longest stall, ${characters} characters`,
      result: ratio(longest, sum.bare / cases.length),
      target: "100 ms",
      holds: longest < 100,
    };
  };
  return [
    latency("idle bot, reply and picture: rejected code", sum.rejected, sum.bare),
    latency("idle bot, reply and picture: code that compiles", sum.compiles, sum.bareMended),
    await stall(LONG_CODE_CHARACTERS),
    await stall(MAX_SOURCE_CHARACTERS),
  ];
}
