// Explain and Report, under any answered question.
import { say } from "../../src/reply/reply.js";
import { findAnswer } from "../../src/store/practice.js";
import { MAX_REASON_CHARACTERS, saveReport } from "../../src/store/reports.js";
import { code } from "../../src/syntax/wording.js";
import { privately, type Command } from "../command.js";
import { lifetimeAnswer } from "../lifetime.js";
import type { Services } from "../services.js";
import { onAsk } from "./asks.js";

export function followUpActions(services: Services): NonNullable<Command["actions"]> {
  const { database, now } = services;
  return {
    explain: onAsk(services, "quiz", (request, ask) =>
      findAnswer(database, request.member, ask.id)
        ? lifetimeAnswer(services, request, { text: ask.question.code ?? "", to: "private" })
        : privately(say("Answer the question first.")),
    ),
    report: onAsk(services, "quiz", ({ args }) => ({
      kind: "form",
      form: {
        title: "Report this question",
        action: { command: "quiz", name: "reported", args },
        fields: [{ name: "reason", label: "What is wrong or unclear?", multiline: true }],
      },
    })),
    reported: onAsk(services, "quiz", (request, { question }) => {
      saveReport(database, request.member.community, {
        questionId: question.id,
        question: JSON.stringify(question),
        member: request.member.id,
        reason: (request.fields.reason ?? "").slice(0, MAX_REASON_CHARACTERS),
        reportedAt: now(),
      });
      if (!request.inCommunity)
        return privately(say("Thank you. It is saved, but outside the bot's servers no moderator sees a report."));
      return privately(say(`Thank you. Moderators see it under ${code(`${request.commandName("weekly")} reports`)}.`));
    }),
  };
}
