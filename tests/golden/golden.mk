# make golden: runs the command on the first line of each file here, and puts its output below.
# The commands in frames/ run the program of frames.c, which shows the marks that text hides.

FRAMES := $(BUILD)/tests/golden/frames

.PHONY: golden

$(FRAMES): REPLACED = %/layout/page/frames.o %/cli/main.o
$(FRAMES): $(patsubst %.c,$(BUILD)/obj/%.o,$(sort $(wildcard tests/golden/*.c))) $(CLI_OBJECTS)

run-explain/golden_test: export FRAMES_PROGRAM := $(abspath $(FRAMES))
$(BUILD)/tests/explain/golden_test: | $(FRAMES)

golden:
	@REWRITE_GOLDEN=1 $(MAKE) --no-print-directory run-explain/golden_test
