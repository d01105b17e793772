// Reads when something is to happen, and asks with buttons wherever the words can mean two things.
import { TOPICS } from "../../src/quiz/topics.js";
import { MINUTES_PER_DAY, clockText, isFixedOffset, yearOfOffsets, zoneName } from "../../src/quiz/weekly/clocks.js";
import { communityQuestions } from "../../src/quiz/weekly/shared.js";
import { quoted, Unusable } from "../../src/quiz/weekly/typed.js";
import { WEEKDAYS } from "../../src/quiz/weekly/when/days.js";
import { readWish, type Wish } from "../../src/quiz/weekly/when/sentence.js";
import { zoneLabel } from "../../src/quiz/weekly/when/zones.js";
import { footnote, plain, say, type Block, type Reply } from "../../src/reply/reply.js";
import { deleteUnsettled, findUnsettled, saveUnsettled } from "../../src/store/unsettled-schedules.js";
import type { ActionRequest, Audience, CommandRequest, Handler, Outcome, Request } from "../command.js";
import type { Services } from "../services.js";

/** A command as it was given. */
export interface Asked {
  wish: Wish;
  options: CommandRequest["options"];
  channel: string;
}

/** Takes each first reading, and throws `Unusable` if something is missing. Only the work that it returns changes anything. */
export type Plan = (request: Request, asked: Asked) => Promise<() => Promise<Reply>>;

interface Doubt {
  question: string;
  choices: { label: string; wish: Wish }[];
}

function timeLabel(time: number, [weekday, ...others]: number[], isAboutTheDay: boolean): string {
  const twelveHour = `${Math.floor(time / 60) % 12 || 12}${clockText(time).slice(2)} ${time % MINUTES_PER_DAY < 720 ? "am" : "pm"}`;
  if (!isAboutTheDay) return `${twelveHour} (${clockText(time)})`;
  const day = weekday === undefined || others.length > 0 ? "the day" : WEEKDAYS[weekday];
  return `${clockText(time)}, ${time < MINUTES_PER_DAY ? `as ${day} begins` : `after ${day} ends`}`;
}

function doubtIn(wish: Wish, now: number): Doubt | undefined {
  const { times, zones, weekdays = [] } = wish;
  const isAboutTheDay = times?.readings.some((time) => time >= MINUTES_PER_DAY) ?? false;
  if (times && times.readings.length > 1 && !(isAboutTheDay && weekdays.length === 7))
    return {
      question: `Which time is ${quoted(times.typed)}?`,
      choices: times.readings.map((time) => ({
        label: timeLabel(time, weekdays, isAboutTheDay),
        wish: { ...wish, times: { ...times, readings: [time] } },
      })),
    };
  if (zones && zones.readings.length > 1)
    return {
      question: `Which time zone is ${quoted(zones.typed)}?`,
      choices: zones.readings.map((zone) => ({
        label: zoneLabel(zone, now),
        wish: { ...wish, zones: { ...zones, readings: [zone] } },
      })),
    };
  return undefined;
}

/** The zone that was typed, or set before, or in the moderator's profile; with a word on what they might not expect. */
export async function zoneFor(
  request: Request,
  { zones }: Wish,
  before: string | undefined,
  now: number,
): Promise<{ timeZone: string | undefined; notes: Block[] }> {
  const [typed] = zones?.readings ?? [];
  if (zones && typed) {
    const changes = new Set(yearOfOffsets(typed, now)).size > 1;
    const note = isFixedOffset(typed)
      ? `${zoneName(typed)} is the same all year. To follow summer time, give a city.`
      : `${quoted(zones.typed)} is read as ${typed}${changes ? ", and the time follows its clocks as they change" : ""}.`;
    return { timeZone: typed, notes: [{ kind: "footnote", text: [plain(note)] }] };
  }
  if (before && !zones) return { timeZone: before, notes: [] };
  const { timeZone } = await request.standing();
  if (zones && !timeZone) throw new Unusable("The bot cannot see your time zone here. Give a city or a country.");
  return { timeZone, notes: [footnote("The time zone is the one in your profile. `zone` sets another.")] };
}

/** The subcommand's `run`, and the action that answers its questions. `given` is what the subcommand itself implies. */
export function settling(
  { database, now }: Services,
  action: string,
  plan: Plan,
  given: Wish = {},
): { run: Handler<CommandRequest>; actions: Record<string, Handler<ActionRequest>> } {
  async function proceed(request: Request, asked: Asked, to: Audience): Promise<Outcome> {
    const work = await plan(request, asked);
    const doubt = doubtIn(asked.wish, now());
    if (!doubt) {
      deleteUnsettled(database, request.member);
      return { kind: "later", to, work };
    }
    const token = saveUnsettled(database, request.member, JSON.stringify({ action, asked }));
    const reply: Reply = {
      blocks: [{ kind: "paragraph", text: [plain(doubt.question)] }, footnote("Nothing changes until you choose.")],
      buttons: doubt.choices.map(({ label }, place) => ({
        label,
        action: { command: "weekly", name: action, args: [token, String(place)] },
      })),
    };
    return { kind: "reply", to, reply };
  }

  return {
    run(request) {
      const { options, channel, member } = request;
      const ownTopics = communityQuestions(database, member.community, []).map(({ topic }) => topic);
      const wish = { ...given, ...readWish(options, [...new Set([...TOPICS, ...ownTopics])], now()) };
      return proceed(request, { wish, options, channel }, "private");
    },
    actions: {
      [action](request) {
        const [token = "", place] = request.args;
        const stored = JSON.parse(findUnsettled(database, request.member, token) ?? "{}") as {
          action?: string;
          asked: Asked;
        };
        const choice = stored.action === action && doubtIn(stored.asked.wish, now())?.choices[Number(place)];
        return choice
          ? proceed(request, { ...stored.asked, wish: choice.wish }, "replace")
          : { kind: "reply", to: "private", reply: say("That has been answered, or a later command has replaced it.") };
      },
    },
  };
}
