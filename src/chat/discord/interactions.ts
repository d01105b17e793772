import {
  ApplicationCommandOptionType,
  MessageFlags,
  PermissionFlagsBits,
  type Attachment,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  type RepliableInteraction,
} from "discord.js";
import { privately, type Audience, type Outcome, type Request, type Upload } from "../../../commands/command.js";
import { say, type Reply } from "../../reply/reply.js";
import { download } from "../download.js";
import { describeError } from "../errors.js";
import { decodeAction, type Router } from "../router.js";
import { discordMessage, discordModal } from "./render.js";

/** An interim reply is worth an edit only if the full one is slow to follow. */
const INTERIM_AFTER_MS = 700;
const TOKEN_IS_DEAD = [10062, 10015, 50027, 40060];

function requestOf(interaction: RepliableInteraction, router: Router): Request {
  const { user, member, guildId } = interaction;
  const roles = Array.isArray(member?.roles) ? member.roles : ((member as { _roles?: string[] } | null)?._roles ?? []);
  const nickname = member && ("nickname" in member ? member.nickname : member.nick);
  return {
    platform: "discord",
    eventId: interaction.id,
    member: {
      community: `discord:${guildId ?? "dm"}`,
      id: user.id,
      name: nickname ?? user.globalName ?? user.username,
    },
    channel: interaction.channelId ?? "",
    inCommunity: guildId !== null,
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
    const { content, attachments } = interaction.targetMessage;
    const file = attachments.find(({ contentType }) => !/^(image|video|audio)\//.test(contentType ?? ""));
    return router.runMessageAction({ ...request, text: content ?? "", ...uploadOf(file) });
  }
  const action = decodeAction("customId" in interaction ? interaction.customId : "");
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

async function defer(interaction: RepliableInteraction, to: Audience): Promise<void> {
  if (to === "replace" && (interaction.isButton() || (interaction.isModalSubmit() && interaction.isFromMessage())))
    await interaction.deferUpdate();
  else await interaction.deferReply(to === "everyone" ? {} : { flags: MessageFlags.Ephemeral });
}

/** Where Discord refuses the whole reply, tries it without files, and then says so in plain words. */
async function edit(interaction: RepliableInteraction, reply: Reply, router: Router): Promise<void> {
  const attempts = [
    () => discordMessage(reply),
    () => discordMessage(reply, false),
    () => discordMessage(say("Discord would not take the reply. Try again with less code.")),
  ];
  for (const [index, attempt] of attempts.entries()) {
    try {
      return void (await interaction.editReply({ ...(await attempt()), attachments: [] }));
    } catch (error) {
      const facts = describeError(error);
      if (TOKEN_IS_DEAD.includes(Number(facts.code)) || index === attempts.length - 1) throw error;
      router.log.warn({ error: facts }, "Discord refused a reply");
    }
  }
}

async function deliver(interaction: RepliableInteraction, outcome: Outcome, router: Router): Promise<void> {
  if (outcome.kind === "form")
    return void ("showModal" in interaction && (await interaction.showModal(discordModal(outcome.form))));
  if (outcome.kind === "delete") {
    await defer(interaction, "replace");
    return interaction.deleteReply();
  }
  if (outcome.kind === "reply" && !outcome.reply.picture && !outcome.reply.file) {
    const message = await discordMessage(outcome.reply);
    if (
      outcome.to === "replace" &&
      (interaction.isButton() || (interaction.isModalSubmit() && interaction.isFromMessage()))
    )
      await interaction.update({ ...message, attachments: [] });
    else await interaction.reply({ ...message, ...(outcome.to !== "everyone" && { flags: MessageFlags.Ephemeral }) });
    return;
  }
  await defer(interaction, outcome.to);
  if (outcome.kind === "reply") return edit(interaction, outcome.reply, router);
  let timer: NodeJS.Timeout | undefined;
  let interimSent: Promise<void> | undefined;
  const reply = await outcome.work((interim) => {
    timer = setTimeout(
      () => void (interimSent = edit(interaction, interim, router).catch(() => undefined)),
      INTERIM_AFTER_MS,
    );
  });
  clearTimeout(timer);
  await interimSent;
  await edit(interaction, reply, router);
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
  if (interaction.isAutocomplete()) await autocomplete(interaction, router);
  else await deliver(interaction, await outcomeOf(interaction, router), router);
}
