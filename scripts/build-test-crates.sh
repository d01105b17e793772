#!/usr/bin/env bash
# Builds the default crates into .crates, for the tests and the benchmark.
# With --debian they come from Debian's source packages, which are installed first, and not from cargo's registry.
set -euo pipefail
cd "$(dirname "$0")/.."
export OUTLIVES_CRATES_BUILD=$PWD/.crates OUTLIVES_CRATES=

if [ "${1:-}" = --debian ]; then
  # Debian 12 has no axum, and keeps regex's default features in a package of their own.
  packages=$(sed -n '/^\[dependencies\]/,$ s/^\([a-z0-9_-]*\) = .*/\1/p' data/crates/Cargo.toml |
    tr _ - | sed '/^axum$/d; s/^regex$/regex+default/; s/.*/librust-&-dev/')
  if ! dpkg -s $packages >/dev/null 2>&1; then
    as_root=$([ "$(id -u)" = 0 ] || echo sudo)
    $as_root apt-get update -qq
    $as_root apt-get install -y -qq --no-install-recommends $packages >/dev/null
  fi
  export CARGO_HOME=$OUTLIVES_CRATES_BUILD/cargo-home
  mkdir -p "$CARGO_HOME"
  cat >"$CARGO_HOME/config.toml" <<'TOML'
[source.crates-io]
replace-with = "debian"

[source.debian]
directory = "/usr/share/cargo/registry"
TOML
fi

npx tsx src/cli.ts crates
