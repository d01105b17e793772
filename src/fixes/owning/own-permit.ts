// Takes a permit or a guard that holds an `Arc` of its lock, in place of one that borrows it.
//   use std::sync::Arc;
//   struct Semaphore;
//   impl Semaphore { fn acquire(&self) -> &u8 { &1 } fn acquire_owned(self: Arc<Self>) -> u8 { 1 } }
//   fn start(limit: Arc<Semaphore>) {
// -     let permit = limit.acquire();
// +     let permit = limit.clone().acquire_owned();
//       std::thread::spawn(move || println!("{permit}"));
//   }
import { asMethodCall } from "../../syntax/expressions.js";
import { insertAt } from "../../syntax/text.js";
import { code } from "../../syntax/wording.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";
import { widening } from "../statements.js";
import { borrowOf } from "../uses.js";

const HAVE_OWNED_TWINS = /^(try_)?(acquire(_many)?|lock|read|write)$/;

export const ownPermit: Edit = (_, fault) => {
  const call = fault.kind === "dangling" ? asMethodCall(widening(borrowOf(fault)!)[1]) : undefined;
  const isAsync = call?.node.parent!.is("await_expression") || call?.method.text.includes("acquire");
  if (!call || !isAsync || !HAVE_OWNED_TWINS.test(call.method.text)) return [];
  return [
    offer("own-handle", COST.ownPermit, {
      edits: [insertAt(call.receiver.end, ".clone()"), insertAt(call.method.end, "_owned")],
      summary: `Call ${code(`${call.method.text}_owned`)} on a clone of the \`Arc\`. What it gives keeps that handle, and borrows nothing.`,
      blame: [call.method],
      copiesNoData: true,
      needsRealTypes: true,
    }),
  ];
};
