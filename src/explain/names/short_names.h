/* Short forms that stand for names in a figure. Where they come from is the caller's matter: sets
 * get letters to fit a box, and long words get abbreviations under --brief. */
#ifndef NERODE_EXPLAIN_NAMES_SHORT_NAMES_H
#define NERODE_EXPLAIN_NAMES_SHORT_NAMES_H

#include "explain/names/texts.h"

typedef struct {
    Arena *arena;
    Names names; /* as typed; or as rich text, for a whole label that is shortened as one */
    Names forms; /* one for each name, and none is another name */
} ShortNames;

static inline ShortNames short_names_new(Arena *arena) {
    return (ShortNames){arena, .names.arena = arena, .forms.arena = arena};
}

void add_short_name(ShortNames *short_names, const char *name, const char *form);

/* It accepts NULL, and text that is short already. */
Rich shortened(const ShortNames *short_names, Rich text);
void shorten_texts(const ShortNames *short_names, TextSlots slots);

/* Those whose forms these frames show in these TextPlaces. */
ShortNames short_names_shown(const ShortNames *short_names, const Frame *frames, size_t count,
                             unsigned places);

static inline bool is_name(Span span) {
    return span.style == STYLE_NAME || span.style == STYLE_SYMBOL;
}

#endif
