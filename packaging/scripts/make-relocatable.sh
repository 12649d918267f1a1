#!/usr/bin/env bash
# Usage: make-relocatable.sh FOLDER
# Makes the staged Linux archive find its own libraries, and adds their licences. Run paths do
# that without LD_LIBRARY_PATH, which ffmpeg and the user's browser would inherit.
# shellcheck disable=SC2016 # $ORIGIN is for the loader.
set -euo pipefail
scripts=$(realpath "$(dirname "$0")")
cd "$1"

mapfile -t libraries < <(find lib -maxdepth 1 -type f)
patchelf --set-rpath '$ORIGIN' "${libraries[@]}"
patchelf --set-rpath '$ORIGIN/../../lib' plugins/*/*.so
patchelf --set-rpath '$ORIGIN/../lib' bin/rackside*
ln -s bin/rackside* .

bundled=("${libraries[@]/#lib/*}" plugins/*/*.so translations/*.qm)
"$scripts/debian-notices.sh" licences "${bundled[@]/#plugins/*/qt6/plugins}"
cp -R /usr/share/common-licenses licences/
