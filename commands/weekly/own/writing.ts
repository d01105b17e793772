// Adding and editing one question, through a form.
import { makeChange } from "../../../src/quiz/own/changes.js";
import { fieldsOf, type Fields } from "../../../src/quiz/own/fields.js";
import { readForm, typedFor, typedIn, type Typed } from "../../../src/quiz/own/form.js";
import { heldQuestions } from "../../../src/quiz/own/held.js";
import { Unusable } from "../../../src/quiz/weekly/typed.js";
import { say, type Action } from "../../../src/reply/reply.js";
import { code } from "../../../src/syntax/wording.js";
import { privately, type ActionRequest, type Outcome, type Request } from "../../command.js";
import type { Services } from "../../services.js";
import { button, later, type Subcommand } from "../subcommand.js";
import { ID_OPTION, levelIn, levelOption, ownQuestion, topicIn, topicOption } from "./options.js";
import { previewIn, previewed } from "./previews.js";

function questionForm(action: Action, typed: Typed, takesSeveral = false): Outcome {
  const isEdit = action.name === "edited";
  const several = takesSeveral || isEdit || typed.right.includes("\n");
  return {
    kind: "form",
    form: {
      title: isEdit ? "Edit a question" : "Add a question",
      action,
      fields: [
        { name: "prompt", label: "Question", multiline: isEdit || typed.prompt.includes("\n"), value: typed.prompt },
        { name: "code", label: "Code, if any", multiline: true, optional: true, value: typed.code },
        {
          name: "right",
          label: several ? "Right answers, one on each line" : "The right answer",
          multiline: several,
          value: typed.right,
        },
        { name: "wrong", label: "Wrong answers, one on each line", multiline: true, value: typed.wrong },
        { name: "explanation", label: "Why the answer is right", multiline: true, value: typed.explanation },
      ],
    },
  };
}

function submitted(services: Services, request: ActionRequest, name: string, base: Partial<Fields>): Outcome {
  const typed = typedIn(request.fields);
  const form = { typed, action: { command: "weekly", name, args: request.args } };
  return later(() =>
    previewed(services, request, { proposal: { reading: readForm(typed, base), file: null, noGuesses: true }, form }),
  );
}

export function addSubcommand(services: Services): Subcommand {
  return {
    name: "add",
    description: "Add a question of your own, through a form",
    options: [
      topicOption("Its topic, ours or your own; borrows unless you say"),
      levelOption("Its level; medium unless you say"),
      { name: "several", description: "It has several right answers", type: "boolean" },
    ],
    run: ({ options: { topic, level, several } }) =>
      questionForm(
        { command: "weekly", name: "added", args: [topicIn(topic) ?? "", level ?? ""] },
        typedIn({}),
        several === "true",
      ),
    actions: {
      added: (request) =>
        submitted(services, request, "added", { topic: request.args[0] ?? "", level: request.args[1] ?? "" }),
      retype(request) {
        const { form } = previewIn(services, request);
        if (!form) throw new Unusable("Correct the file, and send it again.");
        return questionForm(form.action, form.typed);
      },
    },
  };
}

export function editSubcommand(services: Services): Subcommand {
  const { database, now } = services;
  function editForm({ member }: Request, id: string | undefined): Outcome {
    const held = ownQuestion(heldQuestions(database, member.community), id);
    if (held.question.exercise)
      throw new Unusable("An exercise does not fit the form. Correct its file, and `import` it again.");
    return questionForm({ command: "weekly", name: "edited", args: [held.question.id] }, typedFor(fieldsOf(held)));
  }
  return {
    name: "edit",
    description: "Correct one of your questions in a form, or move it to another topic or level",
    options: [ID_OPTION, topicOption("Move it to this topic"), levelOption("Give it this level")],
    run(request) {
      const {
        member: { community },
        options,
      } = request;
      if (!options.topic && !options.level) return editForm(request, options.id);
      const before = ownQuestion(heldQuestions(database, community), options.id);
      const { id, topic, level } = before.question;
      const question = {
        ...before.question,
        topic: topicIn(options.topic) ?? topic,
        level: levelIn(options.level) ?? level,
      };
      const change = makeChange(
        database,
        community,
        `the move of ${code(id)}`,
        [{ id, before, after: { ...before, question } }],
        now(),
      );
      return privately({
        ...say(`${code(id)} is under ${code(question.topic)}, as ${question.level}.`),
        buttons: [button("Undo", "undo", change)],
      });
    },
    actions: {
      edit: (request) => editForm(request, request.args[0]),
      edited(request) {
        // If it was deleted while the form was open, what was typed is offered as a new question.
        const held = heldQuestions(database, request.member.community).get(request.args[0] ?? "");
        return submitted(services, request, "edited", held ? fieldsOf(held) : {});
      },
    },
  };
}
