// A round's size and topics, as people type them.

export const MAX_QUESTIONS = 15;

/** Something that a moderator sent and that cannot be used. The message is for them. */
export class Unusable extends Error {}

/** A user's words, safe to set in a sentence where backticks mark code. */
export function quoted(typed: string): string {
  const line = typed.replace(/[`\s]+/g, " ").trim();
  return `“${line.length > 50 ? `${line.slice(0, 50)}…` : line}”`;
}

export function readQuestionCount(typed: string): number {
  const count = Number(typed);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_QUESTIONS) return count;
  throw new Unusable(`A round has from 1 to ${MAX_QUESTIONS} questions, not ${quoted(typed)}.`);
}

function topicKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/^['’]/, "")
    .replace(/[\s_]+/g, "-");
}

/** The topic of that very name. */
export function topicNamed<T extends string>(typed: string, known: readonly T[]): T | undefined {
  return known.find((topic) => topicKey(topic) === topicKey(typed));
}

/** The topic of that name, or the only one that starts so. */
export function findTopic<T extends string>(typed: string, known: readonly T[]): T | undefined {
  const starting = known.filter((topic) => topicKey(topic).startsWith(topicKey(typed)));
  return topicNamed(typed, known) ?? (starting.length === 1 ? starting[0] : undefined);
}

export function notATopic(typed: string, known: readonly string[]): Unusable {
  return new Unusable(`${quoted(typed)} is not a topic. The topics are ${known.join(", ").replaceAll("`", "ˋ")}.`);
}
