import { choicesIn } from "../../src/quiz/picks.js";
import { MINUTE_MS } from "../../src/quiz/weekly/clocks.js";
import { draftRound } from "../../src/quiz/weekly/compose.js";
import { insightsOf, resultsCsv } from "../../src/quiz/weekly/results.js";
import { closeRound, openRound } from "../../src/quiz/weekly/rounds.js";
import { lengthText } from "../../src/quiz/weekly/when/lengths.js";
import { questionBlocks, textBlocks } from "../../src/reply/question.js";
import { footnote, heading, list, paragraph, plain, say, type Reply } from "../../src/reply/reply.js";
import { timeOf } from "../../src/reply/weekly.js";
import { postsOf } from "../../src/store/weekly-posts.js";
import { findOpenRound, findRound, latestPlayedRound, type Round } from "../../src/store/weekly-rounds.js";
import { findContact, findSchedule, saveContact } from "../../src/store/weekly-schedules.js";
import { currentSeason, saveSeason } from "../../src/store/weekly-standings.js";
import { code, counted, oneLine } from "../../src/syntax/wording.js";
import { privately, type Request } from "../command.js";
import { DEFAULT_LENGTH_MINUTES } from "./scheduling.js";
import { exportQuestions } from "./own/exporting.js";
import { button, later, type Subcommand, type Weekly } from "./subcommand.js";

/** Says `done` once the round's latest post has been tried. */
export async function onceItIsPosted({ database, poster }: Weekly, round: Round, done: string): Promise<Reply> {
  await poster.flush(round.community);
  if (!findRound(database, round.community, round.id))
    return say(
      "The round could not be posted there, so it was not started. Check that the bot is in that channel and may post in it.",
    );
  return say(
    postsOf(database, round).at(-1)?.state === "sent"
      ? done
      : `${done} Its post has not gone out yet; \`status\` shows if it fails.`,
  );
}

export function runningSubcommands(weekly: Weekly): Subcommand[] {
  const { database, outboxes, now } = weekly;

  async function start({ member: { community, id }, platform }: Request, channel: string): Promise<Reply> {
    const obstacle = await outboxes.get(platform)?.obstacle(community, channel);
    if (obstacle) return say(`The round was not started: ${obstacle}.`);
    const open = findOpenRound(database, community);
    if (open) return say(`Round ${open.number} is still open. \`stop\` closes it.`);
    const schedule = findSchedule(database, community);
    const minutes = schedule?.lengthMinutes ?? DEFAULT_LENGTH_MINUTES;
    const fullEnd = now() + minutes * MINUTE_MS;
    const closesAt = Math.min(fullEnd, schedule?.nextRunAt ?? Infinity);
    if (closesAt <= now()) return say("A scheduled round is about to open.");
    if (!findContact(database, community)) saveContact(database, community, id);
    const round = openRound(database, { community, channel, notifyRole: null, closesAt }, now());
    if (!round) return say("No question fits the schedule's topics and level.");
    const span =
      closesAt < fullEnd
        ? `until the next one opens, on ${timeOf(closesAt, schedule?.timeZone).text}`
        : `for ${lengthText(minutes)}`;
    return onceItIsPosted(weekly, round, `Round ${round.number} is open ${span}, or until you \`stop\` it.`);
  }

  function preview({ member }: Request, place: number, swapOut?: string): Reply {
    const before = swapOut ? draftRound(database, member.community) : [];
    const questions = draftRound(database, member.community, swapOut);
    const fresh = swapOut ? questions.findIndex(({ id }) => !before.some((each) => each.id === id)) : -1;
    const index = fresh >= 0 ? fresh : Math.min(Math.max(place || 0, 0), questions.length - 1);
    const question = questions[index];
    if (!question) return say("No question fits the schedule's topics and level.");
    return {
      blocks: [
        ...(swapOut && fresh < 0 ? [footnote("There is no other question to put in its place.")] : []),
        footnote(
          `Next round, question ${index + 1} of ${questions.length}: ${code(question.id)}, ${question.topic}, ${question.level}. The answer is not marked, so you can still play.`,
        ),
        ...questionBlocks(question, [...question.choices.keys()]),
      ],
      buttons: [
        ...(index > 0 ? [button("Previous", "preview", String(index - 1))] : []),
        ...(index < questions.length - 1 ? [button("Next", "preview", String(index + 1))] : []),
        button("Swap", "swap", String(index), question.id),
      ],
    };
  }

  return [
    {
      name: "start",
      description: "Open a round now",
      options: [{ name: "channel", description: "The channel, thread or forum; here unless you say", type: "channel" }],
      run: (request) => later(() => start(request, request.options.channel ?? request.channel)),
    },
    {
      name: "stop",
      description: "Close the open round, and post its results",
      run: ({ member }) =>
        later(async () => {
          const round = closeRound(database, member.community, now());
          return round ? onceItIsPosted(weekly, round, `Round ${round.number} is closed.`) : say("No round is open.");
        }),
    },
    {
      name: "preview",
      description: "See the next round's questions, and swap any",
      run: (request) => privately(preview(request, 0)),
      actions: {
        preview: (request) => ({ kind: "reply", to: "replace", reply: preview(request, Number(request.args[0])) }),
        swap: (request) => ({
          kind: "reply",
          to: "replace",
          reply: preview(request, Number(request.args[0]), request.args[1]),
        }),
      },
    },
    {
      name: "season",
      description: "Start a new season on the leaderboard",
      options: [{ name: "name", description: "What to call it", type: "text", rest: true }],
      run({ member, options }) {
        const next = currentSeason(database, member.community).number + 1;
        // A button holds 100 characters, and escaping can treble these two.
        const name = (options.name ?? "").replace(/[|%]/g, " ").trim().slice(0, 40);
        return privately({
          ...say(`Start season ${next}? The season's leaderboard starts from nothing, and the all-time one goes on.`),
          buttons: [{ ...button(`Start season ${next}`, "season", String(next), name), style: "primary" }],
        });
      },
      actions: {
        season({ member, args: [number, name] }) {
          if (Number(number) === currentSeason(database, member.community).number + 1)
            saveSeason(database, member.community, { number: Number(number), name: name || null });
          return {
            kind: "reply",
            to: "replace",
            reply: say(`It is season ${currentSeason(database, member.community).number}.`),
          };
        },
      },
    },
    {
      name: "export",
      description: "The results of every round, as CSV; or your own questions",
      options: [{ name: "questions", description: "Your own questions, as a spreadsheet", type: "boolean" }],
      run(request) {
        if (request.options.questions === "true") return exportQuestions(database, request);
        const { community } = request.member;
        return later(async () =>
          latestPlayedRound(database, community)
            ? {
                ...say("One row for each member in each closed round."),
                file: { name: "outlives-results.csv", content: Buffer.from(resultsCsv(database, community)) },
              }
            : say("No round has been played and closed yet."),
        );
      },
    },
    {
      name: "insights",
      description: "The topics and misconceptions that this community misses most",
      run({ member }) {
        const { topics, mistakes } = insightsOf(database, member.community);
        if (topics.length === 0) return privately(say("No closed round has a wrong answer yet."));
        return privately({
          blocks: [
            heading("Most missed topics"),
            list(
              topics.map(
                ({ topic, missed, answered }) =>
                  `${topic}: ${Math.round((100 * missed) / answered)}% of ${counted(answered, "answer")}`,
              ),
            ),
            heading("Most chosen wrong answers"),
            ...mistakes.flatMap(({ question, choice, picked, answered }) => [
              { kind: "footnote" as const, text: [plain(`${picked} of ${answered}, on ${question.id}`)] },
              paragraph(oneLine(question.prompt.split("```")[0]!)),
              ...textBlocks(
                choicesIn(question, choice)
                  .map(
                    (each) =>
                      `Chosen: ${question.choices[each]!.replace(/^```/, "\n```")}\n\n${question.feedback[each] ?? ""}`,
                  )
                  .join("\n\n"),
              ),
            ]),
          ],
        });
      },
    },
  ];
}
