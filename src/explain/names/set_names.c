#include "explain/names/set_names.h"

#include "base/utf8.h"
#include "explain/names/legend.h"
#include "explain/names/letters.h"
#include "explain/names/short_names.h"

#include <string.h>

/* In characters: the name of a set, and a label that lists the members of a class. */
enum { LONGEST_SET = 8, LONGEST_LIST = 12 };

typedef struct {
    Names sets;  /* names, and whole labels */
    Names taken; /* all other names */
} Census;

static size_t width_of(Arena *arena, Rich text) {
    return utf8_width(rich_plain(arena, text));
}

static void take_census(Arena *arena, Census *census, TextSlot slot) {
    size_t members = 0;
    Rich text = *slot.text;
    for (Span span; rich_next(&text, &span);) {
        if (span.style == STYLE_NAME && memchr(span.text, '{', span.size)) {
            names_add_bytes(&census->sets, span.text, span.size);
        } else if (is_name(span)) {
            names_add_bytes(&census->taken, span.text, span.size);
            members++;
        }
    }
    if (slot.node && !slot.node->stub && members > 1 &&
        width_of(arena, *slot.text) > LONGEST_LIST) {
        names_add(&census->sets, *slot.text);
    }
}

/* If one set is long, all get letters, so that they go on looking alike. Otherwise none does. */
static ShortNames letters_for_sets(Arena *arena, const Frame *frames, size_t count) {
    Census census = {.sets.arena = arena, .taken.arena = arena};
    for (size_t frame = 0; frame < count; frame++) {
        Arena *scratch = arena_child(arena);
        Frame copy = frames[frame];
        const TextSlots slots = own_texts(scratch, &copy, TEXT_IN_DIAGRAM);
        for (size_t i = 0; i < slots.count; i++) {
            take_census(scratch, &census, slots.items[i]);
        }
        arena_free(scratch);
    }
    for (uint32_t i = 0; i < census.sets.count; i++) {
        if (width_of(arena, names_at(&census.sets, i)) > LONGEST_SET) {
            return (ShortNames){arena, census.sets,
                                letter_names(arena, census.sets.count, &census.taken)};
        }
    }
    return short_names_new(arena);
}

static Definitions definitions_for(const ShortNames *letters, const Frame *frame) {
    Arena *arena = letters->arena;
    const ShortNames shown = short_names_shown(letters, frame, 1, TEXT_ANYWHERE);
    Definitions definitions = {0};
    for (uint32_t id = 0; id < shown.names.count; id++) {
        const char *set = names_at(&shown.names, id);
        const bool is_label = !text_equal(set, rich_plain(arena, set));
        PUSH(arena, definitions,
             (Definition){styled(arena, STYLE_NAME, names_at(&shown.forms, id)),
                          is_label ? text_format(arena, "%s%s%s", styled(arena, STYLE_MATH, "{"),
                                                 set, styled(arena, STYLE_MATH, "}"))
                                   : styled(arena, STYLE_NAME, set)});
    }
    return definitions;
}

const Frame *with_letters_for_sets(Arena *arena, const Frame *frames, size_t count,
                                   const DrawOptions *options) {
    const bool in_caption = options->omitted & FIGURE_TABLE;
    const ShortNames letters = letters_for_sets(arena, frames, count);
    if (letters.names.count == 0 || (in_caption && options->omitted & FIGURE_CAPTION)) {
        return NULL;
    }
    Frame *copies = arena_copy(arena, frames, count, sizeof *frames);
    for (Frame *frame = copies; frame < copies + count; frame++) {
        shorten_texts(&letters, own_texts(arena, frame, TEXT_ANYWHERE));
        const Definitions definitions = definitions_for(&letters, frame);
        if (in_caption) {
            add_legend_line(arena, frame, &definitions);
        } else {
            add_legend_table(arena, frame, &definitions, NULL);
        }
    }
    return copies;
}
