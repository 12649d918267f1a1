#!/usr/bin/env bash
# Usage, as root on Debian 12: try-packages.sh DEB ARCHIVE [BASE]
# Tries each package as an ordinary user in a fresh minimal Debian 12 of its own. BASE is a folder
# that keeps debootstrap's work for the next run. The roots have no network but loopback.
set -euo pipefail
export LC_ALL=C.UTF-8

say() { printf '==> %s\n' "$*" >&2; }
fail() {
    printf 'try-packages: %s\n' "$*" >&2
    exit 1
}

in_root() {
    chroot "$root" env -i PATH=/usr/sbin:/usr/bin LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"
}

as_user() {
    in_root setpriv --reuid tech --regid tech --clear-groups \
        env -C /home/tech HOME=/home/tech PATH=/home/tech/bin:/usr/bin DISPLAY="$DISPLAY" "$@"
}

# expect PATTERN COMMAND...: the user's command succeeds and prints a match.
expect() {
    local output
    output=$(as_user "${@:2}") || fail "\"${*:2}\" failed: $output"
    grep -q -- "$1" <<<"$output" || fail "\"${*:2}\" did not print \"$1\": $output"
}

await() {
    local deadline=$((SECONDS + 60))
    until "$@" >/dev/null 2>&1; do
        [ $SECONDS -lt $deadline ] || fail "Gave up waiting for: $*"
        sleep 0.2
    done
}

# make_root PACKAGE...: copies the base, and fetches what it lacks for them with this machine's apt.
make_root() {
    cp -a "$base" "$root"
    mkdir -p "$root/debs/partial"
    apt-get install -y -qq --download-only --no-install-recommends -o APT::Sandbox::User=root \
        -o Dir::State::status="$root/var/lib/dpkg/status" -o Dir::Cache::archives="$root/debs" "$@"
}

# Each trial has namespaces of its own, so its mounts and processes end with it.
isolated() {
    unshare --mount --net --pid --fork --kill-child --mount-proc "$0" --isolated "$root" "$@"
}

start_root() {
    ip link set lo up
    mount -t proc proc "$root/proc"
    mount -t devpts -o newinstance,ptmxmode=666 devpts "$root/dev/pts"
    in_root sh -c 'apt-get install -y -qq --no-install-recommends \
        -o Dir::Cache::archives=/debs -o DPkg::Options::=--force-unsafe-io /debs/*.deb' \
        >"$root/apt.log" 2>&1 || fail "Installing failed: $(tail "$root/apt.log")"
    in_root useradd --create-home tech

    # The X server stays outside, where its libraries cannot stand in for missing ones. Clients
    # reach it through the abstract socket of this network namespace.
    Xvfb -displayfd 3 -nolisten unix -noreset -screen 0 1366x768x24 3>"$root/display" 2>/dev/null &
    await test -s "$root/display"
    DISPLAY=:$(<"$root/display")
    export DISPLAY
}

use_programs() {
    as_user ls "$1"/share/doc/rackside/docs/{install.md,protocols/mctrl.md,images} >/dev/null
    as_user bash -c "$(<"$(dirname "$0")/drive-demo.sh")" drive-demo.sh \
        "$1/share/icons/hicolor/256x256/apps/rackside.png" &
    local driving=$!
    until xdotool search --onlyvisible --name 'DEMO.*Rackside' >/dev/null 2>&1; do
        kill -0 $driving 2>/dev/null || fail "The demo's window never showed."
        sleep 0.2
    done
    wait $driving
}

has_notices() {
    as_user ls "$1"/{libcli11-dev,qcoro-qt6-dev}.txt >/dev/null
    expect '^qcoro ' cat "$1/debian-sources.txt"
}

# The unit's own command, as systemd would fill it in.
try_service() {
    local command
    command=$(sed -n 's/^ExecStart=//p' "$root/lib/systemd/system/rackside@.service")
    as_user env SITE=venue.rackside sh -c "exec $command" >"$root/service.log" &
    await grep -qx ready "$root/service.log"
}

try_deb() {
    use_programs /usr
    has_notices /usr/share/doc/rackside/licences
    expect 'wall brightness' zcat /usr/share/man/man1/racksidectl.1.gz
    expect application/x-rackside-site grep -F '*.rackside' /usr/share/mime/globs2
    # shellcheck disable=SC2016 # For the shell in the root.
    expect '^brightness$' bash -c 'source /usr/share/bash-completion/completions/racksidectl
        COMP_WORDS=(racksidectl --demo wall br) COMP_CWORD=3
        _rackside racksidectl br wall && echo "${COMPREPLY[*]}"'
    try_service

    local sites=(venue.rackside .local/share/Rackside/default.rackside) before
    as_user install -D "${sites[@]}"
    before=$(as_user sha256sum "${sites[@]}")
    in_root dpkg --purge rackside
    [ ! -e "$root/usr/bin/rackside" ] || fail "Removing the package left the program."
    [ "$(as_user sha256sum "${sites[@]}")" = "$before" ] || fail "Removing it changed a site."
}

try_archive() {
    [ -z "$(find "$root/usr" -name 'libQt*')" ] || fail "The root has a Qt of its own."
    local folder="/home/tech/USB stick"
    as_user mkdir bin "$folder"
    as_user tar -xz --strip-components 1 -C "$folder" <"$1"
    as_user ln -s "$folder"/rackside{,ctl,-sim} bin/
    as_user ls "$folder"/{translations/qtbase_{de,zh_CN}.qm,lib/libsecret-1.so.0} >/dev/null
    ! in_root find "$folder/lib" "$folder/plugins" -type f -name '*.so*' -exec ldd {} + |
        grep 'not found' || fail "The archive lacks a library."
    use_programs "$folder"
    has_notices "$folder/licences"
}

if [ "$1" = --isolated ]; then
    root=$2
    start_root
    "${@:3}"
    exit
fi

deb=$(realpath "$1")
work=$(mktemp -d -p /var/tmp)
trap 'rm -rf --one-file-system "$work"' EXIT
base=${3:-$work/base}
if [ ! -e "$base" ]; then
    # shellcheck disable=SC2016 # A field of apt's.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Codename: bookworm' | sed -n 1p)
    [ -n "$mirror" ] || fail "apt knows no mirror of Debian 12. Run \"apt-get update\"."
    say "Making a minimal Debian 12"
    debootstrap --variant=minbase bookworm "$base" "$mirror" >/dev/null
fi

say "Trying the .deb"
root=$work/deb
make_root "$deb"
cp "$deb" "$root/debs/"
isolated try_deb

say "Trying the archive"
root=$work/archive
make_root fontconfig-config fonts-dejavu-core
isolated try_archive "$2"
say "Both packages work"
