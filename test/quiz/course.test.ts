import { describe, expect, test } from "vitest";
import { loadBank } from "../../src/quiz/bank/index.js";
import { LONGEST_PLACEMENT } from "../../src/quiz/practice/placement.js";
import { STAGES } from "../../src/quiz/topics.js";
import { keyIn, press } from "../support/answering.js";
import { DAY, testCommunity } from "../support/community.js";

const HOUR = DAY / 24;
const labels = ({ buttons }) => buttons.map(({ label }) => label);

function learner(options) {
  const bot = testCommunity({ compiler: null, ...options });
  const answer = (question, outcome = "right") => press(bot.click, question, keyIn(bot.rows, question)[outcome]);
  const onward = (feedback) => bot.act(feedback.buttons[0].action);
  return {
    ...bot,
    answer,
    asked: (question) => keyIn(bot.rows, question).asked,
    async go(question, outcomes) {
      let step = question;
      for (const outcome of outcomes) step = await onward(await answer(step, outcome));
      return step;
    },
  };
}
const times = (count, outcome = "right") => Array(count).fill(outcome);

describe("a sitting", () => {
  test("opens a topic with its lesson, offers it on a miss, and ends in a summary", async () => {
    const bot = learner();
    const first = await bot.run("quiz");
    expect(first.text).toMatch(/New topic: Moves[^]*1 of 6 · moves · easy · new/);
    const missed = await bot.answer(first, "wrong");
    expect((await bot.click(missed, "Lesson")).text).toMatch(/^Moves/);
    const second = await bot.click(missed, "Next");
    expect(second.text).toMatch(/^2 of 6/);
    expect(labels(await bot.answer(second))).not.toContain("Lesson");
    const summary = await bot.go(await bot.run("quiz"), times(4));
    expect(summary.text).toMatch(/Sitting done: 5 of 6 right\. 🟥🟩🟩🟩🟩🟩\n`moves`: 5 of 6 right/u);
    expect((await bot.click(summary, "Another sitting")).text).toMatch(/^1 of 6/);
  });

  test("that was left for hours starts afresh", async () => {
    const bot = learner();
    await bot.go(await bot.run("quiz"), times(2));
    bot.clock.now += 4 * HOUR;
    expect((await bot.run("quiz")).text).toMatch(/^1 of 6/);
  });

  test("goes through every topic's basics before a hard question", async () => {
    const bot = learner();
    const basics = loadBank().filter(
      ({ topic, level, exercise }) => topic === "moves" && level !== "hard" && !exercise,
    );
    for (let count = 0; count < basics.length; count++) await bot.answer(await bot.run("quiz"));
    expect((await bot.run("quiz")).text).toMatch(/New topic[^]*borrows · easy/);
  });

  test("takes several right choices only when all of them, and no other, are ticked", async () => {
    const several = loadBank().find(({ answers }) => answers);
    const outcomes = [];
    for (const choose of [
      (right) => right,
      (right) => right.slice(1),
      () => "ABCDEFGH".slice(0, several.choices.length),
    ]) {
      const bot = learner();
      for (const { id } of loadBank().filter((each) => each.topic === several.topic && each !== several))
        await bot.run("weekly retire", { id }, { admin: true });
      const question = await bot.run("quiz", { topic: several.topic });
      expect(labels(await bot.click(await bot.click(question, "A"), "✓ A"))).toEqual(labels(question));
      await press(bot.click, question, choose(keyIn(bot.rows, question).right));
      outcomes.push(...bot.rows("SELECT correct FROM practice_answers").map(({ correct }) => correct));
    }
    expect(outcomes).toEqual([1, 0, 0]);
  });
});

describe("placement", () => {
  test.each([0, 1, 2, 5, 9])("with a miss after %i right answers skips only whole stages", async (right) => {
    const bot = learner();
    const summary = await bot.go(await bot.run("quiz", { topic: "Placement" }), [...times(right), "wrong"]);
    const start = STAGES[Math.floor(right / 2)];
    expect(summary.text).toContain(`you start at “${start.name}”`);
    const first = await bot.click(summary, "Begin");
    expect(first.text).toContain("New topic");
    expect(bot.asked(first)).toMatchObject({ topic: start.topics[0], level: "easy" });
  });

  test("ends by itself, and taking it again replaces the result", async () => {
    const bot = learner();
    const summary = await bot.go(await bot.run("quiz", { topic: "placement" }), times(LONGEST_PLACEMENT));
    expect(summary.text).toContain(STAGES.at(-1).name);
    await bot.go(await bot.run("quiz", { topic: "placement" }), ["wrong"]);
    expect(bot.asked(await bot.run("quiz")).topic).toBe("moves");
  });

  test("is not moved by an answer to an older message", async () => {
    const bot = learner();
    const older = await bot.run("quiz", { topic: "variance" });
    const placing = await bot.run("quiz", { topic: "placement" });
    await bot.answer(older, "wrong");
    expect(await bot.run("quiz")).toEqual(placing);
  });
});

describe("the daily puzzle", () => {
  test("is the same on any host, and is played once", async () => {
    const [bot, other] = [learner(), learner()];
    const first = await bot.run("daily");
    expect((await other.run("daily", {}, { id: "2", community: "terminal:far" })).text).toBe(first.text);
    const result = await bot.go(first, ["wrong", "right", "right"]);
    await bot.answer(first);
    expect(await bot.run("daily")).toEqual(result);
    expect(result.text).toContain("2027-01-01 🟥🟩🟩 2/3 · streak: 1 day");
    expect((await bot.click(result, "Share", { id: "2" })).text).toContain("Finish the puzzle first");
  });

  test("can be finished past midnight, and a day without it ends the streak", async () => {
    const bot = learner({ start: Date.UTC(2027, 0, 1, 23, 59) });
    const second = await bot.go(await bot.run("daily"), ["right"]);
    bot.clock.now += HOUR;
    expect((await bot.go(second, times(2))).text).toContain("2027-01-01 🟩🟩🟩");
    expect((await bot.go(await bot.run("daily"), times(3))).text).toMatch(/2027-01-02.*streak: 2 days/);
    bot.clock.now += 2 * DAY;
    expect((await bot.go(await bot.run("daily"), times(3))).text).toMatch(/2027-01-04.*streak: 1 day/);
  });
});

describe("reminders", () => {
  async function daysTold(bot, days) {
    const told = [];
    for (let hour = 1; hour <= days * 24; hour++) {
      bot.clock.now += HOUR;
      const before = bot.told.length;
      await bot.tick();
      if (bot.told.length > before) told.push(hour / 24);
    }
    return told;
  }

  test("go only to those who ask, when reviews are due, and fall silent", async () => {
    const bot = learner();
    await bot.answer(await bot.run("quiz"), "wrong");
    expect(await daysTold(bot, 2)).toEqual([]);
    await bot.answer(await bot.run("quiz"), "wrong");
    await bot.run("progress", { reminders: "on" });
    await bot.run("progress", { reminders: "on" }, { id: "2" });
    expect(await daysTold(bot, 30)).toEqual([1, 8, 15]);
    expect(bot.told.at(-1).text).toMatch(/1 question on lifetimes is due[^]*last reminder/);
    await bot.answer(await bot.click(bot.told.at(-1), "Practise"), "wrong");
    expect(await daysTold(bot, 2)).toEqual([1]);
    await bot.click(bot.told.at(-1), "Stop reminders");
    expect(await daysTold(bot, 10)).toEqual([]);
  });

  test("stay off where a direct message does not arrive", async () => {
    const bot = learner();
    bot.services.outboxes.get("terminal").tell = async () => false;
    expect((await bot.run("progress", { reminders: "on" })).text).toContain("stay off");
    expect(bot.rows("SELECT * FROM reminders")).toEqual([]);
  });
});
