rackside_program(fuzz fuzz_targets)
target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
