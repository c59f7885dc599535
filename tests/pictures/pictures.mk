# The readers of pictures, for the test programs that use them.

PICTURE_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(sort $(wildcard tests/pictures/*.c)))
PICTURE_TESTS := $(shell grep -l 'include "pictures/' $(TEST_SOURCES))

$(PICTURE_TESTS:tests/%.c=$(BUILD)/tests/%): $(PICTURE_OBJECTS)
