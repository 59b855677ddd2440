#!/bin/sh
# Runs `just`, after installing it into .tools if it is not there yet.
set -eu
root=$(cd "$(dirname "$0")" && pwd)
version=1.59.0

if [ ! -x "$root/.tools/bin/pip" ]; then
    python3 -m venv "$root/.tools"
fi
if [ "$("$root/.tools/bin/just" --version 2>/dev/null)" != "just $version" ]; then
    "$root/.tools/bin/pip" install --quiet "rust-just==$version" >&2
fi
exec "$root/.tools/bin/just" --justfile "$root/justfile" "$@"
