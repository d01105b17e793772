// Turns an error that borrows into one that does not, before `?` passes it up.
//   fn first(lock: &std::sync::Mutex<u8>) -> Result<u8, Box<dyn std::error::Error>> {
// -     Ok(*lock.lock()?)
// +     Ok(*lock.lock().map_err(|e| e.to_string())?)
//   }
import { demandOf, needsStatic } from "../../facts/fault.js";
import { insertAt } from "../../syntax/text.js";
import { offer, type Edit } from "../candidate.js";
import { COST } from "../costs.js";

export const ownError: Edit = ({ analysis }, fault) => {
  const at = needsStatic(fault) ? demandOf(fault)?.at.node : undefined;
  const attempt = at?.is("try_expression") ? at : at?.parent?.is("try_expression") ? at.parent : undefined;
  if (!attempt) return [];
  const asText =
    "Turn the error into its message before the `?`, so that it borrows nothing. Callers can then no longer tell its type.";
  const conversions: [string, string, number][] = [
    ["e.to_owned()", "On failure, have the error own what it borrowed, before the `?` passes it up.", COST.ownError],
    ["e.to_string()", asText, COST.errorAsText],
  ];
  if (/\banyhow\b/.test(analysis.source)) conversions.push(['anyhow::anyhow!("{e}")', asText, COST.errorAsText + 1]);
  const { end } = attempt.parts[0]!;
  return conversions.map(([conversion, summary, cost]) =>
    offer("own-error", cost, {
      edits: [insertAt(end, `.map_err(|e| ${conversion})`)],
      summary,
      blame: [attempt],
      needsRealTypes: true,
    }),
  );
};
