// Tells a call that Slack refused from one that may work later.
import { webApi } from "@slack/bolt";
import type { PostFailure } from "../../../commands/command.js";

const RATE_LIMITED = ["ratelimited", "rate_limited"];
/** Slack has hundreds of codes, and these few are the ones that pass by themselves. */
const PASSING = [
  ...RATE_LIMITED,
  "internal_error",
  "fatal_error",
  "service_unavailable",
  "request_timeout",
  "org_login_required",
  "team_added_to_org",
  "token_expired",
];
const REMOVED = "the bot has been removed from the workspace: install it again";

export const REFUSALS = {
  channel_not_found: "the channel is gone, or is private and the bot is not in it: `/invite` it there",
  not_in_channel: "the bot is not in the channel: `/invite` it there",
  is_archived: "the channel is archived",
  restricted_action: "the workspace does not let the bot post in that channel",
  restricted_action_read_only_channel: "the channel is read-only",
  restricted_action_thread_only_channel: "the channel takes only replies in threads",
  restricted_action_non_threadable_channel: "the channel allows no threads",
  restricted_action_thread_locked: "the thread is locked",
  cannot_reply_to_message: "that message cannot have a thread",
  invalid_thread_ts: "the thread no longer exists",
  thread_not_found: "the thread no longer exists",
  ekm_access_denied: "the workspace's administrators have suspended posting there",
  team_access_not_granted: "the organisation has not added the bot to this workspace",
  missing_scope: "the app lacks a scope: install it again from its manifest",
  account_inactive: REMOVED,
  token_revoked: REMOVED,
};

/** Slack's word for why it turned a call down. Undefined if it gave none, as in an outage. */
export function codeOf(error: unknown): string | undefined {
  if (error instanceof webApi.WebAPIRateLimitedError) return "ratelimited";
  // The SDK reports a body that is not JSON, such as a proxy's error page, as if it were the code.
  return error instanceof webApi.WebAPIPlatformError ? /^[a-z0-9_]+$/.exec(error.data.error)?.[0] : undefined;
}

export function failureOf(error: unknown): PostFailure {
  const code = codeOf(error);
  if (code && RATE_LIMITED.includes(code)) return { problem: "Slack is limiting the bot's requests", lasting: false };
  if (!code || PASSING.includes(code)) return { problem: "Slack did not answer", lasting: false };
  const known = Object.hasOwn(REFUSALS, code) ? REFUSALS[code as keyof typeof REFUSALS] : undefined;
  const restricted = code.startsWith("restricted_action") ? REFUSALS.restricted_action : undefined;
  return { problem: known ?? restricted ?? `Slack refused with \`${code}\``, lasting: true };
}

/** Not `invalid_auth`: a mistyped token gets that too, and so does a call from an address that the app does not allow. */
export function isRevocation(error: unknown): boolean {
  return ["account_inactive", "token_revoked"].includes(codeOf(error) ?? "");
}
