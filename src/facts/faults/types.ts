// The errors that are about types, traits, names and syntax.
import { isNameError } from "../../snippet/missing-names.js";
import type { Kind, NotSend } from "../fault.js";
import type { ErrorText } from "./error-text.js";

export function readNotSend(text: ErrorText): NotSend | undefined {
  if (!/cannot be (sent|shared) between threads safely/.test(text.message)) return undefined;
  const lacking = text.quoted(/the trait `(?:\w+::)*(Send|Sync)` is not implemented/);
  const valueType = text.quoted(/has type `([^`]+)` which is not/);
  // A shared reference is `Send` if what it points to is `Sync`.
  const needsSync = text.message.includes("shared") || /^&(?!('\w+ )?mut )/.test(valueType ?? "");
  return {
    kind: "not-send",
    trait: lacking === "Sync" || (!lacking && needsSync) ? "Sync" : "Send",
    type: text.quoted(/^`([^`]+)` cannot be|the trait `[\w:]+` is not implemented for `([^`]+)`/) ?? valueType,
    valueType,
    isBoxed: text.says(/^required for the cast from/m),
    isFuture: text.message.startsWith("future"),
    value: text.spotLabelled(/has type `.*` which is not/),
    awaited: text.spotLabelled(/^await occurs here/),
    asker: text.quoted(/required by a bound in `([^`]+)`/),
  };
}

export function readTypeError(text: ErrorText): Kind {
  const { code, message } = text;
  if (code === "E0308") {
    const label = text.label(/^expected .*, found/)?.label ?? "";
    const [, expected, found] = /^expected [a-z ]*`([^`]+)`, found [a-z ]*`([^`]+)`/.exec(label) ?? [];
    return {
      kind: "type-mismatch",
      expected: expected ?? text.quoted(/^expected [a-z ]*`([^`]+)`$/m),
      found: found ?? text.quoted(/^ *found [a-z ]*`([^`]+)`$/m),
      clonedReference: text.says(/does not implement `Clone`, so `&.*` was cloned instead/),
    };
  }
  if (code === "E0277" && message.endsWith("cannot be unpinned"))
    return { kind: "not-unpin", asker: text.quoted(/required by a bound in `(?:[\w:]+::)?(\w+)`/) };
  if (code === "E0277") {
    const [trait, type] = [/the trait `([^`]+)` is not implemented/, /is not implemented for `([^`]+)`/];
    return { kind: "unmet-bound", trait: text.quoted(trait), type: text.quoted(type) };
  }
  if (/^E0(599|609|610|608|368|369|614|615)$/.test(code))
    return { kind: "no-member", type: /(?:^|(?:type|struct|enum|reference|to) )`([^`]+)`/.exec(message)?.[1] };
  if (isNameError(text.error)) return { kind: "unresolved-name", isImport: code === "E0432" };
  const isSyntax =
    !code && /^(expected|unexpected|unknown|unterminated|mismatched closing|this file contains)/.test(message);
  return { kind: isSyntax ? "syntax" : "other" };
}
