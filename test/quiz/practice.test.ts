import { expect, test } from "vitest";
import { LIMITS } from "../../commands/turns.js";
import { loadBank } from "../../src/quiz/bank/index.js";
import { keyIn, press } from "../support/answering.js";
import { DAY, testCommunity } from "../support/community.js";
import { testRequest } from "../support/services.js";

const MODERATOR = { id: "9", admin: true };

const keyOf = ({ rows }, reply) => keyIn(rows, reply);

test("a second click, on any letter, scores nothing and shows the first answer", async () => {
  const bot = testCommunity();
  const question = await bot.run("quiz");
  const { right, wrong } = keyOf(bot, question);
  expect(await bot.run("quiz")).toEqual(question);
  expect((await bot.click(question, right, { id: "2" })).text).toContain("not open for you");
  const [first, again] = await Promise.all([bot.click(question, wrong), bot.click(question, right)]);
  expect(first.text).toContain(`Not quite: you chose ${wrong}`);
  expect(again.text).toMatch(/Not quite[^]*first answer stands/);
  expect(bot.rows("SELECT correct FROM practice_answers")).toEqual([{ correct: 0 }]);
});

test("buttons differ only in their place, and the right one moves", async () => {
  const bot = testCommunity();
  const letters = new Set();
  for (let id = 0; id < 30; id++) {
    const question = await bot.run("quiz", {}, { id: String(id) });
    expect(
      new Set(
        question.buttons
          .filter(({ label }) => label.length === 1)
          .map(({ action, style }) => [action.name, style, ...action.args.slice(0, -1)].join()),
      ).size,
    ).toBe(1);
    letters.add(keyOf(bot, question).right);
  }
  expect(letters.size).toBeGreaterThan(1);
});

test("new questions come in curriculum order, a miss returns when due, and a streak counts days", async () => {
  const bot = testCommunity({ compiler: null });
  const askable = loadBank().filter(({ exercise }) => !exercise);
  const answer = async (outcome) => {
    const question = await bot.run("quiz");
    await press(bot.click, question, keyOf(bot, question)[outcome]);
    return keyOf(bot, question).asked.id;
  };
  expect([await answer("wrong"), await answer("right")]).toEqual([askable[0].id, askable[1].id]);
  bot.clock.now += DAY;
  expect((await bot.run("progress")).text).toMatch(/1 right of 2 answers. Streak: 1 day[^]*review the 1 question due/);
  expect([await answer("right"), await answer("right")]).toEqual([askable[0].id, askable[2].id]);
  expect((await bot.run("progress")).text).toContain("Streak: 2 days");
  bot.clock.now += 3 * DAY;
  expect((await bot.run("progress")).text).toContain("Streak: 0 days");
});

test("a topic never runs out, and without rustc has no exercises", async () => {
  const bot = testCommunity({ compiler: null });
  const ids = [];
  for (let count = 0; count < 20; count++) {
    const question = await bot.run("quiz", { topic: "Elision" });
    ids.push(keyOf(bot, question).asked.id);
    await press(bot.click, question, keyOf(bot, question).right);
  }
  expect(new Set(ids).size).toBe(20);
  expect(ids.at(-1)).toMatch(/^generated:/);
  expect((await bot.run("quiz", { topic: "strcts hard" })).text).toContain("Did you mean `structs`");
});

test("retiring a question leaves its open ask and its results whole", async () => {
  const bot = testCommunity();
  const question = await bot.run("quiz");
  const { asked, right } = keyOf(bot, question);
  await bot.run("weekly retire", { id: asked.id }, MODERATOR);
  expect((await bot.click(question, right)).text).toContain("Right");
  bot.clock.now += 400 * DAY;
  expect(keyOf(bot, await bot.run("quiz")).asked.id).not.toBe(asked.id);
  expect((await bot.run("progress")).text).toContain("1 right of 1 answer");
});

test("a member can export and erase what is held about them, and nobody else's", async () => {
  const bot = testCommunity({ compiler: null });
  for (const id of ["1", "2"]) {
    await bot.click(await bot.run("quiz", {}, { id }), "A", { id });
    await bot.click(
      await bot.run("lifetime", { code: `fn mine${id}(x: &u8) -> &u8 { x }` }, { id }),
      "Quiz me on this",
      { id },
    );
  }
  const held = async (id) => JSON.parse((await bot.run("progress", { data: "export" }, { id })).file.content);
  expect(await held("1")).toMatchObject({
    practice_answers: [{ member: "1" }],
    snippets: [{ text: expect.stringContaining("mine1") }],
  });
  await bot.click(await bot.run("progress", { data: "erase" }), "Erase everything");
  expect(Object.values(await held("1")).flat()).toEqual([]);
  expect(JSON.stringify(bot.rows("SELECT * FROM question_versions"))).not.toContain("mine1");
  expect((await held("2")).practice_answers).toHaveLength(1);
});

test("one member's flood is refused, starves nobody, and is forgiven in time", async () => {
  const { services, clock } = testCommunity();
  const [flooder, other] = ["1", "2"].map((id) =>
    testRequest({ platform: "discord", member: { community: "discord:1", id } }),
  );
  let release;
  const blocked = new Promise((resolve) => (release = resolve));
  for (let count = 0; count < LIMITS.atOnce + LIMITS.waiting; count++) void services.turns.take(flooder, () => blocked);
  expect(services.turns.refusal(flooder)).toContain("waiting already");
  expect(await services.turns.take(other, async () => "served")).toBe("served");
  release();
  const refusals = Array.from({ length: LIMITS.perMember + 1 }, () => services.turns.refusal(other));
  expect(refusals.filter(Boolean)).toEqual([expect.stringContaining("Try again in 10 min")]);
  clock.now += LIMITS.windowMs;
  expect(services.turns.refusal(other)).toBeUndefined();
});
