#include "explain/abridge/crop.h"

#include "explain/diagram.h"
#include "explain/words.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SOURCES_NAMED = 3 };

typedef struct {
    const Explanation *explanation;
    const Family *family;
    uint32_t *image; /* for each old node its new number, or NONE */
    uint32_t kept;
    Groups entering; /* for each new node, the edges that come to it from outside */
} Crop;

static uint32_t add_stub(const Crop *crop, Diagram *diagram, Rich label, Role edge_role) {
    const bool hidden = edge_role.emphasis == EMPHASIS_HIDDEN;
    PUSH(crop->explanation->arena, diagram->nodes,
         (Node){.label = label,
                .stub = true,
                .role.emphasis = hidden ? EMPHASIS_HIDDEN : EMPHASIS_NONE});
    return (uint32_t)diagram->nodes.count - 1;
}

static int compare_labels(const void *a, const void *b) {
    return text_compare_naturally(*(const Rich *)a, *(const Rich *)b);
}

static Rich sources_text(const Explanation *explanation, Strings sources) {
    if (sources.count > 1) {
        qsort(sources.items, sources.count, sizeof *sources.items, compare_labels);
    }
    if (sources.count <= MOST_SOURCES_NAMED) {
        const bool has_comma = strchr(joined(explanation, &sources, ""), ',') != NULL;
        return joined(explanation, &sources, has_comma ? "; " : ", ");
    }
    return SAY(explanation, MANY_SOURCES, number(explanation, sources.count));
}

/* It is faint, unless one of the edges that it stands for is marked. */
static void add_entry(const Crop *crop, const Diagram *old, Diagram *diagram, uint32_t node) {
    Strings sources = {0};
    Role role = {.emphasis = EMPHASIS_HIDDEN};
    const Edge *last = NULL;
    for (uint32_t i = 0; i < group_size(&crop->entering, node); i++) {
        const Edge *edge = &old->edges.items[group_members(&crop->entering, node)[i]];
        if (edge->role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        if (!last || last->from != edge->from) {
            PUSH(crop->explanation->arena, sources, old->nodes.items[edge->from].label);
        }
        if (is_pointed_at(edge) || marks_difference(edge->role)) {
            role.emphasis = edge->role.emphasis;
        } else if (role.emphasis == EMPHASIS_HIDDEN) {
            role.emphasis = EMPHASIS_FAINT;
        }
        last = edge;
    }
    const uint32_t stub = add_stub(crop, diagram, sources_text(crop->explanation, sources), role);
    diagram->nodes.items[stub].role = role;
    PUSH(crop->explanation->arena, diagram->edges,
         (Edge){.from = stub, .to = node, .label = "", .role = role});
}

/* Stubs are numbered after the states, so the edges of a state to them follow its others. */
static void add_edges_from(const Crop *crop, const Diagram *old, Diagram *diagram, size_t first,
                           size_t end) {
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = first; i < end; i++) {
            Edge edge = old->edges.items[i];
            const bool leaves = crop->image[edge.to] == NONE;
            if (leaves == (pass == 1)) {
                edge.to = leaves
                              ? add_stub(crop, diagram, old->nodes.items[edge.to].label, edge.role)
                              : crop->image[edge.to];
                edge.from = crop->image[edge.from];
                PUSH(crop->explanation->arena, diagram->edges, edge);
            }
        }
    }
}

static void crop_diagram(const Crop *crop, Diagram *diagram) {
    const Diagram old = *diagram;
    *diagram = (Diagram){.kind = old.kind,
                         .base = old.base,
                         .uncropped = arena_copy(crop->explanation->arena, &old, 1, sizeof old),
                         .kept_as = crop->image};
    for (size_t i = 0; i < old.nodes.count; i++) {
        if (crop->image[i] != NONE) {
            PUSH(crop->explanation->arena, diagram->nodes, old.nodes.items[i]);
        }
    }
    for (size_t first = 0, end = 0; first < old.edges.count; first = end) {
        while (end < old.edges.count && old.edges.items[end].from == old.edges.items[first].from) {
            end++;
        }
        if (crop->image[old.edges.items[first].from] != NONE) {
            add_edges_from(crop, &old, diagram, first, end);
        }
    }
    for (uint32_t node = 0; node < crop->kept; node++) {
        if (group_size(&crop->entering, node) > 0) {
            add_entry(crop, &old, diagram, node);
        }
    }
}

static const Hints *cropped_hints(const Crop *crop, const Hints *hints, size_t node_count) {
    Hints *kept = hints_like(crop->explanation->arena, hints, (uint32_t)node_count);
    for (uint32_t i = 0; i < hints->state_count; i++) {
        if (crop->image[i] != NONE) {
            kept->states[crop->image[i]] = hints->states[i];
        }
    }
    for (size_t i = 0; i < hints->edges.count; i++) {
        EdgeHint hint = hints->edges.items[i];
        hint.from = crop->image[hint.from];
        hint.to = crop->image[hint.to];
        if (hint.from != NONE && hint.to != NONE) {
            *edge_hint(kept, hint.from, hint.to) = hint;
        }
    }
    return kept;
}

static void crop_family(const Explanation *explanation, const Family *family) {
    Arena *arena = explanation->arena;
    Diagram *base = base_of(family);
    const Hints *hints = base->hints;
    Crop crop = {explanation, family, .image = NEW(arena, uint32_t, base->nodes.count)};
    for (size_t i = 0; i < base->nodes.count; i++) {
        crop.image[i] = family->in_view[i] ? crop.kept++ : NONE;
    }
    uint32_t *entered = NEW(arena, uint32_t, base->edges.count);
    for (size_t i = 0; i < base->edges.count; i++) {
        const Edge *edge = &base->edges.items[i];
        entered[i] = family->in_view[edge->from] ? NONE : crop.image[edge->to];
    }
    crop.entering = groups_by_key(arena, entered, base->edges.count, crop.kept);
    for (size_t i = 0; i < family->members.count; i++) {
        crop_diagram(&crop, family->members.items[i].diagram);
    }
    base->hints = hints ? cropped_hints(&crop, hints, base->nodes.count) : NULL;
}

static bool is_cropped(const Families *families, const Diagram *base) {
    for (size_t i = 0; i < families->count; i++) {
        if (base_of(&families->items[i]) == base) {
            return families->items[i].in_view != NULL;
        }
    }
    return false;
}

void crop_families(const Explanation *explanation, Families *families) {
    for (size_t index = 0; index < families->count; index++) {
        Family *family = &families->items[index];
        Diagram *base = base_of(family);
        if (family->in_view) {
            crop_family(explanation, family);
        } else if (is_cropped(families, base->like) || is_cropped(families, base->also_like)) {
            base->like = base->also_like = NULL; /* their nodes have other numbers */
            base->product = false;
        }
        check_picture_size(explanation, base->nodes.count, base->edges.count);
    }
}
