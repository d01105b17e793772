-- Sittings, placement, hints, the daily puzzle and reminders.

ALTER TABLE practice_asks ADD COLUMN hints INTEGER NOT NULL DEFAULT 0; -- how many have been shown

-- A member's latest run of questions.
CREATE TABLE sittings (
  community TEXT NOT NULL,
  member TEXT NOT NULL,
  kind TEXT NOT NULL, -- 'practice' or 'placement'
  results TEXT NOT NULL, -- a JSON list, in the order answered
  touched_at INTEGER NOT NULL,
  PRIMARY KEY (community, member)
) STRICT, WITHOUT ROWID;

-- Topics whose basics a member showed in placement that they know.
CREATE TABLE skipped_topics (
  community TEXT NOT NULL,
  member TEXT NOT NULL,
  topic TEXT NOT NULL,
  PRIMARY KEY (community, member, topic)
) STRICT, WITHOUT ROWID;

-- Topics that have opened with their lesson.
CREATE TABLE opened_topics (
  community TEXT NOT NULL,
  member TEXT NOT NULL,
  topic TEXT NOT NULL,
  PRIMARY KEY (community, member, topic)
) STRICT, WITHOUT ROWID;

INSERT INTO opened_topics SELECT DISTINCT community, member, topic FROM practice_answers;

-- Kept so that an upgrade in the middle of a day cannot change its puzzle. `day` counts from the epoch, in UTC.
CREATE TABLE daily_puzzles (
  day INTEGER PRIMARY KEY,
  questions TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE daily_asks (
  community TEXT NOT NULL,
  member TEXT NOT NULL,
  day INTEGER NOT NULL,
  position INTEGER NOT NULL,
  ask TEXT NOT NULL, -- the key of its answer in practice_answers
  PRIMARY KEY (community, member, day, position)
) STRICT, WITHOUT ROWID;

-- Only members who asked for reminders have a row.
CREATE TABLE reminders (
  community TEXT NOT NULL,
  member TEXT NOT NULL,
  channel TEXT NOT NULL, -- where they asked
  command TEXT NOT NULL, -- /quiz, as it is typed there
  look_at INTEGER NOT NULL, -- when to see next whether one is due
  told_at INTEGER,
  unanswered INTEGER NOT NULL, -- how many were sent since their last answer
  PRIMARY KEY (community, member)
) STRICT, WITHOUT ROWID;

CREATE INDEX reminders_by_time ON reminders (look_at);
