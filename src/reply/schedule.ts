// A community's schedules, in words for its moderators.
import { daysToNext } from "../quiz/weekly/calendar.js";
import { MINUTES_PER_DAY, clockText, zoneName } from "../quiz/weekly/clocks.js";
import { WEEKDAYS, daysText, mondayFirst } from "../quiz/weekly/when/days.js";
import { lengthText } from "../quiz/weekly/when/lengths.js";
import type { PuzzleSchedule } from "../store/puzzle-schedules.js";
import type { Schedule } from "../store/weekly-schedules.js";
import { counted, listOf } from "../syntax/wording.js";
import { footnote, paragraph, plain, type Block, type Text } from "./reply.js";
import { timeOf } from "./weekly.js";

/** A Slack thread is its channel, a slash, and its first message. */
export function channelText(place: string): Text {
  const [id = "", thread] = place.split("/");
  return [...(thread ? [plain("a thread of ")] : []), { kind: "channel", id, text: `#${id}` }];
}

function clockIn({ minuteOfDay, timeZone }: Pick<Schedule, "minuteOfDay" | "timeZone">): string {
  return `${clockText(minuteOfDay)}, ${zoneName(timeZone)} time`;
}

/** One round is open at a time, so the next can cut one short. */
function cutShortBlocks({ weekdays, lengthMinutes }: Schedule): Block[] {
  const cut = mondayFirst(weekdays).filter((day) => daysToNext(weekdays, day) * MINUTES_PER_DAY < lengthMinutes);
  const gaps = [...new Set(cut.map((day) => daysToNext(weekdays, day)))].map((gap) => {
    const days = cut.filter((day) => daysToNext(weekdays, day) === gap);
    const whose = days.length === weekdays.length ? "each" : listOf(days.map((day) => `${WEEKDAYS[day]}'s`));
    return `${whose} after ${counted(gap, "day")}`;
  });
  return gaps.length > 0 ? [footnote(`A round closes sooner if the next one opens: ${gaps.join("; ")}.`)] : [];
}

export function scheduleBlocks(schedule: Schedule): Block[] {
  const { weekdays, timeZone, lengthMinutes, questionCount, topics, level, nextRunAt, problem } = schedule;
  const what = `${counted(questionCount, `${level ? `${level} ` : ""}question`)} on ${topics.length > 0 ? listOf(topics) : "all topics"}`;
  const asides = `${schedule.notifyRole ? " A role is notified." : ""}${schedule.discussion ? "" : " Results open no thread."}`;
  return [
    {
      kind: "paragraph",
      text: [
        plain(`Every ${daysText(weekdays)} at ${clockIn(schedule)}, in `),
        ...channelText(schedule.channel),
        plain(`: ${what}, open for ${lengthText(lengthMinutes)}.${asides}`),
      ],
    },
    ...cutShortBlocks(schedule),
    nextRunAt === null
      ? paragraph(`Paused${problem ? `, because ${problem}` : ""}. \`resume\` starts it again.`)
      : paragraph(`Next round: ${timeOf(nextRunAt, timeZone).text}.`),
  ];
}

export function puzzleScheduleBlocks(schedule: PuzzleSchedule): Block[] {
  const { nextRunAt, problem, timeZone, channel } = schedule;
  if (nextRunAt === null)
    return [
      paragraph(`The daily puzzle is not posted${problem ? `, because ${problem}` : ""}. \`daily\` turns it on again.`),
    ];
  const text = [
    plain(`The daily puzzle is posted at ${clockIn(schedule)}, in `),
    ...channelText(channel),
    plain(`. Next: ${timeOf(nextRunAt, timeZone).text}.`),
  ];
  return [{ kind: "paragraph", text }];
}
