// Scripts around the real rustc, which refuse flags as other releases do.
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compiler } from "./rustc.js";

export const refusing = (pattern, stderr) => `case " $* " in *" ${pattern}"*) echo '${stderr}' >&2; exit 1;; esac\n`;

export function unknownOption(name) {
  const message = `unknown debugging option: \`${name}\``;
  const rendered = `error: ${message}`;
  return refusing(
    `-Z${name}`,
    JSON.stringify({ message, code: null, level: "error", spans: [], children: [], rendered }),
  );
}

/** What Debian 12's rustc 1.63 prints. */
export const DEBIAN_RUSTC =
  `case "$*" in "--version --verbose") printf 'rustc 1.63.0\\nhost: any\\n'; exit;; esac\n` +
  refusing("--edition=2024", "error: edition 2024 is unstable and only available with -Z unstable-options") +
  unknownOption("mir-include-spans");

export function wrappedRustc(folder, script) {
  const path = join(mkdtempSync(join(folder, "rustc-")), "rustc");
  writeFileSync(path, `#!/bin/sh\n${script}exec "${compiler.toolchain.rustc}" "$@"\n`, { mode: 0o755 });
  return path;
}
