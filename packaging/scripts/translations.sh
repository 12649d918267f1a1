# shellcheck shell=bash
# Keeps the Qt Linguist files in step with the sources.

# Updates the catalogues in this folder. English needs one only for its plurals.
update_translations() {
    local scan=(/usr/lib/qt6/bin/lupdate -silent -no-obsolete -locations none -I .
        -tr-function-alias "Q_DECLARE_TR_FUNCTIONS+=RACKSIDE_TR_CONTEXT" core ui app/panel app/tabs)
    "${scan[@]}" -ts "$1/rackside_de.ts" "$1/rackside_zh_CN.ts"
    "${scan[@]}" -pluralonly -ts "$1/rackside_en.ts"
}

check_translations() {
    say "Checking the translations"
    local copy=build/translations-check
    mkdir -p $copy
    cp translations/*.ts $copy
    update_translations $copy
    if grep -B1 -E 'type="unfinished"|<translation></translation>|<numerusform></numerusform>' \
        $copy/*.ts >&2; then
        fail "These strings are not translated. Run packaging/dev translate and fill them in."
    fi
    if grep -q '<name>Tr</name>' $copy/*.ts; then
        fail "lupdate files some Tr::tr() under Tr, where the program never looks. That happens" \
            "in a function whose result has a qualified type: give the type a plain name."
    fi
}
