// The built program, serving both stand-ins through the real SDKs.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import PQueue from "p-queue";
import { packagePath } from "../src/package-path.js";
import { openReadOnly } from "../src/store/database.js";
import { scratchFolder, serveOn, type BotProcess } from "../test/stand-ins/bot-process.js";
import { DiscordStandIn } from "../test/stand-ins/discord.js";
import type { StandIn } from "../test/stand-ins/server.js";
import { SlackStandIn } from "../test/stand-ins/slack.js";
import { sampleCases } from "./accuracy.js";
import type { Row } from "./row.js";

const MEMBERS = 1000;
const WAITING = 20;
const WITHIN_MS = 10_000;
const EXPLANATIONS = 10_000;
const cases = sampleCases();

async function serving<T>(
  env: Record<string, string>,
  work: (platforms: [DiscordStandIn, SlackStandIn], bot: BotProcess, database: string) => Promise<T>,
): Promise<T> {
  const folder = scratchFolder();
  const platforms: [DiscordStandIn, SlackStandIn] = [
    await new DiscordStandIn().start(),
    await new SlackStandIn().start(),
  ];
  const bot = await serveOn(platforms, folder.path, env, [packagePath("dist", "src", "cli.js")]);
  try {
    return await work(platforms, bot, join(folder.path, "bot.db"));
  } finally {
    await bot.stop();
    for (const platform of platforms) platform.stop();
    folder.remove();
  }
}

function megabytesOf({ child }: BotProcess): number {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024;
}

function descendantsOf(pid: number): number[] {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean).map(Number);
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Compilers share one library, so each is counted by its proportional share. */
async function besideTheBot({ child }: BotProcess): Promise<string> {
  await sleep(1500);
  if (process.platform !== "linux") return "";
  const share = (pid: number): number =>
    Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1] ?? 0);
  const kilobytes = descendantsOf(child.pid!).reduce((sum, pid) => sum + share(pid), 0);
  return `; ${Math.round(kilobytes / 1024)} MB in waiting processes`;
}

/** Distinct code each time, so that the cache never answers. */
function explain(platform: StandIn, number: number): ReturnType<StandIn["command"]> {
  const { source, edition } = cases[number % cases.length]!;
  return platform.command(
    "lifetime",
    { edition, code: `${source}// ${number}\n` },
    { user: String(50_000 + number), community: String(100 + (number % 50)) },
  );
}

async function rush(platform: StandIn, name: string, bot: BotProcess, path: string): Promise<Row> {
  await platform.command("weekly start", {}, { admin: true });
  const post = platform.posts.at(-1)!;
  const explanations = Array.from({ length: WAITING }, (_, number) =>
    explain(platform, number + (name === "slack" ? WAITING : 0)),
  );
  const answers = Array.from({ length: MEMBERS }, async (_, number) => {
    await sleep((number * WITHIN_MS) / MEMBERS);
    const who = { user: String(1000 + number) };
    const question = await platform.click(post, "Play", who);
    const pressed = await platform.click(question, "A", who);
    return [
      question,
      pressed,
      ...(pressed.buttons["Answer A"] ? [await platform.click(pressed, "Answer A", who)] : []),
    ];
  });
  const seen = [...(await Promise.all(answers)).flat(), ...(await Promise.all(explanations))];
  const database = openReadOnly(path);
  const stored = database
    .prepare("SELECT count(*) FROM weekly_answers WHERE community LIKE ?")
    .pluck()
    .get(`${name}:%`);
  database.close();
  const slowest = Math.max(...seen.map(({ ackMs }) => ackMs));
  return {
    work: `${MEMBERS} answers in 10 s and ${WAITING} explanations, ${name}`,
    result: `slowest ack ${Math.round(slowest)} ms, ${String(stored)} stored, ${Math.round(megabytesOf(bot))} MB`,
    target: "3000 ms, none lost, 300 MB",
    holds: slowest < 3000 && stored === MEMBERS && megabytesOf(bot) < 300,
  };
}

export function measureLoad(): Promise<Row[]> {
  return serving({}, async ([discord, slack], bot, path) => [
    await rush(discord, "discord", bot, path),
    await rush(slack, "slack", bot, path),
  ]);
}

/** Ten thousand answers with rustc take most of an hour, so by default the long run is without it and a shorter one with it. */
export async function measureMemory(full: boolean): Promise<Row[]> {
  const run = (count: number, env: Record<string, string>, label: string): Promise<Row> =>
    serving(env, async (platforms, bot) => {
      const samples: number[] = [];
      const queue = new PQueue({ concurrency: 4 });
      for (let done = 0; done < count; done += count / 20) {
        await queue.addAll(
          Array.from({ length: count / 20 }, (_, step) => () => explain(platforms[step % 2]!, done + step)),
        );
        platforms[1].uploads.length = 0;
        samples.push(megabytesOf(bot));
      }
      const [middle, last, most] = [samples.slice(10, 15), samples.slice(15), samples].map((part) =>
        Math.round(Math.max(...part)),
      ) as [number, number, number];
      return {
        work: `memory over ${count} explanations, ${label}`,
        result: `peak ${most} MB; third quarter ${middle}, last ${last}${await besideTheBot(bot)}`,
        target: "300 MB, and level",
        holds: most < 300 && last <= middle * 1.1,
      };
    });
  if (full) return [await run(EXPLANATIONS, {}, "with rustc")];
  return [await run(EXPLANATIONS, { OUTLIVES_RUSTC: "none" }, "without rustc"), await run(600, {}, "with rustc")];
}
