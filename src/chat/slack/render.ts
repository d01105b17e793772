import type { types } from "@slack/bolt";
import { plain, type Block, type Inline, type Reply } from "../../reply/reply.js";
import { CUT_NOTICE, defuseFences, fit, longestStart, plainText, withoutFallback } from "../fit.js";
import { encodeAction } from "../router.js";

const SECTION_LIMIT = 3000;
const MESSAGE_LIMIT = 12_000;
/** Of Slack's 50. The others are for a ping, the notice of a cut, who asked, and the buttons. */
const MOST_BLOCKS = 46;
const TEAM_MARK = "team:";

export interface SlackMessage {
  text: string;
  blocks: types.KnownBlock[];
}

/** Where a message will stand. */
export interface Setting {
  /** The workspace that its buttons act on. */
  team?: string;
  /** A mention there pings nobody. */
  isPrivate?: boolean;
  /** A name. Slack does not show the command that a public reply answers. */
  askedBy?: string | undefined;
}

export function teamOfButtons(blockId: string | undefined): string | undefined {
  return blockId?.startsWith(TEAM_MARK) ? blockId.slice(TEAM_MARK.length) : undefined;
}

function entities(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** mrkdwn has no escape, but a mark between zero-width spaces starts nothing. */
function escape(text: string): string {
  return entities(text)
    .replace(/(?<![\p{L}\p{N}])[*_~]|[*_~](?![\p{L}\p{N}])/gu, "\u200b$&\u200b")
    .replaceAll("`", "ˋ");
}

function inline(part: Inline, { isPrivate }: Setting): string {
  switch (part.kind) {
    case "strong":
      return `*${escape(part.text)}*`;
    case "code":
      return `\`${entities(part.text).replaceAll("`", "ˋ")}\``;
    case "link":
      return `<${part.url}|${escape(part.text)}>`;
    case "time":
      return `<!date^${Math.floor(part.epochMs / 1000)}^{date_long} at {time}|${entities(part.text)}>`;
    case "channel":
      return /^\w+$/.test(part.id) ? `<#${part.id}>` : escape(part.text);
    case "member":
    case "role":
      if (!isPrivate || !part.isNameless || !/^\w+$/.test(part.id)) return escape(part.text);
      return part.kind === "member" ? `<@${part.id}>` : `<!subteam^${part.id}>`;
    default:
      return escape(part.text);
  }
}

function markUp(block: Block, setting: Setting): string {
  if ("code" in block) return `\`\`\`\n${entities(defuseFences(block.code))}\n\`\`\``;
  if ("items" in block)
    return block.items.map((item) => `• ${item.map((part) => inline(part, setting)).join("")}`).join("\n");
  const text = block.text
    .map((part) =>
      inline(block.kind === "heading" && part.kind === "strong" ? { ...part, kind: "plain" } : part, setting),
    )
    .join("");
  return block.kind === "heading" ? `*${text}*` : text;
}

export function slackMessage(
  { blocks: all, buttons = [] }: Reply,
  withFallback: boolean,
  setting: Setting = {},
): SlackMessage {
  const mrkdwn = (block: Block): string => markUp(block, setting);
  const sized = (withFallback ? all : withoutFallback(all)).flatMap(
    (block) => longestStart(block, (each) => mrkdwn(each).length <= SECTION_LIMIT) ?? [],
  );
  const fitted = fit(sized, MESSAGE_LIMIT, (block) => mrkdwn(block).length).filter((block) => mrkdwn(block) !== "");
  const shown = fitted.length > MOST_BLOCKS ? [...fitted.slice(0, MOST_BLOCKS), CUT_NOTICE] : fitted;
  const namesMember = all[0]?.kind === "paragraph" && all[0].text[0]?.kind === "member";
  const byline: Block[] =
    setting.askedBy && !namesMember ? [{ kind: "footnote", text: [plain(`Asked by ${setting.askedBy}`)] }] : [];
  const blocks = [...shown, ...byline].map((block): types.KnownBlock => {
    const text = { type: "mrkdwn", text: mrkdwn(block), verbatim: true } as const;
    // Without `expand`, Slack folds a section of more than a few lines behind "see more".
    return block.kind === "footnote" ? { type: "context", elements: [text] } : { type: "section", text, expand: true };
  });
  const elements = buttons.slice(0, 25).map(({ label, action, style }): types.Button => ({
    type: "button",
    text: { type: "plain_text", text: label.slice(0, 75) },
    action_id: encodeAction(action),
    value: encodeAction(action),
    ...(style && { style }),
  }));
  const first = shown.find((block) => "text" in block);
  const text = entities([...(first && "text" in first ? plainText(first.text) : "Outlives")].slice(0, 300).join(""));
  const actions: types.ActionsBlock = {
    type: "actions",
    elements,
    ...(setting.team && { block_id: TEAM_MARK + setting.team }),
  };
  return { text, blocks: elements.length > 0 ? [...blocks, actions] : blocks };
}
