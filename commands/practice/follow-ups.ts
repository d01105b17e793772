// Explain and Report, under any answered question.
import { say } from "../../src/reply/reply.js";
import { findAnswer } from "../../src/store/practice.js";
import { code } from "../../src/syntax/wording.js";
import { privately, type Command } from "../command.js";
import { lifetimeAnswer } from "../lifetime.js";
import { reportForm, takeReport } from "../reporting.js";
import type { Services } from "../services.js";
import { onAsk } from "./asks.js";

export function followUpActions(services: Services): NonNullable<Command["actions"]> {
  const { database } = services;
  return {
    explain: onAsk(services, "quiz", (request, ask) =>
      findAnswer(database, request.member, ask.id)
        ? lifetimeAnswer(services, request, { text: ask.question.code ?? "", to: "private" })
        : privately(say("Answer the question first.")),
    ),
    report: onAsk(services, "quiz", ({ args }) => reportForm({ command: "quiz", name: "reported", args })),
    reported: onAsk(services, "quiz", (request, { question }) => {
      takeReport(services, request, question);
      if (!request.inCommunity)
        return privately(say("Thank you. It is saved, but outside the bot's servers no moderator sees a report."));
      return privately(say(`Thank you. Moderators see it under ${code(`${request.commandName("weekly")} reports`)}.`));
    }),
  };
}
