# shellcheck shell=bash
# Lets MinGW read the sources as they are for Windows, with Debian's own headers of the libraries.

# Links to the libraries' headers only, since /usr/include would bring Linux's own with it.
link_headers() {
    local header
    for header in boost CLI hidapi lcms2.h libheif lo lzma lzma.h minizip qrcodegen qt6keychain \
        rapidcheck rapidcheck.h sqlite3.h turbojpeg.h; do
        find /usr/include -maxdepth 2 -name $header -exec ln -s {} "$1" \; -quit
    done
}

check_windows() {
    [ $# -gt 0 ] || set -- tests core ui app
    local into=build/check-windows folder flags
    configure
    rm -rf $into
    mkdir -p $into/include
    link_headers $into/include
    mapfile -t flags < <(write_flags |
        grep -vE '^-isystem/usr/include(/[^/]*-linux-[^/]*)?$|RACKSIDE_HAS_PCAP')
    flags+=("-I$into" "-isystem$into/include" -DNOMINMAX -DWIN32 -DWIN32_LEAN_AND_MEAN -DUNICODE)

    say "Compiling for Windows"
    {
        for folder in "$@"; do
            write_unit $into "$folder" '_linux|_macos|_unix|_windows|bench/.*'
        done
        find "$@" -name '*_windows.cpp'
    } | xargs -P "$(nproc)" -n 1 x86_64-w64-mingw32-g++-posix -fsyntax-only "${flags[@]}" \
        -Wall -Wextra -Werror -Wno-subobject-linkage || fail "That would not build for Windows."
    say "No findings"
}
