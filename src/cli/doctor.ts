import { accessSync, constants, existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { openCompiler, type Compiler } from "../compiler/compiler.js";
import { readProject } from "../compiler/crates/project.js";
import { projectFolder, type CrateSettings } from "../compiler/crates/set.js";
import type { Missing } from "../compiler/toolchain.js";
import type { Settings } from "../settings.js";
import { formatOf, openReadOnly } from "../store/database.js";

type Finding = ["ok" | "note" | "FAIL", string];

async function ask(
  url: string,
  method: string,
  authorization: string,
): Promise<{ status: number; body: { ok?: boolean; error?: string } } | undefined> {
  const response = await fetch(url, { method, headers: { authorization }, signal: AbortSignal.timeout(5000) }).catch(
    () => undefined,
  );
  return response && { status: response.status, body: (await response.json().catch(() => ({}))) as object };
}

async function checkDiscord({ discord }: Settings): Promise<Finding[]> {
  if (!discord) return [["note", "Discord: DISCORD_TOKEN is not set. docs/discord.md shows how to get one."]];
  const answer = await ask(
    `${discord.apiUrl ?? "https://discord.com/api"}/v10/gateway/bot`,
    "GET",
    `Bot ${discord.token}`,
  );
  if (answer?.status === 200) return [["ok", "Discord accepts DISCORD_TOKEN."]];
  return [
    [
      "FAIL",
      answer?.status === 401
        ? "Discord refuses DISCORD_TOKEN. Reset the token under Bot in the developer portal, and copy it again."
        : "Discord cannot be reached. Check the network, and DISCORD_API_URL if it is set.",
    ],
  ];
}

async function checkSlack({ slack, slackProblem }: Settings): Promise<Finding[]> {
  if (slackProblem) return [["FAIL", slackProblem]];
  if (!slack)
    return [["note", "Slack: SLACK_BOT_TOKEN and SLACK_APP_TOKEN are not set. docs/slack.md shows how to get them."]];
  const base = (slack.apiUrl ?? "https://slack.com/api/").replace(/\/?$/, "/");
  const tokens = [
    ["SLACK_BOT_TOKEN", slack.botToken, "auth.test", "OAuth & Permissions"],
    ...("appToken" in slack ? [["SLACK_APP_TOKEN", slack.appToken, "apps.connections.open", "Basic Information"]] : []),
  ];
  return Promise.all(
    tokens.map(async ([name, token, method, page]): Promise<Finding> => {
      const answer = await ask(base + method!, "POST", `Bearer ${token}`);
      if (answer?.body.ok) return ["ok", `Slack accepts ${name}.`];
      return [
        "FAIL",
        answer?.body.error
          ? `Slack refuses ${name} (${answer.body.error}). Copy it again from ${page}.`
          : "Slack cannot be reached. Check the network, and SLACK_API_URL if it is set.",
      ];
    }),
  );
}

async function checkCompiler(compiler: Compiler | Missing): Promise<Finding[]> {
  if ("missing" in compiler) return [["FAIL", `${compiler.missing} Until then, code is explained but not checked.`]];
  const check = await compiler.check("fn f(x: &u8) -> &u8 { x }", { edition: "2024", loans: true });
  const { version } = compiler.toolchain;
  const { bubblewrap, prlimit } = compiler.sandbox;
  return [
    check.outcome === "done" && check.errors.length === 0
      ? ["ok", `${version} checks code.`]
      : ["FAIL", `${version} cannot check edition 2024 code. Run rustup update.`],
    bubblewrap
      ? ["ok", "Sandbox: bubblewrap confines rustc."]
      : [
          "note",
          "Sandbox: bubblewrap is missing or not allowed here. On Linux, install it (apt install bubblewrap); see docs/security.md.",
        ],
    prlimit
      ? ["ok", "Sandbox: prlimit caps rustc's memory."]
      : ["note", "Sandbox: prlimit is missing, so rustc's memory is not capped. On Linux, install util-linux."],
  ];
}

function checkProject(settings: CrateSettings, builtFrom: string | undefined): Finding[] {
  try {
    const { digest, folder } = readProject(projectFolder(settings));
    return builtFrom === undefined || digest === builtFrom
      ? []
      : [["note", `Crates: the project in ${folder} has changed since they were built. Run outlives crates again.`]];
  } catch (error) {
    return [[builtFrom ? "note" : "FAIL", `Crates: ${(error as Error).message}`]];
  }
}

async function checkCrates(compiler: Compiler, settings: Settings): Promise<Finding[]> {
  const { crates: set, noCrates } = compiler;
  const project = checkProject(settings.crates, set?.record.digest);
  if (!set) return [["note", noCrates!], ...project];
  const usable = set.versionsOf();
  const crates = usable.map(({ name }) => name);
  const check = await compiler.check(crates.map((name) => `use ${name} as _;`).join(""), { edition: "2021", crates });
  const unconfined = set.record.crates.filter(({ name }) => !set.has(name));
  const note = (list: { name: string }[], text: string): Finding[] =>
    list.length > 0 ? [["note", `Crates ${text}: ${list.map(({ name }) => name).join(", ")}.`]] : [];
  return [
    check.outcome === "done" && check.errors.length === 0
      ? ["ok", `Crates: ${usable.map(({ name, version }) => `${name} ${version}`).join(", ") || "none"}.`]
      : ["FAIL", `rustc cannot load the crates in ${set.folder}. Run outlives crates again.`],
    ...note(set.record.failed, "that did not build"),
    ...note(unconfined, "whose macros are not run without bubblewrap"),
    ...project,
  ];
}

function checkDatabase({ database: path }: Settings): Finding {
  try {
    let existing = resolve(path);
    while (!existsSync(existing)) existing = dirname(existing);
    accessSync(existing, constants.W_OK);
    if (!existsSync(path)) return ["ok", `The database will be made at ${path}.`];
    const database = openReadOnly(path);
    const [format, state] = [formatOf(database), database.pragma("quick_check", { simple: true })];
    database.close();
    return state === "ok"
      ? ["ok", `The database at ${path} is sound (format ${format}).`]
      : ["FAIL", `The database at ${path} is damaged. Restore a backup; see docs/hosting.md.`];
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return ["FAIL", code ? `The database at ${path} cannot be written. Set OUTLIVES_DB to a path that can.` : message];
  }
}

export async function doctor(settings: Settings): Promise<void> {
  const groups = await Promise.all([
    checkDiscord(settings),
    checkSlack(settings),
    openCompiler({ rustc: settings.rustc, crates: settings.crates }).then(async (compiler) => [
      ...(await checkCompiler(compiler)),
      ...("missing" in compiler ? [] : await checkCrates(compiler, settings)),
    ]),
  ]);
  const findings = [...groups.flat(), checkDatabase(settings)];
  for (const [state, text] of findings) console.log(`${state.padEnd(4)}  ${text}`);
  if (findings.some(([state]) => state === "FAIL")) process.exitCode = 1;
}
