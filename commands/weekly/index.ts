import { Unusable } from "../../src/quiz/weekly/typed.js";
import { heading, plain, say } from "../../src/reply/reply.js";
import type { Database } from "../../src/store/database.js";
import { namedModerators, setModerator } from "../../src/store/weekly-schedules.js";
import { needsTheBot, privately, type Command, type Handler, type Request } from "../command.js";
import type { Services } from "../services.js";
import { ownQuestionSubcommands } from "./own/index.js";
import { playActions } from "./play.js";
import { Poster } from "./poster.js";
import { postDuePuzzles } from "./puzzle-poster.js";
import { puzzleSubcommand } from "./puzzle-scheduling.js";
import { questionSubcommands } from "./questions.js";
import { alertsSubcommand, sendReportAlerts } from "./report-alerts.js";
import { runningSubcommands } from "./running.js";
import { schedulingSubcommands } from "./scheduling.js";
import { statusSubcommand } from "./status.js";
import type { Subcommand } from "./subcommand.js";
import { voidSubcommand } from "./voiding.js";

const ADMINS = { discord: "members with Manage Server", slack: "workspace admins and owners", terminal: "you" };

async function isModerator(database: Database, request: Request): Promise<boolean> {
  const { community, id } = request.member;
  if (namedModerators(database, community, "member").includes(id)) return true;
  const named = namedModerators(database, community, "role");
  const { admin, roles } = await request.standing(named);
  return admin || named.some((role) => roles.includes(role));
}

function moderatorsSubcommand(database: Database): Subcommand {
  return {
    name: "moderators",
    description: "List, name or remove those who may run the quiz",
    options: [
      { name: "role", description: "A role or user group", type: "role" },
      { name: "member", description: "A member", type: "member" },
      { name: "remove", description: "Take the right away", type: "boolean" },
    ],
    async run(request) {
      const { member, options, platform } = request;
      const changes = (["role", "member"] as const).flatMap((kind) =>
        options[kind] ? [{ kind, id: options[kind] }] : [],
      );
      if (changes.length > 0 && !(await request.standing()).admin)
        throw new Unusable(`Only ${ADMINS[platform]} can name moderators.`);
      for (const change of changes) setModerator(database, member.community, change, options.remove !== "true");
      const named = (["role", "member"] as const).flatMap((kind) =>
        namedModerators(database, member.community, kind).map((id) => [
          { kind, id, text: `${kind} ${id}`, isNameless: true },
        ]),
      );
      return privately({
        blocks: [heading("Who may run the quiz"), { kind: "list", items: [[plain(ADMINS[platform])], ...named] }],
      });
    },
  };
}

export function weeklyCommand(services: Services): Command {
  const weekly = { ...services, poster: new Poster(services) };
  const subcommands = [
    ...schedulingSubcommands(weekly),
    statusSubcommand(weekly),
    puzzleSubcommand(weekly),
    ...runningSubcommands(weekly),
    voidSubcommand(weekly),
    alertsSubcommand(services),
    ...questionSubcommands(weekly),
    moderatorsSubcommand(services.database),
    ...ownQuestionSubcommands(services),
  ];
  /** Every command, button and form is checked here: a platform's own gate can be overridden, and a button forged. */
  const guarded =
    <R extends Request>(handler: Handler<R>): Handler<R> =>
    async (request) => {
      if (!request.inCommunity) return needsTheBot();
      if (!(await isModerator(services.database, request)))
        return privately(say(`Only moderators can do that: ${ADMINS[request.platform]}, and those whom they name.`));
      try {
        return await handler(request);
      } catch (error) {
        if (error instanceof Unusable) return privately(say(error.message));
        throw error;
      }
    };
  const moderatorActions = subcommands
    .flatMap(({ actions = {} }) => Object.entries(actions))
    .map(([name, handler]) => [name, guarded(handler)] as const);
  return {
    name: "weekly",
    needsCommunity: true,
    description: "Run this community's weekly quiz (moderators)",
    subcommands,
    run: guarded(
      (request) =>
        subcommands.find(({ name }) => name === request.subcommand)?.run(request) ??
        privately(say("There is no such subcommand.")),
    ),
    actions: { ...Object.fromEntries(moderatorActions), ...playActions(services) },
    async tick() {
      await Promise.all([weekly.poster.tick(), postDuePuzzles(services), sendReportAlerts(services)]);
    },
  };
}
