import { GENERATORS } from "../../src/quiz/generators/index.js";
import { Random } from "../../src/quiz/random.js";

/** Questions from one generator, as often as a learner would meet them: repeats are kept. */
export function drawFrom(name, count, seed = "sample") {
  const { make } = GENERATORS.find((generator) => generator.name === name);
  const random = new Random(`${seed} ${name}`);
  const drawn = [];
  while (drawn.length < count) {
    const question = make(random);
    if (question) drawn.push(question);
  }
  return drawn;
}

export function withoutRepeats(questions) {
  return [...new Map(questions.map((each) => [each.prompt + each.code + each.choices[each.answer], each])).values()];
}
