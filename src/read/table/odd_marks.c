#include "read/table/odd_marks.h"

#include "base/utf8.h"
#include "read/table/marks.h"

#include <string.h>

static bool is_sign(uint32_t point) {
    return point != 0 && !is_letter(point) && !is_digit(point) && !is_blank(point) &&
           (point > '~' || !strchr("()[]{}'\"_", (int)point));
}

typedef struct {
    const char *sign; /* empty if there is none */
    const char *rest;
} Marked;

static Marked split_off_sign(Arena *arena, const char *cell) {
    const char *after = cell;
    if (is_sign(utf8_next(&after))) {
        return (Marked){text_slice(arena, cell, (size_t)(after - cell)), after};
    }
    const char *last = cell;
    for (const char *next = cell; utf8_next(&next) && *next;) {
        last = next;
    }
    const bool ends_in_sign = is_sign(utf8_next(&(const char *){last}));
    return ends_in_sign ? (Marked){last, text_slice(arena, cell, (size_t)(last - cell))}
                        : (Marked){"", cell};
}

/* Some books have - for the start, + for acceptance and ± for both. Any other sign says what no
 * known one does. */
static Marks meaning_of(const char *sign, Marks known) {
    if (is_one_of(sign, "-|−|–|±")) {
        return (Marks){true, text_equal(sign, "±")};
    }
    return (Marks){known.accepting && !known.initial, !known.accepting};
}

const char *replace_odd_marks(const CellTable *table, CellTable *known) {
    Arena *arena = table->arena;
    const char *doubt = NULL;
    Marks seen = {0};
    *known = *table;
    known->cells.items = arena_copy(arena, table->cells.items, table->cells.count, sizeof(char *));
    known->cells.capacity = table->cells.count;
    for (size_t i = 1; i < table->rows.count; i++) {
        without_marks(arena, cell_at(table, &table->rows.items[i], 0), &seen);
    }
    for (size_t i = 1; i < table->rows.count; i++) {
        const char **cell = &known->cells.items[table->rows.items[i].first];
        Marks marks = {0};
        const Marked marked = split_off_sign(arena, without_marks(arena, *cell, &marks));
        const Marks meant = *marked.sign ? meaning_of(marked.sign, seen) : (Marks){0};
        if (!meant.initial && !meant.accepting) {
            continue;
        }
        *cell = text_format(arena, "%s%s%s", marks.initial || meant.initial ? "→" : "",
                            marks.accepting || meant.accepting ? "*" : "", marked.rest);
        doubt = doubt ? doubt
                      : text_format(arena,
                                    "the mark %s is not known, and is taken for %s; --start and "
                                    "--accept settle it",
                                    quoted(arena, marked.sign),
                                    meant.initial ? "the start" : "acceptance");
    }
    return doubt;
}
