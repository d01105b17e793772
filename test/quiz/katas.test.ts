import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { loadBank } from "../../src/quiz/bank/index.js";
import { markExercise } from "../../src/quiz/exercises/mark.js";
import { loadTrack } from "../../src/quiz/exercises/track.js";
import { openAsk } from "../../src/store/asks.js";
import { saveVersion } from "../../src/store/question-versions.js";
import { testCommunity } from "../support/community.js";
import { compiler, describeWithRustc } from "../support/rustc.js";

const exercise = (id) => loadBank().find((each) => each.id === id);
const taskOf = (id) => ({ code: exercise(id).code, ...exercise(id).exercise });
const submit = async (bot, reply, code) => bot.act((await bot.click(reply, "Edit the code")).form.action, {}, { code });

test("the track has every exercise of the bank, once", () => {
  const ids = (questions) => questions.map(({ id }) => id).sort();
  expect(ids(loadTrack().map(({ question }) => question))).toEqual(ids(loadBank().filter((each) => each.exercise)));
  expect(loadTrack().length).toBeGreaterThanOrEqual(50);
});

test("without rustc, /kata says why there are none", async () => {
  expect((await testCommunity({ compiler: null }).run("kata")).text).toContain("this host has none");
});

describeWithRustc("marking", () => {
  // Each file is named MARK--EXERCISE--WHAT. "accepted" is where only running the code would tell.
  test.concurrent.each(readdirSync("test/quiz/attempts"))("%s", async (name) => {
    const [expected, id] = name.split("--");
    const { kind } = await markExercise(readFileSync(`test/quiz/attempts/${name}`, "utf8"), taskOf(id), compiler);
    expect(kind).toMatch(expected === "refused" ? /^(breaks-rule|rejected|caller-)/ : new RegExp(`^${expected}$`));
  });

  test.each([
    ["a main that copies", (ours) => `${ours}fn main() { let _ = "a".to_string().leak(); }`, "right"],
    ["tests", (ours) => `${ours}#[cfg(test)]\n// mine\nmod tests { #[test] fn t() { todo!() } }`, "right"],
    ["the answer only in tests", (ours) => `#[cfg(test)]\n${ours}`, "breaks-rule"],
    ["a way to hide the callers", (ours) => `${ours}#[cfg(test)]`, "breaks-rule"],
    ["a gutted body", (ours) => ours.replace(/lines\.iter.*/, "None"), "breaks-rule"],
  ])("an answer with %s", async (_, change, kind) => {
    const task = taskOf("functions-mend-one-input");
    expect((await markExercise(change(task.solution), task, compiler)).kind).toBe(kind);
  });

  test("the same tokens on a copy are not known to be right", async () => {
    const program = (derive, receiver) =>
      `${derive}struct Tally(u8);\nimpl Tally { fn add(${receiver}) { self.0 += 1; } }\n`;
    const ours = program("", "&mut self");
    const task = { code: program("", "&self"), solution: ours, caller: "fn f(mut t: Tally) { t.add(); t.add(); }\n" };
    const marks = [ours, program("#[derive(Clone, Copy)]\n", "mut self")].map((each) =>
      markExercise(each, task, compiler),
    );
    expect((await Promise.all(marks)).map(({ kind }) => kind)).toEqual(["right", "accepted"]);
  });
});

describeWithRustc("/kata", () => {
  test.each([
    [undefined, "Kata 1 of"],
    ["#12", "Kata 12 of"],
    ["zero copy", "· zero-copy ·"],
    ["list", "you have mended 0 of"],
    ["999", "There is no kata `999`"],
  ])("%s", async (which, text) => expect((await testCommunity().run("kata", { which })).text).toContain(text));

  test("keeps a failed attempt and the hints, shows no fix, and moves on once it is mended", async () => {
    const bot = testCommunity();
    const { code, exercise: key } = loadTrack()[0].question;
    const kata = await bot.run("kata");
    await bot.click(kata, "Hint");
    const failed = await submit(bot, await bot.click(kata, "Hint"), `${code}// my try`);
    expect(failed.text).toMatch(/Not yet: it does not compile\.\nRejected \(E0382\)[^]*Hint 1/);
    expect(failed.text).not.toMatch(/Fix:|Hint 2/);
    expect((await bot.click(failed, "Edit the code")).form.fields[0].value).toContain("my try");
    expect((await bot.click(await bot.click(failed, "Start over"), "Edit the code")).form.fields[0].value).toBe(code);
    const passed = await submit(bot, failed, `\`\`\`rust\n${key.solution.replaceAll("\n", "\r\n")}\`\`\``);
    expect(passed.text).toMatch(/^Right/);
    expect((await bot.click(passed, "Explain")).text).toMatch(/^Rejected/);
    expect((await bot.run("kata")).text).toContain("Kata 2 of");
  });

  test("leaves a body of the learner's own to their word, beside ours", async () => {
    const bot = testCommunity();
    const attempt = readFileSync("test/quiz/attempts/accepted--limits-mend-cache--inverted-test.rs", "utf8");
    const shown = await submit(bot, await bot.run("kata", { which: "limits-mend-cache" }), attempt);
    expect(shown.text).toMatch(/every caller is accepted[^]*Yours:[^]*contains_key[^]*Ours:[^]*entry/);
    expect(bot.rows("SELECT correct FROM practice_answers")).toEqual([]);
    await bot.click(shown, "Mine does the same");
    expect(bot.rows("SELECT correct FROM practice_answers")).toEqual([{ correct: 1 }]);
  });

  test("a kata that was shown is not mended, and comes back in /quiz", async () => {
    const bot = testCommunity();
    await bot.click(await bot.run("kata"), "Show me");
    expect((await bot.run("kata")).text).toContain("Kata 1 of");
    bot.clock.now += 3_600_000;
    const review = await bot.run("quiz");
    expect(review.text).toContain("due for review");
    const solution = loadTrack()[0].question.exercise.solution.replaceAll("'", "’");
    expect((await bot.click(await submit(bot, review, solution), "Next")).text).toContain("2 of 6");
  });

  test("a button from an earlier release is marked by today's rules", async () => {
    const bot = testCommunity();
    const { database } = bot.services;
    const question = exercise("limits-mend-cache");
    const old = { ...question, exercise: { caller: "", solution: question.exercise.solution } };
    const member = { community: "terminal:test", id: "1" };
    const { id } = openAsk(database, member, saveVersion(database, member.community, JSON.stringify(old)), [], 0);
    const code = readFileSync("test/quiz/attempts/refused--limits-mend-cache--never-inserts.rs", "utf8");
    expect((await bot.act({ command: "quiz", name: "mark", args: [id, "", ""] }, {}, { code })).text).toContain(
      "Not yet",
    );
  });
});
