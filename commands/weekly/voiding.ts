import { questionsOf, setVoided, type RoundQuestion } from "../../src/quiz/weekly/rounds.js";
import { Unusable } from "../../src/quiz/weekly/typed.js";
import { roundButton } from "../../src/reply/weekly.js";
import { allSheets, findRound, findRoundByNumber, latestRound, type Round } from "../../src/store/weekly-rounds.js";
import { code, counted } from "../../src/syntax/wording.js";
import type { Audience, Outcome } from "../command.js";
import { onceItIsPosted } from "./running.js";
import type { Subcommand, Weekly } from "./subcommand.js";

export function voidSubcommand(weekly: Weekly): Subcommand {
  const { database, now } = weekly;

  /** A void question is skipped in play, so some may never have seen it. */
  function wordOnSkippers(round: Round, { position }: RoundQuestion): string {
    const skippers = [...allSheets(database, round).values()].filter((sheet) => !sheet.has(position)).length;
    if (skippers === 0) return "";
    return round.season === null
      ? ` ${counted(skippers, "player")} can still answer it, by pressing Play again.`
      : ` ${counted(skippers, "player")} did not answer it, and can gain nothing from it.`;
  }

  function change(round: Round | undefined, position: number, isVoid: boolean, to: Audience): Outcome {
    if (!round) throw new Unusable("There is no such round.");
    const questions = questionsOf(database, round);
    const asked = questions.find((each) => each.position === position);
    if (!asked) throw new Unusable(`Round ${round.number} has questions 1 to ${questions.length}.`);
    if (asked.voided === isVoid)
      throw new Unusable(
        `Question ${position} of round ${round.number} is ${isVoid ? "void already. `undo:true` brings it back" : "not void"}.`,
      );
    setVoided(database, round, asked, isVoid, now());
    const which = `Question ${position} of round ${round.number} (${code(asked.question.id)})`;
    const done = isVoid
      ? `${which} counts for nobody. \`retire\` keeps it from being asked again.`
      : `${which} counts again.${wordOnSkippers(round, asked)}`;
    const buttons = isVoid ? [roundButton("Undo", "unvoid", round, position)] : [];
    return { kind: "later", to, work: async () => ({ ...(await onceItIsPosted(weekly, round, done)), buttons }) };
  }

  return {
    name: "void",
    description: "Take a bad question out of a round, and score it again",
    options: [
      { name: "question", description: "The question's number in the round", type: "integer", required: true },
      { name: "round", description: "The round's number; the latest unless you say", type: "integer" },
      { name: "undo", description: "Make a void question count again", type: "boolean" },
    ],
    run({ member: { community }, options }) {
      const round = options.round
        ? findRoundByNumber(database, community, Number(options.round))
        : latestRound(database, community);
      return change(round, Number(options.question), options.undo !== "true", "private");
    },
    actions: {
      unvoid: ({ member, args: [round, position] }) =>
        change(findRound(database, member.community, Number(round)), Number(position), false, "replace"),
    },
  };
}
