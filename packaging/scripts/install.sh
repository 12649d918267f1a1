# shellcheck shell=bash
# Installs what packaging/debian-packages.txt lists for a purpose, if it is missing.

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "This needs root, and there is no sudo. Run as root: $*"
    fi
}

install_packages() {
    local package missing=()
    if ! command -v dpkg-query >/dev/null; then
        say "This is not Debian. Install your system's counterparts of: $*"
        return
    fi
    for package in "$@"; do
        dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null |
            grep -qx installed || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    say "Installing ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_for() {
    local packages release
    release=$(cut -d . -f 1 /etc/debian_version 2>/dev/null) || true
    mapfile -t packages < <(awk -v wanted=" $* ${*/%/-$release} " \
        'index(wanted, " " $1 " ") { for (i = 2; i <= NF; i++) print $i }' \
        packaging/debian-packages.txt)
    install_packages "${packages[@]}"
}
