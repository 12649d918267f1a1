# shellcheck shell=bash
# Format and lint checks, on everything or on the folders given.

# tidy CHECKS FOLDER...
# CHECKS are added to those of .clang-tidy.
tidy() {
    local checks=$1 folder
    shift
    configure
    mkdir -p build/lint
    write_flags >build/lint/compile_flags.txt
    for folder in "$@"; do
        write_unit build/lint "$folder" '_macos|_nonlinux|_windows'
    done | xargs -P "$(nproc)" -n 1 clang-tidy-19 -p build/lint --quiet --config-file=.clang-tidy \
        --checks="$checks" "${tidy_options[@]}"
    say "No findings"
}

analyze() {
    [ $# -gt 0 ] || set -- core/*/ ui app
    # To the analyser, the sources that a unit includes are headers.
    local tidy_options=(--extra-arg=-Xclang --extra-arg=-analyzer-opt-analyze-headers)
    # It does not know that a parent deletes its QObjects, that our models have no subclasses, or
    # that an enum of a protocol holds whatever byte a device sent.
    tidy '-*,clang-analyzer-*,-*.NewDeleteLeaks,-*.VirtualCall,-*.EnumCastOutOfRange' "$@"
}

lint() {
    [ $# -gt 0 ] || set -- tests core ui app
    say "Checking the format"
    list_sources "$@" | xargs clang-format-19 --dry-run --Werror
    shellcheck --external-sources .ci/run packaging/dev packaging/scripts/*.sh
    build/node/node_modules/.bin/biome ci --error-on-warnings --config-path packaging/biome.json resources/phone tests/node/*.cjs
    check_translations

    say "Running clang-tidy"
    local tidy_options=()
    tidy '' "$@"
}
