// Writes test/store/fixtures/format-N.db for this release's format. Run it when a migration is added; never rewrite an old one.
import { packagePath } from "../src/package-path.js";
import { loadBank } from "../src/quiz/bank/index.js";
import { puzzleOf } from "../src/quiz/practice/daily.js";
import { dayOf } from "../src/quiz/practice/days.js";
import { closeRound, feedSomePractice, openRound } from "../src/quiz/weekly/rounds.js";
import { openAsk } from "../src/store/asks.js";
import { saveOwnQuestion, saveQuestionSource } from "../src/store/community-questions.js";
import { saveDailyAsk } from "../src/store/daily.js";
import { FORMAT_VERSION, openDatabase } from "../src/store/database.js";
import { savePuzzleSchedule } from "../src/store/puzzle-schedules.js";
import { saveVersion } from "../src/store/question-versions.js";
import { saveReminder } from "../src/store/reminders.js";
import { saveAlerts } from "../src/store/report-alerts.js";
import { notePresence } from "../src/store/retention.js";
import { markOpened, saveSitting, saveSkippedTopics } from "../src/store/sittings.js";
import { saveOrganisation } from "../src/store/slack-installations.js";
import { saveReplyPart } from "../src/store/slack-reply-parts.js";
import { saveSnippet } from "../src/store/snippets.js";
import { insertAnswer } from "../src/store/weekly-rounds.js";
import { saveSchedule } from "../src/store/weekly-schedules.js";
import { savePlayer } from "../src/store/weekly-standings.js";

const format = Number(process.argv[2] ?? FORMAT_VERSION);
// The queries are written for this release's tables, so the rows are made there and then copied.
const database = openDatabase(":memory:");
const member = { community: "terminal:test", id: "1", name: "Zoë" };
const { community } = member;
const now = Date.UTC(2027, 0, 1);

saveSnippet(database, member, "fn first(text: &str) -> &str { text }", "2021", now);
if (format === 2)
  database
    .prepare("INSERT INTO practice_answers VALUES (?, '1', 'key', 'elision-one', NULL, 'elision', 0, 1, ?)")
    .run(community, now);
if (format >= 3) {
  saveSchedule(database, {
    community,
    channel: "quiz",
    weekdays: format >= 7 ? [2, 5] : [5],
    minuteOfDay: 1080,
    timeZone: "Europe/Berlin",
    lengthMinutes: 4320,
    questionCount: 3,
    topics: [],
    level: null,
    notifyRole: null,
    discussion: true,
    nextRunAt: now,
    problem: null,
  });
  const round = openRound(database, { community, channel: "quiz", notifyRole: null, closesAt: now }, now)!;
  savePlayer(database, member);
  insertAnswer(database, round, { member: member.id, position: 1, choice: 0, at: now });
  closeRound(database, community, now);
  feedSomePractice(database, 1);
}
if (format >= 4) notePresence(database, "discord:2", false, now);
if (format >= 5) {
  const [day, question] = [dayOf(now), puzzleOf(database, dayOf(now))[0]!];
  const ask = openAsk(
    database,
    member,
    saveVersion(database, community, JSON.stringify(question)),
    [...question.choices.keys()],
    now,
  );
  saveDailyAsk(database, member, { day, position: 1, ask: ask.id });
  saveSitting(database, member, {
    kind: "practice",
    results: [{ questionId: question.id, topic: question.topic, correct: true }],
    touchedAt: now,
  });
  saveSkippedTopics(database, member, ["moves", "borrows"]);
  markOpened(database, member, "elision");
  saveReminder(database, { ...member, channel: "quiz", command: "/quiz", lookAt: now, toldAt: null, unanswered: 0 });
}
if (format >= 6) {
  const own = { ...loadBank()[0]!, id: "own-first", topic: "house-style" };
  saveOwnQuestion(database, community, own.id, JSON.stringify(own));
  saveQuestionSource(database, community, own.id, "ours.csv", null);
}
if (format >= 7) {
  const when = { minuteOfDay: 540, timeZone: "Europe/Berlin", nextRunAt: now, lastDay: null };
  savePuzzleSchedule(database, { community, channel: "quiz", ...when, attempts: 0, problem: null });
  saveAlerts(database, community, { channel: "moderators", isOff: 0 });
}
if (format >= 8) {
  saveOrganisation(database, "slack:T1", "slack:E1");
  saveReplyPart(
    database,
    { community: "slack:T1", button: "lifetime|delete|1", kind: "file", channel: "C1", id: "F1" },
    "U1",
    now,
  );
}

const fixture = openDatabase(":memory:", format);
fixture.pragma("foreign_keys = OFF");
// Triggers fill in the score counts.
const tables = fixture
  .prepare<[], string>(
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name <> 'weekly_score_counts'",
  )
  .pluck()
  .all();
for (const table of tables) {
  const columns = (fixture.pragma(`table_info(${table})`) as { name: string }[]).map(({ name }) => name);
  const insert = fixture.prepare(`INSERT INTO ${table} VALUES (${columns.map((name) => `@${name}`).join(", ")})`);
  for (const row of database.prepare(`SELECT * FROM ${table}`).all()) insert.run(row);
}
fixture.prepare("VACUUM INTO ?").run(packagePath("test", "store", "fixtures", `format-${format}.db`));
