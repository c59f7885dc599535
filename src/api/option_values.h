/* From the text of an option's value to the member of Options that holds it. */
#ifndef NERODE_API_OPTION_VALUES_H
#define NERODE_API_OPTION_VALUES_H

#include "api/effects.h"
#include "base/buffer.h"

typedef struct OptionRow OptionRow;

/* Stores the value in `member`, or fails. A value that has choices is one of them already. */
typedef void TakeValue(Arena *arena, const OptionRow *row, const char *value, void *member);

struct OptionRow {
    nerode_option_info info;
    Scope scope;
    Aspects changes; /* none if it has an effect throughout its scope */
    size_t member;   /* its offset in Options */
    TakeValue *take;
    size_t lowest, highest; /* of a number; `lowest` is also the number of the first choice */
};

TakeValue take_switch, take_text, take_choice, take_number_in_range, take_kind, take_rankdir,
    take_font;
TakeValue take_depth, take_fit_box, take_figure_parts, take_fault_kinds;

/* A choice as the table spells it, other text as it is, and NULL for a switch that is off. */
const char *canonical_value(Arena *arena, const OptionRow *row, const char *value);

#endif
