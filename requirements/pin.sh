#!/usr/bin/env bash
# Rewrites the hashed pins from pyproject.toml. Needs uv; pass --upgrade to take newer releases.
set -euo pipefail
cd "$(dirname "$0")/.."
uv lock --quiet "$@"
pin() { uv export --quiet --frozen --no-emit-project --no-header --no-annotate "${@:2}" -o "requirements/$1.txt"; }
pin app
pin test --group test
pin benchmark --group test --group benchmark
