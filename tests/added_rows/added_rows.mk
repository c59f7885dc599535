# The program once more, for added_rows_test: a new row stands before the others in each table, and
# so gives all of them other numbers.

TABLE_SOURCES := src/api/options.c src/api/commands.c src/write/formats.c
TABLE_OBJECTS := $(TABLE_SOURCES:%.c=$(BUILD)/obj/%.o)

run-api/added_rows_test: $(BUILD)/nerode-with-added-rows

$(BUILD)/nerode-with-added-rows: $(CLI_OBJECTS) $(LIB_OBJECTS) $(wildcard tests/added_rows/*/*.def)
	@echo "  LD  $@"
	@$(CC) -Itests/added_rows $(SOURCE_FLAGS) $(CFLAGS) -O0 $(LDFLAGS) $(TABLE_SOURCES) \
	    $(filter-out $(TABLE_OBJECTS) %.def,$^) $(LIBS) -o $@
