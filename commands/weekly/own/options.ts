// What the subcommands on a community's own questions share: options and look-ups.
import { closest } from "fastest-levenshtein";
import { loadBank } from "../../../src/quiz/bank/index.js";
import type { Held } from "../../../src/quiz/own/held.js";
import { BAD_TOPIC, topicName } from "../../../src/quiz/topic-names.js";
import { LEVELS, TOPICS, type Level } from "../../../src/quiz/topics.js";
import { Unusable } from "../../../src/quiz/weekly/typed.js";
import { code } from "../../../src/syntax/wording.js";
import type { Option } from "../../command.js";

export function topicOption(description: string): Option {
  const suggest = (typed: string): string[] => TOPICS.filter((topic) => topic.includes(topicName(typed) ?? ""));
  return { name: "topic", description, type: "text", suggest };
}

export function levelOption(description: string): Option {
  return { name: "level", description, type: "text", choices: LEVELS };
}

export const ID_OPTION: Option = {
  name: "id",
  description: "The question's id, as `questions` lists it",
  type: "text",
  required: true,
};

export function topicIn(typed: string | undefined): string | undefined {
  const topic = typed ? topicName(typed) : undefined;
  if (typed && !topic) throw new Unusable(`${code(typed)} cannot be a topic. ${BAD_TOPIC}.`);
  return topic;
}

export function levelIn(typed: string | undefined): Level | undefined {
  return LEVELS.find((level) => level === typed);
}

export function ownQuestion(all: Map<string, Held>, typed: string | undefined): Held {
  const id = (typed ?? "").replace(/[`\s]/g, "").toLowerCase().slice(0, 60);
  const held = all.get(id);
  if (held) return held;
  if (loadBank().some((question) => question.id === id))
    throw new Unusable(`${code(id)} is built in, and cannot be changed. \`retire\` stops it being asked here.`);
  const near = all.size > 0 ? ` The nearest is ${code(closest(id, [...all.keys()]))}.` : "";
  throw new Unusable(`None of this community's questions has the id ${code(id)}.${near}`);
}
