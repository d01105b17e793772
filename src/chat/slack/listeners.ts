import type { App, BlockButtonAction, MessageShortcut, webApi } from "@slack/bolt";
import { privately, type Request, type Upload } from "../../../commands/command.js";
import { say } from "../../reply/reply.js";
import { unlink } from "../../snippet/links.js";
import { download } from "../download.js";
import type { Host } from "../front-end.js";
import { decodeAction } from "../router.js";
import { readTyped } from "../typed-options.js";
import { deliver, type Origin } from "./delivery.js";

export const SHORTCUT_ID = "explain_lifetimes";

interface SlackFile {
  name?: string;
  size?: number;
  mimetype?: string;
  url_private_download?: string;
}

async function standingOf(client: webApi.WebClient, id: string): ReturnType<Request["standing"]> {
  const user = await client.users.info({ user: id }).then(
    ({ user }) => user,
    () => undefined,
  );
  const admin = user?.is_admin === true || user?.is_owner === true;
  const groups = admin
    ? []
    : await client.usergroups.list({ include_users: true }).then(
        ({ usergroups }) => usergroups ?? [],
        () => [],
      );
  return {
    admin,
    roles: groups.filter(({ users }) => users?.includes(id)).map((group) => group.id!),
    ...(user?.tz && { timeZone: user.tz }),
  };
}

/** The token is sent with the download, so only to Slack itself. */
function uploadOf(files: SlackFile[] | undefined, client: webApi.WebClient, token: string): { upload?: Upload } {
  const file = files?.find(({ mimetype }) => !/^(image|video|audio)\//.test(mimetype ?? ""));
  const url = file?.url_private_download;
  if (!file || !url || !URL.canParse(url)) return {};
  const { hostname, origin, protocol } = new URL(url);
  if (
    !(protocol === "https:" && /\.slack(-gov)?\.com$/.test(hostname)) &&
    origin !== new URL(client.slackApiUrl).origin
  )
    return {};
  return {
    upload: {
      name: file.name ?? "file",
      size: file.size ?? 0,
      read: (maxBytes) => download(url, maxBytes, { authorization: `Bearer ${token}` }),
    },
  };
}

function decodeMessage(text: string): string {
  return unlink(text).replace(
    /&(amp|lt|gt);/g,
    (_, name: "amp" | "lt" | "gt") => ({ amp: "&", lt: "<", gt: ">" })[name],
  );
}

export function listen(app: App, token: string, { router, onPresence }: Host): void {
  const { client } = app;
  const requestOf = (team: string | undefined, name: string | undefined, origin: Origin): Request => ({
    platform: "slack",
    eventId: origin.triggerId ?? "",
    member: { community: `slack:${team}`, id: origin.user, name: name ?? origin.user },
    channel: origin.channel,
    inCommunity: true,
    standing: () => standingOf(client, origin.user),
    commandName: router.commandName,
  });

  app.command(/.*/, ({ ack, command: typed }) =>
    router.track(async () => {
      await ack();
      const origin = {
        channel: typed.channel_id,
        user: typed.user_id,
        responseUrl: typed.response_url,
        triggerId: typed.trigger_id,
      };
      const command = router.find(typed.command.slice(1));
      const read = command
        ? readTyped(command, typed.text ?? "")
        : { mistake: "The bot has no such command. Its name in the app's manifest has to match the host's prefix." };
      const outcome =
        "mistake" in read
          ? privately(say(read.mistake))
          : await router.runCommand(command!, { ...requestOf(typed.team_id, typed.user_name, origin), ...read });
      await deliver(client, origin, outcome);
    }),
  );

  app.action<BlockButtonAction>(/.*/, ({ ack, body, action: button }) =>
    router.track(async () => {
      await ack();
      const parentTs = (body.message?.thread_ts ?? body.container?.thread_ts) as string | undefined;
      // A message with replies names itself as its thread, but whoever clicks it is reading the channel.
      const threadTs = parentTs === body.message?.ts ? undefined : parentTs;
      const origin = {
        channel: body.channel?.id ?? "",
        user: body.user.id,
        responseUrl: body.response_url,
        triggerId: body.trigger_id,
        threadTs,
      };
      const action = decodeAction(button.action_id);
      await deliver(
        client,
        origin,
        await router.runAction(action, {
          ...requestOf(body.team?.id, body.user.name ?? body.user.username, origin),
          args: action.args,
          fields: {},
        }),
      );
    }),
  );

  app.view(/.*/, ({ ack, body, view }) =>
    router.track(async () => {
      await ack();
      const origin: Origin = {
        channel: body.user.id,
        ...(JSON.parse(view.private_metadata || "{}") as Pick<Origin, "responseUrl">),
        user: body.user.id,
      };
      const inputs = Object.values(view.state.values).flatMap((block) => Object.entries(block));
      const fields = Object.fromEntries(
        inputs.filter(([, { type }]) => type !== "file_input").map(([name, { value }]) => [name, value ?? ""]),
      );
      const files = inputs.flatMap(([, input]) => input.files ?? []);
      const action = decodeAction(view.callback_id);
      await deliver(
        client,
        origin,
        await router.runAction(action, {
          ...requestOf(body.team?.id, body.user.name, origin),
          args: action.args,
          fields,
          ...uploadOf(files, client, token),
        }),
      );
    }),
  );

  app.shortcut<MessageShortcut>({ type: "message_action" }, ({ ack, shortcut }) =>
    router.track(async () => {
      await ack();
      const { message, channel, user, team } = shortcut;
      const origin = {
        channel: channel.id,
        user: user.id,
        responseUrl: shortcut.response_url,
        triggerId: shortcut.trigger_id,
        threadTs: (message.thread_ts as string | undefined) ?? message.ts,
      };
      const request = {
        ...requestOf(team?.id, user.name, origin),
        text: decodeMessage(message.text ?? ""),
        ...uploadOf(message.files as SlackFile[] | undefined, client, token),
      };
      await deliver(client, origin, await router.runMessageAction(request));
    }),
  );

  app.event("app_uninstalled", ({ body }) => Promise.resolve(onPresence(`slack:${body.team_id}`, false)));
}
