#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from a git URL, and uses each copy.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

tarball=$(cd "$checkout" && npm pack --silent --pack-destination "$scratch" | tail -n 1)
for source in "$scratch/$tarball" "git+file://$checkout"; do
  cd "$(mktemp -d -p "$scratch")"
  echo '{ "private": true }' >package.json
  npm install --silent --no-audit --no-fund "$source"
  export XDG_DATA_HOME=$PWD/data
  outlives=node_modules/.bin/outlives

  echo 'fn longest(a: &str, b: &str) -> &str { a }' | $outlives explain --png picture.png | grep 'Rejected (E0106)' >/dev/null
  head -c 4 picture.png | grep -a PNG >/dev/null
  printf '/quiz\nA\n' | $outlives | grep -E 'Right|Not quite' >/dev/null
  test -s data/outlives/outlives.db
  $outlives doctor | grep 'Run outlives crates' >/dev/null
  echo "Installed from ${source%%:*}: it explains, draws and quizzes."
done
