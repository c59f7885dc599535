#include "read/table/census.h"

#include "read/table/marks.h"
#include "syntax/lists.h"

#include <string.h>

static void count_pair(TableLayout *layout, const char *cell, Targets *targets, Census *census) {
    Arena *arena = layout->table->arena;
    parse_pairs(&layout->names, cell, targets);
    const char *output = targets->count > 0 ? targets->items[0].output : "";
    if (!output || !all_have_rows(targets)) {
        return;
    }
    if (find_outside(arena, output, ",") &&
        (*cell == '(' || *cell == '{' || text_ends_with(output, "L") ||
         text_ends_with(output, "R"))) {
        census->triples++;
    } else if (strchr(cell, '/')) {
        census->slash_pairs++;
    } else if (!find_outside(arena, output, ",")) {
        census->comma_pairs++;
        census->directions += is_one_of(output, "L|R");
    }
}

Census take_census(TableLayout *layout, size_t column) {
    Arena *arena = layout->table->arena;
    Census census = {.cells = sampled_rows(layout)};
    Targets targets = {0};
    for (size_t row = 0; row < census.cells; row++) {
        const char *cell = layout_cell(layout, row, column);
        const Answer answer = answer_in(arena, cell);
        census.answers += answer != ANSWER_NONE;
        census.yeses += answer == ANSWER_YES;
        census.marks += take_marks(arena, cell, &(Marks){0});
        parse_targets(&layout->names, cell, &targets);
        if (targets.count == 0) {
            continue;
        }
        const bool is_set = all_have_rows(&targets);
        const size_t pairs = census.slash_pairs + census.comma_pairs;
        if (strpbrk(cell, "/,") && find_row_name(&layout->names, cell) == NONE) {
            count_pair(layout, cell, &targets, &census);
        }
        census.filled++;
        census.sets += is_set;
        census.known += is_set || census.slash_pairs + census.comma_pairs > pairs;
        census.prose += !is_set && (strchr(cell, ' ') || strchr("(#", *cell));
    }
    return census;
}
