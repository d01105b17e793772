const PREFIX = "slack:";

/** `id` is a workspace's, or that of an Enterprise Grid organisation that installed the bot for all of its own. */
export function communityOf(id: string): string {
  return PREFIX + id;
}

export function idOf(community: string): string {
  return community.slice(PREFIX.length);
}
