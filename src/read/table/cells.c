#include "read/table/cells.h"

#include "syntax/lists.h"

const char *plain_of_tex(CellTable *table, const char *tex, TexMode mode, size_t line) {
    const PlainTex plain = tex_to_plain(table->arena, tex, mode, location_at(table->reading, line));
    if (plain.unknown && !table->unknown_command) {
        table->unknown_command = plain.unknown;
        table->unknown_command_line = line;
    }
    return unwrapped(table->arena, plain.text);
}

void end_row(CellTable *table, size_t first, size_t line) {
    while (table->cells.count > first && *table->cells.items[table->cells.count - 1] == '\0') {
        table->cells.count--;
    }
    const Row row = {.first = (uint32_t)first,
                     .count = (uint32_t)(table->cells.count - first),
                     .line = (uint32_t)line};
    if (row.count > 0) {
        PUSH(table->arena, table->rows, row);
    }
}
