# shellcheck shell=bash
# Format and lint checks, on everything or on the folders given.

list_sources() {
    find "$@" \( -name '*.cpp' -o -name '*.h' \) -not -path '*/node_modules/*' | sort
}

# clang-tidy spends most of its time in Qt's headers, so it reads each folder's unity file once
# and not every source on its own.
list_units() {
    local folder
    for folder in "$@"; do
        grep -o "\"file\": \"$PWD/build/${folder%/}/[^\"]*unity_[a-z0-9]*_cxx.cxx\"" \
            build/compile_commands.json | cut -d'"' -f4 || true
    done | xargs -r ls -S
}

lint() {
    [ $# -gt 0 ] || set -- app core ui tests
    say "Checking the format"
    list_sources "$@" | xargs clang-format-19 --dry-run --Werror
    shellcheck --external-sources .ci/run packaging/dev packaging/scripts/*.sh

    check_translations

    say "Running clang-tidy"
    configure
    cmake --build build --target autogen >/dev/null
    list_units "$@" | xargs -d '\n' -P "$(nproc)" -n 1 clang-tidy-19 -p build --quiet \
        --config-file=.clang-tidy 2>&1 | { grep -v 'warnings\? generated\.$' || true; }
    say "No findings"
}
