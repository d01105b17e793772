import { footnote, paragraph, plain, say, type Block, type Button, type Reply } from "../../src/reply/reply.js";
import { puzzleScheduleBlocks, scheduleBlocks } from "../../src/reply/schedule.js";
import { timeOf } from "../../src/reply/weekly.js";
import type { Database } from "../../src/store/database.js";
import { findPuzzleSchedule } from "../../src/store/puzzle-schedules.js";
import { listReports } from "../../src/store/reports.js";
import { findPost, postsOf, updatePost } from "../../src/store/weekly-posts.js";
import { countPlayers, findRoundByNumber, latestRound, type Round } from "../../src/store/weekly-rounds.js";
import { findSchedule } from "../../src/store/weekly-schedules.js";
import { currentSeason } from "../../src/store/weekly-standings.js";
import { counted } from "../../src/syntax/wording.js";
import { privately, type Request } from "../command.js";
import { unscheduled } from "./scheduling.js";
import { later, type Subcommand, type Weekly } from "./subcommand.js";

/** What became of the round's posts, where that is not what was meant. */
function postTrouble(database: Database, round: Round): Required<Pick<Reply, "blocks" | "buttons">> {
  const posts = postsOf(database, round);
  const doubtful = posts.filter(
    ({ state, kind }) => (state === "unsure" || state === "failed") && (kind !== "opening" || round.season === null),
  );
  return {
    blocks: [
      ...doubtful.map(({ kind, state }) =>
        paragraph(`Round ${round.number}'s ${kind} ${state === "failed" ? "was not" : "may not have been"} posted.`),
      ),
      ...posts.flatMap(({ noDiscussion }) =>
        noDiscussion ? [footnote(`Round ${round.number}'s results have no thread: ${noDiscussion}.`)] : [],
      ),
    ],
    buttons: doubtful.map(({ kind, key }): Button => ({
      label: `Post the ${kind}`,
      action: { command: "weekly", name: "repost", args: [key] },
    })),
  };
}

function statusReply(database: Database, request: Request): Reply {
  const { community } = request.member;
  const schedule = findSchedule(database, community);
  const puzzle = findPuzzleSchedule(database, community);
  const round = latestRound(database, community);
  const season = currentSeason(database, community);
  const blocks: Block[] = [
    { kind: "heading", text: [plain(`Season ${season.number}${season.name ? `: ${season.name}` : ""}`)] },
    ...(schedule ? scheduleBlocks(schedule) : unscheduled(request).blocks),
  ];
  if (round?.season === null)
    blocks.push({
      kind: "paragraph",
      text: [
        plain(
          `Round ${round.number} is open, with ${counted(countPlayers(database, round), "player")} so far. It closes on `,
        ),
        timeOf(round.closesAt, schedule?.timeZone),
        plain("."),
      ],
    });
  if (puzzle) blocks.push(...puzzleScheduleBlocks(puzzle));
  const reported = new Set(listReports(database, community).map(({ questionId }) => questionId)).size;
  if (reported > 0) blocks.push(paragraph(`Members have reported ${counted(reported, "question")}: see \`reports\`.`));
  // A round can open just as the one before it posts its results.
  const previous = round?.season === null ? findRoundByNumber(database, community, round.number - 1) : undefined;
  const troubles = [previous, round].flatMap((each) => (each ? [postTrouble(database, each)] : []));
  return {
    blocks: [...blocks, ...troubles.flatMap((trouble) => trouble.blocks)],
    buttons: troubles.flatMap((trouble) => trouble.buttons),
  };
}

export function statusSubcommand({ database, now, poster }: Weekly): Subcommand {
  return {
    name: "status",
    description: "The schedule, and how the current round is going",
    run: (request) => privately(statusReply(database, request)),
    actions: {
      repost: ({ member, args }) =>
        later(async () => {
          const post = findPost(database, member.community, args[0] ?? "");
          if (post?.state !== "unsure" && post?.state !== "failed") return say("That needs no posting.");
          updatePost(database, { ...post, state: "due", attempts: 0, at: now() });
          await poster.flush(member.community);
          return say(
            findPost(database, member.community, post.key)?.state === "sent"
              ? "Posted."
              : "It could not be posted. `status` says more.",
          );
        }),
    },
  };
}
