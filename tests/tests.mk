# Each tests/FOLDER/NAME_test.c is a cmocka program about src/FOLDER, linked with tests/support and the
# library's objects. `make run-FOLDER/NAME_test` runs one, from the top folder; $NERODE is the program.

TEST_SOURCES := $(sort $(wildcard tests/*/*_test.c))
TEST_PROGRAMS := $(TEST_SOURCES:tests/%.c=$(BUILD)/tests/%)
SUPPORT_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(sort $(wildcard tests/support/*.c)))
TEST_RUNS := $(TEST_SOURCES:tests/%.c=run-%)
JOBS := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
OUTPUT_SYNC := $(if $(filter output-sync,$(.FEATURES)),--output-sync=target)

SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
SANITIZER_OPTIONS := LSAN_OPTIONS=suppressions=$(CURDIR)/tests/support/leaks.txt:print_suppressions=0 \
                     UBSAN_OPTIONS=print_stacktrace=1

# Only the slow unwinder sees far enough into Graphviz to tell its leak from one of ours.
run-write/authors_drawing_test run-layout/clarity_test: export ASAN_OPTIONS := fast_unwind_on_malloc=0

.PHONY: test test-sanitized run-tests $(TEST_RUNS)

test:
	@$(NEEDS) install build fonts engines test
	@$(MAKE) --no-print-directory -j$(JOBS) $(OUTPUT_SYNC) run-tests

test-sanitized:
	@$(SANITIZER_OPTIONS) $(MAKE) --no-print-directory BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZE)' test

run-tests: $(TEST_RUNS)

$(TEST_RUNS): run-%: $(BUILD)/tests/% $(BUILD)/nerode
	@NERODE=$(abspath $(BUILD)/nerode) $<

# Graphviz before 9 loses about a kilobyte of each graph that has a heap of its own.
run-graphviz/graph_heap_test: export ASAN_OPTIONS := detect_leaks=0

run-cli/docs_and_help_test: $(BUILD)/example $(BUILD)/completion.bash

$(BUILD)/example.c: docs/library.md
	@mkdir -p $(@D)
	@sed -n '/^```c$$/,/^```$$/p' $< | sed '1d; $$d' > $@

$(BUILD)/example: $(BUILD)/example.c $(LIB_OBJECTS)
	@echo "  LD  $@"
	@$(CC) -Iinclude $(WARNINGS) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

$(BUILD)/obj/tests/%.o: CPPFLAGS += -Itests $(shell $(PKG_CONFIG) --cflags cmocka)

# An object whose functions the test defines itself.
$(BUILD)/tests/api/failing_allocation_test: REPLACED = %/base/memory.o

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(SUPPORT_OBJECTS) $(LIB_OBJECTS)
	@mkdir -p $(@D)
	@echo "  LD  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $(TEST_LDFLAGS) $(filter-out $(REPLACED),$^) $(LIBS) $(shell $(PKG_CONFIG) --libs cmocka) \
	    -pthread -ldl -o $@

-include $(wildcard $(BUILD)/obj/tests/*/*.d)
