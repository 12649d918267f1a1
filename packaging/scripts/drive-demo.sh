#!/usr/bin/env bash
# Usage: drive-demo.sh PICTURE
# Drives the programs that are on the PATH against the simulators, on any system, so that every
# library and plug-in of a package is used. It needs a display, and leaves venue.rackside behind.
set -euo pipefail
trap 'jobs -p | xargs kill 2>/dev/null || true' EXIT

fail() {
    printf 'drive-demo: %s\n' "$*" >&2
    exit 1
}

# prints PATTERN COMMAND...: it succeeds and prints a match.
prints() { output=$("${@:2}" 2>&1) && grep -q -- "$1" <<<"$output"; }
expect() { prints "$@" || fail "\"${*:2}\" did not print \"$1\": $output"; }
await() {
    local deadline=$((SECONDS + 60))
    until prints "$@"; do
        [ $SECONDS -lt $deadline ] || fail "\"${*:2}\" never printed \"$1\": $output"
        sleep 0.2
    done
}
ctl() { racksidectl --json --site venue.rackside "$@"; }
phone_page() (
    exec 3<>/dev/tcp/127.0.0.1/18080
    printf 'GET / HTTP/1.1\r\nHost: 127.0.0.1:18080\r\nConnection: close\r\n\r\n' >&3
    cat <&3
)
ok='"ok":true'

rackside-sim --site venue.rackside >sim.log &
await ^ready cat sim.log
expect "$ok" ctl -d wall wall brightness 40%
expect '"brightness":102' ctl -d wall wall status
expect "$ok" ctl matrix route 2 1,3
expect "$ok" ctl display status
expect "$ok" racksidectl --demo --json extender scan
# These need the plug-ins for pictures, and fonts.
expect "$ok" racksidectl --demo --json lcd upload --slot 1 "$1"
expect "$ok" racksidectl --json card draw grid 640x360 grid.png
expect "$ok" racksidectl --demo --json site report report.pdf
expect /FontFile grep -ao /FontFile report.pdf

# The window owns the site: the remotes and a script go through it, and into its journal.
rackside --http 127.0.0.1:18080 --osc 127.0.0.1:19000 --alive-url https://127.0.0.1:18081 \
    venue.rackside &
await '200 OK' phone_page
echo '/rackside/wall/blackout 1' >/dev/tcp/127.0.0.1/19000
await '"origin":"osc' ctl site journal
expect "$ok" ctl -d wall wall normal
await '"origin":"script' ctl site journal
# Nothing listens there. Without its plug-in for TLS, the window would name that as the cause.
await 'The server cannot be reached' ctl site problems
kill $!

rackside --demo &
sleep 3
kill -0 $! || fail "The demo did not stay open."
