import { expect, test } from "vitest";
import { rightChoices } from "../../src/quiz/picks.js";
import { orderFor, questionsOf } from "../../src/quiz/weekly/rounds.js";
import { latestRound } from "../../src/store/weekly-rounds.js";
import { idsTakingSeveral, press } from "../support/answering.js";
import { DAY, testCommunity } from "../support/community.js";

const MODERATOR = { id: "9", admin: true };

const answer = (bot, question, letters, who) =>
  press((reply, label) => bot.click(reply, label, who), question, letters);

/** Plays the open round, with the first `right` answers right. */
async function play(bot, who, right) {
  const round = latestRound(bot.services.database, "terminal:test");
  let step = await bot.click(bot.posts.at(-1), "Play", who);
  for (const asked of questionsOf(bot.services.database, round)) {
    expect(step.text).not.toContain(asked.question.explanation);
    const order = orderFor(round, who.id, asked);
    const rightOnes = rightChoices(asked.question);
    // Where several are right, any one choice alone is wrong.
    const wrongOne = order.find((choice) => !rightOnes.includes(choice)) ?? order[0];
    const letters = (asked.position <= right ? rightOnes : [wrongOne]).map((choice) => "ABCDEF"[order.indexOf(choice)]);
    step = await answer(bot, step, letters, who);
  }
}

async function playedRound(bot, scores) {
  await bot.run("weekly start", {}, MODERATOR);
  for (const [id, right] of Object.entries(scores))
    await play(bot, { id, ...(id === "1" && { name: '=Zoë, "the" crab' }) }, right);
  await bot.run("weekly stop", {}, MODERATOR);
}

test("ties share a rank, streaks count rounds, and your place shows however far down", async () => {
  const bot = testCommunity();
  await playedRound(bot, {
    1: 5,
    2: 5,
    3: 4,
    ...Object.fromEntries(Array.from({ length: 10 }, (_, n) => [10 + n, 2])),
    4: 1,
  });
  expect(bot.posts.at(-1).text).toMatch(
    /#1 =Zoë.*5 points\n#1 Member 2.*\n#3 Member 3: 4 points\n[^#]*Most missed: question 5/,
  );
  expect((await bot.posts.at(-1).picture.draw()).toString("latin1", 1, 4)).toBe("PNG");
  expect((await bot.run("leaderboard", {}, { id: "4" })).text).toContain("You: #14 Member 4: 1 point");
  await playedRound(bot, { 3: 3 });
  expect((await bot.run("leaderboard", { period: "all" })).text).toContain("#1 Member 3: 7 points, 2 rounds in a row");

  await bot.click(await bot.run("leaderboard", {}, { id: "3" }), "Keep me off it", { id: "3" });
  expect((await bot.run("leaderboard")).text).toMatch(/^Season 1\n#1 =Zoë/);
  const confirm = await bot.run("weekly season", { name: "Spring" }, MODERATOR);
  await Promise.all([1, 2].map(() => bot.click(confirm, "Start season 2", MODERATOR)));
  expect((await bot.run("leaderboard")).text).toMatch(/^Season 2: Spring\nNobody/);
});

test("an answer is final, hidden until the close, late after it, and then feeds practice", async () => {
  const bot = testCommunity();
  await bot.run(
    "weekly schedule",
    { day: "mon", time: "9am", zone: "utc", topics: "variance", questions: "15" },
    MODERATOR,
  );
  await bot.run("weekly pause", {}, MODERATOR);
  for (const id of idsTakingSeveral()) await bot.run("weekly retire", { id }, MODERATOR);
  await bot.run("weekly start", {}, MODERATOR);
  const first = await bot.click(bot.posts[0], "Play");
  const second = await bot.click(first, "A");
  expect((await bot.click(first, "B")).text).toContain("that answer stands");
  expect((await bot.act({ command: "weekly", name: "review", args: ["1", "1"] })).text).toContain("stay hidden");
  expect((await bot.run("quiz", { topic: "variance" })).buttons?.[0].label).not.toBe("A");
  bot.clock.now += 3 * DAY;
  expect((await bot.click(second, "A")).text).toContain("has closed");
  await bot.tick();
  await bot.tick();
  expect([
    bot.rows("SELECT * FROM weekly_answers").length,
    bot.rows("SELECT * FROM practice_answers").length,
    bot.posts.length,
  ]).toEqual([1, 1, 2]);
});

test("a void question is scored again, once, and the export is safe in a spreadsheet", async () => {
  const bot = testCommunity();
  await playedRound(bot, { 1: 3, 2: 1 });
  await bot.run("weekly void", { question: "2" }, MODERATOR);
  expect((await bot.run("weekly void", { question: "2" }, MODERATOR)).text).toContain("void already");
  expect(bot.posts.at(-1).text).toMatch(/scored again[^]*2 points[^]*1 point/);
  const csv = (await bot.run("weekly export", {}, MODERATOR)).file.content.toString();
  expect(csv).toBe(
    '\ufeffround,season,closed,member,name,points,answered,questions\r\n1,1,2027-01-01,id:1,"\'=Zoë, ""the"" crab",2,4,4\r\n1,1,2027-01-01,id:2,Member 2,1,4,4\r\n',
  );
  expect((await bot.run("weekly insights", {}, MODERATOR)).text).toMatch(/100% of 2 answers[^]*\d of 2, on/);
});

test("undoing a void gives back the points and the practice, once", async () => {
  const bot = testCommunity();
  await playedRound(bot, { 1: 3, 2: 1 });
  const standings = () => [bot.rows("SELECT * FROM weekly_standings"), bot.rows("SELECT * FROM weekly_score_counts")];
  const before = standings();
  const voided = await bot.run("weekly void", { question: "2" }, MODERATOR);
  await bot.tick();
  expect(bot.rows("SELECT * FROM practice_answers")).toHaveLength(8);
  expect((await bot.click(voided, "Undo", MODERATOR)).text).toContain("counts again");
  expect((await bot.click(voided, "Undo", MODERATOR)).text).toContain("is not void");
  await bot.tick();
  expect(standings()).toEqual(before);
  expect(bot.rows("SELECT * FROM practice_answers")).toHaveLength(10);
  expect(bot.posts.slice(2).map(({ text }) => text.split(":")[0])).toEqual([
    "Round 1 is scored again, without question 2",
    "Round 1 is scored again, with every question",
  ]);
});

test("a question that comes back to an open round is asked of those who skipped it", async () => {
  const bot = testCommunity();
  await bot.run("weekly start", {}, MODERATOR);
  await bot.run("weekly void", { question: "1" }, MODERATOR);
  expect((await answer(bot, await bot.click(bot.posts[0], "Play"), ["A"])).text).not.toContain("question 1 of");
  const undone = await bot.run("weekly void", { question: "1", undo: "true" }, MODERATOR);
  expect(undone.text).toContain("1 player can still answer it");
  expect((await bot.click(bot.posts[0], "Play")).text).toContain("question 1 of 5");
  expect(bot.posts).toHaveLength(1);
});

test("the round that opens is the one previewed, with its swap", async () => {
  const bot = testCommunity();
  const idIn = ({ text }) => /`([^`]+)`/.exec(text)[1];
  const shown = await bot.run("weekly preview", {}, MODERATOR);
  const swapped = await bot.click(shown, "Swap", MODERATOR);
  await bot.run("weekly start", {}, MODERATOR);
  const ids = bot.rows("SELECT question_id FROM weekly_questions").map(({ question_id }) => question_id);
  expect([ids.includes(idIn(shown)), ids.includes(idIn(swapped)), ids.length]).toEqual([false, true, 5]);
});

test("every moderator's command, button and form is guarded, and communities are apart", async () => {
  const bot = testCommunity();
  for (const name of "schedule daily alerts status pause resume start stop preview void season export insights add import retire reports moderators".split(
    " ",
  ))
    expect((await bot.run(`weekly ${name}`)).text, name).toContain("Only moderators");
  for (const name of "settle-schedule settle-daily unvoid repost preview swap season added imported resolve".split(" "))
    expect((await bot.act({ command: "weekly", name, args: ["1"] })).text, name).toContain("Only moderators");
  await bot.run("weekly moderators", { member: "1" }, MODERATOR);
  expect((await bot.run("weekly moderators", { member: "2" })).text).toContain("can name moderators");
  await playedRound(bot, { 1: 2 });
  const elsewhere = { community: "terminal:other" };
  expect((await bot.run("weekly status", {}, elsewhere)).text).toContain("Only moderators");
  expect((await bot.click(bot.posts.at(-1), "Review my answers", elsewhere)).text).toContain("no longer exists");
  expect((await bot.run("leaderboard", {}, elsewhere)).text).toContain("Nobody");
});
