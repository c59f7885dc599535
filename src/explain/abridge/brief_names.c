#include "explain/abridge/brief_names.h"

#include "explain/names/abbreviation.h"
#include "explain/names/glossary.h"
#include "explain/names/legend.h"
#include "explain/words.h"

#include <string.h>

/* The more edges a diagram has, the fewer characters a name gets. */
static size_t width_for(size_t edge_count) {
    static const struct {
        size_t most_edges, width;
    } widths[] = {{24, 15}, {60, 10}, {SIZE_MAX, 7}};
    size_t i = 0;
    while (edge_count > widths[i].most_edges) {
        i++;
    }
    return widths[i].width;
}

/* A name such as {p,q} lists other states, and to drop some of them would mislead. */
static bool can_be_abbreviated(Span span) {
    return span.style == STYLE_SYMBOL || (span.style == STYLE_NAME && !strchr("{[(⟨", *span.text));
}

static void collect_names(Arena *arena, BriefNames *names, Diagram *diagram) {
    const TextSlots slots = texts_of_diagram(arena, diagram);
    for (size_t i = 0; i < slots.count; i++) {
        Rich text = *slots.items[i].text;
        for (Span span; rich_next(&text, &span);) {
            if (can_be_abbreviated(span) &&
                names_add_bytes(&names->all, span.text, span.size) == names->styles.count) {
                PUSH(arena, names->styles, span.style);
            }
        }
    }
    arena_release(slots.items);
}

static size_t edges_in_view(const Family *family) {
    size_t count = 0;
    for (size_t i = 0; i < base_of(family)->edges.count; i++) {
        count += is_in_view(family, base_of(family)->edges.items[i].from);
    }
    return count;
}

BriefNames brief_names_for(Arena *arena, const Families *families) {
    BriefNames names = {short_names_new(arena), .all.arena = arena};
    size_t most_edges = 0;
    for (size_t index = 0; index < families->count; index++) {
        const Family *family = &families->items[index];
        for (size_t i = 0; i < family->members.count; i++) {
            collect_names(arena, &names, family->members.items[i].diagram);
        }
        most_edges = edges_in_view(family) > most_edges ? edges_in_view(family) : most_edges;
    }
    const char **forms = abbreviations(arena, &names.all, width_for(most_edges));
    for (uint32_t id = 0; id < names.all.count; id++) {
        if (!text_equal(forms[id], names_at(&names.all, id))) {
            add_short_name(&names.abbreviated, names_at(&names.all, id), forms[id]);
        }
    }
    return names;
}

/* In the order of the forms. */
static Definitions definitions_of(const BriefNames *names, const ShortNames *shown) {
    Arena *arena = shown->arena;
    const Glossary whole = {shown->forms,
                            {.items = shown->names.keys, .count = shown->names.count}};
    Strings plain = {0};
    for (uint32_t id = 0; id < names->all.count; id++) {
        if (names_find(&shown->names, names_at(&names->all, id)) == NONE) {
            PUSH(arena, plain, names_at(&names->all, id));
        }
    }
    const Glossary glossary = glossary_of_parts(arena, &whole, &plain);
    const uint32_t *order = names_in_order(arena, &glossary.forms);
    Definitions definitions = {0};
    for (uint32_t i = 0; i < glossary.forms.count; i++) {
        const char *meaning = glossary.meanings.items[order[i]];
        const uint32_t name = names_find(&names->all, meaning);
        const Style style = name == NONE ? STYLE_SYMBOL : (Style)names->styles.items[name];
        PUSH(arena, definitions,
             (Definition){styled(arena, style, names_at(&glossary.forms, order[i])),
                          styled(arena, style, meaning)});
    }
    return definitions;
}

/* A name that only a legend has is left whole there. Steps all get one list of names, so that it
 * stays put. */
void abbreviate_frames(Explanation *explanation, const BriefNames *names) {
    Arena *arena = explanation->arena;
    Frame *frames = explanation->report.frames.items;
    const size_t count = explanation->report.frames.count;
    const ShortNames *all = &names->abbreviated;
    const ShortNames drawn = short_names_shown(all, frames, count, TEXT_IN_DIAGRAM);
    for (Frame *frame = frames; frame < frames + count; frame++) {
        shorten_texts(all, own_texts(arena, frame, TEXT_IN_CELL));
        shorten_texts(&drawn, own_texts(arena, frame, TEXT_IN_LEGEND));
    }
    const ShortNames shown = short_names_shown(all, frames, count, TEXT_IN_PANEL);
    const Definitions definitions = definitions_of(names, &shown);
    for (Frame *frame = frames; frame < frames + count; frame++) {
        if (short_names_shown(all, frame, 1, TEXT_IN_PANEL).names.count > 0) {
            add_legend_table(arena, frame, &definitions, SAY(explanation, SHORT_NAMES));
        }
    }
}
