# shellcheck shell=bash
# Makes the Linux packages in build/packages/, and checks them.

package() {
    install_for build run package
    build rackside racksidectl rackside-sim
    rm -rf build/packages
    (umask 022 && cd build && cpack)
    rm -r build/packages/_CPack_Packages
}

check_packages() {
    local packages=(build/packages/rackside_*.deb build/packages/rackside-*.tar.gz)
    if [ ${#packages[@]} -ne 2 ] || [ ! -f "${packages[0]}" ]; then
        fail "Run \"packaging/dev package\" first."
    fi
    install_for check-packages

    say "Checking the .deb's metadata"
    desktop-file-validate packaging/linux/rackside.desktop
    appstreamcli validate --no-net packaging/linux/*.metainfo.xml
    lintian --fail-on error "${packages[0]}"
    as_root packaging/scripts/try-packages.sh "${packages[@]}" "$@"
}
