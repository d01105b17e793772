// The dependencies that are machine code. npm can install one without its binary, and a new Node can refuse an old one.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../package-path.js";

/** Each is put to use, since better-sqlite3 loads its binary only then. */
const TRIALS = {
  "better-sqlite3": `new (require("better-sqlite3"))(":memory:").prepare("SELECT 1").get()`,
  "tree-sitter": `new (require("tree-sitter"))()`,
  "tree-sitter-rust": `require("tree-sitter-rust").language`,
  "@napi-rs/canvas": `require("@napi-rs/canvas").createCanvas(1, 1)`,
};

export type NativeModule = keyof typeof TRIALS;
export const NATIVE_MODULES = Object.keys(TRIALS) as NativeModule[];

const CAUSES: [RegExp, string][] = [
  [
    /Could not locate the bindings file/,
    "it was installed without its binary, as npm 12 does unless its script is allowed",
  ],
  [/NODE_MODULE_VERSION|did not self-register/, "it was built for another version of Node"],
  [/No native build was found|Cannot find native binding/, "it has no binary for this system"],
];

function causeIn(text: string): string | undefined {
  return CAUSES.find(([sign]) => sign.test(text))?.[1];
}

function advice(name: NativeModule, cause: string): string {
  const root = packagePath();
  const remedy =
    name === "@napi-rs/canvas"
      ? "Install Outlives again on this machine, without --omit=optional"
      : existsSync(join(root, "node_modules", name))
        ? `Run npm rebuild ${name} in ${root}`
        : `In the project that depends on Outlives, run npm pkg set allowScripts.${name}=true --json && npm rebuild ${name}`;
  return `${name} cannot be loaded: ${cause}. ${remedy}; see docs/hosting.md.`;
}

/** What the host can do, if this error is a native module's failure to load. */
export function nativeModuleAdvice(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const cause = causeIn(error.message);
  // The longest name first, as one is the start of another.
  const name = NATIVE_MODULES.toSorted((a, b) => b.length - a.length).find((name) => error.stack?.includes(name));
  return cause && name && advice(name, cause);
}

/** Loads it in another process, since a binary that does not fit can crash the one that tries. */
export function tryNativeModule(name: NativeModule): Promise<string | undefined> {
  return new Promise((resolve) =>
    execFile(process.execPath, ["-e", TRIALS[name]], { cwd: packagePath(), timeout: 60_000 }, (error, _, stderr) => {
      if (!error) return resolve(undefined);
      const said =
        /^\w*Error\b.*?: (.*?)\.?$/m.exec(stderr)?.[1] ?? `it stopped Node with ${error.signal ?? error.code}`;
      resolve(advice(name, causeIn(stderr) ?? said));
    }),
  );
}
