// Which declarations could be behind an error.
import type { Fault } from "../facts/fault.js";
import type { Site } from "../facts/site.js";
import type { Item } from "../syntax/elision.js";
import { argumentsOf, asMethodCall, statementOf } from "../syntax/expressions.js";
import { DATA_TYPES, containerOf, headerEnd, nameOf } from "../syntax/items.js";
import { seeingIntoMacros } from "../syntax/macro-arguments.js";
import type { Parameter } from "../syntax/signature.js";
import type { Node } from "../syntax/tree.js";

export interface Relevant {
  item: Item;
  /** 0 where the error's own lines name it, 1 where its function does, 2 where one of those does in turn. */
  distance: number;
}

const MOST = 6;

function namesIn(nodes: Node[]): Set<string> {
  return new Set(
    nodes.flatMap((node) => node.all("identifier", "field_identifier", "type_identifier")).map(({ text }) => text),
  );
}

function labelledNames({ analysis }: Site, fault: Fault): Set<string> {
  const nodes = fault.marks
    .map((span) => analysis.root.covering(span))
    .filter((node) => !node.is("block") && node.closest("block", "source_file"));
  const own = nodes.map((node) => (node.closest("block") || !fault.fn.parent ? (statementOf(node) ?? node) : node));
  return namesIn(own.filter((node) => !node.is("function_item", "source_file")));
}

/** The snippet's functions that the faulty one calls, nearest first. */
export function callees(site: Site, fault: Fault): Relevant[] {
  const functions = site.analysis.items.filter(({ signature }) => signature);
  const named = (names: Set<string>): Item[] => functions.filter(({ node }) => names.has(nameOf(node)));
  const near = named(labelledNames(site, fault));
  const called = named(namesIn([fault.fn.child("body") ?? fault.fn]));
  const beyond = named(namesIn(near.flatMap(({ node }) => node.child("body") ?? [])));
  return [...new Set([...near, ...called, ...beyond])]
    .slice(0, MOST)
    .map((item) => ({ item, distance: near.includes(item) ? 0 : called.includes(item) ? 1 : 2 }));
}

/** The snippet's structs, enums and aliases that the faulty function works with, nearest first. */
export function typesInvolved(site: Site, fault: Fault): Relevant[] {
  const types = site.analysis.items.filter(({ node }) => node.is(...DATA_TYPES, "type_item") && !containerOf(node));
  const headerNames = (fn: Node): string[] => [
    ...namesIn(fn.children.filter(({ start }) => start < headerEnd(fn))),
    ...(containerOf(fn) ? [nameOf(containerOf(fn)!)] : []),
  ];
  const called = callees(site, fault);
  const near = new Set([
    ...labelledNames(site, fault),
    ...(fault.fn.parent ? headerNames(fault.fn) : []),
    ...called.filter(({ distance }) => distance === 0).flatMap(({ item }) => headerNames(item.node)),
  ]);
  const inFunction = new Set([...namesIn([fault.fn]), ...called.flatMap(({ item }) => headerNames(item.node))]);
  const held = namesIn(
    types.filter(({ node }) => near.has(nameOf(node)) || inFunction.has(nameOf(node))).map(({ node }) => node),
  );
  return types
    .map((item) => ({ item, distance: [near, inFunction, held].findIndex((names) => names.has(nameOf(item.node))) }))
    .filter(({ distance }) => distance >= 0)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST);
}

export function parameterFor({ signature }: Item, argument: Node): Parameter | undefined {
  const call = argument.parent!.parent!;
  return signature!.parameters[argumentsOf(call).indexOf(argument) + Number(asMethodCall(call) !== undefined)];
}

/** The calls of a function anywhere in the snippet, with the arguments that line up with its parameters after `self`. */
export function callsOf(fn: Node): { call: Node; args: Node[] }[] {
  const hasReceiver = fn.child("parameters")?.childOfType("self_parameter") !== undefined;
  return seeingIntoMacros(fn.closest("source_file")!)
    .all("call_expression")
    .flatMap((call) => {
      const callee = call.child("function")!;
      const isMethod = callee.is("field_expression");
      if ((callee.child("field") ?? callee.child("name") ?? callee).text !== nameOf(fn) || (isMethod && !hasReceiver))
        return [];
      const type = callee.child("path")?.text;
      const container = containerOf(fn);
      if (type && container?.is("impl_item") && type !== "Self" && type !== nameOf(container)) return [];
      return [{ call, args: call.child("arguments")!.parts.slice(hasReceiver && !isMethod ? 1 : 0) }];
    });
}

/** A function whose body is left out, or is only `todo!()`, stands for one that the learner cannot change. */
export function isStub({ unjudged }: Site, fn: Node): boolean {
  const only = fn.child("body")?.parts.at(-1)?.text ?? "";
  return unjudged.includes(nameOf(fn)) || /^(todo|unimplemented)!/.test(only);
}

export function changeableCallees(site: Site, fault: Fault): Relevant[] {
  return callees(site, fault).filter(({ item }) => !isStub(site, item.node));
}
