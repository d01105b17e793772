#!/usr/bin/env node
// Each command loads only what it needs, so that `explain` starts without the chat SDKs.
import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import type { ExplainFlags } from "./cli/explain.js";
import { nativeModuleAdvice } from "./host/native-modules.js";
import { loadHostSettings } from "./host/service-settings.js";
import { packagePath } from "./package-path.js";
import { loadSettings } from "./settings.js";
import { EDITIONS } from "./syntax/edition.js";
import { UserError } from "./user-error.js";

const { version, description } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as Record<
  string,
  string
>;
const program = new Command("outlives")
  .description(`${description}. With no command, opens the bot in the terminal.`)
  .version(version!)
  .showHelpAfterError();

program.action(async () => (await import("./cli/terminal.js")).runTerminal(loadSettings(), false));

program
  .command("start")
  .description("serve if there are tokens; otherwise open the terminal on an example")
  .action(async () => {
    const settings = loadSettings();
    if (settings.discord || settings.slack || settings.slackProblem)
      await (await import("./cli/serve.js")).serve(settings);
    else await (await import("./cli/terminal.js")).runTerminal(settings, true);
  });

program
  .command("explain")
  .description("explain each file, or standard input")
  .argument("[files...]")
  .option("--json", "print one line of JSON for each input")
  .option("--no-compiler", "analyse the syntax only")
  .addOption(new Option("--edition <year>", "the Rust edition (default: 2024)").choices(EDITIONS))
  .option("--written-out", "also print each signature's workings, with elided lifetimes named")
  .option("--png <file>", "write the picture; with several inputs, numbered from 1")
  .action(async (files: string[], flags: ExplainFlags) =>
    (await import("./cli/explain.js")).explainFiles(files, flags, loadSettings()),
  );

program
  .command("serve")
  .description("run on whichever of Discord and Slack has tokens")
  .action(async () => (await import("./cli/serve.js")).serve(loadSettings()));
program
  .command("crates")
  .description("build the crates that snippets may use: ours, or those of OUTLIVES_CRATES")
  .action(async () => (await import("./cli/crates.js")).buildCrates(loadHostSettings()));
program
  .command("doctor")
  .description("check the install, the tokens, rustc, the sandbox, the crates and the database")
  .action(async () => (await import("./cli/doctor.js")).doctor(loadHostSettings()));
program
  .command("health")
  .description("exit with 0 if a bot on this database is connected")
  .action(async () => (await import("./cli/health.js")).checkHealth(loadHostSettings()));
program
  .command("backup")
  .description("copy the database, also while the bot runs")
  .argument("<file>")
  .action(async (file: string) => (await import("./cli/backup.js")).backup(file, loadHostSettings()));
program
  .command("restore")
  .description("put a backup in the database's place, while the bot is stopped")
  .argument("<file>")
  .action(async (file: string) => (await import("./cli/restore.js")).restore(file, loadHostSettings()));
program
  .command("manifest")
  .description("print the Slack app manifest, with this host's command prefix")
  .option("--url <url>", "the public address, for HTTP mode")
  .option("--oauth <url>", "the public address, for an app that many workspaces install")
  .action(async (addresses: { url?: string; oauth?: string }) =>
    (await import("./cli/manifest.js")).printManifest(addresses, loadHostSettings()),
  );

const bank = program.command("bank").description("the quiz questions");
bank
  .command("list")
  .description("print the bank")
  .option("--json", "one line of JSON for each question")
  .action(async (flags: { json?: boolean }) => (await import("./cli/bank.js")).listBank(flags));
bank
  .command("generate")
  .description("print generated questions")
  .option("--count <n>", "how many, up to 10000", "10")
  .option("--seed <seed>", "the same seed gives the same questions", "1")
  .option("--json", "one line of JSON for each question")
  .action(async (flags: { count: string; seed: string; json?: boolean }) =>
    (await import("./cli/bank.js")).generate(flags),
  );
bank
  .command("check")
  .description("check question files (TOML, CSV, TSV, xlsx) against rustc (default: the bank and the lessons)")
  .argument("[files...]")
  .option("--json", "one line of JSON for each question that passes; all else goes to stderr")
  .action(async (files: string[], flags: { json?: boolean }) =>
    (await import("./cli/bank.js")).checkBank(files, loadSettings(), flags),
  );

// A reader such as `head` may stop before the output does.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
try {
  await program.parseAsync();
} catch (error) {
  const message = nativeModuleAdvice(error) ?? (error instanceof UserError ? error.message : undefined);
  if (message === undefined) throw error;
  console.error(message);
  process.exitCode = 1;
}
