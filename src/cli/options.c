/* All options of the command line: the library's two tables. */
#include "cli/cli.h"

#include <string.h>

const nerode_option_info *any_option_at(size_t index) {
    size_t front_count = 0;
    while (nerode_front_option_at(front_count)) {
        front_count++;
    }
    if (index < front_count) {
        return nerode_front_option_at(index);
    }
    return nerode_option_at(index - front_count);
}

const nerode_option_info *any_option_named(const char *name) {
    size_t i = 0;
    while (any_option_at(i) && strcmp(any_option_at(i)->name, name) != 0) {
        i++;
    }
    return any_option_at(i);
}
