// What members found wrong with a question. A member has one report on each question: a later one replaces it.
import type { Database } from "./database.js";
import { saveVersion } from "./question-versions.js";

export const MAX_REASON_CHARACTERS = 1000;

export interface Report {
  questionId: string;
  /** The question as the member saw it, as JSON. */
  question: string;
  member: string;
  reason: string;
  reportedAt: number;
}

export function saveReport(database: Database, community: string, report: Report): void {
  database.transaction(() => {
    const version = saveVersion(database, community, report.question);
    // More reports on a question that moderators have had word of are not news.
    database
      .prepare(
        `INSERT OR REPLACE INTO question_reports (community, question_id, member, version, reason, reported_at, announced)
         VALUES (@community, @questionId, @member, @version, @reason, @reportedAt, EXISTS (
           SELECT 1 FROM question_reports WHERE community = @community AND question_id = @questionId AND announced))`,
      )
      .run({ ...report, community, version });
  })();
}

/** The newest first. */
export function listReports(database: Database, community: string): Report[] {
  return database
    .prepare<[string], Report>(
      `SELECT question_id AS questionId, question, member, reason, reported_at AS reportedAt
       FROM question_reports JOIN question_versions ON question_versions.id = version
       WHERE question_reports.community = ? ORDER BY reported_at DESC`,
    )
    .all(community);
}

/** Returns how many reports there were. */
export function dismissReports(database: Database, community: string, questionId: string): number {
  return database
    .prepare("DELETE FROM question_reports WHERE community = ? AND question_id = ?")
    .run(community, questionId).changes;
}
