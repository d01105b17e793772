// The way in for every question: a file or a form is planned, shown, and saved only on the moderator's word.
import { editsOf, makeChange, type Edit } from "../../../src/quiz/own/changes.js";
import { heldQuestions } from "../../../src/quiz/own/held.js";
import { planFor } from "../../../src/quiz/own/plan.js";
import { Unusable } from "../../../src/quiz/weekly/typed.js";
import { footnote, heading, say, type Reply } from "../../../src/reply/reply.js";
import { dropPreview, findPreview, savePreview } from "../../../src/store/question-previews.js";
import { code, counted } from "../../../src/syntax/wording.js";
import { replacing, type ActionRequest, type Handler, type Outcome, type Request } from "../../command.js";
import type { Services } from "../../services.js";
import { button } from "../subcommand.js";
import { filePreview, formPreview, stepPreview, type Preview } from "./preview-replies.js";

const IDS_SHOWN = 30;

export async function previewed(
  { database, compiler, turns, now }: Services,
  request: Request,
  unplanned: Omit<Preview, "plan">,
): Promise<Reply> {
  const { member } = request;
  const plan = await turns.take(request, () =>
    planFor(unplanned.proposal, heldQuestions(database, member.community), compiler),
  );
  const preview = { ...unplanned, plan };
  const id = plan.steps.length > 0 || preview.form ? savePreview(database, member, JSON.stringify(preview), now()) : "";
  return preview.form ? formPreview(id, preview) : filePreview(id, preview);
}

export function previewIn({ database }: Services, { member, args: [id = ""] }: ActionRequest): Preview {
  const stored = findPreview(database, member.community, id);
  if (!stored)
    throw new Unusable("That preview has been taken, cancelled or left for too long. `questions` shows what is there.");
  return JSON.parse(stored) as Preview;
}

function titleOf({ proposal: { file }, form }: Preview, edits: Edit[]): string {
  if (form) return `the ${edits[0]!.before ? "edit" : "adding"} of ${code(edits[0]!.id)}`;
  return `the import of ${counted(edits.length, file ? "question" : "pasted question")}${file ? ` from ${code(file)}` : ""}`;
}

function takenReply({ plan, form }: Preview, edits: Edit[]): Reply {
  if (form) return say(edits[0]!.before ? `Saved ${code(edits[0]!.id)}.` : `Added as ${code(edits[0]!.id)}.`);
  const added = edits.filter(({ before }) => !before).map(({ id }) => code(id));
  return {
    blocks: [
      heading(
        `${counted(added.length, "question")} added, ${edits.length - added.length} updated, ${plan.unchanged} there already, ${plan.rejections.length} not taken.`,
      ),
      ...(added.length > 0
        ? [footnote(`Added: ${added.slice(0, IDS_SHOWN).join(", ")}${added.length > IDS_SHOWN ? ", …" : ""}`)]
        : []),
    ],
  };
}

export function previewActions(services: Services): Record<string, Handler<ActionRequest>> {
  const { database, now } = services;
  const drop = ({ member, args }: ActionRequest): void => dropPreview(database, member.community, args[0] ?? "");
  const again = (request: ActionRequest, preview: Preview, why?: string): Outcome => ({
    kind: "later",
    to: "replace",
    async work() {
      const reply = await previewed(services, request, preview);
      drop(request);
      return why ? { ...reply, blocks: [footnote(why), ...reply.blocks] } : reply;
    },
  });
  return {
    take(request) {
      const { community } = request.member;
      const preview = previewIn(services, request);
      const edits = editsOf(database, community, preview.plan);
      if (!edits)
        return again(
          request,
          preview,
          "The questions have changed since that preview, so nothing was saved. This is a new one.",
        );
      if (edits.length === 0) throw new Unusable("There is nothing in that to take.");
      const change = database.transaction(
        () => (drop(request), makeChange(database, community, titleOf(preview, edits), edits, now())),
      )();
      return replacing({ ...takenReply(preview, edits), buttons: [button("Undo", "undo", change)] });
    },
    look(request) {
      const preview = previewIn(services, request);
      if (preview.plan.steps.length === 0) throw new Unusable("There is nothing in that to look through.");
      return replacing(stepPreview(request.args[0]!, preview, Number(request.args[1])));
    },
    unguess(request) {
      const preview = previewIn(services, request);
      return again(request, { ...preview, proposal: { ...preview.proposal, noGuesses: true } });
    },
    cancel(request) {
      previewIn(services, request);
      drop(request);
      return replacing(say("Cancelled. Nothing was saved."));
    },
  };
}
