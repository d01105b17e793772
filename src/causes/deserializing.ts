import { parseType } from "../facts/type.js";
import { code } from "../syntax/wording.js";
import type { Cause } from "./cause.js";
import { functionAt, line } from "./words/names.js";

/** A type that borrows from its input is asked for where serde keeps no input. */
export const borrowsFromNoInput: Cause = (finding) => {
  const { fault } = finding;
  if (fault.kind !== "not-general" || fault.trait !== "Deserialize") return undefined;
  const type = fault.implementor ? code(parseType(fault.implementor).text, 40) : "the type";
  const asker = functionAt(fault.spot) ?? (/^\w+$/.test(fault.spot.text) ? fault.spot.text : undefined);
  return {
    cause: "higher-ranked",
    lesson: "deserialize",
    summary: `${type} borrows from its input, and ${asker ? code(asker) : line(finding, fault.spot)} needs a type that owns its data.`,
    detail: [
      `${line(finding, fault.spot)} asks for \`DeserializeOwned\`: a type that can be read from input of any lifetime, however short, because it keeps none of it.`,
      `${type} implements \`Deserialize<'de>\` only for input that lasts as long as the value does.`,
    ],
    wayOut:
      "Make the fields `String`, and remove the lifetime. To borrow, keep the text in a variable of your own, and parse it with `from_str`.",
  };
};
