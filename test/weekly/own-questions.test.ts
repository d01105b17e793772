import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bankFiles } from "../../src/quiz/bank/index.js";
import { ownQuestions } from "../../src/quiz/weekly/shared.js";
import { eraseMember, expire } from "../../src/store/retention.js";
import { DAY, testCommunity } from "../support/community.js";
import { describeWithRustc } from "../support/rustc.js";
import { SAMPLE, csv } from "../support/sheets.js";

const MODERATOR = { id: "9", admin: true };
const HEADER = ["question", "right", "wrong 1", "explanation"];
const MOVES = ["What does `drop(name)` do to `name`?", "Moves it", "Borrows it", "`drop` takes its argument by value."];
const SLICES = ["What does a slice hold?", "A pointer and a length", "A copy", "It points into its owner's buffer."];
const COPIES = ["Which trait lets a value be used after assignment?", "Copy", "Send", "Its bits are duplicated."];

function moderated(overrides) {
  const bot = testCommunity(overrides);
  const send = (bytes, options = {}, name = "quiz.csv") =>
    bot.run("weekly import", options, { ...MODERATOR, upload: { name, size: bytes.length, read: async () => bytes } });
  const take = (preview) => bot.act(preview.buttons[0].action, MODERATOR);
  return {
    ...bot,
    send,
    take,
    bring: async (...args) => take(await send(...args)),
    weekly: (name, options) => bot.run(`weekly ${name}`, options, MODERATOR),
    press: (reply, label) => bot.click(reply, label, MODERATOR),
    own: () => ownQuestions(bot.services.database, "terminal:test"),
  };
}

describe("an import", () => {
  test("saves nothing until it is taken, and is taken once", async () => {
    const bot = moderated();
    const preview = await bot.send(csv([HEADER, MOVES, ["No answer?"], SLICES]), { topic: "Our Rules", level: "hard" });
    expect(preview.text).toMatch(
      /2 new, 0 to update, 0 there already, 1 refused[^]*Row 3 has no right answer[^]*`our-rules` will be a new topic/,
    );
    expect((await bot.press(await bot.press(preview, "Look through"), "Next")).text).toMatch(
      /2 of 2[^]*A. A pointer and a length[^]*Right: A/,
    );
    expect(
      (await bot.click(preview, "Import 2 questions", { ...MODERATOR, community: "terminal:other" })).text,
    ).toContain("has been taken");
    expect(bot.own()).toEqual([]);
    expect((await bot.take(preview)).text).toContain("2 questions added");
    expect((await bot.take(preview)).text).toContain("has been taken");
    expect(bot.own()).toMatchObject([{ topic: "our-rules", level: "hard" }, { topic: "our-rules" }]);
    expect((await bot.send(csv([HEADER, SLICES, MOVES]))).text).toContain("0 new, 0 to update, 2 there already");
  });

  test.each([
    ["its answers", MOVES.with(1, "Consumes it").with(2, "Clones it")],
    ["its explanation", MOVES.with(3, "Ownership passes to the function.")],
    ["a word of its question", MOVES.with(0, "What does `drop(name)` do with `name`?")],
    ["its whole question", MOVES.with(0, "How does a call of `drop` treat a `String`?")],
    [
      "a little of everything",
      ["What does `drop(title)` do to `title`?", "It moves it", "It borrows it", "`drop` takes the argument by value."],
    ],
  ])("with no ids finds a question that had %s corrected", async (_, corrected) => {
    const bot = moderated();
    await bot.bring(csv([HEADER, MOVES, SLICES]));
    const [{ id }] = bot.own();
    const file = csv([HEADER, COPIES, SLICES, corrected]);
    expect((await bot.bring(file, {}, "quiz (1).csv")).text).toContain("1 question added, 1 updated, 1 there already");
    expect(bot.own()[0]).toMatchObject({ id, prompt: corrected[0], explanation: corrected[3] });
    expect((await bot.send(file)).text).toContain("3 there already");
  });

  test("of one question finds it by its words, when all else was corrected", async () => {
    const bot = moderated();
    await bot.bring(csv([HEADER, MOVES]));
    expect((await bot.send(csv([HEADER, COPIES.with(0, MOVES[0])]))).text).toContain("0 new, 1 to update");
  });

  test("keeps questions apart that only share their wording, and a guess can be overruled", async () => {
    const bot = moderated();
    const asked = (row) => row.with(0, "Which is true?");
    await bot.bring(csv([HEADER, asked(MOVES), asked(SLICES), MOVES]));
    expect((await bot.bring(csv([HEADER, asked(COPIES)]))).text).toContain("1 question added, 0 updated");
    const preview = await bot.send(csv([HEADER, MOVES.with(0, "What does `drop(&name)` do to `name`?")]));
    expect(preview.text).toContain("looks like a correction of");
    await bot.take(await bot.press(preview, "They are new, not corrections"));
    expect(new Set(bot.own().map(({ id }) => id)).size).toBe(5);
  });

  test("with ids updates by id, and is undone to what it replaced", async () => {
    const bot = moderated();
    const numbered = (...rows) => csv([["id", ...HEADER], ...rows.map((row, index) => [index + 1, ...row])]);
    await bot.bring(numbered(MOVES));
    const before = bot.own();
    expect((await bot.bring(numbered(SLICES, COPIES))).text).toContain("1 question added, 1 updated");
    const after = bot.own();
    const history = await bot.weekly("undo");
    const undone = await bot.press(history, "Undo 1");
    expect([undone.text, bot.own()]).toEqual([expect.stringContaining("1 question removed, 1 put back"), before]);
    expect((await bot.press(history, "Undo 1")).text).toContain("undone already");
    await bot.press(undone, "Redo");
    expect(bot.own()).toEqual(after);
  });

  test("is previewed again if the questions have changed meanwhile", async () => {
    const bot = moderated();
    const [first, second] = [
      await bot.send(csv([HEADER, MOVES])),
      await bot.send(csv([HEADER, MOVES.with(3, "By value.")])),
    ];
    await bot.take(first);
    expect((await bot.take(second)).text).toMatch(/nothing was saved[^]*1 to update/);
    expect(bot.own()[0].explanation).toBe(MOVES[3]);
  });

  test("takes 200 at a time and 1,000 in all, and its long preview comes as a file", async () => {
    const bot = moderated();
    const file = csv([
      ["id", ...HEADER],
      ...Array.from({ length: 1001 }, (_, n) => [n, ...MOVES.with(0, `Number ${n}?`)]),
    ]);
    const preview = await bot.send(file);
    expect(preview.text).toContain("send the file again for the other 801");
    expect(preview.file.content.toString()).toContain("Row 201, new");
    for (let times = 0; times < 5; times++) await bot.bring(file);
    expect((await bot.send(file)).text).toMatch(/1000 there already[^]*Row 1002 is past the 1,000/);
  });

  test("refuses code where there is no rustc, and gives back a paste that it cannot read", async () => {
    const bot = moderated({ compiler: null });
    expect((await bot.send(csv(SAMPLE))).text).toMatch(
      /1 new.*4 refused[^]*Row 2 has code, and this host has no rustc/,
    );
    const { form } = await bot.weekly("import");
    expect((await bot.act(form.action, MODERATOR, { toml: "my words" })).text).toMatch(
      /Nothing was imported[^]*my words/,
    );
    expect(
      (await bot.act(form.action, MODERATOR, { toml: `${HEADER.join("\t")}\n${MOVES.join("\t")}` })).text,
    ).toContain("1 new");
  });

  test("outlasts its moderator's data, while a preview expires", async () => {
    const bot = moderated();
    const taken = await bot.bring(csv([HEADER, MOVES]));
    eraseMember(bot.services.database, { community: "terminal:test", id: "9" });
    const preview = await bot.send(csv([HEADER, SLICES]));
    expire(bot.services.database, bot.clock.now + 8 * DAY);
    expect((await bot.take(preview)).text).toContain("left for too long");
    await bot.press(taken, "Undo");
    expect([bot.own(), bot.rows("SELECT * FROM question_sources")]).toEqual([[], []]);
  });
});

test("questions are listed, searched, edited, moved and deleted", async () => {
  const bot = moderated();
  const more = Array.from({ length: 10 }, (_, n) => SLICES.with(0, `Slice ${n}?`));
  await bot.bring(
    csv([[...HEADER, "why not 1"], [...MOVES.with(2, "Borrows it\nfor a while"), "It has no `&`."], ...more]),
  );
  const [{ id }] = bot.own();
  expect((await bot.press(await bot.weekly("questions"), "Next")).text).toMatch(/page 2 of 2\n11. .*Slice 9/);
  const opened = await bot.press(await bot.weekly("questions", { search: "DROP" }), "1");
  const { form } = await bot.press(opened, "Edit");
  const typed = Object.fromEntries(form.fields.map(({ name, value }) => [name, value]));
  const preview = await bot.act(form.action, MODERATOR, { ...typed, right: "Moves it\nFrees it" });
  expect(preview.text).toContain(`updates \`${id}\` (right answer`);
  await bot.take(preview);
  await bot.weekly("edit", { id, topic: "Ownership", level: "easy" });
  const [edited] = bot.own();
  expect(edited).toMatchObject({
    id,
    topic: "ownership",
    level: "easy",
    answers: [expect.anything(), expect.anything()],
  });
  expect(edited.feedback[edited.choices.indexOf("Borrows it\nfor a while")]).toBe("It has no `&`.");
  const deleted = await bot.weekly("delete", { id });
  expect((await bot.weekly("edit", { id })).text).toContain("None of this community's questions");
  await bot.press(deleted, "Undo");
  expect(bot.own()).toContainEqual(edited);
});

test("only moderators reach any of it", async () => {
  const bot = testCommunity();
  for (const name of "template questions edit delete undo".split(" "))
    expect((await bot.run(`weekly ${name}`)).text, name).toContain("Only moderators");
  for (const name of "take look unguess cancel retype edit edited delete undo undo-page own own-page own-export".split(
    " ",
  ))
    expect((await bot.act({ command: "weekly", name, args: ["1"] })).text, name).toContain("Only moderators");
});

describeWithRustc("with rustc", () => {
  const MDBOOK = `[[questions]]
type = "MultipleChoice"
prompt.prompt = "What does an elided output borrow from in a method?"
prompt.distractors = ["The first argument", "Nothing"]
answer.answer = "\`self\`"

[[questions]]
type = "Tracing"
prompt.program = "fn main() { let s = String::new(); drop(s); drop(s); }"
answer.doesCompile = true
answer.stdout = ""

[[questions]]
type = "ShortAnswer"
prompt.prompt = "Name it"
answer.answer = "x"

[[questions]]
type = "Tracing"
prompt.program = "fn main() { let s = String::new(); drop(s); drop(s); }"
id = "moved"
answer.doesCompile = false
`;

  test("an mdbook-quiz file names what it cannot take, and adds nothing twice, however it is saved", async () => {
    const bot = moderated();
    const preview = await bot.send(Buffer.from(MDBOOK), { topic: "moves" }, "quiz.toml");
    expect(preview.text).toMatch(
      /2 new.*2 refused[^]*Line 7: .*says that its code compiles, but rustc rejects.*\nLine 13: Question 3 is a ShortAnswer/,
    );
    await bot.take(preview);
    expect(bot.own().map(({ topic }) => topic)).toEqual(["moves", "moves"]);
    expect((await bot.send(Buffer.from(`\ufeff${MDBOOK.replaceAll("\n", "\r\n")}`, "utf16le"))).text).toContain(
      "0 new, 0 to update, 2 there already",
    );
    expect((await bot.send(Buffer.from("[[questions]]\nid = “x”"))).text).toMatch(
      /Line 2: This is not TOML.*curly quotes/,
    );
  });

  test("a preview gives the verdict on each program, and refuses an answer that contradicts it", async () => {
    const wrong = ["Does this compile?", "let s = String::new();\ndrop(s);\ndrop(s);", "Yes", "No"];
    expect((await moderated().send(csv([...SAMPLE, wrong]))).text).toMatch(
      /Row 7 has the right answer `Yes`.*rustc rejects it on line 3 \(E0382\)[^]*Row 2, new.*rustc accepts it\. Your answer: 'a\nRow 3, new.*E0106/,
    );
  });

  test.each(["xlsx", "csv"])(
    "the %s template imports, and an export with an exercise comes back unchanged, also elsewhere",
    async (format) => {
      const [here, there] = [moderated(), moderated()];
      expect((await here.bring((await here.weekly("template", { format })).file.content)).text).toContain(
        "3 questions added",
      );
      const exercise = bankFiles()
        .flatMap((path) => readFileSync(path, "utf8").split(/^(?=\[\[questions\]\])/m))
        .find((toml) => toml.includes("refused_callers"));
      await here.bring(Buffer.from(exercise.replace(/^id = ".*"/m, 'id = "mine"')));
      const { content } = (await here.weekly("questions", { export: format })).file;
      expect((await here.send(content)).text).toContain("0 new, 0 to update, 4 there already, 0 refused");
      await there.bring(content);
      const unordered = (question) => ({
        ...question,
        choices: question.choices.toSorted(),
        answer: 0,
        answers: question.answers?.length,
      });
      expect(there.own().map(unordered)).toEqual(here.own().map(unordered));
    },
  );

  describe("the form", () => {
    const FIELDS = {
      prompt: "True or false: this compiles",
      code: "fn f(a: &str, b: &str) -> &str { a }",
      right: "True",
      wrong: "False",
      explanation: "My reasons.",
    };
    const submit = async (bot, fields) =>
      bot.act((await bot.weekly("add", { topic: "elision" })).form.action, MODERATOR, { ...FIELDS, ...fields });

    test("refuses an answer that rustc contradicts, and gives back what was typed", async () => {
      const bot = moderated();
      const refused = await submit(bot);
      expect(refused.text).toMatch(/Not added.*rustc rejects it[^]*My reasons/);
      const { form } = await bot.press(refused, "Edit");
      expect(form.fields.map(({ value }) => value)).toEqual(Object.values(FIELDS));
      const preview = await bot.act(form.action, MODERATOR, { ...FIELDS, right: "False", wrong: "True" });
      expect([preview.text, bot.own()]).toEqual([
        expect.stringMatching(/under `elision`[^]*rustc rejects it on line 1/),
        [],
      ]);
      expect((await bot.press(preview, "Add")).text).toContain("Added as `own-");
      expect(bot.own()).toMatchObject([{ compiles: false, topic: "elision" }]);
    });

    test.each([
      ["bare statements", { code: "let n = 1;\nlet r = &n;" }, /Add this[^]*rustc accepts it[^]*body of a function/],
      [
        "a fence, curly quotes and no import",
        { code: "```rust\nfn f<’a>(m: &’a HashMap<u8, u8>) {}\n```" },
        /Add this[^]*rustc accepts it[^]*fn f<'a>/,
      ],
      [
        "an answer that states no verdict",
        { prompt: "How many inputs?", right: "Two" },
        /Add this[^]*rustc rejects it/,
      ],
      [
        "a missing import that is the point",
        { code: "fn f(m: HashMap<u8, u8>) {}", right: "False", wrong: "True", explanation: "No import." },
        /Add this[^]*rustc rejects it/,
      ],
      ["the wrong error code", { prompt: "Which error?", right: "E0597" }, /Not added.*E0106/],
      ["code that is left out", { code: "let n = lookup(&table);\nshow(n);" }, /Add this[^]*rustc cannot tell/],
    ])("reads %s", async (_, fields, reply) => expect((await submit(moderated(), fields)).text).toMatch(reply));
  });
});
