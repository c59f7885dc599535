#include "api/option_values.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "model/options.h"
#include "syntax/fit_box.h"
#include "syntax/lists.h"
#include "syntax/rich.h"

#include <stdlib.h>
#include <string.h>

void take_switch(Arena *arena, const OptionRow *row, const char *value, void *member) {
    (void)arena, (void)row, (void)value;
    *(bool *)member = true;
}

void take_text(Arena *arena, const OptionRow *row, const char *value, void *member) {
    (void)arena, (void)row;
    *(const char **)member = value;
}

void take_choice(Arena *arena, const OptionRow *row, const char *value, void *member) {
    _Static_assert(sizeof(Syntax) == sizeof(int), "an enumeration is stored as an int");
    (void)arena;
    const int choice = (int)row->lowest + word_index(value, row->info.choices);
    memcpy(member, &choice, sizeof choice);
}

void take_number_in_range(Arena *arena, const OptionRow *row, const char *value, void *member) {
    const bool digits = *value && value[strspn(value, "0123456789")] == '\0';
    const unsigned long long number = strtoull(value, NULL, 10);
    if (!digits || number < row->lowest || number > row->highest) {
        fail(arena, NERODE_ERROR_USAGE, "--%s takes a whole number from %zu to %zu, not %s",
             row->info.name, row->lowest, row->highest, quoted(arena, value));
    }
    *(size_t *)member = (size_t)number;
}

void take_depth(Arena *arena, const OptionRow *row, const char *value, void *member) {
    DrawOptions *options = member;
    const OptionRow bounded = {.info = row->info, .highest = LIMIT_PICTURE_STATES};
    take_number_in_range(arena, &bounded, value, &options->depth);
    options->has_depth = true;
}

void take_kind(Arena *arena, const OptionRow *row, const char *value, void *member) {
    (void)arena;
    ReadOptions *options = member;
    options->has_kind = true;
    options->kind = (nerode_kind)word_index(value, row->info.choices);
}

void take_rankdir(Arena *arena, const OptionRow *row, const char *value, void *member) {
    (void)arena;
    DrawOptions *options = member;
    options->has_rankdir = true;
    options->rankdir = (Rankdir)word_index(value, row->info.choices);
}

void take_font(Arena *arena, const OptionRow *row, const char *value, void *member) {
    if (!*value || strpbrk(value, "\"'\\<>&;{}\n") ||
        !text_equal(value, rich_display(arena, value))) {
        fail(arena, NERODE_ERROR_USAGE,
             "--font takes the name of a family, such as \"Liberation Serif\", not %s",
             quoted(arena, value));
    }
    take_text(arena, row, value, member);
}

void take_fit_box(Arena *arena, const OptionRow *row, const char *value, void *member) {
    (void)row;
    *(FitBox *)member = fit_box_named(arena, value);
}

/* Name k of `known` is bit k. `in_words` lists them for a message. */
static unsigned set_of_names(Arena *arena, const OptionRow *row, const char *value,
                             const char *known, const char *in_words) {
    const Strings names = split_list(arena, value, ", ");
    unsigned set = 0;
    for (size_t i = 0; i < names.count; i++) {
        const int index = word_index(names.items[i], known);
        if (index < 0) {
            fail(arena, NERODE_ERROR_USAGE, "--%s takes any of %s, parted by commas, not %s",
                 row->info.name, in_words, quoted(arena, names.items[i]));
        }
        set |= 1U << index;
    }
    return set;
}

void take_figure_parts(Arena *arena, const OptionRow *row, const char *value, void *member) {
    *(unsigned *)member = set_of_names(arena, row, value, FIGURE_PART_NAMES,
                                       "title, caption, input, table, result and style");
}

void take_fault_kinds(Arena *arena, const OptionRow *row, const char *value, void *member) {
    *(unsigned *)member = set_of_names(arena, row, value, FAULT_NAMES,
                                       "inaccessible, redundant, choice, dead and incomplete");
    if (*(unsigned *)member == 0) {
        fail(arena, NERODE_ERROR_USAGE, "--for names no kind of fault; give at least one");
    }
}

static const char *choice_as_listed(Arena *arena, const OptionRow *row, const char *choices,
                                    const char *value) {
    if (!is_one_of(value, choices)) {
        fail(arena, NERODE_ERROR_USAGE, "--%s takes %s, not %s", row->info.name, choices,
             quoted(arena, value));
    }
    for (int skipped = word_index(value, choices); skipped > 0; skipped--) {
        choices = strchr(choices, '|') + 1;
    }
    return text_slice(arena, choices, strcspn(choices, "|"));
}

const char *canonical_value(Arena *arena, const OptionRow *row, const char *value) {
    const nerode_option_info *option = &row->info;
    if (!value && option->value) {
        fail(arena, NERODE_ERROR_USAGE, "--%s needs a value: %s", option->name,
             option->choices ? option->choices : option->value);
    }
    value = value ? utf8_composed(arena, value) : "true";
    if (!option->value) {
        return text_equal(choice_as_listed(arena, row, "true|false", value), "true") ? "true"
                                                                                     : NULL;
    }
    return option->choices ? choice_as_listed(arena, row, option->choices, value) : value;
}
