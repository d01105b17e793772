// Writes test/store/fixtures/format-N.db for this release's format. Run it when a migration is added; never rewrite an old one.
import { packagePath } from "../src/package-path.js";
import { closeRound, feedSomePractice, openRound } from "../src/quiz/weekly/rounds.js";
import { FORMAT_VERSION, openDatabase } from "../src/store/database.js";
import { notePresence } from "../src/store/retention.js";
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
