// Keeps a snippet from making rustc read the host's files or environment. See docs/security.md.
import { depthChange, tokenize } from "../syntax/tokens.js";

const READING_MACROS = new Set(["include", "include_str", "include_bytes", "env", "option_env"]);
const ANY_READING_WORD = /include|env|mod|debugger_visualizer/;

/** What cargo would tell a macro such as clap's. The values are made up, so reading them gives nothing away. */
export const PACKAGE_VARIABLES: Record<string, string> = {
  CARGO_CRATE_NAME: "snippet",
  CARGO_PKG_NAME: "snippet",
  CARGO_PKG_VERSION: "0.1.0",
  CARGO_PKG_AUTHORS: "",
  CARGO_PKG_DESCRIPTION: "",
};

function unescaped(literal: string): string {
  const character = (hex: string): string => String.fromCodePoint(Math.min(parseInt(hex, 16) || 0, 0x10ffff));
  return literal
    .slice(literal.indexOf('"') + 1, literal.lastIndexOf('"'))
    .replace(/\\(?:x(\w\w)|u\{(\w*)\}|\n\s*|(.))/gs, (_, byte?: string, point?: string, other?: string) => {
      const hex = byte ?? point?.replaceAll("_", "");
      return hex ? character(hex) : (other?.replace(/[nrt]/, " ") ?? "");
    });
}

/** A derive such as serde's reads the strings in its attributes as code. */
export function forbiddenInAttribute(source: string): string | undefined {
  const tokens = tokenize(source).filter(({ kind }) => kind !== "comment");
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (depth > 0 || tokens[index - 1]?.text === "#") depth += depthChange(token);
    const code = depth > 0 && token.kind === "string" && !token.unclosed ? unescaped(token.text) : "";
    const construct = code && (forbiddenConstruct(code) ?? forbiddenInAttribute(code));
    if (construct) return construct;
  }
  return undefined;
}

/** The construct that could read from the host, if the source has one. `let env` and `std::env::args()` pass. */
export function forbiddenConstruct(source: string): string | undefined {
  if (!ANY_READING_WORD.test(source)) return undefined;
  const words = tokenize(source)
    .filter((token) => token.kind !== "comment")
    .map((token) => token.text.replace(/^r#(?=\w)/, ""));
  // A macro of the snippet's own can rearrange whatever tokens it holds or is given.
  const definesMacros = words.includes("macro_rules");
  const insideMacro = [false];
  let insideUse = false;
  for (const [index, word] of words.entries()) {
    if (["(", "[", "{"].includes(word)) {
      insideMacro.push(insideMacro.at(-1)! || words[index - 1] === "!" || words[index - 2] === "!");
    } else if ([")", "]", "}"].includes(word) && insideMacro.length > 1) insideMacro.pop();
    if (word === "use" || word === ";") insideUse = word === "use";

    const rearrangeable = definesMacros && insideMacro.at(-1);
    if (word === "debugger_visualizer") return "#[debugger_visualizer]";
    if (word === "mod" && (rearrangeable || words[index + 2] === ";")) return "mod …;";
    if (!READING_MACROS.has(word)) continue;
    const called = words[index + 1] === "!" && words[index + 2] !== "=";
    const variable = words[index + 4] === ")" ? /^"(\w+)"$/.exec(words[index + 3]!)?.[1] : undefined;
    if (called && !rearrangeable && word.endsWith("env") && Object.hasOwn(PACKAGE_VARIABLES, variable ?? "")) continue;
    if (called || rearrangeable || (insideUse && words[index + 1] === "as")) return `${word}!`;
  }
  return undefined;
}

/**
 * Whether rustc's own account shows, or fails to rule out, a read. This holds even if the tokens were misjudged.
 * rustc writes no dependency list when it stops early, as it does on a syntax error.
 */
export function mayHaveRead(source: string, depInfo: string | undefined, stderr: string): boolean {
  if (/"message":"(couldn't read|environment variable|file not found for module)/.test(stderr)) return true;
  if (depInfo !== undefined) {
    const variables = [...depInfo.matchAll(/^# env-dep:([^=\n]*)/gm)].map(([, name]) => name!);
    return variables.some((name) => !Object.hasOwn(PACKAGE_VARIABLES, name)) || /^[^#\n]*:[ \t]+\S/m.test(depInfo);
  }
  const quotesAnotherFile = /"file_name":"(?!<anon>"|\/rustc\/|[^"]*rustlib)/.test(stderr);
  return quotesAnotherFile || /\b(include(_str|_bytes)?|debugger_visualizer)\b/.test(source);
}
