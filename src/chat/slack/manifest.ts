import type { Router } from "../router.js";

export const INSTALL_PATH = "/slack/install";
export const REDIRECT_PATH = "/slack/oauth_redirect";
const SHORTCUT_ID = "explain_lifetimes";
const EVENTS = ["app_uninstalled", "tokens_revoked", "subteam_members_changed", "subteam_updated"];

export const SCOPES = [
  "commands",
  "chat:write",
  "files:write",
  "files:read",
  "users:read",
  "usergroups:read",
  "im:write",
  "channels:read",
  "groups:read",
];

/** With a `url`, for HTTP mode; without, for Socket Mode. With `oauthUrl`, the host's address, any workspace can install it. */
export function slackManifest(router: Router, url?: string, oauthUrl?: string): object {
  const slashCommands = router.commands.map(({ name, slackName = name, description, options, subcommands }) => ({
    command: router.commandName(slackName),
    description,
    usage_hint: subcommands
      ? subcommands
          .slice(0, 4)
          .map((each) => each.name)
          .join(" | ")
      : (options ?? [])
          .filter(({ type }) => type !== "file")
          .map((option) => `[${option.name}]`)
          .slice(0, 2)
          .join(" "),
    // Escaping turns #channel into an id, which moderators' commands need and code must be spared.
    should_escape: subcommands !== undefined,
    ...(url && { url }),
  }));
  const shortcuts = router.commands.flatMap(({ messageAction }) =>
    messageAction
      ? [
          {
            type: "message",
            name: messageAction.label,
            callback_id: SHORTCUT_ID,
            description: "Explain the Rust code in this message",
          },
        ]
      : [],
  );
  return {
    display_information: { name: "Outlives", description: "Teaches Rust lifetimes on your own code" },
    features: {
      // Reminders and files arrive in this tab.
      app_home: { messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: "Outlives" },
      slash_commands: slashCommands,
      shortcuts,
    },
    oauth_config: {
      scopes: { bot: SCOPES },
      ...(oauthUrl && { redirect_urls: [new URL(REDIRECT_PATH, oauthUrl).href] }),
    },
    settings: {
      interactivity: { is_enabled: true, ...(url && { request_url: url }) },
      event_subscriptions: { bot_events: EVENTS, ...(url && { request_url: url }) },
      socket_mode_enabled: !url,
      ...(oauthUrl && { org_deploy_enabled: true }),
    },
  };
}
