# Bash completion for the three programs. It asks their --help, so it knows every verb and option.
# shellcheck shell=bash

_rackside() {
    local program=${1/#\~/$HOME} current=$2 previous=$3
    local path=() word help options subcommands
    # shellcheck disable=SC2016 # For awk.
    local list='listing && /^  [a-z]/ { print $1 } /^S[a-zA-Z]*:$/ { listing = 1 }'
    COMPREPLY=()

    help=$("$program" --help 2>/dev/null) || return
    options=$help
    subcommands=$(awk "$list" <<<"$help")
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [ -n "$word" ] && grep -qxF -- "$word" <<<"$subcommands"; then
            path+=("$word")
            help=$("$program" "${path[@]}" --help)
            options+=$'\n'$help
            subcommands=$(awk "$list" <<<"$help")
        fi
    done

    # With no reply, the shell offers file names.
    if [[ $previous == -* && $options =~ "$previous"(,--[a-z]+)?" "(VALUE|"<") ]]; then
        return
    elif [[ $current == -* ]]; then
        subcommands=$(sed -nE 's/^ +(-., *)?(--[a-z0-9-]+).*/\2/p' <<<"$options")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$subcommands" -- "$current")
}

complete -o default -F _rackside rackside racksidectl rackside-sim
