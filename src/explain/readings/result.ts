// What a function's signature promises about its result.
import type { Analysis } from "../../syntax/analyse.js";
import type { Item } from "../../syntax/elision.js";
import { resultsOf } from "../../syntax/expressions.js";
import { isAsync, nameOf } from "../../syntax/items.js";
import { lendersOf, outerReference } from "../../syntax/lenders.js";
import { inputSlots, type Parameter, type Signature } from "../../syntax/signature.js";
import { isElided } from "../../syntax/slots.js";
import { code, codeList, listOf } from "../../syntax/wording.js";

function names(parameters: Parameter[], joiner = "and"): string {
  return codeList(
    parameters.map(({ name }) => name),
    joiner,
  );
}

function isMutable(parameter: Parameter): boolean {
  return outerReference(parameter)?.node.childOfType("mutable_specifier") !== undefined;
}

export function resultSentences(analysis: Analysis, item: Item): string[] {
  const { node, signature } = item;
  const { output, parameters } = signature!;
  const { lifetimes, direct, through, unrelated } = lendersOf(analysis, item);
  const result = node.child("return_type");
  // An opaque result can hold more than it names; its captures have a sentence of their own.
  const isOpaque = isAsync(node) || (result?.all("abstract_type").length ?? 0) > 0;
  const sources = [
    ...direct.map(({ name }) => code(name)),
    ...through.map(({ name }) => `the data that ${code(name)} itself borrows`),
  ];
  if (output.slots.some(({ name }) => !name)) return [];

  if (sources.length > 0) {
    const span = sources.length === 1 ? "that is" : sources.length === 2 ? "both are" : "all of them are";
    const locked = direct.filter(isMutable);
    const passing = through.filter((parameter) => outerReference(parameter) && !outerReference(parameter)!.written);
    return [
      `The result may borrow from ${listOf(sources)}, so it is usable only while ${span} valid.`,
      ...(locked.length > 0
        ? [`While it is in use, ${names(locked)} ${locked.length > 1 ? "stay" : "stays"} mutably borrowed.`]
        : []),
      ...(passing.length > 0 && direct.length === 0 && !isOpaque
        ? [`It can outlast this call's borrow of ${names(passing)}.`]
        : []),
      ...(unrelated.length > 0 && !isOpaque ? [`It does not borrow from ${names(unrelated, "or")}.`] : []),
    ];
  }
  if (lifetimes.length > 0) {
    return [
      `No parameter's type names ${codeList(lifetimes, "or")}, so the result has to be valid for as long as the caller chooses.`,
    ];
  }
  if (isOpaque || output.unknown.length > 0 || output.functions.length > 0) return [];
  if (output.slots.length > 0) return [`The result's \`'static\` ties it to no borrow made for this call.`];
  if (unrelated.length === 0) return [];
  const all = unrelated.length === parameters.filter(outerReference).length;
  return [
    result && all
      ? `The result's type names no lifetime, so ${names(unrelated)} ${unrelated.length > 1 ? "are" : "is"} borrowed only during the call.`
      : `${names(unrelated)} ${unrelated.length > 1 ? "are" : "is"} borrowed only during the call.`,
  ];
}

/** The rules that filled in a signature's elided lifetimes. */
export function elisionSentences(signature: Signature): string[] {
  const { output, source, parameters } = signature;
  const filled = inputSlots(signature).filter((slot) => isElided(slot) && slot.name);
  const inputs = parameters.flatMap(({ name, slots }) => {
    const own = slots.filter((slot) => filled.includes(slot));
    const hider = own.find(({ kind }) => kind === "hidden");
    const where = hider ? ` (${code(hider.node.text)} hides ${hider.siblings!.length > 1 ? "them" : "one"})` : "";
    return own.length > 0 ? [`${codeList(own.map((slot) => slot.name!))} for ${code(name)}${where}`] : [];
  });
  const sentences = inputs.length > 0 ? [`Each elided input gets its own lifetime: ${inputs.join("; ")}.`] : [];
  const elided = output.slots.find((slot) => isElided(slot) && slot.name);
  if (elided && "slot" in source) {
    const what =
      elided.kind === "hidden" ? `The lifetime hidden in ${code(elided.node.text)}` : "The result's elided lifetime";
    const why =
      source.rule === "self"
        ? "a method's result takes the lifetime of the borrow of `self`"
        : "just one parameter has a lifetime, and only that one";
    sentences.push(`${what} is ${code(elided.name!)}, because ${why}.`);
  }
  return sentences;
}

/** Learners often expect a returned literal to die with its function. */
export function literalSentences({ node, signature }: Item): string[] {
  if (signature!.output.slots.length === 0) return [];
  const results = resultsOf(node);
  const returned = new Set(results.flatMap((result) => result.all("identifier")).map(({ text }) => text));
  const literal = node.all("string_literal", "raw_string_literal").find((candidate) => {
    let value = candidate;
    const keepsBorrow = (): boolean =>
      value.parent!.is(
        "reference_expression",
        "index_expression",
        "field_initializer",
        "field_initializer_list",
        "struct_expression",
        "tuple_expression",
      ) ||
      (value.parent!.is("arguments", "call_expression") && /^[A-Z]/.test(value.closest("call_expression")!.text));
    while (keepsBorrow()) value = value.parent!;
    return (
      results.includes(value) ||
      (value.parent!.is("let_declaration") && returned.has(value.parent!.child("pattern")!.text))
    );
  });
  if (!literal) return [];
  return [
    `The literal ${code(literal.text, 30)} lives in the program's binary, so it and any slice of it outlast ${code(nameOf(node))}.`,
  ];
}
