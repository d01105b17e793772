import type { types } from "@slack/bolt";
import type { Block, Form, Inline, Reply } from "../../reply/reply.js";
import { CUT_NOTICE, defuseFences, fit, longestStart, plainText, withoutFallback } from "../fit.js";
import { encodeAction } from "../router.js";

const SECTION_LIMIT = 3000;
const MESSAGE_LIMIT = 12_000;
const MOST_BLOCKS = 48;

export interface SlackMessage {
  text: string;
  blocks: types.KnownBlock[];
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

function inline(part: Inline): string {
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
    default:
      return escape(part.text);
  }
}

function mrkdwn(block: Block): string {
  if ("code" in block) return `\`\`\`\n${entities(defuseFences(block.code))}\n\`\`\``;
  if ("items" in block) return block.items.map((item) => `• ${item.map(inline).join("")}`).join("\n");
  const text = block.text
    .map((part) => inline(block.kind === "heading" && part.kind === "strong" ? { ...part, kind: "plain" } : part))
    .join("");
  return block.kind === "heading" ? `*${text}*` : text;
}

export function slackMessage({ blocks: all, buttons = [] }: Reply, withFallback: boolean): SlackMessage {
  const sized = (withFallback ? all : withoutFallback(all)).flatMap(
    (block) => longestStart(block, (each) => mrkdwn(each).length <= SECTION_LIMIT) ?? [],
  );
  const fitted = fit(sized, MESSAGE_LIMIT, (block) => mrkdwn(block).length).filter((block) => mrkdwn(block) !== "");
  const shown = fitted.length > MOST_BLOCKS ? [...fitted.slice(0, MOST_BLOCKS), CUT_NOTICE] : fitted;
  const blocks = shown.map((block): types.KnownBlock => {
    const text = { type: "mrkdwn", text: mrkdwn(block), verbatim: true } as const;
    return block.kind === "footnote" ? { type: "context", elements: [text] } : { type: "section", text };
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
  return { text, blocks: elements.length > 0 ? [...blocks, { type: "actions", elements }] : blocks };
}

export function slackModal({ title, action, fields, file }: Form, metadata: string): types.ModalView {
  const plain = (text: string): types.PlainTextElement => ({ type: "plain_text", text });
  const upload: types.InputBlock | undefined = file && {
    type: "input",
    block_id: "file",
    label: plain(file.label),
    optional: true,
    element: { type: "file_input", action_id: "file", max_files: 1 },
  };
  const inputs = fields.map(({ name, label, multiline, optional, value, placeholder }): types.InputBlock => ({
    type: "input",
    block_id: name,
    label: plain(label),
    optional: optional ?? false,
    element: {
      type: "plain_text_input",
      action_id: name,
      multiline: multiline ?? false,
      ...(value && { initial_value: value.slice(0, 3000) }),
      ...(placeholder && { placeholder: plain(placeholder.slice(0, 150)) }),
    },
  }));
  return {
    type: "modal",
    title: plain(title.slice(0, 24)),
    submit: plain("Send"),
    callback_id: encodeAction(action),
    private_metadata: metadata,
    blocks: upload ? [upload, ...inputs] : inputs,
  };
}
