#include "explain/names/abbreviation.h"

#include "explain/names/name_draft.h"

#include <string.h>

/* A compound name, or a message with arguments such as SYN(V,V,0). */
static bool is_spelled_by_parts(const NameParts *parts) {
    return parts->count > 1 || (parts->count == 1 && strchr(parts->items[0]->text, '('));
}

/* A part of several such names gets the same form in all of them: its shortest. */
static void agree_on_parts(const Vocabulary *vocabulary, NameDraft *drafts, size_t count) {
    NamePart **shortest = NEW(vocabulary->arena, NamePart *, vocabulary->parts.keys.count);
    for (int pass = 0; pass < 2; pass++) {
        for (NameDraft *draft = drafts; draft < drafts + count; draft++) {
            for (size_t i = 0; i < draft->parts.count && is_spelled_by_parts(&draft->parts); i++) {
                NamePart **own = &draft->parts.items[i];
                NamePart **best = &shortest[names_find(&vocabulary->parts.keys, (*own)->text)];
                if (!*best || parts_width(draft, own, 1) < parts_width(draft, best, 1)) {
                    *best = *own;
                }
                *own = *best;
            }
        }
    }
}

/* A short compound name that has a part in common with a long one is spelled in the same style. */
static void include_relatives(const Vocabulary *vocabulary, const Names *names, NameDraft *drafts) {
    bool *in_long_name = NEW(vocabulary->arena, bool, vocabulary->parts.keys.count);
    for (const NameDraft *draft = drafts; draft < drafts + names->count; draft++) {
        for (size_t i = 0; i < draft->parts.count && draft->parts.count > 1; i++) {
            in_long_name[names_find(&vocabulary->parts.keys, draft->parts.items[i]->text)] = true;
        }
    }
    for (uint32_t id = 0; id < names->count; id++) {
        const NameParts parts = split_name(vocabulary->arena, names_at(names, id));
        for (size_t i = 0;
             i < parts.count && is_spelled_by_parts(&parts) && drafts[id].parts.count == 0; i++) {
            if (in_long_name[names_find(&vocabulary->parts.keys, parts.items[i]->text)]) {
                drafts[id].parts = parts;
            }
        }
    }
}

/* Where two names want one form, they get longer ones, unless just one has all of its words. */
static void settle_claims(const Vocabulary *vocabulary, const Names *names, const NameDraft *drafts,
                          const char **forms) {
    enum { WIDENING = 2 };
    Arena *arena = vocabulary->arena;
    Tally claims = {.keys.arena = arena};
    Tally strong = {.keys.arena = arena};
    for (uint32_t id = 0; id < names->count; id++) {
        tally_add(arena, &claims, names_at(names, id));
        tally_add(arena, &strong, names_at(names, id));
        tally_add(arena, &claims, forms[id]);
        if (has_every_word(&drafts[id])) {
            tally_add(arena, &strong, forms[id]);
        }
    }
    for (uint32_t id = 0; id < names->count; id++) {
        const char *name = names_at(names, id);
        const bool wins = has_every_word(&drafts[id]) && tally_of(&strong, forms[id]) == 1;
        for (size_t width = drafts[id].width + WIDENING;
             !wins && forms[id] != name && tally_of(&claims, forms[id]) > 1; width += WIDENING) {
            const NameDraft wider = draft_name(vocabulary, name, width);
            forms[id] = draft_text(&wider, name);
            tally_add(arena, &claims, forms[id]);
        }
    }
}

const char **abbreviations(Arena *arena, const Names *names, size_t width) {
    Arena *scratch = arena_child(arena);
    const Vocabulary vocabulary = vocabulary_of(scratch, names);
    NameDraft *drafts = NEW(scratch, NameDraft, names->count);
    const char **forms = NEW(arena, const char *, names->count);
    for (uint32_t id = 0; id < names->count; id++) {
        drafts[id] = draft_name(&vocabulary, names_at(names, id), width);
    }
    include_relatives(&vocabulary, names, drafts);
    agree_on_parts(&vocabulary, drafts, names->count);
    for (uint32_t id = 0; id < names->count; id++) {
        forms[id] = draft_text(&drafts[id], names_at(names, id));
    }
    settle_claims(&vocabulary, names, drafts, forms);
    for (uint32_t id = 0; id < names->count; id++) {
        forms[id] = text_copy(arena, forms[id]);
    }
    arena_free(scratch);
    return forms;
}
