import { LEVELS } from "../../src/quiz/topics.js";
import { nextSlot } from "../../src/quiz/weekly/calendar.js";
import { MINUTES_PER_DAY } from "../../src/quiz/weekly/clocks.js";
import { DEFAULT_QUESTIONS } from "../../src/quiz/weekly/compose.js";
import { Unusable, readQuestionCount } from "../../src/quiz/weekly/typed.js";
import { mondayFirst } from "../../src/quiz/weekly/when/days.js";
import { weekdaysOf } from "../../src/quiz/weekly/when/sentence.js";
import { suggestZones } from "../../src/quiz/weekly/when/zones.js";
import { footnote, heading, say, type Block, type Reply } from "../../src/reply/reply.js";
import { scheduleBlocks } from "../../src/reply/schedule.js";
import { findOpenRound } from "../../src/store/weekly-rounds.js";
import { findSchedule, saveContact, saveSchedule, type Schedule } from "../../src/store/weekly-schedules.js";
import { code, listOf } from "../../src/syntax/wording.js";
import { privately, type Option, type Request } from "../command.js";
import { settling, zoneFor, type Asked, type Plan } from "./settling.js";
import { later, type Subcommand, type Weekly } from "./subcommand.js";

export const DEFAULT_LENGTH_MINUTES = 3 * MINUTES_PER_DAY;

export const TIME_OPTIONS: Option[] = [
  { name: "time", description: "The time, such as 6pm or 18:00", type: "text", phrase: true },
  {
    name: "zone",
    description: "A city, a country or a time zone, such as Berlin, France, EST or UTC+2",
    type: "text",
    phrase: true,
    suggest: suggestZones,
  },
];

const SCHEDULE_OPTIONS: Option[] = [
  { name: "when", description: "In your own words, such as every friday at 6pm EST", type: "text", phrase: true },
  { name: "day", description: "One day or several, such as fri, or mon and thu", type: "text", phrase: true },
  ...TIME_OPTIONS,
  { name: "channel", description: "The channel, thread or forum to post in; here unless you say", type: "channel" },
  { name: "length", description: "How long a round stays open, such as 36h or one week", type: "text", phrase: true },
  { name: "questions", description: "How many questions, from 1 to 15", type: "integer" },
  { name: "topics", description: "Topics, with commas between them, or all", type: "text", phrase: true },
  { name: "level", description: "One level, or mixed", type: "text", choices: [...LEVELS, "mixed"] },
  { name: "role", description: "A role to notify of each round", type: "role" },
  { name: "discussion", description: "Whether results open a thread; they do unless you say", type: "boolean" },
];

export function unscheduled({ commandName }: Request): Reply {
  return say(`There is no schedule yet. ${code(`${commandName("weekly")} schedule`)} makes one.`);
}

/** Names the parts that are undefined. */
export function lacking({ commandName }: Request, parts: Record<string, unknown>, example: string): Unusable {
  const missing = listOf(Object.keys(parts).filter((name) => parts[name] === undefined));
  return new Unusable(`That needs ${missing}, as in ${code(`${commandName("weekly")} ${example}`, 100)}.`);
}

/** What was typed, over what was set before. */
function scheduleFrom(
  request: Request,
  { wish, options, channel }: Asked,
  before: Schedule | undefined,
  timeZone: string | undefined,
): Schedule {
  const { community } = request.member;
  const { questions, level = wish.level, role, discussion } = options;
  const [weekdays, time] = [weekdaysOf(wish, before?.weekdays), wish.times?.readings[0] ?? before?.minuteOfDay];
  if (!weekdays || time === undefined || !timeZone)
    throw lacking(
      request,
      { "a day": weekdays, "a time": time, "a time zone": timeZone },
      "schedule when:friday 6pm Berlin",
    );
  return {
    community,
    channel: options.channel ?? (before && !wish.isHere ? before.channel : channel),
    weekdays: mondayFirst(weekdays.map((day) => (day + Math.floor(time / MINUTES_PER_DAY)) % 7)),
    minuteOfDay: time % MINUTES_PER_DAY,
    timeZone,
    lengthMinutes: wish.lengthMinutes ?? before?.lengthMinutes ?? DEFAULT_LENGTH_MINUTES,
    questionCount: questions
      ? readQuestionCount(questions)
      : (wish.questionCount ?? before?.questionCount ?? DEFAULT_QUESTIONS),
    topics: wish.topics ?? before?.topics ?? [],
    level: level === "mixed" ? null : (level ?? before?.level ?? null),
    // On Discord the role with the server's own id is everyone, which stands here for no role.
    notifyRole: role === "none" || community === `discord:${role}` ? null : (role ?? before?.notifyRole ?? null),
    discussion: discussion ? discussion === "true" : (before?.discussion ?? true),
    nextRunAt: null,
    problem: null,
  };
}

export function schedulingSubcommands(weekly: Weekly): Subcommand[] {
  const { database, outboxes, now } = weekly;

  async function activate(request: Request, schedule: Schedule, title: string, notes: Block[] = []): Promise<Reply> {
    const { community, id } = request.member;
    const obstacle = await outboxes.get(request.platform)?.obstacle(community, schedule.channel);
    if (obstacle) return say(`Nothing was changed: ${obstacle}.`);
    const active = { ...schedule, nextRunAt: nextSlot(schedule, now()), problem: null };
    database.transaction(() => {
      saveSchedule(database, active);
      saveContact(database, community, id);
    })();
    const open = findOpenRound(database, community);
    const cutShort =
      open && open.closesAt > active.nextRunAt ? [footnote(`Round ${open.number} will close then.`)] : [];
    return { blocks: [heading(title), ...scheduleBlocks(active), ...cutShort, ...notes] };
  }

  const plan: Plan = async (request, asked) => {
    const before = findSchedule(database, request.member.community);
    const { timeZone, notes } = await zoneFor(request, asked.wish, before?.timeZone, now());
    const schedule = scheduleFrom(request, asked, before, timeZone);
    return () => activate(request, schedule, "The weekly quiz is scheduled.", notes);
  };

  return [
    {
      name: "schedule",
      description: "Set when and where the quiz runs; what you leave out stays as it is",
      options: SCHEDULE_OPTIONS,
      ...settling(weekly, "settle-schedule", plan),
    },
    {
      name: "pause",
      description: "Post no new rounds for now",
      run(request) {
        const schedule = findSchedule(database, request.member.community);
        if (schedule) saveSchedule(database, { ...schedule, nextRunAt: null, problem: null });
        return privately(schedule ? say("Paused. A round that is open still closes on time.") : unscheduled(request));
      },
    },
    {
      name: "resume",
      description: "Post rounds again, from the next slot",
      run(request) {
        const schedule = findSchedule(database, request.member.community);
        return schedule
          ? later(() => activate(request, schedule, "The weekly quiz is running."))
          : privately(unscheduled(request));
      },
    },
  ];
}
