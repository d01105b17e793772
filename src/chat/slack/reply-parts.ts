// Remembers what was posted beside a reply, and removes it when the reply is deleted.
import type { Reply } from "../../reply/reply.js";
import {
  forgetReplyPart,
  markUnwanted,
  saveReplyPart,
  unwantedParts,
  type ReplyPart,
} from "../../store/slack-reply-parts.js";
import type { Database } from "../../store/database.js";
import { encodeAction } from "../router.js";
import { idOf } from "./ids.js";
import { codeOf, failureOf } from "./refusals.js";
import type { Workspace, Workspaces } from "./workspaces.js";

export type PostedPart = Pick<ReplyPart, "kind" | "channel" | "id">;

const GONE = ["file_not_found", "file_deleted", "message_not_found"];

export class ReplyParts {
  /** By Delete button, which can be pressed while the picture is still on its way. */
  private readonly posting = new Map<string, Promise<unknown>>();

  constructor(private readonly database: Database) {}

  /** `post` sends the reply too, so that no click can come before it is known here. */
  async keep(
    { community }: Workspace,
    member: string,
    reply: Reply,
    post: () => Promise<PostedPart | undefined>,
  ): Promise<void> {
    const action = reply.buttons?.find(({ action }) => action.name === "delete")?.action;
    if (!action) return void (await post());
    const button = encodeAction(action);
    const saved = post().then(
      (part) => part && saveReplyPart(this.database, { ...part, community, button }, member, Date.now()),
    );
    this.posting.set(button, Promise.allSettled([saved]));
    await saved.finally(() => this.posting.delete(button));
  }

  /** Resolves to a sentence for the user if something is left. */
  async remove(workspace: Workspace, button: string): Promise<string | undefined> {
    await this.posting.get(button);
    const part = markUnwanted(this.database, workspace.community, button);
    return part && this.removePart(workspace, part);
  }

  async retryRemovals(workspaces: Workspaces): Promise<void> {
    for (const part of unwantedParts(this.database)) {
      const workspace = await workspaces.find(idOf(part.community));
      if ("client" in workspace) await this.removePart(workspace, part);
    }
  }

  private async removePart({ client }: Workspace, part: ReplyPart): Promise<string | undefined> {
    const { kind, channel, id } = part;
    let left: string | undefined;
    try {
      await (kind === "file" ? client.files.delete({ file: id }) : client.chat.delete({ channel, ts: id }));
    } catch (error) {
      const { problem, lasting } = failureOf(error);
      if (!lasting) return `The picture is still there: ${problem}. The bot will try again within the hour.`;
      if (!GONE.includes(codeOf(error) ?? "")) left = `The picture is still there: ${problem}. An admin can delete it.`;
    }
    forgetReplyPart(this.database, part);
    return left;
  }
}
