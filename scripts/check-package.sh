#!/usr/bin/env bash
# Installs the package outside the checkout by the steps in docs/hosting.md, and uses each copy: with this machine's
# Node and npm, and with the current ones. Those come from conda-forge, or from the folder in CURRENT_NODE.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Where SQLite has no prebuilt binary, compiling it is most of the wait, and most of that is optimising.
export CFLAGS=-O0 CXXFLAGS=-O0 JOBS=max
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true npm_config_loglevel=error
export npm_config_better_sqlite3_local_prebuilds=$scratch
export OUTLIVES_UNIT=off

# Prints the command in the docs that starts with these words, so that what is tested is what is told.
documented() {
  grep -m 1 "^$1" "$checkout/docs/hosting.md" || { echo "docs/hosting.md has no command that starts: $1" >&2 && false; }
}

expect_output() {
  local pattern=$1 output
  shift
  output=$("$@" 2>&1) || true
  grep -Eq "$pattern" <<<"$output" || { printf '%s did not print "%s":\n%s\n' "$*" "$pattern" "$output" >&2 && false; }
}

# Hands a compiled SQLite to later installs as their prebuilt binary. Its install script still has to be allowed to run.
keep_sqlite_of() {
  local module=$1/node_modules/better-sqlite3 name
  name=$(node -p "const { versions, platform, arch } = process;
    ['better-sqlite3-v' + require('$module/package.json').version, 'node-v' + versions.modules, platform, arch].join('-')")
  tar -czf "$scratch/$name.tar.gz" -C "$module" build/Release/better_sqlite3.node
}

use() {
  local outlives=$1 how=$2
  export XDG_DATA_HOME=$PWD/data
  expect_output 'Rejected \(E0106\)' "$outlives" explain --png picture.png <<<'fn f(a: &str, b: &str) -> &str { a }'
  head -c 4 picture.png | grep -a PNG >/dev/null
  expect_output 'Right|Not quite' "$outlives" <<<$'/quiz\nA'
  test -s data/outlives/outlives.db
  "$outlives" backup copy.db >/dev/null
  "$outlives" restore copy.db >/dev/null
  expect_output '^ok +Native modules load' "$outlives" doctor
  echo "Node $(node --version), npm $(npm --version), $how: it explains, draws, quizzes and restores."
}

from_tarball() (
  cd "$(mktemp -d -p "$scratch")"
  cp "$scratch"/outlives-*.tgz .
  export npm_config_prefix=$PWD/global
  install=$(documented 'npm install -g')
  eval "$install" >/dev/null
  use global/bin/outlives "from the tarball"
  keep_sqlite_of "$PWD/global/lib/node_modules/outlives"
)

from_git() (
  cd "$(mktemp -d -p "$scratch")"
  echo '{ "private": true }' >package.json
  allow=$(documented 'npm pkg set')
  install=$(documented 'npm install --allow-git')
  eval "$allow"
  eval "${install/URL/file://$checkout}" >/dev/null
  use node_modules/.bin/outlives "from a git URL"
)

with_current_node() (
  node_folder=${CURRENT_NODE:-$scratch/node}
  [ -n "${CURRENT_NODE:-}" ] || micromamba create --quiet --yes --prefix "$node_folder" -c conda-forge nodejs >/dev/null
  PATH=$node_folder/bin:$PATH
  npm install --prefix "$scratch/npm" npm@latest >/dev/null
  PATH=$scratch/npm/node_modules/.bin:$PATH
  # SQLite is compiled against this Node's headers, whichever ones npm is set to use.
  export npm_package_config_node_gyp_nodedir=$node_folder
  from_tarball
  from_git
)

(cd "$checkout" && npm pack --pack-destination "$scratch" >/dev/null)
keep_sqlite_of "$checkout"
from_tarball
if [ -n "${CURRENT_NODE:-}" ] || command -v micromamba >/dev/null; then
  with_current_node
elif [ -n "${CI:-}" ]; then
  echo "CI needs a current Node: install micromamba, or set CURRENT_NODE to its folder." >&2
  exit 1
else
  from_git
  echo "Not tried on the current Node: install micromamba, or set CURRENT_NODE to its folder."
fi
