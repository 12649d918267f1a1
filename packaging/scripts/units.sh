# shellcheck shell=bash
# A compiler spends up to half a minute on Qt's headers for each file that it is given, so the
# checks give it one file for each folder, which includes all the sources below it.

list_sources() {
    find "$@" \( -name '*.cpp' -o -name '*.h' \) | sort
}

# write_unit INTO FOLDER LEFT_OUT
# LEFT_OUT is a pattern for the ends of names; see packaging/cmake/Targets.cmake.
write_unit() {
    local into=$1 folder=${2%/} source mains=0
    local unit=$into/${folder//\//_}.cpp
    # Also for the sources that are left out, which may be checked by themselves.
    list_sources "$folder" | sed -n "s|.*/\(.*\)\.cpp$|$into/\1.moc|p" | xargs -r touch
    while read -r source; do
        printf '#define main main%d\n#include "%s"\n#undef main\n' $((mains++)) "$PWD/$source"
    done < <(list_sources "$folder" | grep '\.cpp$' | grep -vE "($3)\.cpp$") >"$unit"
    echo "$unit"
}

# The include paths and the definitions of all targets together.
write_flags() {
    printf '%s\n' -std=c++20 -fPIC -I. "-I$PWD"
    sed -n 's/^ *"command": "\(.*\)",$/\1/p' build/compile_commands.json |
        grep -oE -- ' (-D[^ ]+|-isystem [^ ]+)' | grep -v QT_TESTCASE |
        sed 's/^ //; s/^-isystem /-isystem/; s/\\//g' | sort -u
}
