#include "syntax/ellipses.h"

#include "syntax/label_ranges.h"
#include "syntax/lists.h"
#include "syntax/spelling.h"
#include "syntax/symbols.h"

#include <string.h>

/* All symbols from one to another. */
typedef struct {
    Strings ascending; /* none if the two are not of a kind */
    bool downwards;
} Run;

static Run run_between(Arena *arena, const char *first, const char *last) {
    Run run = {0};
    for (int turn = 0; turn < 2 && run.ascending.count == 0; turn++) {
        run.downwards = turn == 1;
        const char *range = text_format(arena, "%s..%s", turn ? last : first, turn ? first : last);
        if (!expand_range(arena, range, &run.ascending)) {
            expand_number_range(arena, range, &run.ascending);
        }
    }
    return run;
}

/* From the item `back` places before the last to the one after it; 0 unless it goes as `run` does.
 */
static size_t step_before(Arena *arena, const Strings *items, size_t back, Run run) {
    if (items->count <= back) {
        return 0;
    }
    const char **from = &items->items[items->count - 1 - back];
    const Run step = run_between(arena, unquoted(arena, from[0]), unquoted(arena, from[1]));
    return step.ascending.count > 0 && step.downwards == run.downwards ? step.ascending.count - 1
                                                                       : 0;
}

static void put_run(Arena *arena, Strings *items, Run run, bool *uneven) {
    const size_t span = run.ascending.count - 1;
    const size_t earlier = step_before(arena, items, 2, run);
    size_t step = step_before(arena, items, 1, run);
    if (step > 1 && (span % step != 0 || (earlier > 0 && earlier != step))) {
        *uneven = true;
        step = 1;
    }
    step += step == 0;
    for (size_t i = step; i <= span; i += step) {
        PUSH(arena, *items, spell_quoted(arena, run.ascending.items[run.downwards ? span - i : i]));
    }
}

/* People leave out the comma after the dots, as in "1, 2, ...9". */
static const char *after_dots(const char *item) {
    const size_t dots = text_starts_with(item, "…") ? strlen("…") : strspn(item, ".");
    return dots > 1 ? item + dots + strspn(item + dots, " ") : NULL;
}

Strings fill_ellipses(Arena *arena, Strings items, bool *uneven) {
    Strings filled = {0};
    for (size_t i = 0; i < items.count; i++) {
        const char *rest = filled.count > 0 ? after_dots(items.items[i]) : NULL;
        const bool is_apart = rest && *rest == '\0' && i + 1 < items.count;
        const char *last = is_apart ? items.items[i + 1] : rest;
        const Run run = rest ? run_between(arena, filled.items[filled.count - 1], last) : (Run){0};
        if (run.ascending.count > 0) {
            put_run(arena, &filled, run, uneven);
            i += is_apart;
        } else {
            PUSH(arena, filled, items.items[i]);
        }
    }
    return filled;
}

/* "4 ... 8" is a range of its own, unless the items before it go in one larger step. */
static bool continue_steps(Arena *arena, Strings *items, const char *item) {
    const char *dots = strstr(item, "…") ? strstr(item, "…") : strstr(item, "..");
    if (!dots) {
        return false;
    }
    const char *first = trimmed(arena, item, (size_t)(dots - item));
    const Run run = run_between(arena, first, after_dots(dots));
    PUSH(arena, *items, first);
    const size_t step = step_before(arena, items, 1, run);
    if (run.ascending.count == 0 || step <= 1 || step != step_before(arena, items, 2, run)) {
        items->count--;
        return false;
    }
    PUSH(arena, *items, dots);
    return true;
}

Strings with_plain_ellipses(Arena *arena, Strings items) {
    static const char OTHER_DOTS[] =
        "⋯|···|. . .|\\dots|\\ldots|\\cdots|$\\dots$|$\\ldots$|$\\cdots$";
    Strings plain = {0};
    for (size_t i = 0; i < items.count; i++) {
        if (i > 0 && i + 1 < items.count && is_one_of(items.items[i], OTHER_DOTS)) {
            PUSH(arena, plain, "…");
        } else if (!continue_steps(arena, &plain, items.items[i])) {
            PUSH(arena, plain, items.items[i]);
        }
    }
    return plain;
}
