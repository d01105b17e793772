// Brings members' reports to the moderators: each question once, in at most one message an hour.
import { randomBytes } from "node:crypto";
import { HOUR_MS } from "../../src/quiz/weekly/clocks.js";
import { questionsOf } from "../../src/quiz/weekly/rounds.js";
import { Unusable } from "../../src/quiz/weekly/typed.js";
import { footnote, plain, say, type Reply } from "../../src/reply/reply.js";
import { reportAlert } from "../../src/reply/report-alert.js";
import { channelText } from "../../src/reply/schedule.js";
import type { Database } from "../../src/store/database.js";
import {
  alertsOf,
  communitiesToAlert,
  keepQuietUntil,
  markAnnounced,
  markUnannounced,
  saveAlerts,
} from "../../src/store/report-alerts.js";
import { listReports } from "../../src/store/reports.js";
import { latestRound } from "../../src/store/weekly-rounds.js";
import { findContact, namedModerators, saveContact } from "../../src/store/weekly-schedules.js";
import type { Outbox } from "../command.js";
import type { Services } from "../services.js";
import { outboxOf } from "./sending.js";
import { later, type Subcommand } from "./subcommand.js";

/** Platforms take many direct messages at once for spam. */
const MOST_RECIPIENTS = 5;

function recipientsOf(database: Database, community: string): string[] {
  const all = [findContact(database, community) ?? [], namedModerators(database, community, "member")].flat();
  return [...new Set(all)].slice(0, MOST_RECIPIENTS);
}

function alertOn(database: Database, community: string, questionIds: string[]): Reply {
  const reports = listReports(database, community);
  const round = latestRound(database, community);
  const counting = (round ? questionsOf(database, round) : []).filter(({ voided }) => !voided);
  const reported = questionIds.map((id) => {
    const asked = counting.find(({ question }) => question.id === id);
    return {
      reports: reports.filter(({ questionId }) => questionId === id),
      asked: asked && { round: round!.number, position: asked.position },
    };
  });
  return reportAlert(reported.sort((a, b) => Number(Boolean(b.asked)) - Number(Boolean(a.asked))));
}

/** To the chosen channel; failing that, to the known moderators; with none known, to the owner. */
async function deliver(database: Database, outbox: Outbox, community: string, alert: Reply): Promise<boolean> {
  const { channel } = alertsOf(database, community);
  let reply = alert;
  if (channel) {
    const key = randomBytes(12).toString("hex");
    const result = await outbox.post({ community, channel }, alert, { key, title: "Reported quiz questions" });
    if ("messageId" in result) return true;
    reply = { blocks: [...alert.blocks, footnote(`This was meant for the alerts channel, but ${result.problem}.`)] };
  }
  const known = recipientsOf(database, community);
  const recipients = known.length > 0 ? known : [(await outbox.owner?.(community)) ?? []].flat();
  return (await Promise.all(recipients.map((member) => outbox.tell(community, member, reply)))).includes(true);
}

export async function sendReportAlerts(services: Services): Promise<void> {
  const { database, now } = services;
  const alertings = communitiesToAlert(database, now()).map(async (community) => {
    const outbox = outboxOf(services, community);
    if (!outbox) return;
    // Marked before it is sent, so that a restart never repeats it.
    const questionIds = database.transaction(() => {
      keepQuietUntil(database, community, now() + HOUR_MS);
      return markAnnounced(database, community);
    })();
    if (!(await deliver(database, outbox, community, alertOn(database, community, questionIds))))
      markUnannounced(database, community, questionIds);
  });
  await Promise.all(alertings);
}

function settingReply(database: Database, community: string): Reply {
  const { channel, isOff } = alertsOf(database, community);
  if (isOff) return say("No word of reports is sent. `reports` still lists them, and `alerts me:true` sends it again.");
  const count = recipientsOf(database, community).length;
  const where = channel
    ? [plain("to "), ...channelText(channel)]
    : [
        plain(
          `by direct message to ${count > 0 ? "whoever set the schedule or asked for it last, and to members named as moderators" : "the owner"}`,
        ),
      ];
  return {
    blocks: [
      { kind: "paragraph", text: [plain("Word of new reports goes "), ...where, plain(", at most once an hour.")] },
      ...(channel ? [footnote("A report can give an answer away, so keep that channel to moderators.")] : []),
    ],
  };
}

export function alertsSubcommand({ database, outboxes }: Services): Subcommand {
  return {
    name: "alerts",
    description: "Where word of members' reports goes",
    options: [
      { name: "channel", description: "A channel that only moderators read", type: "channel" },
      { name: "me", description: "Send it to me by direct message", type: "boolean" },
      { name: "off", description: "Send none", type: "boolean" },
    ],
    run({ member: { community, id }, options: { channel, me, off }, platform }) {
      if ([channel, me === "true", off === "true"].filter(Boolean).length > 1)
        throw new Unusable("Give only one of `channel`, `me` and `off`.");
      return later(async () => {
        const obstacle = channel && (await outboxes.get(platform)?.obstacle(community, channel));
        if (obstacle) return say(`Nothing was changed: ${obstacle}.`);
        if (me === "true" || (channel && !findContact(database, community))) saveContact(database, community, id);
        if (channel || me === "true") saveAlerts(database, community, { channel: channel ?? null, isOff: 0 });
        else if (off)
          saveAlerts(database, community, { ...alertsOf(database, community), isOff: off === "true" ? 1 : 0 });
        return me === "true"
          ? say("Word of new reports comes to you by direct message, at most once an hour.")
          : settingReply(database, community);
      });
    },
  };
}
