// What a reader sees of a Slack message, and the limits that it has to keep.
import type { Json, Seen } from "./server.js";

export function readMessage(
  { text, blocks }: Json,
  isPrivate: boolean,
  insist: (holds: unknown, limit: string) => void,
): Pick<Seen, "text" | "buttons"> {
  let texts: string[] = blocks.flatMap((block: Json) =>
    block.type === "actions" ? [] : (block.elements ?? [block.text]).map((each: Json) => each.text),
  );
  // In private a mention pings nobody, and Slack shows the name for it.
  if (isPrivate)
    texts = texts.map((each) => each.replace(/<@(\w+)>/g, "@member$1").replace(/<!subteam\^(\w+)>/g, "@group$1"));
  insist(
    blocks.every((block: Json) => block.expand || !block.text?.text.includes("```")),
    "code is not folded",
  );
  const buttons: Json[] = blocks.flatMap((block: Json) => (block.type === "actions" ? block.elements : []));
  insist(text && blocks.length <= 50 && texts.every(({ length }) => length > 0 && length <= 3000), "message size");
  insist(
    buttons.length <= 25 &&
      new Set(buttons.map(({ action_id }) => action_id)).size === buttons.length &&
      buttons.every((each) => each.action_id.length <= 255 && each.text.text.length <= 75),
    "buttons",
  );
  insist(
    !/<(?!!date\^|https:\/\/doc|#\w+>|!subteam\^\w+>$)/m.test([text, ...texts].join("\n")),
    "angle brackets escaped",
  );
  const shown = texts.join("\n").replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  return { text: shown, buttons: Object.fromEntries(buttons.map((each) => [each.text.text, each.action_id])) };
}
