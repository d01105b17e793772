// How a community has set up its weekly quiz, and who may change that.
import type { Database } from "./database.js";

export interface Schedule {
  community: string;
  channel: string;
  /** At least one. 0 is Sunday. */
  weekdays: number[];
  minuteOfDay: number;
  timeZone: string;
  lengthMinutes: number;
  questionCount: number;
  /** Empty for all. */
  topics: string[];
  level: string | null;
  notifyRole: string | null;
  /** Whether results open a thread. */
  discussion: boolean;
  /** Null while paused. */
  nextRunAt: number | null;
  /** Why the bot paused it. */
  problem: string | null;
}

type Row = Omit<Schedule, "weekdays" | "topics" | "discussion"> & {
  weekday: number;
  otherWeekdays: string;
  topics: string;
  discussion: number;
};

export function findSchedule(database: Database, community: string): Schedule | undefined {
  const row = database
    .prepare<[string], Row>(
      `SELECT community, channel, weekday, other_weekdays AS otherWeekdays, minute_of_day AS minuteOfDay,
         time_zone AS timeZone, length_minutes AS lengthMinutes, question_count AS questionCount, topics, level,
         notify_role AS notifyRole, discussion, next_run_at AS nextRunAt, problem
       FROM weekly_schedules WHERE community = ?`,
    )
    .get(community);
  if (!row) return undefined;
  const { weekday, otherWeekdays, topics, discussion, ...rest } = row;
  return {
    ...rest,
    weekdays: [weekday, ...(JSON.parse(otherWeekdays) as number[])],
    topics: JSON.parse(topics) as string[],
    discussion: discussion === 1,
  };
}

export function saveSchedule(database: Database, { weekdays, topics, discussion, ...rest }: Schedule): void {
  const row: Row = {
    ...rest,
    weekday: weekdays[0]!,
    otherWeekdays: JSON.stringify(weekdays.slice(1)),
    topics: JSON.stringify(topics),
    discussion: Number(discussion),
  };
  database
    .prepare(
      `REPLACE INTO weekly_schedules (community, channel, weekday, other_weekdays, minute_of_day, time_zone,
         length_minutes, question_count, topics, level, notify_role, discussion, next_run_at, problem)
       VALUES (@community, @channel, @weekday, @otherWeekdays, @minuteOfDay, @timeZone,
         @lengthMinutes, @questionCount, @topics, @level, @notifyRole, @discussion, @nextRunAt, @problem)`,
    )
    .run(row);
}

/** Those with a round to close or to open. */
export function communitiesDue(database: Database, now: number): string[] {
  return database
    .prepare<{ now: number }, string>(
      `SELECT community FROM weekly_schedules WHERE next_run_at <= @now
       UNION SELECT community FROM weekly_rounds WHERE season IS NULL AND closes_at <= @now`,
    )
    .pluck()
    .all({ now });
}

export function findContact(database: Database, community: string): string | undefined {
  return database
    .prepare<[string], string>("SELECT member FROM weekly_contacts WHERE community = ?")
    .pluck()
    .get(community);
}

export function saveContact(database: Database, community: string, member: string): void {
  database.prepare("REPLACE INTO weekly_contacts VALUES (?, ?)").run(community, member);
}

export type ModeratorKind = "role" | "member";

export function namedModerators(database: Database, community: string, kind: ModeratorKind): string[] {
  return database
    .prepare<[string], string>(`SELECT ${kind} FROM weekly_moderator_${kind}s WHERE community = ?`)
    .pluck()
    .all(community);
}

export function setModerator(
  database: Database,
  community: string,
  { kind, id }: { kind: ModeratorKind; id: string },
  named: boolean,
): void {
  database
    .prepare(
      named
        ? `INSERT OR IGNORE INTO weekly_moderator_${kind}s VALUES (?, ?)`
        : `DELETE FROM weekly_moderator_${kind}s WHERE community = ? AND ${kind} = ?`,
    )
    .run(community, id);
}

/** Each part is JSON. */
export interface StoredDraft {
  questions: string;
  passedOver: string;
}

export function findDraft(database: Database, community: string): StoredDraft | undefined {
  return database
    .prepare<[string], StoredDraft>(
      "SELECT questions, passed_over AS passedOver FROM weekly_drafts WHERE community = ?",
    )
    .get(community);
}

export function saveDraft(database: Database, community: string, draft: StoredDraft): void {
  database.prepare("REPLACE INTO weekly_drafts VALUES (?, ?, ?)").run(community, draft.questions, draft.passedOver);
}

export function deleteDraft(database: Database, community: string): void {
  database.prepare("DELETE FROM weekly_drafts WHERE community = ?").run(community);
}
