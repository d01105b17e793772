// Direct messages when reviews are due, for those who ask.
import { DAY_MS } from "../../src/quiz/practice/days.js";
import { countDue } from "../../src/quiz/practice/next.js";
import { MOST_UNANSWERED, reviewReminder } from "../../src/quiz/practice/reminders.js";
import { footnote, heading, paragraph, plain, prose, say, type Reply } from "../../src/reply/reply.js";
import { answeredBefore } from "../../src/store/practice.js";
import {
  deleteAllReminders,
  deleteReminder,
  remindersToLookAt,
  saveReminder,
  wantsReminders,
  type Reminder,
} from "../../src/store/reminders.js";
import { code, counted } from "../../src/syntax/wording.js";
import { privately, type Outcome, type Request } from "../command.js";
import type { Services } from "../services.js";
import { circumstancesOf } from "./asks.js";
import { STOP_REMINDERS_BUTTON, practiseButton } from "./buttons.js";

/** Platforms limit how fast a bot may open direct messages, and weekly rounds wait for this work. */
const LOOKS_IN_A_TICK = 3;
const ON: Reply = {
  blocks: [paragraph("Reminders are on. After a day away, you get a direct message if reviews are due.")],
  buttons: [STOP_REMINDERS_BUTTON],
};

function reminderReply({ community, channel, command, unanswered }: Reminder, due: number): Reply {
  // On Discord, a direct message is a community of its own: a button there would open other progress.
  const isElsewhere = community.startsWith("discord:") && community !== "discord:dm";
  const where = { kind: "channel", id: channel, text: "your server" } as const;
  return {
    blocks: [
      heading(`${counted(due, "question")} on lifetimes ${due === 1 ? "is" : "are"} due for review.`),
      ...(isElsewhere
        ? [{ kind: "paragraph" as const, text: [...prose(`Run ${code(command)} in `), where, plain(".")] }]
        : []),
      ...(unanswered >= MOST_UNANSWERED ? [footnote("This is the last reminder until you practise again.")] : []),
    ],
    buttons: [...(isElsewhere ? [] : [practiseButton("Practise")]), STOP_REMINDERS_BUTTON],
  };
}

export function startReminders({ database, outboxes, now }: Services, request: Request): Outcome {
  const { community, id } = request.member;
  if (wantsReminders(database, request.member)) return privately(ON);
  async function work(): Promise<Reply> {
    if (!(await outboxes.get(request.platform)?.tell(community, id, ON)))
      return say(
        "Reminders stay off: a direct message to you did not arrive. Allow direct messages from here, and try again.",
      );
    const [channel, command] = [request.channel, request.commandName("quiz")];
    saveReminder(database, { community, id, channel, command, lookAt: now() + DAY_MS, toldAt: null, unanswered: 0 });
    return {
      ...say("Reminders are on, and a first direct message has reached you."),
      buttons: [STOP_REMINDERS_BUTTON],
    };
  }
  return { kind: "later", to: "private", work };
}

/** A press in a direct message says nothing of which community is meant, so it stops them all. */
export function stopReminders({ database }: Services, { platform, member, inCommunity }: Request): Outcome {
  if (inCommunity) deleteReminder(database, member);
  else deleteAllReminders(database, platform, member.id);
  return privately(say("Reminders are off."));
}

export async function sendReminders(services: Services): Promise<void> {
  const { database, outboxes, now } = services;
  for (const [platform, outbox] of outboxes) {
    for (const reminder of remindersToLookAt(database, platform, now(), LOOKS_IN_A_TICK)) {
      // They may have stopped while an earlier message was on its way.
      if (!wantsReminders(database, reminder)) continue;
      const { next, due } = reviewReminder(reminder, {
        now: now(),
        lastAnswerAt: answeredBefore(database, reminder, Number.MAX_SAFE_INTEGER),
        countDue: () => countDue(database, reminder, circumstancesOf(services)),
      });
      // Saved first: a crash then loses a reminder, and never repeats one.
      saveReminder(database, next);
      if (due > 0) await outbox.tell(reminder.community, reminder.id, reminderReply(next, due));
    }
  }
}
