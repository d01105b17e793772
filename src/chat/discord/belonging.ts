// Whose data an interaction opens: a server's, where the bot is installed in it, and otherwise the user's own.
import type { RepliableInteraction } from "discord.js";
import type { Outcome } from "../../../commands/command.js";
import type { Action, Reply } from "../../reply/reply.js";
import { decodeAction } from "../router.js";

/** Direct messages, and servers that the bot is not in. Nobody can remove the bot from it, so it never expires. */
export const PERSONAL = "discord:dm";
/**
 * In a server, begins the id of a button or form that opens personal data.
 * So each keeps its data when the server adds or removes the bot.
 */
const PERSONAL_MARK = "~";

export interface Belonging {
  community: string;
  inCommunity: boolean;
  /** Of a button or form, without its mark. */
  action: Action;
}

export function communityOf(guildId: string): string {
  return `discord:${guildId}`;
}

export function belongingOf(interaction: RepliableInteraction): Belonging {
  const { guildId, guild, authorizingIntegrationOwners: installedBy } = interaction;
  const customId = "customId" in interaction ? interaction.customId : undefined;
  const isMarked = customId?.startsWith(PERSONAL_MARK) ?? false;
  const action = decodeAction(customId?.slice(isMarked ? PERSONAL_MARK.length : 0) ?? "");
  const hasBot = installedBy.guildId !== null || guild?.available === true;
  return guildId === null || (customId === undefined ? !hasBot : isMarked)
    ? { community: PERSONAL, inCommunity: false, action }
    : { community: communityOf(guildId), inCommunity: hasBot, action };
}

function markedAction(action: Action): Action {
  return { ...action, command: PERSONAL_MARK + action.command };
}

function markedReply(reply: Reply): Reply {
  return {
    ...reply,
    buttons: (reply.buttons ?? []).map((button) => ({ ...button, action: markedAction(button.action) })),
  };
}

export function markedPersonal(outcome: Outcome): Outcome {
  switch (outcome.kind) {
    case "reply":
      return { ...outcome, reply: markedReply(outcome.reply) };
    case "later":
      return {
        ...outcome,
        work: (progress) => outcome.work((interim) => progress(markedReply(interim))).then(markedReply),
      };
    case "form":
      return { ...outcome, form: { ...outcome.form, action: markedAction(outcome.form.action) } };
    case "delete":
      return outcome;
  }
}
