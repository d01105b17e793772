import { LRUCache } from "lru-cache";
import type { Compiler } from "../compiler/compiler.js";
import { postOf, readPost, type Post } from "../snippet/post.js";
import type { Refusal, Snippet } from "../snippet/read.js";
import type { Edition } from "../syntax/edition.js";
import { answer, type Answer, type AnswerOptions } from "./answer.js";
import { Aside } from "./aside.js";
import type { Explanation } from "./explanation.js";

const CACHE_CHARACTERS = 5_000_000;
/** No step on less code than this holds the event loop for long. */
export const LONG_CODE_CHARACTERS = 3000;

export interface ExplainOptions {
  edition?: Edition | undefined;
  /** Called with the verdict when the search for a fix is still to come. */
  onVerdict?: (partial: Explanation) => void;
  /** Called with what the answer will be if rustc accepts the fix that it has just been given. */
  onLikely?: ((likely: Explanation) => void) | undefined;
}

export interface ExplainerOptions {
  searchBudgetMs?: number;
  /** Told of an exception that cost an answer some of its fixes or notes. */
  onBug?: (error: unknown) => void;
  /** Explain long code in another process. That pays in a program with other events to answer. */
  setsLongCodeAside?: boolean;
}

/** Adds what was assumed in reading the message, which two posts with one answer need not share. */
function asRead({ versions }: Post, explanation: Explanation): Explanation {
  const snippet =
    versions[
      Math.max(
        0,
        explanation.versions.findIndex(({ isExplained }) => isExplained),
      )
    ];
  return {
    ...explanation,
    assumptions: [...(snippet?.assumptions ?? []), ...explanation.assumptions],
    doubt: snippet?.doubt ?? explanation.doubt,
  };
}

/** Explains messages, and remembers its answers. */
export class Explainer {
  // Kept as JSON: a string's size is known, and it holds on to no syntax tree.
  private readonly cache = new LRUCache<string, string>({
    maxSize: CACHE_CHARACTERS,
    sizeCalculation: (json, key) => json.length + key.length,
  });
  private readonly underway = new Map<string, Promise<Answer>>();
  private readonly aside: Aside | undefined;
  private readonly budgetMs: number;
  private readonly onBug: (error: unknown) => void;

  constructor(
    readonly compiler: Compiler | null,
    { searchBudgetMs = 8000, onBug = () => undefined, setsLongCodeAside }: ExplainerOptions = {},
  ) {
    this.budgetMs = searchBudgetMs;
    this.onBug = onBug;
    if (setsLongCodeAside) this.aside = new Aside();
  }

  async explain(text: string, options: ExplainOptions = {}): Promise<Explanation | Refusal> {
    const post = readPost(text);
    return "refused" in post ? post : this.explainPost(post, options);
  }

  explainSnippet(snippet: Snippet, options: ExplainOptions = {}): Promise<Explanation> {
    return this.explainPost(postOf(snippet), options);
  }

  async explainPost(
    post: Post,
    { edition = post.versions[0]?.edition, onVerdict, onLikely }: ExplainOptions = {},
  ): Promise<Explanation> {
    const key = JSON.stringify([
      edition,
      post.versions.map(({ source }) => source),
      post.pasted.map(({ rendered }) => rendered),
      post.words,
    ]);
    const cached = this.cache.get(key);
    if (cached) return asRead(post, JSON.parse(cached) as Explanation);
    let pending = this.underway.get(key);
    if (!pending) {
      const { compiler, budgetMs, onBug } = this;
      pending = this.answer(post, {
        compiler,
        edition,
        budgetMs,
        onBug,
        onLikely,
        onVerdict: (partial) => onVerdict?.(asRead(post, partial)),
      }).finally(() => this.underway.delete(key));
      this.underway.set(key, pending);
    }
    const { explanation, passing } = await pending;
    if (!passing) this.cache.set(key, JSON.stringify(explanation));
    return asRead(post, explanation);
  }

  private async answer(post: Post, options: AnswerOptions): Promise<Answer> {
    const texts = [
      ...post.versions.map(({ source }) => source),
      ...post.pasted.flatMap(({ quoted }) => quoted.map(({ text }) => text ?? "")),
    ];
    const isLong = texts.reduce((sum, text) => sum + text.length, 0) > LONG_CODE_CHARACTERS;
    return (isLong && (await this.aside?.answer(post, options))) || answer(post, options);
  }
}
