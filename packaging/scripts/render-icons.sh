#!/usr/bin/env bash
# Renders the packages' icons again from resources/icons/rackside.svg.
# Needs the Debian packages librsvg2-bin, icoutils and icnsutils.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

for size in 16 32 48 128 256 512; do
    rsvg-convert --width $size --output "$work/rackside-$size.png" ../resources/icons/rackside.svg
done
cp "$work"/rackside-{48,256}.png linux/
icotool --create --output windows/rackside.ico "$work"/rackside-{16,32,48}.png \
    --raw "$work/rackside-256.png"
png2icns macos/rackside.icns "$work"/rackside-{16,32,128,256,512}.png
