import { holdsBorrow } from "../../../facts/access.js";
import { isReference } from "../../../facts/type.js";
import { typeOf } from "../../../facts/typing.js";
import { argumentsOf, asMethodCall, calleeName } from "../../../syntax/expressions.js";
import { boundsOf, nameOf } from "../../../syntax/items.js";
import { insertAt } from "../../../syntax/text.js";
import type { Node } from "../../../syntax/tree.js";
import { code, codeList } from "../../../syntax/wording.js";
import { CONFLICTS, TOO_SHORT, type Claim, type ReasonRule, type Scene } from "../claim.js";
import { capturesOf } from "../places.js";

const MEANING =
  "`'static` as a bound means that a type holds no borrow that could expire, not that the value lives for ever.";

function needsStatic(fn: Node, type: Node | undefined): boolean {
  if (type?.is("bounded_type")) return type.parts.some(({ text }) => text === "'static");
  return boundsOf(fn).some(
    ({ subject, bounds }) => subject === type?.text && bounds.parts.some(({ text }) => text === "'static"),
  );
}

function passedToOwnFunction({ analysis, bodies }: Scene, call: Node): Claim[] {
  const fn = analysis.items.find(({ node, signature }) => signature && nameOf(node) === calleeName(call));
  const parameters = fn?.signature!.parameters.slice(asMethodCall(call) ? 1 : 0) ?? [];
  return argumentsOf(call).flatMap((argument, index) => {
    const type = needsStatic(fn?.node ?? call, parameters[index]?.type) ? typeOf(bodies, argument) : undefined;
    if (!type || isReference(type) || type.text.includes("&")) return [];
    return {
      at: argument,
      names: [argument.text, type.head],
      experiment: {
        change: `Pass ${code(`&${argument.text}`, 30)}`,
        edits: [insertAt(argument.start, "&")],
        codes: TOO_SHORT,
      },
      words: ({ rejected }) => ({
        summary: `${code(type.text, 40)} owns its data, and \`'static\` as a bound means only that a type holds no borrow that could expire.`,
        detail: `It does not mean that the value lives for ever: ${code(argument.text, 30)} qualifies, and is still dropped as usual. Pass ${code(`&${argument.text}`, 30)} instead, and ${rejected}.`,
        marks: [[argument, "owned, so 'static"]],
      }),
    };
  });
}

function movedIntoThread({ bodies }: Scene, call: Node): Claim[] {
  const [closure] = argumentsOf(call);
  if (calleeName(call) !== "spawn" || asMethodCall(call) || !closure?.is("closure_expression", "async_block"))
    return [];
  const keyword = closure.childOfType("move");
  const taken = capturesOf(closure).map(({ text }) => text);
  if (!keyword || taken.length === 0) {
    const why =
      taken.length > 0
        ? `The closure uses ${codeList(taken)} by value, so owns that even with no \`move\``
        : "The closure captures nothing";
    const words = { summary: `${why}, and so meets the \`'static\` bound of \`spawn\`.`, detail: MEANING };
    // A reference that is captured would have to be `'static` itself, which is another reason.
    const isOwned = capturesOf(closure).every((name) => holdsBorrow(bodies, name) === false);
    return isOwned
      ? [{ at: call, names: ["spawn", ...taken], words: () => ({ ...words, marks: [[call, "borrows nothing"]] }) }]
      : [];
  }
  return [
    {
      at: call,
      names: ["spawn"],
      experiment: {
        change: "Take `move` away",
        edits: [{ start: keyword.start, end: keyword.end + Number(keyword.source[keyword.end] === " "), text: "" }],
        codes: ["E0373", ...CONFLICTS],
      },
      words: ({ rejected }) => ({
        summary: `\`move\` makes the closure own ${codeList(taken)}, so it meets the \`'static\` bound of \`spawn\`.`,
        detail: `${MEANING} Without \`move\` it would borrow, and ${rejected}.`,
        marks: [[call, "owns all that it uses"]],
      }),
    },
  ];
}

/** `fn keep<T: 'static>(item: T)`, called with a `String`. */
export const ownedIsStatic: ReasonRule = {
  id: "owned-is-static",
  surprise: 3,
  cues: /static|forever|run.?time|thread/gi,
  claims: (scene) =>
    scene.analysis.root
      .all("call_expression")
      .flatMap((call) => [...passedToOwnFunction(scene, call), ...movedIntoThread(scene, call)]),
};
