import { answerTo, noting, type Answer, type Explained } from "../src/answer/answer.js";
import { hasOwnCode, readAsk, type Ask } from "../src/answer/ask.js";
import { editableText, storedPost, withBlock, withFile } from "../src/answer/stored.js";
import type { Explanation } from "../src/explain/explanation.js";
import { findLesson } from "../src/quiz/lessons.js";
import { trialsToShow } from "../src/reply/accepted.js";
import { answerReply } from "../src/reply/answer.js";
import { compilerOutputReply, explanationReply, trialReply, writtenOutReply } from "../src/reply/explanation.js";
import { drawAhead } from "../src/reply/picture/index.js";
import { say, type Button, type Reply } from "../src/reply/reply.js";
import { stepBlocks, stepCount } from "../src/reply/steps.js";
import { FILE_TOO_BIG, MAX_FILE_BYTES, decodeFile } from "../src/snippet/decode.js";
import type { Refusal } from "../src/snippet/read.js";
import { deleteSnippet, findSnippet, saveSnippet } from "../src/store/snippets.js";
import { EDITIONS, isEdition, type Edition } from "../src/syntax/edition.js";
import {
  privately,
  type ActionRequest,
  type Audience,
  type Command,
  type Outcome,
  type Request,
  type Upload,
} from "./command.js";
import { FORM_LIMIT, codeForm, labelFor, missingCodeForm } from "./lifetime-forms.js";
import type { Services } from "./services.js";

interface Asked {
  text: string;
  edition?: Edition | undefined;
  to: Audience;
  /** What was guessed in reading an attached file. */
  guess?: string | undefined;
}

const EXPIRED = "That code is no longer stored. Send it again.";

function button(label: string, name: string, ...args: string[]): Button {
  return { label, action: { command: "lifetime", name, args } };
}

function lessonButtons({ problems }: Explanation): Button[] {
  const cause = problems[0]?.lesson;
  return cause && findLesson(cause)
    ? [{ label: "Lesson", action: { command: "learn", name: "open", args: [cause] } }]
    : [];
}

function buttonsFor(explanation: Explanation, id: string | undefined, to: Audience): Button[] {
  const lesson = lessonButtons(explanation);
  if (!id) return lesson;
  const audience = to === "everyone" ? "everyone" : "private";
  const { wanted } = explanation;
  return [
    ...(wanted
      ? [{ ...button("Add the missing code", "add", id, audience, labelFor(wanted)), style: "primary" as const }]
      : []),
    ...(trialsToShow(explanation).length > 0
      ? [{ ...button("Show me", "show", id, "0"), style: "primary" as const }]
      : []),
    button("Written out", "explicit", id),
    ...(stepCount(explanation) > 0 ? [button("Step through", "step", id, "0", "new")] : []),
    button("Compiler output", "output", id),
    button("Edit and retry", "edit", id, audience),
    { label: "Quiz me on this", action: { command: "quiz", name: "mine", args: [id] } },
    ...lesson,
    { ...button("Delete", "delete", id), style: "danger" },
  ];
}

/** Undefined with a locked or full database: the answer still goes out, without the buttons that would need it. */
function store(services: Services, request: Request, { text, edition }: Explained): string | undefined {
  try {
    return saveSnippet(services.database, request.member, text, edition, services.now());
  } catch {
    return undefined;
  }
}

function replyTo(services: Services, request: Request, answer: Answer, to: Audience): Reply {
  const reply = answerReply(answer, { command: request.commandName("lifetime") });
  if ("refused" in answer)
    return { ...reply, buttons: [...(reply.buttons ?? []), button("Paste code", "form", "", "everyone")] };
  if (answer.kind !== "explanation") return reply;
  return { ...reply, buttons: buttonsFor(answer.explanation, store(services, request, answer), to) };
}

async function answered(
  services: Services,
  request: Request,
  ask: Ask,
  { edition, to, guess }: Asked,
  progress: (interim: Reply) => void,
): Promise<Reply> {
  const command = request.commandName("lifetime");
  const onVerdict = (partial: Explanation): void => progress(explanationReply(partial, { interim: true, command }));
  // A private reply on Slack has no picture.
  const onLikely = request.platform === "discord" || to === "everyone" ? drawAhead : undefined;
  const answer = await services.turns.take(request, () => answerTo(ask, services, { edition, onVerdict, onLikely }));
  return replyTo(services, request, noting(answer, guess), to);
}

/** The full reply for any text. What can be refused at once is refused privately. */
export function lifetimeAnswer(services: Services, request: Request, asked: Asked): Outcome {
  const busy = services.turns.refusal(request);
  if (busy) return privately(say(busy));
  const ask = readAsk(asked.text, services.gists !== null);
  if ("refused" in ask) return privately(replyTo(services, request, ask, asked.to));
  return { kind: "later", to: asked.to, work: (progress) => answered(services, request, ask, asked, progress) };
}

function answerUpload(services: Services, request: Request, upload: Upload, asked: Asked, join = withFile): Outcome {
  if (upload.size > MAX_FILE_BYTES) return privately(replyTo(services, request, FILE_TOO_BIG, asked.to));
  const busy = services.turns.refusal(request);
  if (busy) return privately(say(busy));
  return {
    kind: "later",
    to: asked.to,
    async work(progress) {
      const file = await upload
        .read(MAX_FILE_BYTES)
        .then(decodeFile, (): Refusal => ({ refused: "The file could not be read. Try again, or paste the code." }));
      if ("refused" in file) return replyTo(services, request, file, asked.to);
      const ask = readAsk(join(asked.text, file.text), services.gists !== null);
      return answered(services, request, ask, { ...asked, guess: file.guess }, progress);
    },
  };
}

function stepReply(explanation: Explanation, id: string, wanted: number): Reply {
  const count = stepCount(explanation);
  if (count === 0) return say("There are no borrows to step through just now.");
  const index = Math.min(Math.max(wanted || 0, 0), count - 1);
  const buttons = [
    ...(index > 0 ? [button("Previous", "step", id, String(index - 1))] : []),
    ...(index < count - 1 ? [button("Next", "step", id, String(index + 1))] : []),
  ];
  return { blocks: stepBlocks(explanation, index), buttons };
}

async function showReply(
  { explainer }: Services,
  explanation: Explanation,
  id: string,
  wanted: number,
): Promise<Reply> {
  const trials = trialsToShow(explanation);
  const index = Math.min(Math.max(wanted || 0, 0), trials.length - 1);
  const trial = trials[index];
  if (!trial) return say("There is no change to show just now.");
  const changed = await explainer.explainSnippet({ source: trial.source, assumptions: [] }, { edition: trial.edition });
  const another = trials.length > 1 ? [button("Another change", "show", id, String((index + 1) % trials.length))] : [];
  return { ...trialReply(explanation, trial, changed), buttons: [...another, ...lessonButtons(changed)] };
}

export function lifetimeCommand(services: Services): Command {
  const { database, explainer, turns } = services;
  const editionOf = (text = ""): Edition | undefined => (isEdition(text) ? text : undefined);
  const detail = (
    request: ActionRequest,
    to: Audience,
    show: (explanation: Explanation) => Reply | Promise<Reply>,
  ): Outcome => {
    const stored = findSnippet(database, request.member.community, request.args[0] ?? "");
    if (!stored) return privately(say(EXPIRED));
    const busy = turns.crowding(request);
    if (busy) return privately(say(busy));
    return {
      kind: "later",
      to,
      work: () =>
        turns.take(request, async () =>
          show(await explainer.explainPost(storedPost(stored.text), { edition: stored.edition ?? undefined })),
        ),
    };
  };
  return {
    name: "lifetime",
    description: "Explain the lifetimes in your Rust code, and mend it if it is rejected",
    options: [
      {
        name: "code",
        description: "Code, an error, a question or a link; leave it out for a form",
        type: "text",
        rest: true,
      },
      { name: "file", description: "A file of Rust code", type: "file" },
      { name: "edition", description: "The Rust edition; 2024 unless you say", type: "text", choices: EDITIONS },
      { name: "private", description: "Show the reply to you alone", type: "boolean" },
    ],
    run(request) {
      const { code: text = "", edition, private: isPrivate } = request.options;
      const asked: Asked = { text, edition: editionOf(edition), to: isPrivate === "true" ? "private" : "everyone" };
      if (request.upload) return answerUpload(services, request, request.upload, asked);
      return text.trim() ? lifetimeAnswer(services, request, asked) : codeForm(edition ?? "", asked.to);
    },
    messageAction: {
      label: "Explain lifetimes",
      run(request) {
        const asked: Asked = { text: request.text, to: "everyone" };
        const useFile = request.upload && !hasOwnCode(request.text);
        return useFile
          ? answerUpload(services, request, request.upload!, asked)
          : lifetimeAnswer(services, request, asked);
      },
    },
    actions: {
      form: ({ args }) => codeForm(args[0] ?? "", args[1] ?? "everyone"),
      submit(request) {
        const asked: Asked = {
          text: request.fields.code ?? "",
          edition: editionOf(request.args[0]),
          to: request.args[1] === "private" ? "private" : "everyone",
        };
        return request.upload
          ? answerUpload(services, request, request.upload, asked)
          : lifetimeAnswer(services, request, asked);
      },
      explicit: (request) => detail(request, "private", writtenOutReply),
      show: (request) =>
        detail(request, "private", (explanation) =>
          showReply(services, explanation, request.args[0]!, Number(request.args[1])),
        ),
      output: (request) => detail(request, "private", compilerOutputReply),
      step: (request) =>
        detail(request, request.args[2] === "new" ? "private" : "replace", (explanation) =>
          stepReply(explanation, request.args[0]!, Number(request.args[1])),
        ),
      edit({ member, args, platform }) {
        const stored = findSnippet(database, member.community, args[0] ?? "");
        if (!stored) return privately(say(EXPIRED));
        const text = editableText(stored.text, FORM_LIMIT[platform]);
        const to = stored.member === member.id ? (args[1] ?? "private") : "private";
        if (text === undefined)
          return privately({
            ...say(
              `A form holds ${FORM_LIMIT[platform]} characters, and this code is longer. Edit it in your editor and send it again.`,
            ),
            buttons: [button("Send a file", "form", stored.edition ?? "", to)],
          });
        return codeForm(stored.edition ?? "", to, text);
      },
      add({ member, args: [id = "", to = "private", label] }) {
        const stored = findSnippet(database, member.community, id);
        if (!stored) return privately(say(EXPIRED));
        return missingCodeForm(id, to, label);
      },
      added(request) {
        const stored = findSnippet(database, request.member.community, request.args[0] ?? "");
        if (!stored) return privately(say(EXPIRED));
        const added = request.fields.code ?? "";
        const asked: Asked = {
          text: added.trim() ? withBlock(stored.text, added) : stored.text,
          edition: stored.edition ?? undefined,
          to: request.args[1] === "everyone" && stored.member === request.member.id ? "everyone" : "private",
        };
        if (request.upload) return answerUpload(services, request, request.upload, asked, withBlock);
        return added.trim()
          ? lifetimeAnswer(services, request, asked)
          : privately(say("The form was empty, so nothing was added."));
      },
      delete({ member, args }) {
        const stored = findSnippet(database, member.community, args[0] ?? "");
        if (!stored)
          return privately(say("That reply is too old to tell who asked for it. A moderator can delete it."));
        if (stored.member !== member.id) return privately(say("Only the person who asked can delete this reply."));
        deleteSnippet(database, member.community, args[0]!);
        return { kind: "delete" };
      },
    },
  };
}
