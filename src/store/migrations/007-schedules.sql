-- Several days a week, threads, the daily puzzle's post, and word of reports. Times are milliseconds since the epoch.

ALTER TABLE weekly_schedules ADD COLUMN other_weekdays TEXT NOT NULL DEFAULT '[]'; -- a JSON list, beside `weekday`
ALTER TABLE weekly_schedules ADD COLUMN discussion INTEGER NOT NULL DEFAULT 1; -- whether results open a thread

ALTER TABLE weekly_rounds ADD COLUMN forum_post TEXT; -- the thread that its opening made, where its results go too

ALTER TABLE weekly_posts ADD COLUMN no_discussion TEXT; -- why no thread could be opened on it

-- What a moderator typed, while a button is to settle what they meant.
CREATE TABLE unsettled_schedules (
  community TEXT NOT NULL,
  member TEXT NOT NULL,
  token TEXT NOT NULL, -- in the buttons, so that those of an earlier question do nothing
  request TEXT NOT NULL, -- JSON
  PRIMARY KEY (community, member)
) STRICT;

CREATE TABLE puzzle_schedules (
  community TEXT PRIMARY KEY,
  channel TEXT NOT NULL,
  minute_of_day INTEGER NOT NULL,
  time_zone TEXT NOT NULL,
  next_run_at INTEGER, -- null while off
  last_day INTEGER, -- of the last puzzle posted, in UTC days since the epoch; written before the post is sent
  attempts INTEGER NOT NULL, -- those that have failed in a row
  problem TEXT -- why the bot turned it off
) STRICT;

CREATE INDEX puzzle_schedules_by_next_run ON puzzle_schedules (next_run_at);

ALTER TABLE question_reports ADD COLUMN announced INTEGER NOT NULL DEFAULT 0; -- whether moderators have had word of it

CREATE INDEX question_reports_unannounced ON question_reports (community) WHERE NOT announced;

-- Where word of reports goes. With no row, it goes by direct message.
CREATE TABLE report_alerts (
  community TEXT PRIMARY KEY,
  channel TEXT, -- null for direct messages
  is_off INTEGER NOT NULL DEFAULT 0,
  quiet_until INTEGER NOT NULL DEFAULT 0
) STRICT;
