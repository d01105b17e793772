import { placeOf, topPlaces } from "../src/quiz/weekly/results.js";
import { footnote, plain, say, type Block, type Reply } from "../src/reply/reply.js";
import { placeText } from "../src/reply/weekly.js";
import type { Database } from "../src/store/database.js";
import type { Member } from "../src/store/member.js";
import { latestPlayedRound } from "../src/store/weekly-rounds.js";
import { currentSeason, findPlayer, pointsOf, setHidden, type Board } from "../src/store/weekly-standings.js";
import { counted } from "../src/syntax/wording.js";
import { privately, type Command } from "./command.js";
import type { Services } from "./services.js";

const PERIODS = ["week", "season", "all"];
const ROWS = 10;

function boardFor(database: Database, community: string, period: string): { board: Board; title: string } {
  if (period === "all") return { board: "all", title: "All time" };
  const round = latestPlayedRound(database, community);
  if (period === "week" && round) return { board: `round:${round.id}`, title: `Round ${round.number}` };
  const { number, name } = currentSeason(database, community);
  return { board: `season:${number}`, title: `Season ${number}${name ? `: ${name}` : ""}` };
}

export function leaderboardReply(database: Database, member: Member, period: string): Reply {
  const { community, id } = member;
  const { board, title } = boardFor(database, community, period);
  const places = topPlaces(database, community, board, ROWS);
  const [player, points] = [findPlayer(database, community, id), pointsOf(database, community, board, id)];
  const blocks: Block[] = [
    { kind: "heading", text: [plain(title)] },
    ...(places.length > 0
      ? [{ kind: "list", items: places.map(placeText) } as const]
      : say("Nobody is on this board yet. Points come when a round closes.").blocks),
  ];
  if (player?.hidden)
    blocks.push(
      footnote(`You stay off the leaderboard${points === undefined ? "" : `, with ${counted(points, "point")}`}.`),
    );
  else if (player && points !== undefined && !places.some((place) => place.member === id))
    blocks.push({
      kind: "paragraph",
      text: [plain("You: "), ...placeText(placeOf(database, community, board, player, points))],
    });
  const action = { command: "leaderboard", name: "listed", args: [period, player?.hidden ? "yes" : "no"] };
  return { blocks, buttons: [{ label: player?.hidden ? "Put me back on" : "Keep me off it", action }] };
}

export function leaderboardCommand({ database }: Services): Command {
  return {
    name: "leaderboard",
    needsCommunity: true,
    description: "The weekly quiz's ranks, and your own place",
    options: [
      {
        name: "period",
        description: "The latest round, this season (the default) or all time",
        type: "text",
        choices: PERIODS,
      },
    ],
    run: ({ member, options }) => privately(leaderboardReply(database, member, options.period ?? "season")),
    actions: {
      listed({ member, args: [period = "season", listed] }) {
        setHidden(database, member, listed === "no");
        return { kind: "reply", to: "replace", reply: leaderboardReply(database, member, period) };
      },
    },
  };
}
