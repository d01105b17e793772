import { expect, test } from "vitest";
import { discordBot } from "../../support/discord-bot.js";

const CODE = "fn pick(a: &str, b: &str) -> &str { a }";
const FENCED = `\`\`\`rust\n${CODE}\n\`\`\``;
const APP = { id: "3", username: "playground", discriminator: "0", bot: true };

test("a forward is read from its snapshot, with its files", async () => {
  const { discord } = await discordBot();
  expect((await discord.forwarded(`why?\n${FENCED}`)).text).toContain("`pick`");
  const files = [
    { name: "Cargo.toml", bytes: Buffer.from("[package]") },
    { name: "main.rs", bytes: Buffer.from(CODE) },
  ];
  expect((await discord.forwarded("", files, { dm: "bot" })).text).toContain("`pick`");
});

test("an app's embed or components are read, and a link's preview is not", async () => {
  const { discord } = await discordBot();
  const read = async (content, more) => (await discord.messageAction(content, {}, more)).text;
  expect(await read("", { author: APP, embeds: [{ type: "rich", description: FENCED }] })).toContain("`pick`");
  const container = { type: 17, components: [{ type: 10, content: FENCED }] };
  expect(await read("", { author: APP, flags: 1 << 15, components: [container] })).toContain("`pick`");
  expect(await read("see this link", { embeds: [{ type: "rich", description: FENCED }] })).not.toContain("`pick`");
});
