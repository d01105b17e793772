import type { Database } from "./database.js";

export interface SealedInstallation {
  community: string;
  sealed: Buffer;
  grantedAt: number;
}

const SELECT = "SELECT community, sealed, granted_at AS grantedAt FROM slack_installations";

export function saveInstallation(database: Database, installation: SealedInstallation): void {
  database
    .prepare("INSERT OR REPLACE INTO slack_installations VALUES (@community, @sealed, @grantedAt)")
    .run(installation);
}

export function findInstallation(database: Database, community: string): SealedInstallation | undefined {
  return database.prepare<[string], SealedInstallation>(`${SELECT} WHERE community = ?`).get(community);
}

export function allInstallations(database: Database): SealedInstallation[] {
  return database.prepare<[], SealedInstallation>(SELECT).all();
}

export function deleteInstallation(database: Database, community: string): void {
  database.prepare("DELETE FROM slack_installations WHERE community = ?").run(community);
}

export function saveOrganisation(database: Database, community: string, organisation: string): void {
  if (organisationOf(database, community) === organisation) return;
  database.prepare("INSERT OR REPLACE INTO slack_grid_workspaces VALUES (?, ?)").run(community, organisation);
}

export function organisationOf(database: Database, community: string): string | undefined {
  return database
    .prepare<[string], string>("SELECT organisation FROM slack_grid_workspaces WHERE community = ?")
    .pluck()
    .get(community);
}

export function communitiesIn(database: Database, organisation: string): string[] {
  return database
    .prepare<[string], string>("SELECT community FROM slack_grid_workspaces WHERE organisation = ?")
    .pluck()
    .all(organisation);
}
