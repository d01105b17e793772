import { EVERY_DAY, nextPuzzleSlot } from "../../src/quiz/weekly/calendar.js";
import { MINUTES_PER_DAY } from "../../src/quiz/weekly/clocks.js";
import { Unusable } from "../../src/quiz/weekly/typed.js";
import { footnote, say } from "../../src/reply/reply.js";
import { puzzleScheduleBlocks } from "../../src/reply/schedule.js";
import { findPuzzleSchedule, savePuzzleSchedule } from "../../src/store/puzzle-schedules.js";
import { findContact, findSchedule, saveContact } from "../../src/store/weekly-schedules.js";
import { privately, type Outcome, type Request } from "../command.js";
import { TIME_OPTIONS, lacking } from "./scheduling.js";
import { settling, zoneFor, type Plan } from "./settling.js";
import type { Subcommand, Weekly } from "./subcommand.js";

const WORD_FOR_OFF = /^\s*(off|stop|pause|none|never|disable|cancel|turn (it )?off)\s*$/i;

export function puzzleSubcommand(weekly: Weekly): Subcommand {
  const { database, outboxes, now } = weekly;

  const plan: Plan = async (request, { wish, options, channel: here }) => {
    const { community, id } = request.member;
    if (
      wish.weekdays?.length !== 7 ||
      wish.exceptDays ||
      wish.timesAWeek ||
      wish.lengthMinutes ||
      wish.questionCount ||
      wish.topics ||
      wish.level
    )
      throw new Unusable("The puzzle is the same everywhere and comes every day, so give only a time and a time zone.");
    const before = findPuzzleSchedule(database, community);
    const usualZone = (before ?? findSchedule(database, community))?.timeZone;
    const { timeZone, notes } = await zoneFor(request, wish, usualZone, now());
    const time = wish.times?.readings[0] ?? before?.minuteOfDay;
    if (time === undefined || !timeZone)
      throw lacking(request, { "a time": time, "a time zone": timeZone }, "daily when:9am Berlin");
    const channel = options.channel ?? (before && !wish.isHere ? before.channel : here);
    return async () => {
      const obstacle = await outboxes.get(request.platform)?.obstacle(community, channel);
      if (obstacle) return say(`Nothing was changed: ${obstacle}.`);
      // Read again, since today's may have gone out meanwhile.
      const lastDay = findPuzzleSchedule(database, community)?.lastDay ?? null;
      const slots = { minuteOfDay: time % MINUTES_PER_DAY, timeZone, lastDay };
      const nextRunAt = nextPuzzleSlot(slots, now());
      const schedule = { ...slots, community, channel, nextRunAt, attempts: 0, problem: null };
      savePuzzleSchedule(database, schedule);
      if (!findContact(database, community)) saveContact(database, community, id);
      const aside = footnote("The puzzle itself changes at midnight UTC. `daily off:true` stops the posts.");
      return { blocks: [...puzzleScheduleBlocks(schedule), ...notes, aside] };
    };
  };

  function turnOff({ member }: Request): Outcome {
    const schedule = findPuzzleSchedule(database, member.community);
    if (!schedule) return privately(say("The daily puzzle is not being posted."));
    const off = { ...schedule, nextRunAt: null, problem: null };
    savePuzzleSchedule(database, off);
    return privately({ blocks: puzzleScheduleBlocks(off) });
  }

  const { run, actions } = settling(weekly, "settle-daily", plan, { weekdays: EVERY_DAY });
  return {
    name: "daily",
    description: "Post the daily puzzle to a channel; what you leave out stays as it is",
    options: [
      { name: "when", description: "In your own words, such as 9am in Tokyo", type: "text", phrase: true },
      ...TIME_OPTIONS,
      { name: "channel", description: "The channel, thread or forum to post in; here unless you say", type: "channel" },
      { name: "off", description: "Stop posting it", type: "boolean" },
    ],
    run: (request) =>
      request.options.off === "true" || WORD_FOR_OFF.test(request.options.when ?? "") ? turnOff(request) : run(request),
    actions,
  };
}
