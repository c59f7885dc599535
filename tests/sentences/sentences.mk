# The reader of sentences, for the test programs that use it.

SENTENCE_TESTS := $(shell grep -l 'include "sentences/' $(TEST_SOURCES))

$(SENTENCE_TESTS:tests/%.c=$(BUILD)/tests/%): $(BUILD)/obj/tests/sentences/claims.o
