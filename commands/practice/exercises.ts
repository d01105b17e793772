// Showing an exercise, and marking attempts at it.
import type { Diagnostic } from "../../src/compiler/diagnostics.js";
import type { Task } from "../../src/quiz/exercises/exercise.js";
import { markExercise } from "../../src/quiz/exercises/mark.js";
import { changeBlock, failureReply, rulesAndHints, sideBySide } from "../../src/reply/exercise.js";
import { numbered, promptBlocks, textBlocks } from "../../src/reply/question.js";
import { codeBlock, heading, paragraph, say, type Block, type Button, type Reply } from "../../src/reply/reply.js";
import { readSnippet } from "../../src/snippet/read.js";
import { saveAttempt, saveHintsShown } from "../../src/store/asks.js";
import {
  privately,
  replacing,
  type ActionRequest,
  type Command,
  type Handler,
  type Outcome,
  type Request,
} from "../command.js";
import type { Services } from "../services.js";
import { NOT_AN_ANSWER, afterwards, askButton, onAsk, settle, type Ask, type Flow } from "./asks.js";

const LONGEST_DRAFT = 4000;

function taskOf({ question }: Ask): Task {
  return { code: question.code!, ...question.exercise! };
}

function workButtons({ command }: Flow, ask: Ask): Button[] {
  const hasHint = ask.hints < (taskOf(ask).hints?.length ?? 0);
  return [
    { ...askButton(command, "Edit the code", "edit", ask), style: "primary" },
    ...(hasHint ? [askButton(command, "Hint", "hint", ask, String(ask.hints + 1))] : []),
    ...(ask.draft === null ? [] : [askButton(command, "Start over", "reset", ask)]),
    askButton(command, "Show me", "give-up", ask),
  ];
}

export function exerciseReply(flow: Flow, request: Request, ask: Ask): Reply {
  const frame = flow.frame(request, ask);
  return {
    blocks: [...frame.blocks, ...promptBlocks(ask.question), ...rulesAndHints(taskOf(ask), ask.hints)],
    buttons: [...workButtons(flow, ask), ...frame.buttons],
  };
}

export function exerciseActions(services: Services, flow: Flow): NonNullable<Command["actions"]> {
  const { database, compiler, explainer, turns } = services;
  const onExercise = (handle: (request: ActionRequest, ask: Ask) => Outcome): Handler<ActionRequest> =>
    onAsk(services, flow.command, (request, ask) => (ask.question.exercise ? handle(request, ask) : NOT_AN_ANSWER));

  function finish(request: Request, ask: Ask, correct: boolean, blocks: Block[]): Reply {
    settle(services, flow, request, ask, { choice: null, correct });
    return {
      blocks: [...blocks, ...textBlocks(ask.question.explanation)],
      buttons: afterwards(flow, request, ask, correct),
    };
  }

  function notYet(ask: Ask, lead: Block[], failure: Reply = { blocks: [] }): Reply {
    const task = [...textBlocks(`The task: ${ask.question.prompt}`), ...rulesAndHints(taskOf(ask), ask.hints)];
    return { ...failure, blocks: [...lead, ...failure.blocks, ...task], buttons: workButtons(flow, ask) };
  }

  async function explained(source: string, error: Diagnostic): Promise<Reply> {
    return failureReply(error, await explainer.explainSnippet({ source, assumptions: [] }, { edition: "2024" }));
  }

  async function mark(request: Request, ask: Ask, text: string): Promise<Reply> {
    const snippet = readSnippet(text);
    if ("refused" in snippet) return notYet(ask, [heading(snippet.refused)]);
    if (!compiler)
      return notYet(ask, [heading("Not marked: there is no Rust compiler on this host. Your code is kept.")]);
    const [attempt, task] = [`${snippet.source.trimEnd()}\n`, taskOf(ask)];
    const result = await markExercise(attempt, task, compiler);
    switch (result.kind) {
      case "right":
        return finish(request, ask, true, [
          heading("Right: it compiles, and every caller is accepted."),
          changeBlock(task, attempt),
        ]);
      case "accepted":
        return {
          blocks: sideBySide(task, attempt),
          buttons: [
            { ...askButton(flow.command, "Mine does the same", "same", ask), style: "primary" },
            askButton(flow.command, "Edit the code", "edit", ask),
          ],
        };
      case "unmarked":
        return notYet(ask, [heading(`Not marked: ${result.why}. Your code is kept.`)]);
      case "breaks-rule":
        return notYet(ask, [heading(`Not yet. ${result.why}`)]);
      case "rejected":
        return notYet(ask, [heading("Not yet: it does not compile.")], await explained(attempt, result.error));
      case "caller-rejected": {
        const caller = codeBlock(numbered(result.caller.trimEnd(), attempt.split("\n").length + 1));
        const lead = [heading("Not yet: it compiles, but this caller does not."), caller];
        return notYet(ask, lead, await explained(`${attempt}\n${result.caller}`, result.error));
      }
      case "caller-accepted":
        return notYet(ask, [
          heading("Not yet: it lets this caller compile, which has to stay rejected."),
          codeBlock(result.caller.trimEnd()),
          paragraph(result.why),
        ]);
    }
  }

  return {
    edit: onExercise((request, ask) => ({
      kind: "form",
      form: {
        title: "Mend it",
        action: { command: flow.command, name: "mark", args: request.args },
        fields: [{ name: "code", label: "Your version", multiline: true, value: ask.draft ?? taskOf(ask).code }],
      },
    })),
    mark: onExercise((request, ask) => {
      const text = request.fields.code ?? "";
      const draft = text.slice(0, LONGEST_DRAFT);
      saveAttempt(database, ask.id, draft);
      const busy = turns.refusal(request);
      if (busy) return privately(say(busy));
      return {
        kind: "later",
        to: "replace",
        work: () => turns.take(request, () => mark(request, { ...ask, draft }, text)),
      };
    }),
    hint: onExercise((request, ask) => {
      // The button names its hint, so a press that is delivered twice shows one.
      const hints = ask.hints + Number(Number(request.args[3]) > ask.hints);
      saveHintsShown(database, ask.id, hints);
      return replacing(exerciseReply(flow, request, { ...ask, hints }));
    }),
    reset: onExercise((request, ask) => {
      saveAttempt(database, ask.id, null);
      return replacing(exerciseReply(flow, request, { ...ask, draft: null }));
    }),
    same: onExercise((request, ask) =>
      replacing(finish(request, ask, true, [heading("Counted as mended, on your word.")])),
    ),
    "give-up": onExercise((request, ask) => {
      const task = taskOf(ask);
      return replacing(finish(request, ask, false, [heading("One way to mend it:"), changeBlock(task, task.solution)]));
    }),
  };
}
