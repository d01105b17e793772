import { dailyStreak, puzzleOf } from "../src/quiz/practice/daily.js";
import { DAY_MS, PUZZLE_LENGTH, dateOf, dayOf } from "../src/quiz/practice/days.js";
import { PLAY_BUTTON, resultLine } from "../src/reply/daily.js";
import { footnote, heading, plain, say, type Reply } from "../src/reply/reply.js";
import { dailyResults, saveDailyAsk } from "../src/store/daily.js";
import { privately, replacing, type ActionRequest, type Command, type Outcome, type Request } from "./command.js";
import { askButton, askOf, type Flow } from "./practice/asks.js";
import { practiseButton } from "./practice/buttons.js";
import { choiceActions, choicesReply } from "./practice/choices.js";
import type { Services } from "./services.js";

/** An ask carries its day, and its place in that day's puzzle from 1. */
const flow: Flow = {
  command: "daily",
  frame: (_, { carried: [day, position] }) => ({
    blocks: [
      footnote(
        `Daily puzzle, ${dateOf(Number(day) || 0)} · ${position} of ${PUZZLE_LENGTH} · your first answer is final`,
      ),
    ],
    buttons: [],
  }),
  onward: (_, ask) => askButton("daily", Number(ask.carried[1]) < PUZZLE_LENGTH ? "Next" : "Finish", "next", ask),
};

export function dailyCommand(services: Services): Command {
  const { database, now } = services;

  function lineFor({ member }: Request, day: number): string | undefined {
    const results = dailyResults(database, member, day);
    return results.length < PUZZLE_LENGTH ? undefined : resultLine(day, results, dailyStreak(database, member, day));
  }

  function result(line: string, day: number): Reply {
    const nextAt = { kind: "time", epochMs: (day + 1) * DAY_MS, text: `${dateOf(day + 1)}, 00:00 UTC` } as const;
    const isToday = day === dayOf(now());
    return {
      blocks: [
        heading(line),
        ...(isToday
          ? [{ kind: "paragraph" as const, text: [plain("The next puzzle comes on "), nextAt, plain(".")] }]
          : []),
        footnote("Share posts that line here, with your name. It gives no answer away."),
      ],
      buttons: [
        { label: "Share", action: { command: "daily", name: "share", args: [String(day)] } },
        isToday ? practiseButton("Practise") : PLAY_BUTTON,
      ],
    };
  }

  function step(request: Request, day = dayOf(now())): Reply {
    const line = lineFor(request, day);
    if (line) return result(line, day);
    const position = dailyResults(database, request.member, day).length + 1;
    const question = puzzleOf(database, day)[position - 1]!;
    const ask = askOf(services, request, question, [String(day), String(position)], { seed: question.id });
    saveDailyAsk(database, request.member, { day, position, ask: ask.id });
    return choicesReply(flow, request, ask);
  }

  /** A puzzle that was begun before midnight can be finished after it. */
  function goOn(request: ActionRequest): Reply {
    const yesterday = dayOf(now()) - 1;
    const isLate =
      request.args[1] === String(yesterday) && dailyResults(database, request.member, yesterday).length > 0;
    return isLate ? step(request, yesterday) : step(request);
  }

  function share(request: ActionRequest): Outcome {
    const line = lineFor(request, Number(request.args[0]) || 0);
    if (!line) return privately({ ...say("Finish the puzzle first."), buttons: [PLAY_BUTTON] });
    const { id, name } = request.member;
    const blocks = [
      { kind: "paragraph" as const, text: [{ kind: "member" as const, id, text: name }, plain(`: ${line}`)] },
    ];
    return { kind: "reply", to: "everyone", reply: { blocks, buttons: [PLAY_BUTTON] } };
  }

  const play = (request: Request): Outcome => privately(step(request));
  return {
    name: "daily",
    description: "Today's puzzle: three questions, the same for everyone",
    run: play,
    actions: { ...choiceActions(services, flow), play, share, next: (request) => replacing(goOn(request)) },
  };
}
