#include "explain/abridge/family.h"

#include "explain/diagram.h"

/* NULL if there is none. */
static Family *family_from(const Families *families, const Diagram *source) {
    for (size_t i = 0; i < families->count; i++) {
        if (families->items[i].source == source) {
            return &families->items[i];
        }
    }
    return NULL;
}

static const Diagram *enrol(const Explanation *explanation, Families *families,
                            const Diagram *diagram) {
    Arena *arena = explanation->arena;
    if (!family_from(families, diagram->base)) {
        Family family = {.source = diagram->base};
        Diagram *base = variant_of(explanation, diagram->base);
        base->base = base;
        PUSH(arena, family.members, (Member){.diagram = base});
        PUSH(arena, *families, family);
    }
    Family *family = family_from(families, diagram->base);
    if (diagram == family->source) {
        family->members.items[0].shown = true;
        return base_of(family);
    }
    Diagram *copy = variant_of(explanation, diagram);
    copy->base = base_of(family);
    PUSH(arena, family->members, (Member){.diagram = copy, .shown = true});
    return copy;
}

static const Diagram *copy_of_base(const Families *families, const Diagram *source) {
    const Family *family = family_from(families, source);
    return family ? base_of(family) : source;
}

Families gather_families(Explanation *explanation) {
    Families families = {0};
    for (size_t i = 0; i < explanation->report.frames.count; i++) {
        Frame *frame = &explanation->report.frames.items[i];
        for (size_t j = 0; j < frame->panels.count; j++) {
            Panel *panel = &frame->panels.items[j];
            if (panel->kind == PANEL_DIAGRAM) {
                panel->diagram = enrol(explanation, &families, panel->diagram);
            }
        }
    }
    for (size_t i = 0; i < families.count; i++) {
        Diagram *base = base_of(&families.items[i]);
        base->like = copy_of_base(&families, base->like);
        base->also_like = copy_of_base(&families, base->also_like);
    }
    return families;
}

Family *family_of(const Families *families, const Diagram *diagram, const Member **member) {
    Family *family = families->items;
    while (base_of(family) != diagram->base) {
        family++;
    }
    *member = family->members.items;
    while ((*member)->diagram != diagram) {
        ++*member;
    }
    return family;
}

size_t states_in_view(const Family *family) {
    size_t count = 0;
    for (uint32_t i = 0; i < family->source->nodes.count; i++) {
        count += is_in_view(family, i);
    }
    return count;
}
