import { openCompiler } from "../compiler/compiler.js";
import { NATIVE_MODULES, tryNativeModule } from "../host/native-modules.js";
import type { HostSettings } from "../host/service-settings.js";
import type { Settings } from "../settings.js";
import { checkCompiler, checkSandbox } from "./checks/compiler.js";
import { checkCrates } from "./checks/crates.js";
import { checkDatabase } from "./checks/database.js";
import type { Finding } from "./checks/finding.js";
import { checkService } from "./checks/service.js";
import { checkSlackInstallations } from "./checks/slack-installations.js";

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
    ...(slack.botToken ? [["SLACK_BOT_TOKEN", slack.botToken, "auth.test", "OAuth & Permissions"]] : []),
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

async function checkRust(settings: HostSettings): Promise<Finding[]> {
  const opened = await openCompiler({ rustc: settings.rustc, crates: settings.crates });
  const toolchain = "missing" in opened ? undefined : opened.toolchain;
  const service = settings.unit ? checkService(settings.unit, settings, toolchain) : [];
  if ("missing" in opened)
    return [["FAIL", `${opened.missing} Until then, code is explained but not checked.`], ...service];
  return [
    ...(await checkCompiler(opened)),
    ...checkSandbox(opened.sandbox),
    ...(await checkCrates(opened, settings)),
    ...service,
  ];
}

async function checkInstall({ database }: Settings): Promise<Finding[]> {
  const faults = await Promise.all(NATIVE_MODULES.map(tryNativeModule));
  const failures = faults.flatMap((fault): Finding[] => (fault ? [["FAIL", fault]] : []));
  if (faults[NATIVE_MODULES.indexOf("better-sqlite3")]) return failures;
  const loaded: Finding = ["ok", `Native modules load in Node ${process.versions.node}: ${NATIVE_MODULES.join(", ")}.`];
  return [...(failures.length > 0 ? failures : [loaded]), ...checkDatabase(database)];
}

export async function doctor(settings: HostSettings): Promise<void> {
  const groups = await Promise.all([
    checkDiscord(settings),
    checkSlack(settings),
    checkSlackInstallations(settings),
    checkRust(settings),
    checkInstall(settings),
  ]);
  const findings = groups.flat();
  for (const [state, text] of findings) console.log(`${state.padEnd(4)}  ${text}`);
  if (findings.some(([state]) => state === "FAIL")) process.exitCode = 1;
}
