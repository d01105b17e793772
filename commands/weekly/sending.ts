// What everything that the bot sends unprompted has in common.
import { say } from "../../src/reply/reply.js";
import type { PlatformName } from "../../src/store/member.js";
import { findContact } from "../../src/store/weekly-schedules.js";
import type { Outbox } from "../command.js";
import type { Services } from "../services.js";

export const RETRY_DELAYS_MS = [4000, 15_000, 60_000, 300_000, 1_800_000];

/** Undefined until the community's platform has connected. */
export function outboxOf({ outboxes }: Services, community: string): Outbox | undefined {
  return outboxes.get(community.split(":")[0] as PlatformName);
}

/** Tells whoever set the schedule that a post needs them. */
export async function tellContact(services: Services, community: string, text: string): Promise<void> {
  const contact = findContact(services.database, community);
  const told = contact !== undefined && (await outboxOf(services, community)!.tell(community, contact, say(text)));
  services.log.warn({ community, told }, "a scheduled post needs a moderator");
}
