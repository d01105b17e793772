// When a member who asked for reminders gets one.
import type { Reminder } from "../../store/reminders.js";
import { DAY_MS } from "./days.js";

const REPEAT_AFTER_MS = 7 * DAY_MS;
/** After so many with no answer, there is silence until the member practises again. */
export const MOST_UNANSWERED = 3;

/** Only after a day without practice, and at about the hour at which they last practised. */
export function reviewReminder(
  reminder: Reminder,
  { now, lastAnswerAt, countDue }: { now: number; lastAnswerAt: number | undefined; countDue(): number },
): { next: Reminder; due: number } {
  const since = lastAnswerAt ?? now;
  const daysAway = Math.floor((now - since) / DAY_MS);
  const unanswered = reminder.toldAt !== null && reminder.toldAt > since ? reminder.unanswered : 0;
  const next = { ...reminder, unanswered, lookAt: since + (daysAway + 1) * DAY_MS };
  const mayTell =
    daysAway >= 1 && (unanswered === 0 || (unanswered < MOST_UNANSWERED && now - reminder.toldAt! >= REPEAT_AFTER_MS));
  const due = mayTell ? countDue() : 0;
  return { next: due > 0 ? { ...next, toldAt: now, unanswered: unanswered + 1 } : next, due };
}
