import { footnote, heading, list, paragraph, type Block, type Reply } from "../src/reply/reply.js";
import { code, codeList } from "../src/syntax/wording.js";
import { privately, type Command, type Option, type Request } from "./command.js";
import { practiseButton } from "./practice/buttons.js";

/** Slack has had a `/help` of its own, and one name that it refuses voids a whole manifest. */
const NAME_ON_SLACK = "outlives";

function overview(commands: Command[], { platform, inCommunity, commandName }: Request): Reply {
  const usable = commands.filter(({ needsCommunity }) => inCommunity || !needsCommunity);
  const unusable = commands.filter((command) => !usable.includes(command)).map(({ name }) => commandName(name));
  const menu = { discord: "under Apps in its menu", slack: "among its shortcuts", terminal: undefined }[platform];
  const onMessages = commands.flatMap(({ messageAction }) =>
    messageAction && menu ? [paragraph(`For code in anyone's message, choose "${messageAction.label}" ${menu}.`)] : [],
  );
  const apart = `${codeList(unusable)} need the bot in a server. Your progress here is your own: it is the same in direct messages and in every server that the bot is not in.`;
  return {
    blocks: [
      heading("Commands"),
      list(usable.map(({ name, description }) => `${code(commandName(name))}: ${description}`)),
      ...onMessages,
      ...(unusable.length > 0 ? [paragraph(apart)] : []),
      footnote(
        `${code(`${commandName(platform === "slack" ? NAME_ON_SLACK : "help")} quiz`)} shows one command's options.`,
      ),
    ],
    buttons: [
      { label: "Paste code", action: { command: "lifetime", name: "form", args: ["", "private"] } },
      practiseButton("Practise"),
    ],
  };
}

function optionLine({ name, description, choices }: Option): string {
  return `${code(name)}: ${description}${choices ? ` (${codeList(choices, "or")})` : ""}`;
}

function details({ name, description, options = [], subcommands }: Command, request: Request): Reply {
  // A Slack command cannot carry a file.
  const typable = options.filter(({ type }) => type !== "file" || request.platform !== "slack");
  const lines = subcommands?.map((each) => `${code(each.name)}: ${each.description}`) ?? typable.map(optionLine);
  const blocks: Block[] = [heading(code(request.commandName(name))), paragraph(`${description}.`)];
  return { blocks: lines.length > 0 ? [...blocks, list(lines)] : blocks };
}

export function helpCommand(commands: Command[]): Command {
  return {
    name: "help",
    slackName: NAME_ON_SLACK,
    description: "What the bot can do",
    options: [
      {
        name: "command",
        description: "A command whose options to show",
        type: "text",
        suggest: (typed) => commands.map(({ name }) => name).filter((name) => name.includes(typed.toLowerCase())),
      },
    ],
    run(request) {
      const typed = (request.options.command ?? "").trim().toLowerCase().replace(/^\//, "");
      const command = commands.find(({ name }) => name === typed || request.commandName(name) === `/${typed}`);
      return privately(command ? details(command, request) : overview(commands, request));
    },
  };
}

/** Slack users try `/lifetime help` first, and an app made from an older manifest has no other way to ask. */
export function answeringHelp(command: Command, help: Command): Command {
  const freeText = command.options?.find(({ rest }) => rest)?.name;
  if (!freeText) return command;
  return {
    ...command,
    run: (request) =>
      !request.upload && request.options[freeText]?.trim().toLowerCase() === "help"
        ? help.run({ ...request, options: {} })
        : command.run(request),
  };
}
