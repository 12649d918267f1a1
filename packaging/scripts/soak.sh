# shellcheck shell=bash
# The fault suite and the model of orders at length. Both mostly wait, so many runs with seeds of
# their own go side by side.

# soak_runs WHAT COUNT SEEDS PROGRAM TEST...
# WHAT is the word that the runs count in their logs, such as "faults".
soak_runs() {
    local what=$1 count=$2 seeds=$3 program=$4 logs=build/soak/$1
    shift 4
    local runs=$((seeds * $#)) test seed log failed=0
    local -A logs_by_process=()
    rm -rf "$logs"
    mkdir -p "$logs"
    for test in "$@"; do
        for seed in $(seq "$seeds"); do
            log=$logs/$test-$seed.log
            env RACKSIDE_SEED="$seed" "RACKSIDE_${what^^}=$(((count + runs - 1) / runs))" \
                QTEST_FUNCTION_TIMEOUT=86400000 "$program" "$test" >"$log" 2>&1 &
            logs_by_process[$!]=$log
        done
    done
    # shellcheck disable=SC2064 # The processes are known now, and not when the trap runs.
    trap "kill ${!logs_by_process[*]} 2>/dev/null; exit 130" INT TERM
    say "$count $what in $runs runs; their logs are in $logs"
    for process in "${!logs_by_process[@]}"; do
        wait "$process" && continue
        failed=$((failed + 1))
        grep -H -E '^(FAIL|QFATAL)' "${logs_by_process[$process]}" || true
    done
    trap - INT TERM
    say "$(awk "/ $what were / { sum += \$(NF - 3) } END { print sum + 0 }" "$logs"/*.log) $what in all"
    [ $failed = 0 ] || fail "$failed of $runs runs failed"
}

# soak [COUNT [faults|orders|year]]
soak() {
    local count=${1:-100000} only=${2:-}
    [[ $count =~ ^[1-9][0-9]{0,8}$ ]] || fail "give a number, not \"$count\""
    [[ $only =~ ^(faults|orders|year|)$ ]] || fail "give faults, orders or year, not \"$only\""
    [ "${only:-year}" != year ] || soak_runs days 366 1 build/bin/test_unattended year
    [ "${only:-orders}" != orders ] || soak_runs orders "$count" 25 build/bin/test_orders model
    [ "${only:-faults}" != faults ] ||
        soak_runs faults "$count" 5 build/bin/test_faults display extender lcd matrix wall
}
