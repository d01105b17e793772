// The one way from any text to its answer, for chat and for the command line.
import type { ExplainOptions, Explainer } from "../explain/explainer.js";
import type { Explanation } from "../explain/explanation.js";
import { readPiece, type PieceReading } from "../explain/pieces/index.js";
import { searchLessons, type LessonAnswer } from "../quiz/lesson-search.js";
import { readPost } from "../snippet/post.js";
import type { Edition } from "../syntax/edition.js";
import { readAsk, type Ask, type Declined } from "./ask.js";
import type { Gists } from "./gists.js";
import { fenced, withBlock } from "./stored.js";

export interface Explained {
  kind: "explanation";
  explanation: Explanation;
  /** The whole post, with any code that was fetched. With `edition`, it gives this explanation again. */
  text: string;
  edition: Edition | undefined;
  directAnswer?: string | undefined;
}

export type Answer =
  | Explained
  | { kind: "pieces"; pieces: PieceReading[]; directAnswer: string | undefined }
  | ({ kind: "lesson" } & LessonAnswer)
  | Declined;

export interface Sources {
  explainer: Explainer;
  gists: Gists | null;
}

type Links = Extract<Ask, { kind: "links" }>;

/** Whether the posted code was cut from the linked program. */
function isExcerpt(posted: string, program: string): boolean {
  const linesOf = (code: string): string[] =>
    code
      .split("\n")
      .map((line) => line.replace(/\s/g, ""))
      .filter((line) => /\w/.test(line));
  const [lines, whole] = [linesOf(posted), new Set(linesOf(program))];
  return lines.filter((line) => whole.has(line)).length > lines.length / 2;
}

function isSettled({ problems, reasons, atRunTime, disagreement }: Explanation): boolean {
  return problems.length > 0 || reasons.some(({ isAsked }) => isAsked) || atRunTime !== null || disagreement !== null;
}

/** What a lesson says to the words around some code. */
function directAnswerTo(words: string): string | undefined {
  const found = words.trim() ? searchLessons(words) : undefined;
  return found && "lesson" in found && !found.isClosest ? found.answer : undefined;
}

/** Adds what was assumed in getting hold of the code. */
export function noting(answer: Answer, ...notes: (string | undefined)[]): Answer {
  if (!("explanation" in answer)) return answer;
  const assumptions = [...notes.filter((note) => note !== undefined), ...answer.explanation.assumptions];
  return { ...answer, explanation: { ...answer.explanation, assumptions } };
}

async function answerLinks(
  { links, text, otherwise }: Links,
  sources: Sources,
  options: ExplainOptions,
): Promise<Answer> {
  const fetched = await Promise.all(links.map((link) => sources.gists!.code(link)));
  const programs = fetched.filter((code) => typeof code === "string");
  const failure = fetched.find((code) => typeof code !== "string");
  const failed = failure ? [failure.refused] : [];
  const own = "post" in otherwise ? otherwise.post : undefined;
  if (programs.length === 0) return own ? noting(await answerTo(otherwise, sources, options), ...failed) : failure!;
  if (own?.versions.some(({ source }) => !programs.some((program) => isExcerpt(source, program))))
    return noting(
      await answerTo(otherwise, sources, options),
      "The Playground link has other code, and was set aside.",
    );

  const blocks = programs.map(fenced).join("\n\n");
  const words = own ? own.words : text.replaceAll("`", "");
  const output = own?.pasted.map(({ rendered }) => rendered).join("\n\n");
  const code = `${words.trim()}\n\n${blocks}`.trim();
  const whole = output ? withBlock(code, output) : code;
  const post = readPost(whole);
  if ("refused" in post) return post;
  const edition = options.edition ?? links[0]!.edition;
  const answer = await answerTo({ kind: "post", post, text: whole }, sources, { ...options, edition });
  return noting(answer, "The code was fetched from the Playground link.", ...failed);
}

export async function answerTo(asked: string | Ask, sources: Sources, options: ExplainOptions = {}): Promise<Answer> {
  const ask = typeof asked === "string" ? readAsk(asked, sources.gists !== null) : asked;
  if ("refused" in ask || ask.kind === "lesson") return ask;
  if (ask.kind === "pieces")
    return {
      kind: "pieces",
      pieces: ask.pieces.map((piece) => readPiece(piece, options.edition)),
      directAnswer: directAnswerTo(ask.words),
    };
  if (ask.kind === "links") return answerLinks(ask, sources, options);
  const explanation = await sources.explainer.explainPost(ask.post, options);
  return {
    kind: "explanation",
    explanation,
    text: ask.text,
    directAnswer: isSettled(explanation)
      ? undefined
      : directAnswerTo(`${explanation.namedCodes[0] ?? ""} ${ask.post.words}`),
    edition: options.edition ?? ask.post.versions[0]?.edition,
  };
}
