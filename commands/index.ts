import type { Command } from "./command.js";
import { dailyCommand } from "./daily.js";
import { answeringHelp, helpCommand } from "./help.js";
import { kataCommand } from "./kata.js";
import { leaderboardCommand } from "./leaderboard.js";
import { learnCommand } from "./learn.js";
import { lifetimeCommand } from "./lifetime.js";
import { progressCommand } from "./progress.js";
import { quizCommand } from "./quiz.js";
import type { Services } from "./services.js";
import { weeklyCommand } from "./weekly/index.js";

export function allCommands(services: Services): Command[] {
  const commands = [
    lifetimeCommand,
    quizCommand,
    kataCommand,
    dailyCommand,
    learnCommand,
    progressCommand,
    leaderboardCommand,
    weeklyCommand,
  ].map((command) => command(services));
  const help = helpCommand(commands);
  return [...commands.map((command) => answeringHelp(command, help)), help];
}
