// A post is stored as its text, and read again whenever a button needs it.
import { fencedBlocks } from "../snippet/fences.js";
import { postOf, readPost, type Post } from "../snippet/post.js";

export function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}rust\n${code.replace(/\n$/, "")}\n${fence}`;
}

/** Older rows hold the code alone, as it was after repairs, and are taken as they are if they no longer read as a post. */
export function storedPost(text: string): Post {
  const post = readPost(text);
  return "refused" in post ? postOf({ source: text, assumptions: [] }) : post;
}

/** The post with more code or output after it. */
export function withBlock(text: string, added: string): string {
  // Once a message has a fence, code outside one is taken for words.
  const inFences = (part: string): string => (fencedBlocks(part).length > 0 ? part : fenced(part));
  const closed = (text.match(/`{3,}/g)?.length ?? 0) % 2 === 1 ? `${text}\n\`\`\`` : text;
  return `${inFences(closed)}\n\n${inFences(added)}`;
}

/** An attached file, with the message that came with it if either is the compiler's output for the other. */
export function withFile(message: string, file: string): string {
  const post = readPost(message);
  if ("refused" in post) return file;
  if (post.pasted.length > 0) return withBlock(file, message);
  const attached = readPost(file);
  const isOutput = !("refused" in attached) && attached.pasted.length > 0 && attached.versions.length === 0;
  return isOutput ? withBlock(message, file) : file;
}

/** What to put in a form of this size: the repaired code where that is all there is, or else as much of the post as fits. */
export function editableText(text: string, limit: number): string | undefined {
  const { versions, pasted, described } = storedPost(text);
  const code = versions.length === 1 ? [versions[0]!.source] : [];
  const choices = pasted.length === 0 && !described ? [...code, text] : [text, ...code];
  return choices.find(({ length }) => length <= limit);
}
