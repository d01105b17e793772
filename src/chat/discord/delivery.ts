// Gives an interaction its outcome.
import { MessageFlags, type RepliableInteraction } from "discord.js";
import type { Audience, Outcome } from "../../../commands/command.js";
import { say, type Reply } from "../../reply/reply.js";
import { describeError } from "../errors.js";
import type { Router } from "../router.js";
import { discordMessage, discordModal } from "./render.js";

/** An interim reply is worth an edit only if the full one is slow to follow. */
const INTERIM_AFTER_MS = 700;
const TOKEN_IS_DEAD = [10062, 10015, 50027, 40060];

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

export async function deliver(interaction: RepliableInteraction, outcome: Outcome, router: Router): Promise<void> {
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
