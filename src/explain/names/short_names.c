#include "explain/names/short_names.h"

void add_short_name(ShortNames *short_names, const char *name, const char *form) {
    names_add(&short_names->names, name);
    names_add(&short_names->forms, form);
}

Rich shortened(const ShortNames *short_names, Rich text) {
    if (!text || short_names->names.count == 0) {
        return text;
    }
    Span first;
    const bool is_plain = rich_next(&(Rich){text}, &first) && first.text == text;
    const uint32_t whole = is_plain ? NONE : names_find(&short_names->names, text);
    if (whole != NONE) {
        return styled(short_names->arena, STYLE_NAME, names_at(&short_names->forms, whole));
    }
    Buffer out = {.arena = short_names->arena};
    const char *copied = text;
    for (Span span; rich_next(&text, &span);) {
        const uint32_t id =
            is_name(span) ? names_find_bytes(&short_names->names, span.text, span.size) : NONE;
        if (id != NONE) {
            put_bytes(&out, copied, (size_t)(span.text - copied));
            put_text(&out, names_at(&short_names->forms, id));
            copied = span.text + span.size;
        }
    }
    if (!out.data) {
        return copied;
    }
    put_text(&out, copied);
    return buffer_text(&out);
}

void shorten_texts(const ShortNames *short_names, TextSlots slots) {
    for (size_t i = 0; i < slots.count; i++) {
        *slots.items[i].text = shortened(short_names, *slots.items[i].text);
    }
}

static void mark_forms_in(const ShortNames *short_names, Rich text, bool *shown) {
    for (Span span; rich_next(&text, &span);) {
        const uint32_t id = names_find_bytes(&short_names->forms, span.text, span.size);
        if (id != NONE && is_name(span)) {
            shown[id] = true;
        }
    }
}

ShortNames short_names_shown(const ShortNames *short_names, const Frame *frames, size_t count,
                             unsigned places) {
    Arena *scratch = arena_child(short_names->arena);
    bool *shown = NEW(scratch, bool, short_names->forms.count);
    for (size_t frame = 0; frame < count; frame++) {
        Frame copy = frames[frame];
        const TextSlots slots = own_texts(scratch, &copy, places);
        for (size_t i = 0; i < slots.count; i++) {
            if (slots.items[i].shown) {
                mark_forms_in(short_names, *slots.items[i].text, shown);
            }
        }
    }
    ShortNames some = short_names_new(short_names->arena);
    for (uint32_t id = 0; id < short_names->forms.count; id++) {
        if (shown[id]) {
            add_short_name(&some, names_at(&short_names->names, id),
                           names_at(&short_names->forms, id));
        }
    }
    arena_free(scratch);
    return some;
}
