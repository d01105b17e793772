import { argumentsOf, asMethodCall, bindingOf, calleeName, statementOf } from "../../../syntax/expressions.js";
import { nameOf } from "../../../syntax/items.js";
import { lendersOf, outerReference } from "../../../syntax/lenders.js";
import { contains, insertAt, replace, type TextEdit } from "../../../syntax/text.js";
import type { Node } from "../../../syntax/tree.js";
import { code } from "../../../syntax/wording.js";
import { CONFLICTS, TOO_SHORT, type Claim, type Experiment, type ReasonRule } from "../claim.js";
import { newLineAt, rootVariable, useAfter } from "../places.js";

interface Lent {
  lifetime: string;
  argument: Node;
  name: string;
  /** Where what is lent is declared. Undefined for a literal, which outlasts everything. */
  block: Node | undefined;
}

function lentBy(argument: Node, lifetime: string): Lent[] {
  const owner = rootVariable(argument);
  const binding = owner ? bindingOf(owner, argument) : undefined;
  const isLiteral =
    argument.is("string_literal") || (argument.is("identifier") && binding?.child("value")?.is("string_literal"));
  if (isLiteral) return [{ lifetime, argument, name: argument.text, block: undefined }];
  const isBorrow = argument.is("reference_expression", "call_expression") && binding?.is("let_declaration");
  return isBorrow ? [{ lifetime, argument, name: owner!, block: binding!.parent }] : [];
}

/** Keeps the result past the end of the shorter borrow's owner. */
function keptTooLong(call: Node, short: Lent): Experiment {
  const [statement, scope] = [statementOf(call)!, short.block!];
  const outer = scope.parent?.is("expression_statement") ? scope.parent : undefined;
  const edits: TextEdit[] = [replace(call, "kept")];
  if (outer && contains(scope, statement))
    edits.push(
      insertAt(outer.start, `let kept;${newLineAt(outer)}`),
      insertAt(statement.start, `kept = ${call.text};${newLineAt(statement)}`),
      useAfter(outer, "kept"),
    );
  else {
    const after = useAfter(statement, "kept");
    edits.push(insertAt(statement.start, `let kept = ${call.text};${newLineAt(statement)}`), {
      ...after,
      text: after.text.replace("let _later", `drop(${short.name}); let _later`),
    });
  }
  return { change: `Use the result after ${code(short.name)} is dropped`, edits, codes: [...TOO_SHORT, ...CONFLICTS] };
}

/** `fn pick<'a>(x: &'a str, y: &'a str)`, called with borrows of different lengths. */
export const shortened: ReasonRule = {
  id: "shortened-lifetime",
  surprise: 3,
  cues: /different|same( lifetime)?|longer|shorter|both|static|equal/gi,
  claims: ({ analysis, root }) =>
    root.all("call_expression").flatMap((call): Claim[] => {
      const callees = analysis.items.filter(({ node, signature }) => signature && nameOf(node) === calleeName(call));
      if (callees.length !== 1 || asMethodCall(call)) return [];
      const fn = callees[0]!;
      const lent = argumentsOf(call).flatMap((argument, index) => {
        const parameter = fn.signature!.parameters[index];
        const lifetime = parameter?.slots.length === 1 ? outerReference(parameter)?.written?.text : undefined;
        return lifetime && !/^'(_|static)$/.test(lifetime) ? lentBy(argument, lifetime) : [];
      });
      const outlasts = (long: Lent, { lifetime, block }: Lent): boolean =>
        long.lifetime === lifetime && !!block && long.block !== block && (!long.block || contains(long.block, block));
      const short = lent.find((one) => lent.some((other) => outlasts(other, one)));
      const long = short && lent.find((other) => outlasts(other, short));
      if (!short || !long) return [];
      const isReturned = lendersOf(analysis, fn).lifetimes.includes(short.lifetime);
      const claim = (experiment?: Experiment): Claim => ({
        at: call,
        names: [short.lifetime, short.name, long.name],
        ...(experiment && { experiment }),
        words: ({ rejected }) => ({
          summary: `${code(short.lifetime)} need only be a stretch in which both borrows are valid, so the longer one shrinks to fit.`,
          detail: `It does not say that ${code(short.name)} and ${code(long.name, 30)} live equally long. The shrinking is called covariance.${isReturned ? ` The result is then usable only while the borrow from ${code(short.name)} is valid${experiment ? `: use it after that, and ${rejected}` : ""}.` : ""}`,
          borrows: [long.argument, short.argument],
          marks: [[call, `${short.lifetime} is where both are valid`]],
        }),
      });
      return isReturned ? [claim(keptTooLong(call, short)), claim()] : [claim()];
    }),
};
