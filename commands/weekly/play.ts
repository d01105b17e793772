// What members do with a round: play it, review it once it has closed, and report its questions.
import { pickAt } from "../../src/quiz/picks.js";
import { isOpen, orderFor, questionsOf, scoreOf } from "../../src/quiz/weekly/rounds.js";
import { answering, feedbackBlocks, questionBlocks } from "../../src/reply/question.js";
import { footnote, heading, plain, say, type Block, type Reply } from "../../src/reply/reply.js";
import { roundButton, timeOf } from "../../src/reply/weekly.js";
import { findRound, insertAnswer, sheetOf, type Round } from "../../src/store/weekly-rounds.js";
import { savePlayer } from "../../src/store/weekly-standings.js";
import { privately, replacing, type ActionRequest, type Command, type Handler, type Outcome } from "../command.js";
import { reportForm, takeReport } from "../reporting.js";
import type { Services } from "../services.js";

export function playActions(services: Services): NonNullable<Command["actions"]> {
  const { database, now } = services;
  const onRound =
    (handle: (request: ActionRequest, round: Round) => Outcome): Handler<ActionRequest> =>
    (request) => {
      const round = findRound(database, request.member.community, Number(request.args[0]));
      return round ? handle(request, round) : privately(say("That round no longer exists."));
    };

  function nextStep(
    { member }: ActionRequest,
    round: Round,
    notes: Block[] = [],
    ticked?: { position: number; places: number },
  ): Reply {
    if (!isOpen(round, now()))
      return {
        ...say(`Round ${round.number} has closed, and takes no more answers.`),
        buttons: [roundButton("Review my answers", "review", round, 1)],
      };
    const sheet = sheetOf(database, round, member.id);
    const questions = questionsOf(database, round);
    const next = questions.find(({ position, voided }) => !voided && !sheet.has(position));
    if (!next)
      return {
        blocks: [
          ...notes,
          heading("All your answers are saved."),
          { kind: "paragraph", text: [plain("The results come on "), timeOf(round.closesAt), plain(".")] },
        ],
      };
    const order = orderFor(round, member.id, next);
    const { blocks, buttons } = answering(
      next.question,
      ticked?.position === next.position ? ticked.places : 0,
      (name, places) => roundButton("", name, round, next.position, places).action,
    );
    return {
      blocks: [
        ...notes,
        footnote(
          `Round ${round.number}, question ${next.position} of ${questions.length}. Your first answer is final.`,
        ),
        ...questionBlocks(next.question, order),
        ...blocks,
      ],
      buttons: [...buttons, roundButton("Report", "report-question", round, next.position)],
    };
  }

  return {
    play: onRound((request, round) => privately(nextStep(request, round))),
    tick: onRound((request, round) => {
      const ticked = { position: Number(request.args[1]), places: Number(request.args[2]) };
      return replacing(nextStep(request, round, [], ticked));
    }),
    answer: onRound((request, round) => {
      const { member, args } = request;
      const asked = questionsOf(database, round).find(({ position }) => position === Number(args[1]));
      const choice = asked && pickAt(asked.question, orderFor(round, member.id, asked), args[2]);
      if (choice === undefined) return privately(say("That is not one of this question's answers."));
      const isNew =
        isOpen(round, now()) &&
        database.transaction(() => {
          savePlayer(database, member);
          return insertAnswer(database, round, { member: member.id, position: asked!.position, choice, at: now() });
        })();
      const notes = isNew
        ? []
        : [footnote(`You had answered question ${asked!.position} already, and that answer stands.`)];
      return replacing(nextStep(request, round, notes));
    }),
    review: onRound(({ member, args }, round) => {
      if (round.season === null) return privately(say("The answers stay hidden until the round is scored."));
      const [questions, sheet] = [questionsOf(database, round), sheetOf(database, round, member.id)];
      const shown = questions[Number(args[1]) - 1] ?? questions[0]!;
      const { position, question, voided } = shown;
      const order = orderFor(round, member.id, shown);
      const score =
        sheet.size > 0
          ? `You scored ${scoreOf(sheet, questions)} of ${questions.filter((each) => !each.voided).length}.`
          : "You did not play.";
      const blocks = [
        footnote(`Round ${round.number}, question ${position} of ${questions.length}. ${score}`),
        ...questionBlocks(question, order),
        ...(voided
          ? [heading("This question is void, and counts for nobody.")]
          : feedbackBlocks(question, sheet.get(position) ?? null, order)),
      ];
      const buttons = [
        ...(position > 1 ? [roundButton("Previous", "review", round, position - 1)] : []),
        ...(position < questions.length ? [roundButton("Next", "review", round, position + 1)] : []),
        roundButton("Report", "report-question", round, position),
      ];
      return { kind: "reply", to: args[2] === "new" ? "private" : "replace", reply: { blocks, buttons } };
    }),
    "report-question": onRound(({ args }) => reportForm({ command: "weekly", name: "question-reported", args })),
    "question-reported": onRound((request, round) => {
      const asked = questionsOf(database, round).find(({ position }) => position === Number(request.args[1]));
      if (!asked) return privately(say("That round has no such question."));
      takeReport(services, request, asked.question);
      return privately(say("Thank you. Your report goes to the moderators, without your name."));
    }),
  };
}
