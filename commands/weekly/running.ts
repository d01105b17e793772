import { choicesIn } from "../../src/quiz/picks.js";
import { MINUTE_MS } from "../../src/quiz/weekly/calendar.js";
import { draftRound } from "../../src/quiz/weekly/compose.js";
import { insightsOf, resultsCsv } from "../../src/quiz/weekly/results.js";
import { closeRound, openRound, questionsOf, voidQuestion } from "../../src/quiz/weekly/rounds.js";
import { Unusable } from "../../src/quiz/weekly/typed.js";
import { questionBlocks, textBlocks } from "../../src/reply/question.js";
import { footnote, heading, list, paragraph, plain, say, type Button, type Reply } from "../../src/reply/reply.js";
import { postsOf } from "../../src/store/weekly-posts.js";
import {
  findOpenRound,
  findRound,
  findRoundByNumber,
  latestPlayedRound,
  latestRound,
  type Round,
} from "../../src/store/weekly-rounds.js";
import { findContact, findSchedule, saveContact } from "../../src/store/weekly-schedules.js";
import { currentSeason, saveSeason } from "../../src/store/weekly-standings.js";
import { code, counted, oneLine } from "../../src/syntax/wording.js";
import { privately, type Request } from "../command.js";
import { DEFAULT_LENGTH_MINUTES, lengthText } from "./scheduling.js";
import { later, type Subcommand, type Weekly } from "./subcommand.js";

function button(label: string, name: string, ...args: string[]): Button {
  return { label, action: { command: "weekly", name, args } };
}

export function runningSubcommands({ database, outboxes, now, poster }: Weekly): Subcommand[] {
  async function posted(round: Round, done: string): Promise<Reply> {
    await poster.flush(round.community);
    if (!findRound(database, round.community, round.id))
      return say(
        "The round could not be posted here, so it was not started. Check that the bot is in this channel and may post in it.",
      );
    return say(
      postsOf(database, round).at(-1)?.state === "sent"
        ? done
        : `${done} Its post has not gone out yet; \`status\` shows if it fails.`,
    );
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
      description: "Open a round here and now",
      run: ({ member: { community, id }, channel, platform }) =>
        later(async () => {
          const obstacle = await outboxes.get(platform)?.obstacle(community, channel);
          if (obstacle) return say(`The round was not started: ${obstacle}.`);
          const open = findOpenRound(database, community);
          if (open) return say(`Round ${open.number} is still open. \`stop\` closes it.`);
          const minutes = findSchedule(database, community)?.lengthMinutes ?? DEFAULT_LENGTH_MINUTES;
          if (!findContact(database, community)) saveContact(database, community, id);
          const round = openRound(
            database,
            { community, channel, notifyRole: null, closesAt: now() + minutes * MINUTE_MS },
            now(),
          );
          return round
            ? posted(round, `Round ${round.number} is open for ${lengthText(minutes)}, or until you \`stop\` it.`)
            : say("No question fits the schedule's topics and level.");
        }),
    },
    {
      name: "stop",
      description: "Close the open round, and post its results",
      run: ({ member }) =>
        later(async () => {
          const round = closeRound(database, member.community, now());
          return round ? posted(round, `Round ${round.number} is closed.`) : say("No round is open.");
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
      name: "void",
      description: "Take a bad question out of a round, and score it again",
      options: [
        { name: "question", description: "The question's number in the round", type: "integer", required: true },
        { name: "round", description: "The round's number; the latest unless you say", type: "integer" },
      ],
      run({ member: { community }, options }) {
        const round = options.round
          ? findRoundByNumber(database, community, Number(options.round))
          : latestRound(database, community);
        if (!round) throw new Unusable("There is no such round.");
        const questions = questionsOf(database, round);
        const asked = questions.find(({ position }) => position === Number(options.question));
        if (!asked) throw new Unusable(`Round ${round.number} has questions 1 to ${questions.length}.`);
        if (asked.voided) throw new Unusable(`Question ${asked.position} is void already.`);
        voidQuestion(database, round, asked, now());
        return later(() =>
          posted(
            round,
            `Question ${asked.position} of round ${round.number} (${code(asked.question.id)}) counts for nobody. \`retire\` keeps it from being asked again.`,
          ),
        );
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
      description: "The results of every round, as CSV",
      run: ({ member: { community } }) =>
        later(async () =>
          latestPlayedRound(database, community)
            ? {
                ...say("One row for each member in each closed round."),
                file: { name: "outlives-results.csv", content: Buffer.from(resultsCsv(database, community)) },
              }
            : say("No round has been played and closed yet."),
        ),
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
