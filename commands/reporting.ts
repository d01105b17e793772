// Reporting a question, from practice or from a round.
import type { Question } from "../src/quiz/question.js";
import type { Action } from "../src/reply/reply.js";
import { MAX_REASON_CHARACTERS, saveReport } from "../src/store/reports.js";
import type { ActionRequest, Outcome } from "./command.js";
import type { Services } from "./services.js";

export function reportForm(action: Action): Outcome {
  const fields = [{ name: "reason", label: "What is wrong or unclear?", multiline: true }];
  return { kind: "form", form: { title: "Report this question", action, fields } };
}

export function takeReport({ database, now }: Services, { member, fields }: ActionRequest, question: Question): void {
  saveReport(database, member.community, {
    questionId: question.id,
    question: JSON.stringify(question),
    member: member.id,
    reason: (fields.reason ?? "").slice(0, MAX_REASON_CHARACTERS),
    reportedAt: now(),
  });
}
