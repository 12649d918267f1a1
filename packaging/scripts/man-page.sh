#!/usr/bin/env bash
# Usage: man-page.sh PROGRAM
# Prints a program's man page, made from its --help and that of every verb, so it cannot go stale.
set -euo pipefail
export LC_ALL=C.UTF-8 LANGUAGE=en
program=$1
name=${program##*/}

help_of() { "$program" "$@" --help | sed "s|^Usage: .*/$name |Usage: $name |"; }
escaped() { sed 's/\\/\\e/g; s/-/\\-/g'; }
summary_of() { help_of "$@" | awk 'NF && !/^Usage:/ && !seen++' | escaped; }
usage_of() { help_of "$@" | sed -n 's/^Usage: //p' | escaped; }
subcommands_of() { help_of "$@" | awk 'listing && /^  [a-z]/ { print $1 } /^S[a-zA-Z]*:$/ { listing = 1 }'; }

# The arguments and options, as tagged paragraphs.
parameters_of() {
    help_of "$@" | escaped | awk -v verb=$# '
        /^S[a-zA-Z]*:$/ { done = 1 }
        done || !/^  / || (verb && /\\-\\-help/) { next }
        /^            / { sub(/^ +/, ""); print "\\&" $0; next }
        {
            sub(/^ +/, ""); sub(/ REQUIRED/, " ")
            if (/^\\-.,/) sub(/, */, ", ")
            term = $0; sub(/  .*/, "", term)
            print ".TP\n.B " term
            if (sub(/.*   */, "")) print "\\&" $0
        }'
}

version=$("$program" --version)
cat <<ROFF
.TH ${name^^} 1 "" "Rackside ${version##* }" "User Commands"
.SH NAME
$name \\- $(summary_of | sed 's/^./\L&/; s/\.$//')
.SH SYNOPSIS
$(usage_of)
.SH OPTIONS
$(parameters_of)
ROFF

for group in $(subcommands_of); do
    printf '.SH %s\n%s\n' "${group^^}" "$(summary_of "$group")"
    for verb in $(subcommands_of "$group"); do
        printf '.SS %s\n' "$(usage_of "$group" "$verb" | sed 's/ \[OPTIONS\]//')"
        summary_of "$group" "$verb"
        parameters_of "$group" "$verb"
    done
done

cat <<ROFF
.SH EXIT STATUS
0 on success, 1 if a device failed, 2 for bad arguments or files.
.SH SEE ALSO
$(printf '.BR %s (1),\n' rackside racksidectl rackside-sim | grep -v " $name " | escaped)
and the manual in share/doc/rackside.
ROFF
