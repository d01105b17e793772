// Every change to a community's questions is written down with what it replaced, so that it can be undone whole.
// Rounds and practice keep copies of what they asked, so no result depends on these questions.
import { isDeepStrictEqual } from "node:util";
import type { Database } from "../../store/database.js";
import { findChange, forgetChange, saveChange } from "../../store/question-changes.js";
import { heldQuestions, hold, type Held } from "./held.js";
import { MOST_OWN_QUESTIONS, type Plan } from "./plan.js";

/** Null where there is no such question. */
export interface Edit {
  id: string;
  before: Held | null;
  after: Held | null;
}

export interface Undone {
  title: string;
  removed: number;
  restored: number;
  /** How many had been changed again since. */
  changedSince: number;
  /** The change that takes the undoing back. */
  redo: number;
}

const UNDOING = "the undoing of ";

/** `title` follows "Undo": "the import of `quiz.csv`". Gives the change's id. */
export function makeChange(database: Database, community: string, title: string, edits: Edit[], now: number): number {
  return database.transaction(() => {
    for (const { id, after } of edits) hold(database, community, id, after);
    return saveChange(database, community, title, JSON.stringify(edits), now);
  })();
}

function sizeAfter(all: Map<string, Held>, edits: Edit[]): number {
  return edits.reduce((size, { before, after }) => size + Number(after !== null) - Number(before !== null), all.size);
}

/** A plan's edits; undefined if the questions are no longer as it found them. */
export function editsOf(database: Database, community: string, { steps }: Plan): Edit[] | undefined {
  const all = heldQuestions(database, community);
  const edits = steps.map(({ before, after }) => ({ id: after.question.id, before, after }));
  const isFresh = edits.every(({ id, before }) => isDeepStrictEqual(all.get(id) ?? null, before));
  return isFresh && sizeAfter(all, edits) <= Math.max(MOST_OWN_QUESTIONS, all.size) ? edits : undefined;
}

/** Puts each question back as it was before the change, or says why not. */
export function undoChange(database: Database, community: string, changeId: number, now: number): Undone | string {
  const change = findChange(database, community, changeId);
  if (!change) return "That is undone already, or too old to undo.";
  const all = heldQuestions(database, community);
  // A question that has been deleted since stays deleted.
  const standing = (JSON.parse(change.edits) as Edit[]).filter(({ id, after }) => all.has(id) || after === null);
  const edits = standing.map(({ id, before }) => ({ id, before: all.get(id) ?? null, after: before }));
  if (sizeAfter(all, edits) > MOST_OWN_QUESTIONS)
    return `That would bring the community past ${MOST_OWN_QUESTIONS.toLocaleString("en")} questions. Delete some first.`;
  const { title } = change;
  const opposite = title.startsWith(UNDOING) ? title.slice(UNDOING.length) : UNDOING + title;
  return database.transaction(() => {
    forgetChange(database, community, changeId);
    return {
      title,
      removed: edits.filter(({ after }) => !after).length,
      restored: edits.filter(({ after }) => after).length,
      changedSince: standing.filter(({ id, after }) => !isDeepStrictEqual(all.get(id)?.question, after?.question))
        .length,
      redo: makeChange(database, community, opposite, edits, now),
    };
  })();
}
