// A moderator's sheet, through the real program and the real SDKs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runCli, scratchFolder, serveOn } from "../stand-ins/bot-process.js";
import { DiscordStandIn } from "../stand-ins/discord.js";
import { SlackStandIn } from "../stand-ins/slack.js";
import { describeWithRustc } from "../support/rustc.js";
import { SAMPLE, asTyped, csv, read, workbook } from "../support/sheets.js";

const ADMIN = { user: "5", admin: true };

describeWithRustc("a sheet", () => {
  const folder = scratchFolder();
  const [discord, slack] = [new DiscordStandIn(), new SlackStandIn()];
  let bot;
  beforeAll(async () => (bot = await serveOn([await discord.start(), await slack.start()], folder.path)));
  afterAll(async () => {
    await bot.stop();
    discord.stop();
    slack.stop();
    folder.remove();
  });

  test.each([
    ["Discord", discord],
    ["Slack", slack],
  ])(
    "on %s is imported, corrected, played, exported and undone, and its round keeps its results",
    async (_, platform) => {
      const weekly = (name, options = {}) => platform.command(`weekly ${name}`, options, ADMIN);
      const fileIn = (reply) => (reply.files[0] ?? slack.uploads.at(-1)).bytes;
      const rows = SAMPLE.slice(0, 3).map((row) => row.slice(0, 7).map(asTyped));
      const { form } = await weekly("import", { topic: "Club Night" });
      const preview = await platform.submit(form, { toml: "" }, ADMIN, {
        name: "club.xlsx",
        bytes: workbook({ rows }),
      });
      expect(preview).toMatchObject({
        isPrivate: true,
        text: expect.stringMatching(/club.xlsx.*2 new[^]*rustc accepts it[^]*E0106/),
      });
      const taken = await platform.click(preview, "Import 2 questions", ADMIN);

      const edit = (await platform.click(await platform.click(await weekly("questions"), "1", ADMIN), "Edit", ADMIN))
        .form;
      expect(edit.values.right).toBe("'a");
      await platform.click(
        await platform.submit(edit, { ...edit.values, prompt: "How long may the result live?" }, ADMIN),
        "Save",
        ADMIN,
      );

      await weekly("schedule", { day: "fri", time: "6pm", zone: "berlin", topics: "club-night", questions: "2" });
      await weekly("start");
      let [step, asked] = [await platform.click(platform.posts.at(-1), "Play"), ""];
      while (step.buttons.A) {
        asked += step.text;
        step = await platform.click(step, /([A-C])\.\*+ ('a|False)$/m.exec(step.text)[1]);
      }
      expect(asked).toContain("How long may the result live?");
      await weekly("stop");
      const results = platform.posts.findLast(({ buttons }) => buttons["Review my answers"]);
      const standing = async () => [
        (await platform.click(results, "Review my answers")).text,
        (await platform.command("leaderboard")).text,
        fileIn(await weekly("export")).toString(),
      ];
      const before = await standing();
      expect(before[0]).toContain("You scored 2 of 2");

      const exported = fileIn(await weekly("export", { questions: "true" }));
      expect((await read(exported)).questions.map(({ prompt }) => prompt)).toEqual([
        "How long may the result live?",
        SAMPLE[2][0],
      ]);
      expect(
        (await platform.submit((await weekly("import")).form, {}, ADMIN, { name: "back.xlsx", bytes: exported })).text,
      ).toContain("0 new, 0 to update, 2 there already");

      expect((await platform.click(taken, "Undo", ADMIN)).text).toContain("2 questions removed");
      expect((await weekly("questions")).text).toContain("no questions of its own");
      expect(await standing()).toEqual(before);
      expect(platform.violations).toEqual([]);
    },
  );

  test("with many refusals and long names still fits Discord's message", async () => {
    const rows = Array.from({ length: 90 }, (_, n) => [
      `${"*_".repeat(90)} ${n}`,
      "",
      n % 2 ? "" : "Yes",
      "No",
      "",
      "",
      "",
      `topic ${n}`,
    ]);
    const preview = await discord.command("weekly import", {}, ADMIN, csv([SAMPLE[0], ...rows]));
    expect(preview.text).toContain("Nothing is saved yet");
    expect(preview.files[0].bytes.toString()).toContain("Row 91 has no right answer");
    expect(discord.violations).toEqual([]);
  });

  test("is checked on the command line, row by row", async () => {
    writeFileSync(
      join(folder.path, "quiz.csv"),
      csv([...SAMPLE, SAMPLE[2].with(0, "Is it valid?").with(2, "Yes")], { delimiter: ";" }),
    );
    const { status, stdout } = await runCli(["bank", "check", "quiz.csv"], folder.path);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/quiz.csv:7: Row 7 has the right answer `Yes`.*\n6 questions checked.*1 problems/),
    ]);
  });
});
