// Answers a question on any front end. `click(reply, label)` presses a button.
import { loadBank } from "../../src/quiz/bank/index.js";
import { rightChoices, takesSeveral } from "../../src/quiz/picks.js";
import { choiceLabel } from "../../src/reply/question.js";

/** Rounds are drawn at random. A test that needs one press to be one answer retires these first. */
export function idsTakingSeveral() {
  return loadBank()
    .filter(takesSeveral)
    .map(({ id }) => id);
}

const labelsOf = ({ buttons }) => (Array.isArray(buttons) ? buttons.map(({ label }) => label) : Object.keys(buttons));

/** Presses the letters, and sends them where the question takes several. */
export async function press(click, question, letters) {
  let reply = question;
  for (const letter of letters) reply = await click(reply, letter);
  const send = reply.buttons && labelsOf(reply).find((label) => /^Answer [A-H]\b/.test(label));
  return send ? click(reply, send) : reply;
}

/** The question behind a practice reply, and the letters of a right and a wrong answer. */
export function keyIn(rows, { buttons }) {
  const askId = Array.isArray(buttons) ? buttons[0].action.args[0] : Object.values(buttons)[0].split("|")[2];
  const [{ question, choice_order }] = rows(
    `SELECT * FROM practice_asks a JOIN question_versions v ON v.id = version WHERE a.id = '${askId}'`,
  );
  const [asked, order] = [JSON.parse(question), JSON.parse(choice_order)];
  const right = rightChoices(asked)
    .map((choice) => choiceLabel(order.indexOf(choice)))
    .join("");
  return { asked, right, wrong: right === "A" ? "B" : "A" };
}
