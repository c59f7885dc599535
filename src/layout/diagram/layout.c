#include "layout/diagram/layout.h"

#include "layout/diagram/engines.h"
#include "layout/diagram/fill.h"
#include "layout/diagram/groups.h"
#include "layout/diagram/obstacles.h"
#include "layout/diagram/proportions.h"
#include "layout/diagram/seeds.h"
#include "layout/placement/follow.h"

static const double MOST_SPREAD = 1.3;

struct DiagramLayout {
    Proportions proportions;
    LIST(Variant) variants;
    VariantDrawings drawings[PROPORTION_COUNT]; /* those that have been asked for */
    Proportion chosen;
    VariantDrawings placed; /* once it is */
};

static VariantDrawings variants_of(const DiagramLayout *layout, const Candidate *candidate) {
    Effort *effort = &layout->proportions.store->effort;
    const double limit = begin_even_share(effort, 2);
    const VariantDrawings drawings =
        drawings_of(&candidate->drawing, layout->variants.items, layout->variants.count);
    end_share(effort, limit);
    return drawings;
}

static const VariantDrawings *drawings_for(DiagramLayout *layout, Proportion proportion) {
    const Candidate *candidate = candidate_in(&layout->proportions, proportion);
    for (size_t i = 0; i < PROPORTION_COUNT; i++) {
        if (layout->drawings[i].of_variant && layout->proportions.candidates[i] == candidate) {
            return &layout->drawings[i];
        }
    }
    layout->drawings[proportion] = variants_of(layout, candidate);
    return &layout->drawings[proportion];
}

void set_diagram_room(DiagramLayout *layout, Size room) {
    layout->proportions.room = room;
}

Footprint diagram_footprint(DiagramLayout *layout, Proportion proportion) {
    return (Footprint){box_size(drawings_for(layout, proportion)->bounds),
                       cost_on_page(&layout->proportions, proportion)};
}

static bool fits(const VariantDrawings *drawings, Size room) {
    const Size needed = box_size(drawings->bounds);
    return needed.width <= room.width && needed.height <= room.height;
}

static bool is_no_worse(const Candidate *respaced, const Candidate *old) {
    const double unnoticed = 1;
    return is_better((Cost){.total = respaced->routing_cost, .faults = respaced->cost.faults},
                     (Cost){.total = old->routing_cost + unnoticed, .faults = old->cost.faults});
}

/* Gives back some of the air that a tight placement went without, if the room has it to spare. */
static VariantDrawings spread_into(DiagramLayout *layout, Proportion proportion, Size room) {
    const double worthwhile = 1.04;
    const Candidate *tight = candidate_in(&layout->proportions, proportion);
    const VariantDrawings *drawings = drawings_for(layout, proportion);
    const Size size = box_size(drawings->bounds);
    const Goal goal = goal_in(&layout->proportions, proportion);
    Point factors = {most(1, least(MOST_SPREAD, room.width / size.width)),
                     most(1, least(MOST_SPREAD, room.height / size.height))};
    if (tight->placement.spacing != SPACING_BY_LINES) {
        factors.x = factors.y = least(factors.x, factors.y);
    }
    for (; !tight->frozen && has_effort(&layout->proportions.store->effort) &&
           most(factors.x, factors.y) > worthwhile;
         factors = between(factors, (Point){1, 1}, 0.5)) {
        const Candidate roomy = stretched(tight, &goal, factors);
        const VariantDrawings other = variants_of(layout, &roomy);
        if (fits(&other, larger_size(room, size)) && is_no_worse(&roomy, tight)) {
            return other;
        }
    }
    return *drawings;
}

void place_diagram(DiagramLayout *layout, Proportion proportion, Size room) {
    /* Labels that are rewritten grow, and can use any room. */
    const DiagramKind kind = layout->proportions.graph->base->kind;
    const bool spreads =
        kind == DIAGRAM_REWRITTEN || (proportion != PROPORTION_NATURAL && kind != DIAGRAM_STAGE);
    const VariantDrawings drawings =
        spreads ? spread_into(layout, proportion, room) : *drawings_for(layout, proportion);
    layout->chosen = proportion;
    layout->placed = drawings;
    fill_panels(&drawings, layout->variants.items, layout->variants.count);
}

static const Candidate *chosen_candidate(const DiagramLayout *layout) {
    return layout->proportions.candidates[layout->chosen];
}

/* For each node, the place of its twin in the other diagram. NULL if the two are not twins. */
static const Point *places_of_twins(const DiagramLayout *layout, const DiagramLayout *other) {
    const bool is_heir = layout->proportions.like == &other->proportions;
    const DiagramLayout *heir = is_heir ? layout : other;
    const DiagramLayout *ancestor = is_heir ? other : layout;
    if (heir->proportions.like != &ancestor->proportions || heir->proportions.also_like) {
        return NULL;
    }
    const Model model = {.placement = &chosen_candidate(ancestor)->placement};
    const uint32_t *twins = twin_nodes(&chosen_candidate(heir)->placement, &model);
    Point *at =
        twins ? NEW(layout->proportions.graph->arena, Point, layout->proportions.graph->node_count)
              : NULL;
    for (uint32_t i = 0; twins && i < layout->proportions.graph->node_count; i++) {
        at[is_heir ? i : twins[i]] = other->placed.of_variant->at[is_heir ? twins[i] : i];
    }
    return at;
}

bool space_like_twin(DiagramLayout *layout, const DiagramLayout *other, Size room) {
    const double unnoticed = 2;
    const Candidate *own = chosen_candidate(layout);
    const Point *at = own->frozen ? NULL : places_of_twins(layout, other);
    if (!at) {
        return false;
    }
    const Size wanted = box_size(bounds_of_places(at, layout->proportions.graph->node_count));
    const Size present = box_size(
        bounds_of_places(layout->placed.of_variant->at, layout->proportions.graph->node_count));
    if (wanted.width + wanted.height < present.width + present.height + unnoticed) {
        return false;
    }
    const Goal goal = goal_in(&layout->proportions, layout->chosen);
    const Candidate alike = respaced(own, &goal, at);
    const VariantDrawings drawings = variants_of(layout, &alike);
    if (!fits(&drawings, room) || !is_no_worse(&alike, own)) {
        return false;
    }
    layout->placed = drawings;
    fill_panels(&drawings, layout->variants.items, layout->variants.count);
    return true;
}

DiagramLayout *layout_of(const DiagramLayouts *layouts, const Diagram *diagram) {
    for (size_t i = 0; i < layouts->count; i++) {
        if (layouts->items[i]->variants.items[0].diagram->base == diagram->base) {
            return layouts->items[i];
        }
    }
    return NULL;
}

static DiagramLayout *add_variant(const Typesetter *setter, DiagramLayouts *layouts,
                                  Variant variant) {
    DiagramLayout *layout = layout_of(layouts, variant.diagram);
    if (!layout) {
        layout = NEW(setter->arena, DiagramLayout, 1);
        *layout = (DiagramLayout){.proportions.options = setter->options};
        PUSH(setter->arena, *layouts, layout);
    }
    PUSH(setter->arena, layout->variants, variant);
    return layout;
}

/* A diagram that no panel shows is laid out all the same, for those that follow it. */
static Proportions *proportions_of_model(const Typesetter *setter, DiagramLayouts *layouts,
                                         const Diagram *model) {
    if (!model) {
        return NULL;
    }
    DiagramLayout *layout = layout_of(layouts, model);
    if (!layout) {
        layout = add_variant(setter, layouts, (Variant){model, NEW(setter->arena, PlacedPanel, 1)});
    }
    return &layout->proportions;
}

static bool needs_engines(const Typesetter *setter, const DiagramLayouts *layouts) {
    bool needed = setter->options->engine;
    for (size_t i = 0; i < layouts->count; i++) {
        const Diagram *base = layouts->items[i]->variants.items[0].diagram->base;
        needed |= base->nodes.count >= FEWEST_NODES_FOR_ENGINES ||
                  (base->hints && base->hints->group_count > 0);
    }
    return needed;
}

DiagramLayouts begin_diagram_layouts(const Typesetter *setter, LayoutStore *store,
                                     PlacedPanel *const *panels, size_t count) {
    DiagramLayouts layouts = {0};
    for (size_t i = 0; i < count; i++) {
        if (panels[i]->panel->kind == PANEL_DIAGRAM) {
            add_variant(setter, &layouts, (Variant){panels[i]->panel->diagram, panels[i]});
        }
    }
    const size_t shown = layouts.count;
    if (!store->engines_started && needs_engines(setter, &layouts)) {
        start_engines(setter->arena);
        store->engines_started = true;
    }
    for (size_t i = 0; i < layouts.count; i++) {
        const DiagramLayout *layout = layouts.items[i];
        Proportions *own = &layouts.items[i]->proportions;
        own->store = store;
        own->graph =
            measured_graph(setter, &store->effort, layout->variants.items, layout->variants.count);
        own->like = proportions_of_model(setter, &layouts, own->graph->base->like);
        own->also_like = proportions_of_model(setter, &layouts, own->graph->base->also_like);
        own->shares_effort = layouts.count > 1 || own->graph->base->kind == DIAGRAM_REWRITTEN;
    }
    layouts.count = shown;
    return layouts;
}

void warn_of_obstacles(const DiagramLayouts *layouts) {
    static bool (*const reports[])(const Drawing *) = {warn_if_hints_collide, note_lost_frame,
                                                       note_blocked_edge};
    for (size_t report = 0; report < COUNT_OF(reports); report++) {
        for (size_t i = 0; i < layouts->count; i++) {
            if (reports[report](layouts->items[i]->placed.of_variant)) {
                return;
            }
        }
    }
}
