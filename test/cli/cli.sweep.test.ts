import { afterAll, expect, test } from "vitest";
import { runCli, scratchFolder } from "../stand-ins/bot-process.js";
import { sampleCases } from "../support/cases.js";
import { describeWithRustc } from "../support/rustc.js";

const folder = scratchFolder();
const run = (args, options) => runCli(args, folder.path, options);
afterAll(() => folder.remove());

describeWithRustc("in the terminal", () => {
  test("every shared case gets rustc's verdict, broken and mended", { timeout: 600_000 }, async () => {
    const input = sampleCases()
      .flatMap(({ source, fixed, edition }) =>
        [source, fixed].map((code) => `/lifetime edition:${edition} \`\`\`rust\n${code}\`\`\``),
      )
      .join("\n");
    const verdicts = (await run([], { input })).stdout.match(
      /^(Rejected|Compiles(?= with rustc [\d.]+ \S|.*\n\n(Line|But|No sig|The |`'|Both )))/gm,
    );
    expect(verdicts.filter((verdict) => verdict === "Rejected")).toHaveLength(40);
    expect(verdicts.filter((verdict) => verdict === "Compiles").length).toBeGreaterThanOrEqual(40);
  });
});

test("bank generate follows its seed, and bad flags are named", async () => {
  const [first, second] = await Promise.all(
    [1, 2].map(() => run(["bank", "generate", "--count", "5", "--seed", "7", "--json"])),
  );
  expect([
    first.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)).length,
    first.stdout,
  ]).toEqual([5, second.stdout]);
  expect((await run(["bank", "generate", "--count", "many"])).stderr).toContain("--count");
  expect((await run(["explain", "--edition", "2020"])).stderr).toContain("2021");
  expect((await run(["serve"])).stderr).toContain("DISCORD_TOKEN");
});
