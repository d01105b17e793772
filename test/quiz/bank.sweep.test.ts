import { expect, test } from "vitest";
import { loadBank } from "../../src/quiz/bank/index.js";
import { runCli, scratchFolder } from "../stand-ins/bot-process.js";
import { describeWithRustc } from "../support/rustc.js";

const bank = loadBank();

describeWithRustc("against rustc", () => {
  test("`outlives bank check` finds nothing in the bank or the lessons", { timeout: 900_000 }, async () => {
    const folder = scratchFolder();
    const { status, stdout } = await runCli(["bank", "check"], folder.path);
    folder.remove();
    expect([status, stdout]).toEqual([0, expect.stringContaining(`${bank.length} questions checked`)]);
  });
});
