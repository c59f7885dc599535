#include "explain/names/glossary.h"

#include "explain/names/name_parts.h"

#include <string.h>

enum { FEWEST_COMPOUNDS = 10 };

/* Returns false if the form has another meaning already. */
static bool define(Arena *arena, Glossary *glossary, const char *form, const char *meaning) {
    const uint32_t id = names_add(&glossary->forms, form);
    if (id == glossary->meanings.count) {
        PUSH(arena, glossary->meanings, meaning);
    }
    return text_equal(glossary->meanings.items[id], meaning);
}

/* Defines each piece of the form, and each + as what stands between the parts of the name. */
static bool define_pieces(Arena *arena, Glossary *glossary, const char *form, const char *name) {
    if (!strchr(form, '+')) {
        return define(arena, glossary, form, name);
    }
    const NameParts parts = split_name(arena, name);
    for (size_t i = 0; i < parts.count; i++) {
        const char *part = parts.items[i]->text;
        const size_t size = strcspn(form, "+");
        const bool last = i + 1 == parts.count;
        if (!text_starts_with(name, part) || (form[size] == '\0') != last ||
            !define(arena, glossary, text_slice(arena, form, size), part)) {
            return false;
        }
        name += strlen(part);
        form += size + !last;
        const char *next = last ? name : strstr(name, parts.items[i + 1]->text);
        if (!last &&
            !define(arena, glossary, "+", text_slice(arena, name, (size_t)(next - name)))) {
            return false;
        }
        name = next;
    }
    return *name == '\0';
}

static size_t size_of(const Glossary *glossary) {
    size_t size = 0;
    for (uint32_t id = 0; id < glossary->forms.count; id++) {
        size += names_size_at(&glossary->forms, id) + strlen(glossary->meanings.items[id]);
    }
    return size;
}

Glossary glossary_of_parts(Arena *arena, const Glossary *whole, const Strings *plain) {
    Glossary pieces = {.forms.arena = arena};
    size_t compounds = 0;
    bool exact = true;
    for (uint32_t id = 0; id < whole->forms.count && exact; id++) {
        const char *form = names_at(&whole->forms, id);
        compounds += strchr(form, '+') != NULL;
        exact = define_pieces(arena, &pieces, form, whole->meanings.items[id]);
    }
    Glossary needed = {.forms.arena = arena};
    for (uint32_t id = 0; id < pieces.forms.count; id++) {
        if (!text_equal(names_at(&pieces.forms, id), pieces.meanings.items[id])) {
            define(arena, &needed, names_at(&pieces.forms, id), pieces.meanings.items[id]);
        }
    }
    for (size_t i = 0; i < plain->count && exact; i++) {
        exact = !strchr(plain->items[i], '+') && names_find(&needed.forms, plain->items[i]) == NONE;
    }
    const bool pays = compounds >= FEWEST_COMPOUNDS && 2 * size_of(&needed) < size_of(whole);
    return exact && pays ? needed : *whole;
}
