# shellcheck shell=bash
# Format and lint checks, on everything or on the folders given.

list_sources() {
    find "$@" \( -name '*.cpp' -o -name '*.h' \) | sort
}

# clang-tidy spends half a minute on Qt's headers for each file that it is given, so it is given
# one file for each folder, which includes all the sources below it.
write_unit() {
    local folder=$1 unit=build/lint/${1//\//_}.cpp source mains=0
    while read -r source; do
        touch "build/lint/$(basename "$source" .cpp).moc"
        printf '#define main main%d\n#include "%s"\n#undef main\n' $((mains++)) "$PWD/$source"
    done < <(list_sources "$folder" | grep '\.cpp$') >"$unit"
    echo "$unit"
}

# The include paths and the definitions of all targets together.
write_flags() {
    printf '%s\n' -std=c++20 -fPIC -I. "-I$PWD"
    sed -n 's/^ *"command": "\(.*\)",$/\1/p' build/compile_commands.json |
        grep -oE -- ' (-D[^ ]+|-isystem [^ ]+)' | grep -v QT_TESTCASE |
        sed 's/^ //; s/^-isystem /-isystem/; s/\\//g' | sort -u
}

# tidy CHECKS FOLDER...
# CHECKS are added to those of .clang-tidy.
tidy() {
    local checks=$1 folder
    shift
    configure
    mkdir -p build/lint
    write_flags >build/lint/compile_flags.txt
    for folder in "$@"; do
        write_unit "${folder%/}"
    done | xargs -P "$(nproc)" -n 1 clang-tidy-19 -p build/lint --quiet --config-file=.clang-tidy \
        --checks="$checks" "${tidy_options[@]}"
    say "No findings"
}

analyze() {
    [ $# -gt 0 ] || set -- core ui app
    # To the analyser, the sources that a unit includes are headers.
    local tidy_options=(--extra-arg=-Xclang --extra-arg=-analyzer-opt-analyze-headers)
    tidy '-*,clang-analyzer-*' "$@"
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
