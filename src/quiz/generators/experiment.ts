// "Which of these changes breaks it?", from the experiments on code that compiles.
import type { Explanation, Trial } from "../../explain/explanation.js";
import type { Random } from "../random.js";
import { withChoices, type Draft } from "./choices.js";

export function askAboutExperiments(
  { experiments, reasons: [reason], needs }: Explanation,
  random: Random,
): Omit<Draft, "code" | "compiles"> | undefined {
  const isReasons = ({ source, edition }: Trial): boolean =>
    source === reason?.experiment?.source && edition === reason.experiment.edition;
  const breaking = experiments.filter(({ verdict }) => verdict === "rejected");
  // The reply has told the reason's own experiment, so any other makes a better question.
  const right = breaking.find((trial) => !isReasons(trial)) ?? breaking[0];
  const harmless = experiments.filter(({ verdict }) => verdict === "compiles");
  if (!right || harmless.length === 0) return undefined;
  const codes = right.codes.length > 0 ? ` (${right.codes.join(", ")})` : "";
  const why = isReasons(right) ? reason!.summary : needs.find(({ change }) => change === right.change)?.sentence;
  return {
    topic: needs.length > 0 ? "functions" : "borrows",
    level: "medium",
    kind: "choice",
    prompt: "Your code compiles. Which one of these changes makes rustc reject it?",
    explanation: `${right.change}, and rustc rejects it${codes}. ${why ?? ""}`.trim(),
    ...withChoices(
      random,
      `${right.change}.`,
      harmless.map(({ change }) => ({ text: `${change}.`, feedback: "rustc still accepts the code after that." })),
    ),
  };
}
