// Showing a question with choices, and taking its answer.
import { pickAt, rightPick } from "../../src/quiz/picks.js";
import { answering, feedbackBlocks, questionBlocks } from "../../src/reply/question.js";
import { footnote, type Reply } from "../../src/reply/reply.js";
import { replacing, type Command, type Outcome, type Request } from "../command.js";
import type { Services } from "../services.js";
import { NOT_AN_ANSWER, afterwards, askButton, onAsk, settle, type Ask, type Flow } from "./asks.js";

export function choicesReply(flow: Flow, request: Request, ask: Ask, ticked = 0): Reply {
  const frame = flow.frame(request, ask);
  const { blocks, buttons } = answering(
    ask.question,
    ticked,
    (name, places) => askButton(flow.command, "", name, ask, String(places)).action,
  );
  return {
    blocks: [...frame.blocks, ...questionBlocks(ask.question, ask.order), ...blocks],
    buttons: [...buttons, ...frame.buttons],
  };
}

export function choiceActions(services: Services, flow: Flow): NonNullable<Command["actions"]> {
  function answer(request: Request, ask: Ask, pick: number | null | undefined): Outcome {
    const { question, order } = ask;
    if (pick === undefined || question.exercise) return NOT_AN_ANSWER;
    const stands = settle(services, flow, request, ask, { choice: pick, correct: pick === rightPick(question) });
    const isOverruled = !stands.isNew && stands.choice !== pick;
    return replacing({
      blocks: [
        ...questionBlocks(question, order),
        ...feedbackBlocks(question, stands.choice, order),
        ...(isOverruled ? [footnote("You had answered this already, and your first answer stands.")] : []),
      ],
      buttons: afterwards(flow, request, ask, stands.correct),
    });
  }
  return {
    tick: onAsk(services, flow.command, (request, ask) =>
      ask.question.exercise ? NOT_AN_ANSWER : replacing(choicesReply(flow, request, ask, Number(request.args[3]) || 0)),
    ),
    answer: onAsk(services, flow.command, (request, ask) =>
      answer(request, ask, pickAt(ask.question, ask.order, request.args[3])),
    ),
    pass: onAsk(services, flow.command, (request, ask) => answer(request, ask, null)),
  };
}
