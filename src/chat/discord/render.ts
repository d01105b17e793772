import {
  ButtonStyle,
  ComponentType,
  TextInputStyle,
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIEmbed,
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  type AttachmentPayload,
} from "discord.js";
import type { Block, Button, Form, Inline, Reply } from "../../reply/reply.js";
import { defuseFences, fit, withoutFallback } from "../fit.js";
import { encodeAction } from "../router.js";

const CONTENT_LIMIT = 2000;
const EMBED_LIMIT = 4096;

export interface DiscordMessage {
  content: string;
  embeds: APIEmbed[];
  components: APIActionRowComponent<APIButtonComponent>[];
  files: (AttachmentPayload & { name: string })[];
}

function escape(text: string): string {
  return text
    .replace(/[\\*_~`|<[\]]|^[>#-]/gm, "\\$&")
    .replace(/@(?=everyone|here)/g, "@\u200b")
    .replace(/:(?=\/\/)/g, "\\:");
}

function inline(part: Inline): string {
  switch (part.kind) {
    case "plain":
      return escape(part.text);
    case "strong":
      return `**${escape(part.text)}**`;
    case "code":
      return `\`${part.text.replaceAll("`", "ˋ")}\``;
    case "link":
      return `[${escape(part.text)}](<${part.url}>)`;
    case "time":
      return `<t:${Math.floor(part.epochMs / 1000)}:F>`;
    case "member":
      return escape(part.text);
    default:
      return /^\d+$/.test(part.id) ? `<${part.kind === "channel" ? "#" : "@&"}${part.id}>` : escape(part.text);
  }
}

function markdown(block: Block): string {
  if ("code" in block)
    return `\`\`\`${block.kind === "code" && block.language !== "text" ? block.language : ""}\n${defuseFences(block.code)}\n\`\`\``;
  if ("items" in block) return block.items.map((item) => `- ${item.map(inline).join("")}`).join("\n");
  const text = block.text
    .map((part) => inline(block.kind === "heading" && part.kind === "strong" ? { ...part, kind: "plain" } : part))
    .join("");
  return block.kind === "heading"
    ? `**${text}**`
    : block.kind === "footnote"
      ? `-# ${text.replaceAll("\n", " ")}`
      : text;
}

function rows(buttons: Button[]): DiscordMessage["components"] {
  const styles = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;
  const all = buttons.slice(0, 25).map(({ label, action, style }): APIButtonComponent => ({
    type: ComponentType.Button,
    label: label.slice(0, 80),
    custom_id: encodeAction(action),
    style: style ? styles[style] : ButtonStyle.Secondary,
  }));
  return Array.from({ length: Math.ceil(all.length / 5) }, (_, row) => ({
    type: ComponentType.ActionRow,
    components: all.slice(row * 5, row * 5 + 5),
  }));
}

/** `withFiles` is false where the bot may not attach any; a picture that cannot be drawn gives way to its text too. */
export async function discordMessage(reply: Reply, withFiles = true): Promise<DiscordMessage> {
  const png = withFiles ? await reply.picture?.draw().catch(() => undefined) : undefined;
  const blocks = fit(
    png ? withoutFallback(reply.blocks) : reply.blocks,
    EMBED_LIMIT - 2,
    (block) => markdown(block).length + 2,
  );
  const pieces = blocks.map(
    (block, index) =>
      markdown(block) +
      ("code" in block || "code" in (blocks[index + 1] ?? {}) || blocks[index + 1]?.kind === "list" ? "\n" : "\n\n"),
  );
  // On phones, an edited message that ends in a code block loses the block's frame.
  const text = pieces.join("").trimEnd().replace(/```$/, "```\n\u200b");
  const files = [
    ...(png ? [{ attachment: png, name: reply.picture!.name, description: reply.picture!.alt.slice(0, 1024) }] : []),
    ...(withFiles && reply.file ? [{ attachment: reply.file.content, name: reply.file.name }] : []),
  ];
  const long = text.length > CONTENT_LIMIT;
  const embeds = long
    ? [{ description: text, ...(png && { image: { url: `attachment://${reply.picture!.name}` } }) }]
    : [];
  return { content: long ? "" : text, embeds, components: rows(reply.buttons ?? []), files };
}

export function discordModal({ title, action, fields, file }: Form): APIModalInteractionResponseCallbackData {
  const upload: APILabelComponent | undefined = file && {
    type: ComponentType.Label,
    label: file.label.slice(0, 45),
    component: { type: ComponentType.FileUpload, custom_id: "file", max_values: 1, required: false },
  };
  const inputs = fields.map(({ name, label, multiline, optional, value, placeholder }): APILabelComponent => ({
    type: ComponentType.Label,
    label: label.slice(0, 45),
    component: {
      type: ComponentType.TextInput,
      custom_id: name,
      style: multiline ? TextInputStyle.Paragraph : TextInputStyle.Short,
      required: !optional,
      max_length: 4000,
      ...(value && { value: value.slice(0, 4000) }),
      ...(placeholder && { placeholder: placeholder.slice(0, 100) }),
    },
  }));
  return { title, custom_id: encodeAction(action), components: upload ? [upload, ...inputs] : inputs };
}
