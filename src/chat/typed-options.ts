// Reads a command's options from one typed line, as Slack and the terminal send them.
import { closest } from "fastest-levenshtein";
import type { Command, Option } from "../../commands/command.js";
import { code, codeList } from "../syntax/wording.js";

export type Typed = { subcommand: string | undefined; options: Record<string, string> } | { mistake: string };

const WORD =
  /\s*(?:(?:--)?([a-z][\w-]*)[:=] ?|--([a-z][\w-]*)\s*)?(?:"([^"]*)"|“([^”]*)”|(<[^<>]*>|\d[\d:.]* [ap]m\b|\S+))?/iy;
const MENTION = { channel: /^<?#([^|>\s]+)/, role: /^(?:<!subteam\^|<?@&)([^|>\s]+)/, member: /^<?@([^|>\s]+)/ };
const SLACK_MESSAGE_LINK = /^<?https:\/\/[\w.-]+\/archives\/(\w+)(?:\/p(\d+)(\d{6}))?(?:\S*?thread_ts=([\d.]+))?/;

/** Slack's commands cannot be run in a thread, so a link to one of its messages names it. */
function linkedPlace(word: string): string | undefined {
  const [, channel, seconds, fraction, parentTs] = SLACK_MESSAGE_LINK.exec(word) ?? [];
  return seconds ? `${channel}/${parentTs ?? `${seconds}.${fraction}`}` : channel;
}

function valueFor(option: Option, word: string): string | undefined {
  if (option.choices) return option.choices.find((choice) => choice === word.toLowerCase());
  if (option.type === "boolean")
    return /^(true|yes|on)$/i.test(word) ? "true" : /^(false|no|off)$/i.test(word) ? "false" : undefined;
  if (option.type === "integer") return /^\d{1,9}$/.test(word) ? word : undefined;
  if (option.type === "channel" && linkedPlace(word)) return linkedPlace(word);
  return option.type === "text" || option.type === "file" ? word : MENTION[option.type].exec(word)?.[1];
}

function readOptions(options: Option[], text: string): Record<string, string> | string {
  const values: Record<string, string> = {};
  const rest = options.find((option) => option.rest);
  const firstPhrase = options.find((option) => option.phrase);
  let phrase = firstPhrase;
  for (let at = 0; text.slice(at).trim();) {
    WORD.lastIndex = at;
    const [whole, label, flag, ...forms] = WORD.exec(text)!;
    const word = forms.find((form) => form !== undefined) ?? "";
    const named = options.find(({ name }) => name === (label ?? flag)?.toLowerCase());
    const bare = options.find(
      ({ name, type }) => type === "boolean" && name === (flag ?? (label ? "" : word)).toLowerCase(),
    );
    if (bare && !label) {
      values[bare.name] = "true";
      at = flag ? text.indexOf(flag, at) + flag.length : at + whole.length;
      continue;
    }
    if (named && !named.rest) {
      const value = valueFor(named, word) ?? (named.type in MENTION ? word : undefined);
      if (value === undefined)
        return `${code(word)} is not a value for ${code(named.name)}${named.choices ? `: choose ${codeList(named.choices, "or")}` : ""}.`;
      values[named.name] = value;
      phrase = named.phrase ? named : firstPhrase;
    } else {
      const free = options.filter((option) => !(option.name in values) && !option.rest && option.type !== "file");
      const typed = whole.trim().replace(/^["“](.*)["”]$/, "$1");
      // A value that shows what it is goes to its option, wherever it stands.
      const isWord = (option: Option): boolean => option.type === "text" && !option.choices;
      const option =
        free.find(
          (each) =>
            !isWord(each) && each.type !== "integer" && each.type !== "boolean" && valueFor(each, typed) && !rest,
        ) ??
        phrase ??
        free.find((each) => (isWord(each) || each.type === "integer") && valueFor(each, typed));
      if (!option && rest)
        return { ...values, [rest.name]: text.slice(at).replace(named ? /^\s*\w+[:=] ?/ : /^[ \t]*\n?/, "") };
      if (!option)
        return `${code(typed)} fits no option. The options are ${codeList(options.map(({ name }) => name)) || "none"}; write one as \`name:value\`.`;
      const earlier = option.phrase ? values[option.name] : undefined;
      values[option.name] = earlier ? `${earlier} ${typed}` : valueFor(option, typed)!;
    }
    at += Math.max(whole.length, 1);
  }
  return values;
}

export function readTyped(command: Command, line: string): Typed {
  let [options, text] = [command.options ?? [], line];
  let subcommand: string | undefined;
  if (command.subcommands) {
    const names = command.subcommands.map(({ name }) => name);
    const [typed = "", word = ""] = /^\s*(\S+)/.exec(line) ?? [];
    const found = command.subcommands.find(({ name }) => name === word.toLowerCase());
    if (!found)
      return {
        mistake: `${word && word !== "help" ? `Did you mean ${code(closest(word.slice(0, 40), names))}? ` : ""}Follow it with one of ${codeList(names, "or")}.`,
      };
    [subcommand, options, text] = [found.name, found.options ?? [], line.slice(typed.length)];
  }
  const values = readOptions(options, text);
  if (typeof values === "string") return { mistake: values };
  const missing = options.filter(({ name, required }) => required && !(name in values));
  if (missing.length > 0)
    return {
      mistake: `That needs ${missing.map(({ name, description }) => `${code(name)} (${description})`).join(", ")}.`,
    };
  return { subcommand, options: values };
}
