import { storedPost } from "../src/answer/stored.js";
import { randomUUID } from "node:crypto";
import { markExercise } from "../src/quiz/exercises/mark.js";
import { questionOnOwnCode } from "../src/quiz/generators/own-code.js";
import { findLesson, nearestName, normalName } from "../src/quiz/lessons.js";
import { nextQuestion } from "../src/quiz/practice/next.js";
import { scoreAnswer } from "../src/quiz/practice/record.js";
import { isOnOwnCode, type Question } from "../src/quiz/question.js";
import { Random } from "../src/quiz/random.js";
import { LEVELS, TOPICS } from "../src/quiz/topics.js";
import { diffOf } from "../src/reply/diff.js";
import { choiceLabel, feedbackBlocks, promptBlocks, questionBlocks, textBlocks } from "../src/reply/question.js";
import {
  codeBlock,
  footnote,
  heading,
  paragraph,
  say,
  type Block,
  type Button,
  type Reply,
} from "../src/reply/reply.js";
import { readSnippet } from "../src/snippet/read.js";
import { findAsk, markAnswered, openAsk, saveAttempt, type StoredAsk } from "../src/store/asks.js";
import { findAnswer } from "../src/store/practice.js";
import { saveVersion } from "../src/store/question-versions.js";
import { MAX_REASON_CHARACTERS, saveReport } from "../src/store/reports.js";
import { findSnippet } from "../src/store/snippets.js";
import { code } from "../src/syntax/wording.js";
import { privately, type ActionRequest, type Command, type Handler, type Outcome, type Request } from "./command.js";
import { lifetimeAnswer } from "./lifetime.js";
import type { Services } from "./services.js";

/** The topic and level that Next keeps to; "" for any. */
type Course = [topic: string, level: string];

interface Ask extends Omit<StoredAsk, "question" | "order"> {
  question: Question;
  order: number[];
  course: Course;
}

const WHY = {
  due: "due for review",
  new: "new",
  generated: "freshly generated",
  ahead: "reviewed early: nothing else is left here",
  own: "on your code",
};

function read(stored: StoredAsk, course: Course): Ask {
  return {
    ...stored,
    question: JSON.parse(stored.question) as Question,
    order: JSON.parse(stored.order) as number[],
    course,
  };
}

function button(label: string, name: string, { id, course }: Ask, ...more: string[]): Button {
  return { label, action: { command: "quiz", name, args: [id, ...course, ...more] } };
}

function afterwards(ask: Ask): Button[] {
  return [
    { ...button("Next", "next", ask), style: "primary" },
    ...(ask.question.code ? [button("Explain", "explain", ask)] : []),
    ...(isOnOwnCode(ask.question.id) ? [] : [button("Report", "report", ask)]),
  ];
}

function present(
  { database, now }: Services,
  { member }: Request,
  question: Question,
  why: keyof typeof WHY,
  course: Course,
  snippet?: string,
): Reply {
  const order = new Random(randomUUID()).shuffle([...question.choices.keys()]);
  const stored = database.transaction(() =>
    openAsk(database, member, saveVersion(database, member.community, JSON.stringify(question), snippet), order, now()),
  )();
  const ask = read(stored, course);
  const buttons = question.exercise
    ? [button("Edit the code", "edit", ask), button("Show me", "give-up", ask)]
    : ask.order.map((_, place) => button(choiceLabel(place), "answer", ask, String(place)));
  return {
    blocks: [footnote(`${question.topic} · ${question.level} · ${WHY[why]}`), ...questionBlocks(question, ask.order)],
    buttons,
  };
}

function next(services: Services, request: Request, [topic, level]: Course): Reply {
  const picked = nextQuestion(
    services.database,
    request.member,
    { topics: topic ? [topic] : [], level },
    { now: services.now(), canCheck: services.compiler !== null },
  );
  if (!picked)
    return say(
      `There is no such question to practise just now. Try ${code(request.commandName("quiz"))} with another level, or with none.`,
    );
  return present(services, request, picked.question, picked.why, [topic, level]);
}

/** Scores an ask once. Returns the answer that stands. */
function settle(
  { database, now }: Services,
  { member }: Request,
  ask: Ask,
  choice: number | null,
  correct: boolean,
): { choice: number | null; isNew: boolean } {
  return database.transaction(() => {
    const isNew = scoreAnswer(database, member, {
      key: ask.id,
      questionId: ask.question.id,
      version: ask.version,
      topic: ask.question.topic,
      choice,
      correct,
      answeredAt: now(),
    });
    markAnswered(database, ask.id);
    return { choice: findAnswer(database, member, ask.id)!.choice, isNew };
  })();
}

function solved(ask: Ask, title: string, version: string): Reply {
  const { code: original, explanation } = ask.question;
  return {
    blocks: [heading(title), codeBlock(diffOf(original!, version), "diff"), ...textBlocks(explanation)],
    buttons: afterwards(ask),
  };
}

async function mark(services: Services, request: ActionRequest, ask: Ask): Promise<Reply> {
  const text = request.fields.code ?? "";
  saveAttempt(services.database, ask.id, text.slice(0, 4000));
  const snippet = readSnippet(text);
  const again = (...blocks: Block[]): Reply => ({
    blocks: [...blocks, ...promptBlocks(ask.question)],
    buttons: [button("Edit the code", "edit", ask), button("Show me", "give-up", ask)],
  });
  if ("refused" in snippet) return again(heading(snippet.refused));
  const { compiler } = services;
  const exercise = { code: ask.question.code!, ...ask.question.exercise! };
  const result = compiler
    ? await services.turns.take(request, () => markExercise(snippet.source, exercise, compiler))
    : ({ kind: "unmarked", why: "there is no Rust compiler on this host" } as const);
  if (result.kind === "unmarked") return again(heading(`Not marked: ${result.why}. Your code is kept.`));
  if (result.kind !== "right")
    return again(
      heading(`Not yet. ${"why" in result ? result.why : ""}`),
      ...("error" in result ? [codeBlock(result.error.rendered, "text")] : []),
    );
  settle(services, request, ask, null, true);
  return solved(ask, "Right: rustc accepts it, and so does the hidden caller.", snippet.source);
}

export function quizCommand(services: Services): Command {
  const { database } = services;
  const courseOf = ({ args }: ActionRequest): Course => [args[1] ?? "", args[2] ?? ""];
  const onAsk =
    (handle: (request: ActionRequest, ask: Ask) => Outcome): Handler<ActionRequest> =>
    (request) => {
      const stored = findAsk(database, request.member, request.args[0] ?? "");
      return stored
        ? handle(request, read(stored, courseOf(request)))
        : privately(say(`That question is not open for you. ${code(request.commandName("quiz"))} gives you one.`));
    };
  const replace = (reply: Reply): Outcome => ({ kind: "reply", to: "replace", reply });
  const notOpen = privately(say("That is not one of this question's answers."));
  return {
    name: "quiz",
    description: "Practise lifetimes in private, with spaced repetition",
    options: [
      {
        name: "topic",
        description: "Keep to one topic",
        type: "text",
        rest: true,
        suggest: (typed) => TOPICS.filter((topic) => topic.includes(normalName(typed))),
      },
      { name: "level", description: "Keep to one level", type: "text", choices: LEVELS },
    ],
    run(request) {
      const words = (request.options.topic ?? "").trim().split(/\s+/);
      const level =
        request.options.level ??
        LEVELS.find((each) => words.some((word) => word.toLowerCase().replace("level:", "") === each)) ??
        "";
      const typed = words.filter((word) => word.toLowerCase().replace("level:", "") !== level).join(" ");
      const topic = typed && (TOPICS.find((each) => each === normalName(typed)) ?? findLesson(typed)?.topic);
      if (topic !== undefined) return privately(next(services, request, [topic, level]));
      const near = nearestName(typed, TOPICS);
      const buttons = near
        ? [{ label: `Practise ${near}`, action: { command: "quiz", name: "start", args: ["", near, level] } }]
        : [];
      return privately({
        blocks: [
          paragraph(
            `There is no topic ${code(typed)}. ${near ? `Did you mean ${code(near)}?` : `The topics are ${TOPICS.join(", ")}.`}`,
          ),
        ],
        buttons,
      });
    },
    actions: {
      start: (request) => privately(next(services, request, courseOf(request))),
      next: (request) => replace(next(services, request, courseOf(request))),
      answer: onAsk((request, ask) => {
        const chosen = ask.order[Number(request.args[3])];
        if (chosen === undefined) return notOpen;
        const { choice, isNew } = settle(services, request, ask, chosen, chosen === ask.question.answer);
        const again =
          isNew || choice === chosen ? [] : [footnote("You had answered this already, and your first answer stands.")];
        return replace({
          blocks: [
            ...questionBlocks(ask.question, ask.order),
            ...feedbackBlocks(ask.question, choice, ask.order),
            ...again,
          ],
          buttons: afterwards(ask),
        });
      }),
      edit: onAsk((request, ask) => ({
        kind: "form",
        form: {
          title: "Mend it",
          action: { command: "quiz", name: "mark", args: request.args },
          fields: [
            { name: "code", label: "Make it compile", multiline: true, value: ask.draft ?? ask.question.code ?? "" },
          ],
        },
      })),
      mark: onAsk((request, ask) => {
        const busy = ask.question.exercise && services.turns.refusal(request);
        return !ask.question.exercise
          ? notOpen
          : busy
            ? privately(say(busy))
            : { kind: "later", to: "replace", work: () => mark(services, request, ask) };
      }),
      "give-up": onAsk((request, ask) => {
        if (!ask.question.exercise) return notOpen;
        settle(services, request, ask, null, false);
        return replace(solved(ask, "One way to mend it:", ask.question.exercise.solution));
      }),
      explain: onAsk((request, ask) =>
        findAnswer(database, request.member, ask.id)
          ? lifetimeAnswer(services, request, { text: ask.question.code ?? "", to: "private" })
          : privately(say("Answer the question first.")),
      ),
      report: onAsk(({ args }) => ({
        kind: "form",
        form: {
          title: "Report this question",
          action: { command: "quiz", name: "reported", args },
          fields: [{ name: "reason", label: "What is wrong or unclear?", multiline: true }],
        },
      })),
      reported: onAsk((request, { question }) => {
        const reason = (request.fields.reason ?? "").slice(0, MAX_REASON_CHARACTERS);
        saveReport(database, request.member.community, {
          questionId: question.id,
          question: JSON.stringify(question),
          member: request.member.id,
          reason,
          reportedAt: services.now(),
        });
        return privately(
          say(`Thank you. Moderators see it under ${code(`${request.commandName("weekly")} reports`)}.`),
        );
      }),
      mine(request) {
        const stored = findSnippet(database, request.member.community, request.args[0] ?? "");
        if (!stored) return privately(say("That code is no longer stored. Send it again."));
        const work = async (): Promise<Reply> => {
          const explanation = await services.turns.take(request, () =>
            services.explainer.explainPost(storedPost(stored.text), { edition: stored.edition ?? undefined }),
          );
          const question = questionOnOwnCode(explanation);
          const course: Course = [
            findLesson(explanation.problems[0]?.lesson ?? "")?.topic ?? question?.topic ?? "",
            "",
          ];
          return question
            ? present(services, request, question, "own", course, request.args[0])
            : next(services, request, course);
        };
        return { kind: "later", to: "private", work };
      },
    },
  };
}
