-- What Slack granted through OAuth, encrypted. `community` names a workspace, or a whole Enterprise Grid organisation.
-- It has no `member` column, so that no member's export holds it.
CREATE TABLE slack_installations (
  community TEXT PRIMARY KEY,
  sealed BLOB NOT NULL,
  granted_at INTEGER NOT NULL
) STRICT;

-- The organisation of each workspace on Enterprise Grid. An unprompted post finds the organisation's token through it.
CREATE TABLE slack_grid_workspaces (
  community TEXT PRIMARY KEY,
  organisation TEXT NOT NULL
) STRICT;

-- On Slack a reply's picture, or the text in its place, is a post of its own, which the reply's Delete has to find.
CREATE TABLE slack_reply_parts (
  community TEXT NOT NULL,
  -- The id of the reply's Delete button.
  button TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('file', 'message')),
  channel TEXT NOT NULL,
  id TEXT NOT NULL,
  -- Delete was pressed, and Slack has yet to remove it.
  unwanted INTEGER NOT NULL DEFAULT 0,
  member TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  PRIMARY KEY (community, button)
) STRICT;
