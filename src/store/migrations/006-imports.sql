-- A community's own questions: where they came from, what is waiting to be confirmed, and what can be undone.

CREATE TABLE question_sources (
  community TEXT NOT NULL,
  id TEXT NOT NULL,
  file TEXT, -- the name of the file that last brought it
  exercise TEXT, -- JSON: an exercise's keys as they were written
  PRIMARY KEY (community, id),
  FOREIGN KEY (community, id) REFERENCES community_questions ON DELETE CASCADE
) STRICT;

-- A file or a form that a moderator has been shown and has yet to take. Its buttons carry only `id`.
CREATE TABLE question_previews (
  id TEXT PRIMARY KEY,
  community TEXT NOT NULL,
  member TEXT NOT NULL,
  preview TEXT NOT NULL, -- JSON
  created_at INTEGER NOT NULL
) STRICT;

CREATE INDEX question_previews_by_member ON question_previews (community, member);

-- It names no member: a change stays undoable when the moderator who made it erases their data.
CREATE TABLE question_changes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  community TEXT NOT NULL,
  title TEXT NOT NULL,
  edits TEXT NOT NULL, -- a JSON list: each question before and after
  made_at INTEGER NOT NULL
) STRICT;

CREATE INDEX question_changes_by_community ON question_changes (community);
