// Taking questions away: deleting one, and undoing any change.
import { makeChange, undoChange, type Undone } from "../../../src/quiz/own/changes.js";
import { heldQuestions } from "../../../src/quiz/own/held.js";
import { Unusable } from "../../../src/quiz/weekly/typed.js";
import { footnote, heading, paragraph, prose, say, type Block, type Reply } from "../../../src/reply/reply.js";
import { listChanges } from "../../../src/store/question-changes.js";
import { capitalise, code, counted } from "../../../src/syntax/wording.js";
import { privately, replacing, type Request } from "../../command.js";
import type { Services } from "../../services.js";
import { button, type Subcommand } from "../subcommand.js";
import { ID_OPTION, ownQuestion } from "./options.js";

const PAGE = 5;
const RESULTS_STAY = "Rounds that are open or past keep their questions and results.";

export function deleteSubcommand({ database, now }: Services): Subcommand {
  function deleting({ member: { community } }: Request, typed: string | undefined): Reply {
    const before = ownQuestion(heldQuestions(database, community), typed);
    const { id } = before.question;
    const change = makeChange(database, community, `the deletion of ${code(id)}`, [{ id, before, after: null }], now());
    return { ...say(`Deleted ${code(id)}. ${RESULTS_STAY}`), buttons: [button("Undo", "undo", change)] };
  }
  return {
    name: "delete",
    description: "Delete one of your questions; past results stay",
    options: [ID_OPTION],
    run: (request) => privately(deleting(request, request.options.id)),
    actions: { delete: (request) => replacing(deleting(request, request.args[0])) },
  };
}

function undoneReply({ title, removed, restored, changedSince, redo }: Undone): Reply {
  const since =
    changedSince > 0 ? `${counted(changedSince, "question")} had been changed since, and that is undone too. ` : "";
  return {
    blocks: [
      paragraph(`Undid ${title}: ${counted(removed, "question")} removed, ${restored} put back as before.`),
      footnote(since + RESULTS_STAY),
    ],
    buttons: [button("Redo", "undo", redo)],
  };
}

export function undoSubcommand({ database, now }: Services): Subcommand {
  function history({ member }: Request, from: number): Reply {
    const changes = listChanges(database, member.community);
    const shown = changes.slice(from, from + PAGE);
    if (shown.length === 0) return say("There is no import, edit or deletion to undo.");
    const lines = shown.map(({ title, madeAt }, index): Block => ({
      kind: "paragraph",
      text: [
        ...prose(`${from + index + 1}. ${capitalise(title)}, `),
        { kind: "time", epochMs: madeAt, text: new Date(madeAt).toUTCString() },
      ],
    }));
    return {
      blocks: [heading("Which change to your questions should be undone?"), ...lines],
      buttons: [
        ...shown.map(({ id }, index) => button(`Undo ${from + index + 1}`, "undo", id)),
        ...(changes.length > from + PAGE ? [button("Older", "undo-page", from + PAGE)] : []),
      ],
    };
  }
  return {
    name: "undo",
    description: "Take back a whole import, or an edit or deletion of a question",
    run: (request) => privately(history(request, 0)),
    actions: {
      "undo-page": (request) => replacing(history(request, Math.max(Number(request.args[0]) || 0, 0))),
      undo({ member, args }) {
        const undone = undoChange(database, member.community, Number(args[0]) || 0, now());
        if (typeof undone === "string") throw new Unusable(undone);
        return replacing(undoneReply(undone));
      },
    },
  };
}
