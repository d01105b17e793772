import type { Command } from "./command.js";
import { dailyCommand } from "./daily.js";
import { kataCommand } from "./kata.js";
import { leaderboardCommand } from "./leaderboard.js";
import { learnCommand } from "./learn.js";
import { lifetimeCommand } from "./lifetime.js";
import { progressCommand } from "./progress.js";
import { quizCommand } from "./quiz.js";
import type { Services } from "./services.js";
import { weeklyCommand } from "./weekly/index.js";

export function allCommands(services: Services): Command[] {
  return [
    lifetimeCommand,
    quizCommand,
    kataCommand,
    dailyCommand,
    learnCommand,
    progressCommand,
    leaderboardCommand,
    weeklyCommand,
  ].map((command) => command(services));
}
