// Who may moderate a workspace, as far as Slack knows.
import type { webApi } from "@slack/bolt";
import type { Request } from "../../../commands/command.js";
import { Unanswered } from "../errors.js";
import { failureOf } from "./refusals.js";
import type { Workspace } from "./workspaces.js";

type User = NonNullable<webApi.UsersInfoResponse["user"]>;
type Groups = NonNullable<webApi.UsergroupsListResponse["usergroups"]>;

/** Slack allows about 20 listings a minute. An event ends this sooner, when a group changes. */
const GROUPS_LAST_MS = 60_000;
const listings = new WeakMap<Workspace, { groups: Promise<Groups | undefined>; until: number }>();

/** A refusal grants nothing. Silence is no refusal: an admin should be told to try again, not that they are none. */
function nothingIfRefused(error: unknown): undefined {
  const { problem, lasting } = failureOf(error);
  if (lasting) return undefined;
  throw new Unanswered(`${problem}, so your rights could not be checked. Try again in a moment.`);
}

export function forgetGroups(workspace: Workspace): void {
  listings.delete(workspace);
}

function groupsOf(workspace: Workspace): Promise<Groups | undefined> {
  const known = listings.get(workspace);
  if (known && known.until > Date.now()) return known.groups;
  const groups = workspace.client.usergroups
    .list({ include_users: true })
    .then(({ usergroups }) => usergroups, nothingIfRefused);
  listings.set(workspace, { groups, until: Date.now() + GROUPS_LAST_MS });
  groups.catch(() => forgetGroups(workspace));
  return groups;
}

/** In a shared channel, `is_admin` may be about another workspace. */
function isAdminOf({ team, organisation }: Workspace, user: User): boolean {
  const inGrid =
    organisation && user.enterprise_user?.enterprise_id === organisation ? user.enterprise_user : undefined;
  if (inGrid?.is_admin || inGrid?.is_owner) return true;
  const belongs = (user.team_id ?? team) === team || inGrid?.teams?.includes(team) === true;
  return belongs && (user.is_admin === true || user.is_owner === true);
}

export async function standingOf(workspace: Workspace, id: string, among: string[]): ReturnType<Request["standing"]> {
  const user = await workspace.client.users.info({ user: id }).then(({ user }) => user, nothingIfRefused);
  const admin = user !== undefined && isAdminOf(workspace, user);
  const groups = admin || among.length === 0 ? [] : ((await groupsOf(workspace)) ?? []);
  return {
    admin,
    roles: groups.filter(({ users }) => users?.includes(id)).map((group) => group.id!),
    ...(user?.tz && { timeZone: user.tz }),
  };
}
