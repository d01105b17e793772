// Posts each day's puzzle once. The day is written down before the post is sent, so a restart never repeats it.
import { createHash } from "node:crypto";
import { dateOf, dayOf } from "../../src/quiz/practice/days.js";
import { isPuzzleOwed, nextPuzzleSlot } from "../../src/quiz/weekly/calendar.js";
import { dailyAnnouncement } from "../../src/reply/daily.js";
import {
  findPuzzleSchedule,
  puzzleSchedulesDue,
  savePuzzleSchedule,
  type PuzzleSchedule,
} from "../../src/store/puzzle-schedules.js";
import type { Outbox } from "../command.js";
import type { Services } from "../services.js";
import { RETRY_DELAYS_MS, outboxOf, tellContact } from "./sending.js";

async function postPuzzle(services: Services, outbox: Outbox, due: PuzzleSchedule): Promise<void> {
  const { database } = services;
  const { community } = due;
  const now = services.now();
  if (!isPuzzleOwed(due, now))
    return savePuzzleSchedule(database, { ...due, attempts: 0, nextRunAt: nextPuzzleSlot(due, now) });
  const day = dayOf(now);
  const claimed = { ...due, lastDay: day, attempts: 0 };
  savePuzzleSchedule(database, { ...claimed, nextRunAt: nextPuzzleSlot(claimed, now) });
  const result = await outbox.post(due, dailyAnnouncement(now), {
    key: createHash("sha256").update(`${community} ${day}`).digest("hex").slice(0, 24),
    title: `Daily puzzle, ${dateOf(day)}`,
    isRetry: due.attempts > 0,
  });
  if ("messageId" in result) return;

  // A moderator may have moved it or turned it off while the platform was asked.
  const current = findPuzzleSchedule(database, community);
  if (current?.channel !== due.channel || current.nextRunAt === null) return;
  const unposted = { ...current, lastDay: due.lastDay };
  const delay = RETRY_DELAYS_MS[due.attempts];
  if (result.lasting) {
    savePuzzleSchedule(database, { ...unposted, nextRunAt: null, problem: result.problem });
    await tellContact(
      services,
      community,
      `The daily puzzle could not be posted: ${result.problem}. Mend that, and the weekly quiz's \`daily\` turns it on again.`,
    );
  } else if (delay !== undefined)
    savePuzzleSchedule(database, { ...unposted, attempts: due.attempts + 1, nextRunAt: services.now() + delay });
  else await tellContact(services, community, `Today's puzzle could not be posted: ${result.problem}.`);
}

export async function postDuePuzzles(services: Services): Promise<void> {
  await Promise.all(
    puzzleSchedulesDue(services.database, services.now()).flatMap((due) => {
      const outbox = outboxOf(services, due.community);
      return outbox ? [postPuzzle(services, outbox, due)] : [];
    }),
  );
}
