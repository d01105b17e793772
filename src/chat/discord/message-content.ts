// What a reader sees of a message, wherever Discord keeps it.
import { ComponentType, EmbedType, type Attachment, type Message, type MessageSnapshot } from "discord.js";

type Shown = Message | MessageSnapshot;

interface LaidOut {
  type: ComponentType;
  content?: string;
  components?: readonly LaidOut[];
}

function textDisplays(components: readonly LaidOut[]): string[] {
  return components.flatMap(({ type, content = "", components = [] }) =>
    type === ComponentType.TextDisplay ? [content] : textDisplays(components),
  );
}

/** Apps write in embeds and components too. The preview of a link is nobody's words. */
function textOf({ content, embeds, components, author }: Shown): string[] {
  const isFromApp = author?.bot || !content;
  const written = isFromApp ? embeds.filter(({ data }) => data.type === EmbedType.Rich) : [];
  return [
    content ?? "",
    ...written.flatMap(({ description, fields }) => [description ?? "", ...fields.map(({ value }) => value)]),
    ...textDisplays(components),
  ];
}

export function contentOf(message: Message): { text: string; file: Attachment | undefined } {
  // A forward is an empty message with a snapshot of the original.
  const parts: Shown[] = [message, ...message.messageSnapshots.values()];
  const files = parts
    .flatMap(({ attachments }) => [...attachments.values()])
    .filter(({ contentType }) => !/^(image|video|audio)\//.test(contentType ?? ""));
  return {
    text: parts.flatMap(textOf).filter(Boolean).join("\n\n"),
    file: files.find(({ name }) => name.endsWith(".rs")) ?? files[0],
  };
}
