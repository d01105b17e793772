// A new learner's first three days, on a real process that restarts each day.
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { afterAll, afterEach, expect, test } from "vitest";
import { loadTrack } from "../../src/quiz/exercises/track.js";
import { scratchFolder, serveOn } from "../stand-ins/bot-process.js";
import { DiscordStandIn } from "../stand-ins/discord.js";
import { until } from "../stand-ins/server.js";
import { SlackStandIn } from "../stand-ins/slack.js";
import { keyIn, press } from "../support/answering.js";
import { describeWithRustc } from "../support/rustc.js";

const folder = scratchFolder();
const platforms = [await new DiscordStandIn().start(), await new SlackStandIn().start()];
const [discord, slack] = platforms;
let bot;

afterEach(() => expect(platforms.flatMap(({ violations }) => violations)).toEqual([]));
afterAll(async () => {
  await bot?.stop();
  for (const platform of platforms) platform.stop();
  folder.remove();
});

async function restartOn(date) {
  await bot?.stop();
  const shift = `const now = Date.now; Date.now = () => now() + ${Date.parse(date) - Date.now()};`;
  bot = await serveOn(platforms, folder.path, {
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(shift)}`,
  });
}

function rows(sql) {
  const database = new Sqlite(join(folder.path, "bot.db"), { readonly: true });
  const found = database.prepare(sql).all();
  database.close();
  return found;
}

async function answer(platform, question, outcome, onward = "Next") {
  const feedback = await press(platform.click.bind(platform), question, keyIn(rows, question)[outcome]);
  expect(feedback.text).toContain(outcome === "right" ? "Right" : "Not quite");
  return platform.click(feedback, onward);
}

async function playPuzzle(platform, outcomes) {
  let step = await platform.command("daily");
  const asked = [];
  for (const [index, outcome] of outcomes.entries()) {
    asked.push(keyIn(rows, step).asked);
    step = await answer(platform, step, outcome, index < 2 ? "Next" : "Finish");
  }
  return { asked, result: step };
}

describeWithRustc("a new learner", () => {
  const kata = loadTrack().find(({ question }) => question.id === "functions-mend-one-input");
  const left = new Map();
  const puzzles = [];

  test("is placed, starts a sitting and takes a hint on the first day", async () => {
    await restartOn("2031-03-01T09:00Z");
    for (const platform of platforms) {
      let step = await platform.click(await platform.command("quiz"), "Placement");
      for (let count = 0; count < 2; count++) step = await answer(platform, step, "right");
      step = await platform.click(await platform.click(step, "I don't know"), "Finish");
      expect(step.text).toMatch(/you start at “Annotations”[^]*skips the basics of “Ownership”/);
      step = await platform.click(step, "Begin");
      expect(step.text).toMatch(/New topic[^]*1 of 6 · why-lifetimes · easy/);
      for (const outcome of ["right", "wrong"]) step = await answer(platform, step, outcome);
      const hinted = await platform.click(await platform.command("kata", { which: String(kata.number) }), "Hint");
      expect(hinted.text).toContain("Hint 1");
      left.set(platform, { step, hinted });
    }
  });

  test("finishes both after a restart, and plays the puzzle", async () => {
    await restartOn("2031-03-01T09:05Z");
    for (const platform of platforms) {
      let { step } = left.get(platform);
      expect(step.text).toContain("3 of 6");
      for (const onward of ["Next", "Next", "Next", "Finish"]) step = await answer(platform, step, "right", onward);
      expect(step.text).toContain("Sitting done: 5 of 6 right");
      expect((await platform.click(step, "Remind me")).text).toContain("Reminders are on");

      const { solution } = kata.question.exercise;
      const { form } = await platform.click(left.get(platform).hinted, "Edit the code");
      const strict = await platform.submit(form, { code: solution.replace("&str", "&'a str") });
      expect(strict.text).toMatch(/this caller does not[^]*Rejected \(E0515\)[^]*Hint 1/);
      const mended = await platform.submit((await platform.click(strict, "Edit the code")).form, { code: solution });
      expect(mended.text).toContain("Right");
      expect((await platform.click(mended, "Next kata")).text).toContain(`Kata ${kata.number + 1} of`);

      const { asked, result } = await playPuzzle(platform, ["right", "wrong", "right"]);
      puzzles.push(asked);
      const shared = await platform.click(result, "Share");
      expect(shared.isPrivate).toBe(false);
      expect(shared.text.trim()).toMatch(/^\S+: Outlives daily 2031-03-01 🟩🟥🟩 2\/3 · streak: 1 day$/u);
    }
    expect(puzzles[0]).toEqual(puzzles[1]);
  });

  test("is reminded on the second day, and stops that with one press", async () => {
    await restartOn("2031-03-02T10:00Z");
    for (const platform of platforms) {
      const reminder = await until(() => platform.posts.find(({ text }) => text.includes("due for review")));
      expect(reminder.channel).toBe("991");
      expect((await platform.click(reminder, "Stop reminders")).text).toContain("Reminders are off");
      const { asked, result } = await playPuzzle(platform, ["right", "right", "right"]);
      expect(asked).not.toEqual(puzzles[0]);
      expect(result.text).toContain("streak: 2 days");
    }
    expect(rows("SELECT * FROM reminders")).toEqual([]);
  });

  test("has a streak and a picture on the third", async () => {
    await restartOn("2031-03-03T23:00Z");
    for (const platform of platforms) {
      expect((await playPuzzle(platform, ["wrong", "right", "right"])).result.text).toContain("2/3 · streak: 3 days");
      expect((await platform.command("progress")).text).toMatch(/Katas: 1 of \d+\. Daily puzzle: 3 days in a row/);
    }
    await slack.click(await slack.command("progress"), "Send the picture");
    for (const { bytes } of [(await discord.command("progress")).files[0], slack.uploads.at(-1)])
      expect(bytes.toString("latin1", 1, 4)).toBe("PNG");
  });
});
