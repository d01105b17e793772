import { loadTrack, type Kata } from "../src/quiz/exercises/track.js";
import { findLesson, normalName } from "../src/quiz/lessons.js";
import { askable } from "../src/quiz/practice/next.js";
import { lessonButton } from "../src/reply/lesson.js";
import { footnote, heading, list, say, type Button, type Reply } from "../src/reply/reply.js";
import { solvedExercises } from "../src/store/practice.js";
import { code } from "../src/syntax/wording.js";
import { privately, replacing, type Command, type Request } from "./command.js";
import { askButton, askOf, circumstancesOf, type Flow } from "./practice/asks.js";
import { KATA_BUTTON } from "./practice/buttons.js";
import { exerciseActions, exerciseReply } from "./practice/exercises.js";
import type { Services } from "./services.js";

const TRACK_BUTTON: Button = { label: "The track", action: { command: "kata", name: "track", args: [] } };

/** An ask carries its kata's number. */
const flow: Flow = {
  command: "kata",
  frame(_, ask) {
    const { id, topic, level } = ask.question;
    const kata = loadTrack().find(({ question }) => question.id === id);
    const lesson = findLesson(topic);
    return {
      blocks: kata
        ? [footnote(`Kata ${kata.number} of ${loadTrack().length} · ${kata.stage} · ${topic} · ${level}`)]
        : [],
      buttons: [...(lesson ? [lessonButton(lesson)] : []), askButton("kata", "Skip", "next", ask), TRACK_BUTTON],
    };
  },
  onward: (_, ask) => askButton("kata", "Next kata", "next", ask),
};

export function kataCommand(services: Services): Command {
  const { database, compiler } = services;

  /** Less those that the community has retired. */
  function offered({ member }: Request): (Kata & { isSolved: boolean })[] {
    const ids = new Set(askable(database, member, circumstancesOf(services)).map(({ id }) => id));
    const solved = solvedExercises(database, member);
    return loadTrack()
      .filter(({ question }) => ids.has(question.id))
      .map((kata) => ({ ...kata, isSolved: solved.has(kata.question.id) }));
  }

  function present(request: Request, { number, question }: Kata): Reply {
    return exerciseReply(flow, request, askOf(services, request, question, [String(number), ""]));
  }

  function overview(request: Request): Reply {
    const katas = offered(request);
    const solved = katas.filter(({ isSolved }) => isSolved).length;
    const stages = [...new Set(katas.map(({ stage }) => stage))].map((stage) => {
      const own = katas.filter((kata) => kata.stage === stage);
      return `${stage}: ${own.map(({ number, isSolved }) => `${isSolved ? "✓" : ""}${number}`).join(" ")}`;
    });
    return {
      blocks: [
        heading(`The kata track: you have mended ${solved} of ${katas.length}.`),
        ...(stages.length > 0 ? [list(stages)] : []),
        footnote(`${code(`${request.commandName("kata")} 12`)} opens one by its number. A topic's name works too.`),
      ],
      buttons: solved < katas.length ? [{ ...KATA_BUTTON, style: "primary" }] : [],
    };
  }

  /** The first that is not mended yet, going round from number `after`. */
  function next(request: Request, after = 0): Reply {
    const open = offered(request).filter(({ isSolved }) => !isSolved);
    const kata = open.find(({ number }) => number > after) ?? open[0];
    return kata ? present(request, kata) : overview(request);
  }

  function chosen(request: Request, typed: string): Reply {
    if (!typed) return next(request);
    const name = normalName(typed);
    if (["list", "track", "all", "help"].includes(name)) return overview(request);
    const number = Number(/^(?:kata )?#?(\d+)\.?$/i.exec(typed)?.[1]);
    const topic = findLesson(typed)?.topic;
    const named = offered(request).filter((kata) =>
      Number.isNaN(number) ? kata.question.id === name || kata.question.topic === topic : kata.number === number,
    );
    const kata = named.find(({ isSolved }) => !isSolved) ?? named[0];
    if (kata) return present(request, kata);
    const advice = `Give a number from 1 to ${loadTrack().length}, or a topic.`;
    return { ...say(`There is no kata ${code(typed.slice(0, 60))} here. ${advice}`), buttons: [TRACK_BUTTON] };
  }

  const checked = (request: Request, reply: () => Reply): Reply =>
    compiler
      ? reply()
      : say(`Katas are marked by rustc, and this host has none. ${code(request.commandName("quiz"))} works without.`);

  return {
    name: "kata",
    description: "Mend code yourself, from a first 'a to a lending iterator",
    options: [
      {
        name: "which",
        description: "A number, a topic, or `list`; leave it out for your next one",
        type: "text",
        rest: true,
      },
    ],
    run: (request) => privately(checked(request, () => chosen(request, request.options.which?.trim() ?? ""))),
    actions: {
      ...exerciseActions(services, flow),
      start: (request) => privately(checked(request, () => next(request))),
      next: (request) => replacing(checked(request, () => next(request, Number(request.args[1]) || 0))),
      track: (request) => privately(checked(request, () => overview(request))),
    },
  };
}
