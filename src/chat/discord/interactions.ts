import {
  ApplicationCommandOptionType,
  PermissionFlagsBits,
  type Attachment,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  type RepliableInteraction,
} from "discord.js";
import { privately, type Outcome, type Request, type Upload } from "../../../commands/command.js";
import { say } from "../../reply/reply.js";
import { download } from "../download.js";
import type { Router } from "../router.js";
import { PERSONAL, belongingOf, markedPersonal } from "./belonging.js";
import { deliver } from "./delivery.js";
import { contentOf } from "./message-content.js";

function requestOf(interaction: RepliableInteraction, router: Router): Request {
  const { user, member } = interaction;
  const { community, inCommunity } = belongingOf(interaction);
  const roles = Array.isArray(member?.roles) ? member.roles : ((member as { _roles?: string[] } | null)?._roles ?? []);
  const nickname = member && ("nickname" in member ? member.nickname : member.nick);
  return {
    platform: "discord",
    eventId: interaction.id,
    member: {
      community,
      id: user.id,
      name: nickname ?? user.globalName ?? user.username,
    },
    channel: interaction.channelId ?? "",
    inCommunity,
    standing: () =>
      Promise.resolve({ admin: interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false, roles }),
    commandName: router.commandName,
  };
}

function uploadOf(attachment: Attachment | undefined): { upload?: Upload } {
  return attachment
    ? {
        upload: {
          name: attachment.name,
          size: attachment.size,
          read: (maxBytes) => download(attachment.url, maxBytes),
        },
      }
    : {};
}

function runCommand(interaction: ChatInputCommandInteraction, router: Router): Promise<Outcome> | Outcome {
  const command = router.find(interaction.commandName);
  if (!command) return privately(say("That command no longer exists."));
  const subcommand = interaction.options.data.find(({ type }) => type === ApplicationCommandOptionType.Subcommand);
  const given = subcommand?.options ?? interaction.options.data;
  const options = Object.fromEntries(given.map(({ name, value }) => [name, value?.toString()]));
  return router.runCommand(command, {
    ...requestOf(interaction, router),
    subcommand: subcommand?.name,
    options,
    ...uploadOf(given.find(({ attachment }) => attachment)?.attachment),
  });
}

function outcomeOf(interaction: RepliableInteraction, router: Router): Promise<Outcome> | Outcome {
  if (interaction.isChatInputCommand()) return runCommand(interaction, router);
  const request = requestOf(interaction, router);
  if (interaction.isMessageContextMenuCommand()) {
    const { text, file } = contentOf(interaction.targetMessage);
    return router.runMessageAction({ ...request, text, ...uploadOf(file) });
  }
  const { action } = belongingOf(interaction);
  const inputs = interaction.isModalSubmit() ? [...interaction.fields.fields.values()] : [];
  const entries = inputs.flatMap((input) => ("value" in input ? [[input.customId, String(input.value ?? "")]] : []));
  const [file] = inputs.flatMap((input) => ("attachments" in input ? [...input.attachments.values()] : []));
  return router.runAction(action, {
    ...request,
    args: action.args,
    fields: Object.fromEntries(entries) as Record<string, string>,
    ...uploadOf(file),
  });
}

async function autocomplete(interaction: AutocompleteInteraction, router: Router): Promise<void> {
  const command = router.find(interaction.commandName);
  const { name, value } = interaction.options.getFocused(true);
  const options =
    command?.subcommands?.find((each) => each.name === interaction.options.getSubcommand(false))?.options ??
    command?.options;
  const names = options?.find((option) => option.name === name)?.suggest?.(String(value).slice(0, 100)) ?? [];
  await interaction.respond(names.slice(0, 25).map((each) => ({ name: each, value: each })));
}

export async function handleInteraction(interaction: Interaction, router: Router): Promise<void> {
  if (interaction.isAutocomplete()) return autocomplete(interaction, router);
  // Asked before the work, during which the server may add the bot.
  const needsMark = interaction.guildId !== null && belongingOf(interaction).community === PERSONAL;
  const outcome = await outcomeOf(interaction, router);
  await deliver(interaction, needsMark ? markedPersonal(outcome) : outcome, router);
}
