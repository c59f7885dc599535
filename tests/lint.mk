# make lint: the format, the linters, the types of the Python package, both compilers with warnings as errors,
# that their programs draw the same bytes, the layers, and that no files depend on each other in a circle.

CODE := $(sort $(wildcard include/*.h src/*/*.[ch] src/*/*/*.[ch] tests/*/*.[ch]))
TIDY_RUNS := $(patsubst %,tidy-%,$(filter %.c,$(CODE)))

.PHONY: lint $(TIDY_RUNS)

lint:
	@$(NEEDS) install build fonts engines test lint fuzz
	clang-format --dry-run --Werror $(CODE)
	flake8 --max-line-length=120 src/python
	flake8 --max-line-length=180 --extend-ignore=E731 tests
	mypy --strict --cache-dir=$(BUILD)/mypy src/python/nerode
	sh tests/layers.sh
	@for compiler in gcc clang; do \
	    echo "Building with $$compiler -Werror"; \
	    $(MAKE) -s -j$(JOBS) BUILD=$(BUILD)/$$compiler CC=$$compiler CFLAGS='-O2 -Werror' all \
	        $(TEST_SOURCES:tests/%.c=$(BUILD)/$$compiler/tests/%) >/dev/null || exit 1; \
	done
	sh tests/same_gallery.sh $(BUILD)/gcc $(BUILD)/clang
	@sh tests/circles.sh $(patsubst %.c,$(BUILD)/gcc/obj/%.o,$(CLI_SOURCES) $(LIB_SOURCES))
	@echo "Running clang-tidy on $(words $(TIDY_RUNS)) files"
	@$(MAKE) -s -k -j$(JOBS) $(OUTPUT_SYNC) $(TIDY_RUNS)

# Even when quiet, it counts aloud the warnings that it hid in system headers.
$(TIDY_RUNS): tidy-%: $(EMBEDDED)
	@report=$$(clang-tidy --quiet $* -- $(SOURCE_FLAGS) -Itests -I$(BUILD)/lint 2>&1) || { echo "$$report"; exit 1; }

# These two include tables that the build writes.
tidy-src/web/port/fonts.c: $(BUILD)/lint/characters.inc
tidy-src/web/port/colour_names.c: $(BUILD)/lint/colours.inc

$(BUILD)/lint/%.inc: $(WEB)/tables
	@mkdir -p $(@D)
	@echo red | $< $* > $@
