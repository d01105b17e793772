// Sends the posts that rounds owe, each at most once as far as the platform lets that be known.
import { setImmediate as yieldTurn } from "node:timers/promises";
import { topPlaces } from "../../src/quiz/weekly/results.js";
import { advance, feedSomePractice, isOpen, questionsOf } from "../../src/quiz/weekly/rounds.js";
import type { Reply } from "../../src/reply/reply.js";
import { openingReply, resultsReply, roundTitle } from "../../src/reply/weekly.js";
import { pendingPosts, updatePost, type Post } from "../../src/store/weekly-posts.js";
import { countPlayers, deleteRound, findRound, saveForumPost, type Round } from "../../src/store/weekly-rounds.js";
import { communitiesDue, findSchedule, saveSchedule } from "../../src/store/weekly-schedules.js";
import { countAbove } from "../../src/store/weekly-standings.js";
import type { PostFailure, Posted } from "../command.js";
import type { Services } from "../services.js";
import { RETRY_DELAYS_MS, outboxOf, tellContact } from "./sending.js";

/** Discord drops a repeat of a post's key for a few minutes. */
const REPEAT_IS_SAFE_MS = 2 * 60_000;
const PODIUM_ROWS = 8;
const PRACTICE_BATCH = 20;

export class Poster {
  private readonly sending = new Map<string, Promise<void>>();

  constructor(private readonly services: Services) {}

  async tick(): Promise<void> {
    const { database, now } = this.services;
    for (const community of communitiesDue(database, now()).filter((each) => outboxOf(this.services, each))) {
      advance(database, community, now());
      await yieldTurn();
    }
    await this.flush();
    while (feedSomePractice(database, PRACTICE_BATCH) > 0) await yieldTurn();
  }

  /** A community's posts go out in order, and a slow community holds up no other. */
  async flush(only?: string): Promise<void> {
    const communities = new Set(pendingPosts(this.services.database).map(({ community }) => community));
    const waits = [...communities]
      .filter((community) => (only ?? community) === community && outboxOf(this.services, community))
      .map((community) => {
        const turn = (this.sending.get(community) ?? Promise.resolve()).then(() => this.sendAll(community));
        const settled = turn
          .catch(() => undefined)
          .finally(() => this.sending.get(community) === settled && this.sending.delete(community));
        this.sending.set(community, settled);
        return turn;
      });
    await Promise.all(waits);
  }

  private async sendAll(community: string): Promise<void> {
    const { database, now } = this.services;
    for (const post of pendingPosts(database).filter((each) => each.community === community)) {
      const round = findRound(database, community, post.round);
      if (!round) continue;
      if (post.state === "due" && post.at > now()) return;
      if (post.kind === "opening" && !isOpen(round, now())) updatePost(database, { ...post, state: "failed" });
      else if (post.state === "sending" && !(community.startsWith("discord:") && now() - post.at < REPEAT_IS_SAFE_MS)) {
        updatePost(database, { ...post, state: "unsure" });
        await tellContact(
          this.services,
          community,
          `The bot stopped while posting round ${round.number}'s ${post.kind}, and cannot tell whether it arrived. If it is not in the channel, the weekly quiz's \`status\` has a button to post it.`,
        );
      } else await this.send(post, round);
    }
  }

  private replyFor({ kind }: Post, round: Round): Reply {
    const { database } = this.services;
    const questions = questionsOf(database, round);
    if (kind === "opening") return openingReply(round, questions, findSchedule(database, round.community)?.timeZone);
    const podium = topPlaces(database, round.community, `round:${round.id}`, PODIUM_ROWS).filter(
      ({ rank, points }) => rank <= 3 && points > 0,
    );
    const tied =
      podium.length === PODIUM_ROWS
        ? countAbove(database, round.community, `round:${round.id}`, podium.at(-1)!.points - 1) - PODIUM_ROWS
        : 0;
    return resultsReply(round, questions, podium, tied, kind === "correction");
  }

  private async deliver(post: Post, round: Round, reply: Reply): Promise<Posted | PostFailure> {
    const outbox = outboxOf(this.services, round.community)!;
    const isOpening = post.kind === "opening";
    const options = {
      key: post.key,
      title: isOpening ? roundTitle(round) : `${roundTitle(round)}: ${post.kind}`,
      isRetry: post.attempts > 0,
      notifyRole: isOpening ? (round.notifyRole ?? undefined) : undefined,
    };
    if (round.forumPost) {
      const result = await outbox.post({ ...round, channel: round.forumPost }, reply, options);
      // Where the round's own post has been deleted or locked, the forum gets another.
      if ("messageId" in result || !result.lasting) return result;
    }
    return outbox.post(round, reply, options);
  }

  private async followUp(sent: Post, round: Round, { messageId, forumPost }: Posted): Promise<void> {
    const { database } = this.services;
    database.transaction(() => {
      updatePost(database, sent);
      if (forumPost) saveForumPost(database, round, forumPost);
    })();
    if (sent.kind !== "results" || findSchedule(database, round.community)?.discussion === false) return;
    const outbox = outboxOf(this.services, round.community)!;
    const noDiscussion = await outbox.discuss?.(round, messageId, `Round ${round.number}: discussion`);
    if (noDiscussion) updatePost(database, { ...sent, noDiscussion });
  }

  private async send(post: Post, round: Round): Promise<void> {
    const { database, now } = this.services;
    const reply = this.replyFor(post, round);
    const attempt: Post = { ...post, state: "sending", attempts: post.attempts + 1, at: now() };
    updatePost(database, attempt);
    const result = await this.deliver(post, round, reply);
    if ("messageId" in result) return this.followUp({ ...attempt, state: "sent" }, round, result);
    const delay = result.lasting ? undefined : RETRY_DELAYS_MS[post.attempts];
    if (delay !== undefined) return updatePost(database, { ...attempt, state: "due", at: now() + delay });

    const schedule = findSchedule(database, round.community);
    const pauses = result.lasting && schedule?.channel === round.channel;
    database.transaction(() => {
      updatePost(database, { ...attempt, state: "failed" });
      // Its questions were never seen, so they can be asked another time.
      if (post.kind === "opening" && result.lasting && countPlayers(database, round) === 0)
        deleteRound(database, round);
      if (pauses) saveSchedule(database, { ...schedule, nextRunAt: null, problem: result.problem });
    })();
    await tellContact(
      this.services,
      round.community,
      `Round ${round.number}'s ${post.kind} could not be posted: ${result.problem}.${pauses ? " The schedule is paused until you mend that and `resume` it." : ""}`,
    );
  }
}
