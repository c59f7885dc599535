#include "explain/chosen_steps.h"

#include "syntax/lists.h"

#include <stdlib.h>
#include <string.h>

static _Noreturn void fail_to_read(Arena *arena, const char *text) {
    fail(arena, NERODE_ERROR_USAGE,
         "--only takes the numbers of steps and ranges of them, as in 2,4-6, and not %s",
         quoted(arena, text));
}

/* The number in the `size` bytes at `text`, which are a part of `item`. */
static size_t step_at(Arena *arena, const char *item, const char *text, size_t size, size_t count) {
    enum { DECIMAL = 10 };
    const char *digits = trimmed(arena, text, size);
    if (!*digits || digits[strspn(digits, "0123456789")]) {
        fail_to_read(arena, item);
    }
    const unsigned long long step = strtoull(digits, NULL, DECIMAL);
    if (step == 0 || step > count) {
        fail(arena, NERODE_ERROR_USAGE, "--only names step %s, but %s", digits,
             count == 1 ? "there is only step 1"
                        : text_format(arena, "the steps are 1 to %zu", count));
    }
    return (size_t)step;
}

Numbers chosen_steps(Arena *arena, const char *list, size_t count) {
    const Strings items = split_list(arena, list, ",");
    if (items.count == 0) {
        fail_to_read(arena, list);
    }
    Numbers steps = {0};
    for (size_t i = 0; i < items.count; i++) {
        const char *item = items.items[i];
        const char *dash = strchr(item, '-');
        const size_t first = step_at(arena, item, item, strcspn(item, "-"), count);
        const size_t last = dash ? step_at(arena, item, dash + 1, strlen(dash + 1), count) : first;
        if (last < first) {
            fail(arena, NERODE_ERROR_USAGE, "--only has the range %zu-%zu backwards; write %zu-%zu",
                 first, last, last, first);
        }
        for (size_t step = first; step <= last; step++) {
            PUSH(arena, steps, (uint32_t)step - 1);
        }
    }
    steps.count = numbers_make_set(steps.items, steps.count);
    return steps;
}
