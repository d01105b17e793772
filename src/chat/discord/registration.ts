import {
  ApplicationCommandOptionType as OptionType,
  ApplicationCommandType,
  ChannelType,
  PermissionFlagsBits,
  PermissionsBitField,
} from "discord.js";
import type { Option } from "../../../commands/command.js";
import type { Router } from "../router.js";

const TYPES = {
  text: OptionType.String,
  integer: OptionType.Integer,
  boolean: OptionType.Boolean,
  file: OptionType.Attachment,
  channel: OptionType.Channel,
  role: OptionType.Role,
  member: OptionType.User,
};

const POSTABLE = [
  ChannelType.GuildText,
  ChannelType.GuildAnnouncement,
  ChannelType.GuildForum,
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];

export const POSTING_RIGHTS = {
  "View Channel": PermissionFlagsBits.ViewChannel,
  "Send Messages": PermissionFlagsBits.SendMessages,
  "Embed Links": PermissionFlagsBits.EmbedLinks,
  "Attach Files": PermissionFlagsBits.AttachFiles,
};

function optionsOf(options: Option[] = []): object[] {
  return options
    .toSorted((a, b) => Number(b.required ?? false) - Number(a.required ?? false))
    .map(({ name, description, type, required, choices, suggest, rest }) => ({
      type: TYPES[type],
      name,
      description,
      required: required ?? false,
      ...(choices && { choices: choices.map((value) => ({ name: value, value })) }),
      ...(suggest && { autocomplete: true }),
      ...(rest && { max_length: 6000 }),
      ...(type === "channel" && { channel_types: POSTABLE }),
    }));
}

/** Moderators' commands are not hidden by Discord's own gate, which would also hide them from the roles that moderators name. */
export function commandDefinitions(router: Router): object[] {
  return router.commands.flatMap(({ name, description, options, subcommands, messageAction }) => [
    {
      type: ApplicationCommandType.ChatInput,
      name: router.registeredName(name),
      description,
      options:
        subcommands?.map((each) => ({
          type: OptionType.Subcommand,
          name: each.name,
          description: each.description,
          options: optionsOf(each.options),
        })) ?? optionsOf(options),
    },
    ...(messageAction ? [{ type: ApplicationCommandType.Message, name: messageAction.label }] : []),
  ]);
}

export function inviteLink(applicationId: string): string {
  const rights = new PermissionsBitField([
    ...Object.values(POSTING_RIGHTS),
    PermissionFlagsBits.SendMessagesInThreads,
    PermissionFlagsBits.CreatePublicThreads,
  ]);
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${rights.bitfield}`;
}
