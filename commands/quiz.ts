import { storedPost } from "../src/answer/stored.js";
import { questionOnOwnCode } from "../src/quiz/generators/own-code.js";
import { findLesson, nearestName, normalName } from "../src/quiz/lessons.js";
import { LEVELS, TOPICS } from "../src/quiz/topics.js";
import { ownQuestions } from "../src/quiz/weekly/shared.js";
import { say, type Reply } from "../src/reply/reply.js";
import { findSnippet } from "../src/store/snippets.js";
import { code } from "../src/syntax/wording.js";
import {
  privately,
  replacing,
  type ActionRequest,
  type Command,
  type CommandRequest,
  type Outcome,
} from "./command.js";
import { carriedBy, type Carried } from "./practice/asks.js";
import { practiseButton } from "./practice/buttons.js";
import { choiceActions } from "./practice/choices.js";
import { exerciseActions } from "./practice/exercises.js";
import { followUpActions } from "./practice/follow-ups.js";
import { Sittings } from "./practice/sittings.js";
import type { Services } from "./services.js";

export function quizCommand(services: Services): Command {
  const { database } = services;
  const sittings = new Sittings(services);

  function run(request: CommandRequest): Reply {
    const words = (request.options.topic ?? "").trim().split(/\s+/);
    const levelIn = (word: string): string => word.toLowerCase().replace("level:", "");
    const level = request.options.level ?? LEVELS.find((each) => words.map(levelIn).includes(each)) ?? "";
    const typed = words.filter((word) => levelIn(word) !== level).join(" ");
    const topics = [
      ...new Set([...TOPICS, ...ownQuestions(database, request.member.community).map(({ topic }) => topic)]),
    ];
    const named = topics.find((each) => [typed.toLowerCase().replaceAll(" ", "-"), normalName(typed)].includes(each));
    if (!named && normalName(typed) === "placement") return sittings.beginPlacement(request);
    const topic = typed && (named ?? findLesson(typed)?.topic);
    if (topic !== undefined) return sittings.next(request, [topic, level]);
    const near = nearestName(typed, topics);
    const advice = near ? `Did you mean ${code(near)}?` : `The topics are ${topics.join(", ")}.`;
    return {
      ...say(`There is no topic ${code(typed)}. ${advice}`),
      buttons: near ? [practiseButton(`Practise ${near}`, near, level)] : [],
    };
  }

  function onOwnCode(request: ActionRequest): Outcome {
    const snippet = request.args[0] ?? "";
    const stored = findSnippet(database, request.member.community, snippet);
    if (!stored) return privately(say("That code is no longer stored. Send it again."));
    const work = async (): Promise<Reply> => {
      const explanation = await services.turns.take(request, () =>
        services.explainer.explainPost(storedPost(stored.text), { edition: stored.edition ?? undefined }),
      );
      const question = questionOnOwnCode(explanation);
      const carried: Carried = [findLesson(explanation.problems[0]?.lesson ?? "")?.topic ?? question?.topic ?? "", ""];
      return question ? sittings.presentOwn(request, question, carried, snippet) : sittings.next(request, carried);
    };
    return { kind: "later", to: "private", work };
  }

  return {
    name: "quiz",
    description: "A short sitting of private practice, with spaced repetition",
    options: [
      {
        name: "topic",
        description: "Keep to one topic; or `placement`, to skip what you know",
        type: "text",
        rest: true,
        suggest: (typed) => ["placement", ...TOPICS].filter((topic) => topic.includes(normalName(typed))),
      },
      { name: "level", description: "Keep to one level", type: "text", choices: LEVELS },
    ],
    run: (request) => privately(run(request)),
    actions: {
      ...choiceActions(services, sittings),
      ...exerciseActions(services, sittings),
      ...followUpActions(services),
      start: (request) => privately(sittings.next(request, carriedBy(request))),
      next: (request) => replacing(sittings.next(request, carriedBy(request))),
      finish: (request) => replacing(sittings.finish(request, carriedBy(request))),
      place: (request) => replacing(sittings.beginPlacement(request)),
      mine: onOwnCode,
    },
  };
}
