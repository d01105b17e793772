// The macro crates that may run without bubblewrap: each only turns tokens into tokens. See docs/security.md.
import type { Package } from "./cargo.js";

const HARMLESS = new Set(
  `async-trait clap_derive displaydoc futures-macro pin-project-internal proc-macro-error-attr rustversion serde_derive
   thiserror-impl tokio-macros tracing-attributes yoke-derive zerocopy-derive zerofrom-derive zerovec-derive`.split(
    /\s+/,
  ),
);

/** A crate of the same name from a path, a repository or another registry could be anything. */
export function isHarmless({ name, source }: Package): boolean {
  return HARMLESS.has(name) && /^registry\+.*\/rust-lang\/crates\.io-index$/.test(source ?? "");
}
