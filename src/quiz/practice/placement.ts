// Placement climbs the stages, two questions to each, and ends at the first miss.
import type { Result } from "../../store/sittings.js";
import type { Question } from "../question.js";
import { Random } from "../random.js";
import { STAGES, type Stage } from "../topics.js";

const QUESTIONS_TO_A_STAGE = 2;
/** With fewer, a guess would too often skip a stage. */
const FEWEST_CHOICES = 4;

/** The last stage is never skipped. */
export const LONGEST_PLACEMENT = (STAGES.length - 1) * QUESTIONS_TO_A_STAGE;

export function stagesPassed(results: readonly Result[]): Stage[] {
  return STAGES.slice(0, Math.floor(results.filter(({ correct }) => correct).length / QUESTIONS_TO_A_STAGE));
}

export function isPlaced(results: readonly Result[]): boolean {
  return results.length >= LONGEST_PLACEMENT || results.some(({ correct }) => !correct);
}

/** From a topic of the stage that has not been asked yet. The same `seed` gives the same question. */
export function placementQuestion(
  results: readonly Result[],
  questions: Question[],
  seed: string,
): Question | undefined {
  const stage: readonly string[] = STAGES[stagesPassed(results).length]!.topics;
  const fit = questions.filter(
    ({ topic, level, choices }) =>
      level === "medium" &&
      choices.length >= FEWEST_CHOICES &&
      stage.includes(topic) &&
      !results.some((result) => result.topic === topic),
  );
  return new Random(seed).shuffle(fit)[0];
}
