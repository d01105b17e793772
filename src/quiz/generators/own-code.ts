import { createHash } from "node:crypto";
import type { Explanation } from "../../explain/explanation.js";
import { parseSnippet } from "../../snippet/omissions.js";
import { analyse } from "../../syntax/analyse.js";
import { headerOf } from "../../syntax/lenders.js";
import { code } from "../../syntax/wording.js";
import { OWN_CODE_PREFIX, type Question } from "../question.js";
import { Random } from "../random.js";
import { askAboutBinder } from "./binder.js";
import { withChoices, type Draft } from "./choices.js";
import { askAboutElision } from "./elision.js";
import { askAboutExperiments } from "./experiment.js";

const LONGEST_SHOWN = 1800;

type Asked = Omit<Draft, "code" | "compiles">;

function askAboutLoan({ timeline }: Explanation, random: Random): Asked | undefined {
  // The picture has given away the lines of the loans that it shows.
  const shown = timeline.shown.flatMap((index) => timeline.loans[index]!.uses);
  const loan = timeline.loans
    .filter(
      ({ uses, at }) =>
        !shown.includes(uses[0]!) && timeline.loans.filter((each) => each.at.line === at.line).length === 1,
    )
    .find(
      ({ uses, escapes, at, lines }) => !escapes && uses.length === 1 && uses[0]! > at.line && uses[0] === lines.at(-1),
    );
  if (!loan || timeline.basis !== "regions") return undefined;
  const [from, to, end] = [loan.at.line, loan.uses[0]!, timeline.focus![1]];
  return {
    topic: "borrows",
    level: "medium",
    kind: "live-lines",
    prompt: `Line ${from} of your code borrows ${code(loan.of)}. Up to which line is that borrow needed?`,
    explanation: `A borrow is live until the last use of anything that holds it. The borrow checker finds that on line ${to}.`,
    ...withChoices(random, `Line ${to}.`, [
      { text: `Line ${from}.`, feedback: "Something still holds the borrow after that line." },
      { text: `Line ${end}.`, feedback: "A borrow does not wait for the end of the function." },
      { text: `Line ${Math.floor((from + to) / 2)}.`, feedback: "A later line still needs it." },
    ]),
  };
}

/** A question on what bears most on the explanation. Undefined where the code gives nothing to ask. */
export function questionOnOwnCode(explanation: Explanation): Question | undefined {
  const { source, edition, problems } = explanation;
  const random = new Random(source);
  const analysis = analyse(source, edition, parseSnippet(source).root);
  const isShown = source.length <= LONGEST_SHOWN;
  const blamed = problems[0]?.rootLines ?? [];
  const onSignatures = analysis.items.flatMap((item) => {
    const asked = askAboutElision(analysis, item, random);
    const prompt = `How does the compiler read your ${code(headerOf(item, false), 300)}?`;
    return asked
      ? [{ asked: { ...asked, prompt }, isBlamed: blamed.includes(analysis.lines.lineAt(item.node.start)) }]
      : [];
  });
  const use = analysis.undeclared[0] ?? analysis.declarations.at(-1)?.uses.at(-1);
  const onLines = isShown
    ? [
        askAboutExperiments(explanation, random),
        use && askAboutBinder(analysis, use, random),
        askAboutLoan(explanation, random),
      ]
    : [];
  const asked = [
    onSignatures.find(({ isBlamed }) => isBlamed)?.asked,
    onLines[0],
    onSignatures[0]?.asked,
    ...onLines,
  ].find(Boolean);
  const id = OWN_CODE_PREFIX + createHash("sha256").update(source).digest("hex").slice(0, 16);
  return asked && { ...asked, id, code: isShown ? source : null, compiles: null };
}
