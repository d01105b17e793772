// Turns Slack's events into requests.
import type { App, BlockButtonAction, Context, MessageShortcut } from "@slack/bolt";
import { privately, type Outcome, type Request } from "../../../commands/command.js";
import { say } from "../../reply/reply.js";
import { unlink } from "../../snippet/links.js";
import { capitalise } from "../../syntax/wording.js";
import { decodeAction, type Router } from "../router.js";
import { readTyped } from "../typed-options.js";
import { uploadOf, type SlackFile } from "./attachments.js";
import { deliver, type FormMemory } from "./delivery.js";
import type { Presence } from "./presence.js";
import { teamOfButtons } from "./render.js";
import type { ReplyParts } from "./reply-parts.js";
import { whisper, type Origin } from "./responses.js";
import { forgetGroups, standingOf } from "./standing.js";
import type { Workspace, Workspaces } from "./workspaces.js";

interface Wiring {
  router: Router;
  workspaces: Workspaces;
  presence: Presence;
  parts: ReplyParts;
}

interface Arrival {
  ack(): Promise<void>;
  /** Bolt has found the workspace in whichever field this kind of event and installation puts it. */
  context: Context;
  origin: Origin;
  /** The workspace that the button or form was made for. */
  madeFor?: string | undefined;
}

function decodeMessage(text: string): string {
  return unlink(text).replace(
    /&(amp|lt|gt);/g,
    (_, name: "amp" | "lt" | "gt") => ({ amp: "&", lt: "<", gt: ">" })[name],
  );
}

/** A message with replies names itself as its thread, but whoever acts on it is reading the channel. */
function threadAround(ts: string | undefined, threadTs: unknown): string | undefined {
  return threadTs === ts ? undefined : (threadTs as string | undefined);
}

function personOf(user: { id: string; name?: string; username?: string }): Pick<Origin, "user" | "userName"> {
  return { user: user.id, userName: user.name ?? user.username ?? user.id };
}

export function listen(app: App, { router, workspaces, presence, parts }: Wiring): void {
  const answer = (
    { ack, context, origin, madeFor }: Arrival,
    run: (request: Request, workspace: Workspace) => Outcome | Promise<Outcome>,
  ): Promise<void> =>
    router.track(async () => {
      await ack();
      const workspace = await workspaces.ofEvent(context.teamId ?? "", context.enterpriseId || undefined, madeFor);
      if ("problem" in workspace) return void (await whisper(origin, `${capitalise(workspace.problem)}.`));
      presence.heard(workspace);
      const request: Request = {
        platform: "slack",
        eventId: origin.triggerId ?? "",
        member: { community: workspace.community, id: origin.user, name: origin.userName },
        channel: origin.channel,
        inCommunity: true,
        standing: (among = []) => standingOf(workspace, origin.user, among),
        commandName: router.commandName,
      };
      await deliver(workspace, origin, await run(request, workspace), parts);
    });

  app.command(/.*/, ({ ack, context, command: typed }) => {
    const origin = {
      ...personOf({ id: typed.user_id, name: typed.user_name }),
      channel: typed.channel_id,
      responseUrl: typed.response_url,
      triggerId: typed.trigger_id,
    };
    return answer({ ack, context, origin }, (request) => {
      const command = router.find(typed.command.slice(1));
      const read = command
        ? readTyped(command, typed.text ?? "")
        : { mistake: "The bot has no such command. Its name in the app's manifest has to match the host's prefix." };
      return "mistake" in read ? privately(say(read.mistake)) : router.runCommand(command!, { ...request, ...read });
    });
  });

  app.action<BlockButtonAction>(/.*/, ({ ack, context, body, action: button }) => {
    const origin = {
      ...personOf(body.user),
      channel: body.channel?.id ?? "",
      responseUrl: body.response_url,
      triggerId: body.trigger_id,
      threadTs: threadAround(body.message?.ts, body.message?.thread_ts ?? body.container?.thread_ts),
      clicked: { ts: body.message?.ts, button: button.action_id },
    };
    return answer({ ack, context, origin, madeFor: teamOfButtons(button.block_id) }, (request) => {
      const action = decodeAction(button.action_id);
      return router.runAction(action, { ...request, args: action.args, fields: {} });
    });
  });

  app.view(/.*/, ({ ack, context, body, view }) => {
    const { team, channel, responseUrl, threadTs, aboutTs } = JSON.parse(view.private_metadata || "{}") as FormMemory;
    const origin = { ...personOf(body.user), channel: channel ?? body.user.id, responseUrl, threadTs, aboutTs };
    return answer({ ack, context, origin, madeFor: team }, (request, { client }) => {
      const inputs = Object.values(view.state.values).flatMap((block) => Object.entries(block));
      const fields = Object.fromEntries(
        inputs.filter(([, { type }]) => type !== "file_input").map(([name, { value }]) => [name, value ?? ""]),
      );
      const files = inputs.flatMap(([, input]) => input.files ?? []);
      const action = decodeAction(view.callback_id);
      return router.runAction(action, { ...request, args: action.args, fields, ...uploadOf(files, client) });
    });
  });

  app.shortcut<MessageShortcut>({ type: "message_action" }, ({ ack, context, shortcut }) => {
    const { message } = shortcut;
    const origin = {
      ...personOf(shortcut.user),
      channel: shortcut.channel.id,
      responseUrl: shortcut.response_url,
      triggerId: shortcut.trigger_id,
      threadTs: threadAround(message.ts, message.thread_ts),
      aboutTs: message.ts,
    };
    return answer({ ack, context, origin }, (request, { client }) =>
      router.runMessageAction({
        ...request,
        text: decodeMessage(message.text ?? ""),
        ...uploadOf(message.files as SlackFile[] | undefined, client),
      }),
    );
  });

  app.event(/^subteam_/, async ({ context, body }) => {
    const workspace = await workspaces.find(context.teamId ?? body.team_id);
    if ("client" in workspace) forgetGroups(workspace);
  });
}
