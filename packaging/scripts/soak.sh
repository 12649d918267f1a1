# shellcheck shell=bash
# The fault suite at length. It mostly waits, so many runs with seeds of their own go side by side.

soak() {
    local program=$1 faults=${2:-100000} seeds=5
    local subjects=(display extender lcd matrix wall) logs=build/soak
    [[ $faults =~ ^[1-9][0-9]{0,8}$ ]] || fail "give the number of faults, not \"$faults\""
    local runs=$((seeds * ${#subjects[@]})) subject seed log failed=0
    local -A logs_by_process=()
    rm -rf $logs
    mkdir -p $logs
    for subject in "${subjects[@]}"; do
        for seed in $(seq $seeds); do
            log=$logs/$subject-$seed.log
            RACKSIDE_SEED=$seed RACKSIDE_FAULTS=$(((faults + runs - 1) / runs)) \
                QTEST_FUNCTION_TIMEOUT=86400000 "$program" "$subject" >"$log" 2>&1 &
            logs_by_process[$!]=$log
        done
    done
    # shellcheck disable=SC2064 # The processes are known now, and not when the trap runs.
    trap "kill ${!logs_by_process[*]} 2>/dev/null; exit 130" INT TERM
    say "Striking $faults faults in $runs runs; their logs are in $logs"
    for process in "${!logs_by_process[@]}"; do
        wait "$process" && continue
        failed=$((failed + 1))
        grep -H -E '^(FAIL|QFATAL)' "${logs_by_process[$process]}" || true
    done
    trap - INT TERM
    say "$(cat $logs/*.log | awk '/faults were struck/ { sum += $(NF - 3) } END { print sum + 0 }') faults were struck"
    [ $failed = 0 ] || fail "$failed of $runs runs failed"
}
