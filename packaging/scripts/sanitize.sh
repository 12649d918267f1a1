# shellcheck shell=bash
# The tests that run again under the sanitizers, and the fuzzers.

# run_preset PRESET PATTERN TARGET...
run_preset() {
    local preset=$1 pattern=$2
    shift 2
    say "Testing with the $preset preset"
    cmake --preset "$preset" --log-level=WARNING >/dev/null
    cmake --build "build/$preset" --parallel "$(nproc)" --target "$@"
    # GCC 12's sanitizers cannot start under the wider address randomisation of newer kernels.
    setarch --addr-no-randomize ctest --test-dir "build/$preset" --output-on-failure \
        --no-tests=error --parallel "$((2 * $(nproc)))" --tests-regex "$pattern"
}

sanitize() {
    UBSAN_OPTIONS=print_stacktrace=1 run_preset asan '^(faults|ui/lcd)/' test_faults test_ui_lcd
    TSAN_OPTIONS=suppressions=$PWD/tests/threads/tsan.supp run_preset tsan '^threads/' test_threads
}

# fuzz [SECONDS [TARGET...]]
fuzz() {
    local seconds=${1:-60} program=build/fuzz/bin/fuzz targets=("${@:2}")
    cmake --preset fuzz --log-level=WARNING >/dev/null
    cmake --build build/fuzz --parallel "$(nproc)" --target fuzz
    [ ${#targets[@]} -gt 0 ] || mapfile -t targets < <($program)

    local target corpus failed=()
    for target in "${targets[@]}"; do
        corpus=build/fuzz/corpus/$target
        mkdir -p "$corpus"
        case $target in
        edid) cp -f ../shared/edid/corpus/*.bin "$corpus" 2>/dev/null || true ;;
        edid_file) cp -f ../shared/{edid/forms,cases/edid}/*.* "$corpus" 2>/dev/null || true ;;
        ir_file) cp -f ../shared/cases/ir/* "$corpus" 2>/dev/null || true ;;
        media) cp -f ../shared/cases/media/* "$corpus" 2>/dev/null || true ;;
        esac
        say "Fuzzing $target for $seconds s"
        FUZZ_TARGET=$target $program "$corpus" -max_total_time="$seconds" -max_len=8192 \
            -timeout=10 -artifact_prefix="build/fuzz/$target-" 2>"build/fuzz/$target.log" ||
            failed+=("$target")
        tail -n 1 "build/fuzz/$target.log"
    done
    [ ${#failed[@]} -eq 0 ] || fail "Found a fault in: ${failed[*]}. See build/fuzz/TARGET.log," \
        "and keep the input as tests/fuzz/finds/TARGET-NAME."
}
