#!/usr/bin/env bash
# Usage: debian-notices.sh FOLDER [PATTERN...]
# Fills the folder with the notices, and the names and versions of the sources, of the Debian
# packages whose code is compiled into the programs, and of those that own a matching file.
set -euo pipefail
folder=$1
compiled_in=('*/CLI/CLI.hpp' '*/qcoro6/qcoro/qcorotask.h' '*/boost/beast.hpp')

mkdir -p "$folder"
dpkg-query --search "${compiled_in[@]}" "${@:2}" | sed 's/: .*//; s/, /\n/g' | sort -u |
    while read -r package; do
        cp "/usr/share/doc/${package%:*}/copyright" "$folder/${package%:*}.txt"
        dpkg-query --show --showformat='${source:Package} ${source:Version}\n' "$package"
    done | sort -u >"$folder/debian-sources.txt"
