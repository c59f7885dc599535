#include "layout/diagram/layout.h"

#include "layout/diagram/arrange.h"
#include "layout/diagram/engines.h"
#include "layout/diagram/fill.h"
#include "layout/diagram/obstacles.h"
#include "layout/diagram/search.h"
#include "layout/diagram/squeeze.h"
#include "layout/placement/spacing.h"
#include "layout/routing/taste.h"

/* The room for a diagram that is alone on a slide, with its text at a normal size. */
static const Size SLIDE_ROOM = {635, 357};

static const struct {
    Size room;
    double appeal;
} PROPORTIONS[] = {[PROPORTION_NATURAL] = {{0, 0}, 1},
                   [PROPORTION_TIGHT] = {{0, 0}, 0.95},
                   [PROPORTION_FLAT] = {{620, 135}, 0.9},
                   [PROPORTION_SQUARE] = {{270, 260}, 0.9},
                   [PROPORTION_UPRIGHT] = {{190, 400}, 0.9}};

enum { MOST_EDGES_FOR_ALL_PROPORTIONS = 40 };

static const double TIGHT_THRIFT = 2.2;
static const double THRIFT_TO_FIT = 4;
static const double ROOM_AT_NORMAL_SIZE = 0.85; /* of that beyond which text gets small */
static const double APPEAL_DOWN_A_SLIDE = 0.62;
static const double APPEAL_DOWN_A_PAGE = 0.92;
static const double APPEAL_OFF_THE_GRID = 0.88;
static const double APPEAL_WITHOUT_MEANING = 0.7;
static const double CLUTTER_THAT_HALVES_APPEAL = 4 * CROSSING_COST;
static const double WORTH_ANOTHER_PLACEMENT = 1.04;
static const double MOST_SPREAD = 1.3;

typedef struct {
    bool known;
    Candidate candidate;
    VariantDrawings drawings;
} Option;

struct DiagramLayout {
    const DrawOptions *options;
    LIST(Variant) variants;
    const Graph *graph;
    DiagramLayout *like, *also_like;
    Size room;
    bool knows_room;
    bool *warned; /* of hints, once for all diagrams */
    Option options_by_proportion[PROPORTION_COUNT];
    Proportion chosen;
    VariantDrawings placed; /* once it is */
};

static Point flow_of(const DiagramLayout *layout, Proportion proportion) {
    static const Point flows[] = {[RANKDIR_LR] = {1, 0},
                                  [RANKDIR_TB] = {0, 1},
                                  [RANKDIR_RL] = {-1, 0},
                                  [RANKDIR_BT] = {0, -1}};
    const bool turns = proportion == PROPORTION_UPRIGHT && !layout->options->has_rankdir;
    return flows[turns ? RANKDIR_TB : layout->options->rankdir];
}

/* A diagram that needs more than this room cannot be as flat or as narrow as a small one. */
static Size room_for(const DiagramLayout *layout, Proportion proportion) {
    const bool tall = layout->room.height > 0.8 * layout->room.width;
    if (proportion <= PROPORTION_TIGHT ||
        (proportion == PROPORTION_UPRIGHT && layout->knows_room && tall)) {
        return layout->room;
    }
    const Size room = PROPORTIONS[proportion].room;
    const Size step = typical_step(layout->graph, LEAST_AIR);
    const double needed = step.width * step.height *
                          (layout->graph->node_count + layout->graph->edge_count / 2.0) / 2;
    const double growth = sqrt(most(1, needed / (room.width * room.height)));
    const double side = sqrt(room.width * room.height) * growth;
    const double aspect = pow(room.width / room.height, (1 + 1 / growth) / 2);
    return (Size){side * sqrt(aspect), side / sqrt(aspect)};
}

static Goal goal_of(const DiagramLayout *layout, Proportion proportion) {
    const Size room = room_for(layout, proportion);
    if (proportion == PROPORTION_NATURAL) {
        const double share = layout->knows_room ? ROOM_AT_NORMAL_SIZE : 1;
        return (Goal){flow_of(layout, proportion),
                      COMFORTABLE_AIR,
                      {room.width * share, room.height * share},
                      .thrift = 1};
    }
    const bool must_fit = layout->knows_room && room.width == layout->room.width;
    return (Goal){flow_of(layout, proportion), LEAST_AIR, room,
                  .thrift = must_fit ? THRIFT_TO_FIT : TIGHT_THRIFT};
}

static const Candidate *candidate_of(DiagramLayout *layout, Proportion proportion);

static Model model_of(DiagramLayout *layout, Proportion proportion) {
    if (!layout) {
        return (Model){0};
    }
    const Candidate *candidate = candidate_of(layout, proportion);
    return (Model){&candidate->placement, &candidate->drawing, candidate->clutter.crossings};
}

/* The natural placement, with less air. */
static Candidate tightened(DiagramLayout *layout) {
    const Candidate *natural = candidate_of(layout, PROPORTION_NATURAL);
    const Goal goal = goal_of(layout, PROPORTION_TIGHT);
    if (natural->frozen) {
        return *natural;
    }
    Candidate tight = natural->loose ? *natural : realized(&natural->placement, &goal);
    if (tight.loose) {
        close_up(&tight, &goal);
    }
    if (tight.loose && !is_tangled(natural) && layout->knows_room && overflow(&tight, &goal) > 1) {
        /* The natural placement was chosen with less regard for size. */
        const Candidate other = arrange(layout->graph, goal, &(Models){0}, NULL);
        const bool better =
            other.clutter.faults < tight.clutter.faults ||
            (other.clutter.faults == tight.clutter.faults &&
             overflow(&other, &goal) * WORTH_ANOTHER_PLACEMENT < overflow(&tight, &goal));
        tight = better ? other : tight;
    }
    const Size size = box_size(drawing_bounds(&tight.drawing));
    const Size natural_size = box_size(drawing_bounds(&natural->drawing));
    const bool smaller = size.width < natural_size.width || size.height < natural_size.height;
    return smaller && tight.clutter.faults <= natural->clutter.faults ? tight : *natural;
}

/* A further search is not worth its time for a large diagram that has been shaped for its room. */
static bool is_worth_searching(const DiagramLayout *layout, Proportion proportion) {
    const bool shaped =
        layout->knows_room && layout->graph->edge_count > MOST_EDGES_FOR_ALL_PROPORTIONS;
    const bool against_rankdir =
        proportion == PROPORTION_UPRIGHT && flow_of(layout, proportion).y == 0;
    return !against_rankdir && can_search(layout->graph) && !layout->options->engine &&
           (!shaped ||
            (proportion == PROPORTION_UPRIGHT && layout->room.height > layout->room.width));
}

static Candidate arranged(DiagramLayout *layout, Proportion proportion) {
    if (proportion == PROPORTION_TIGHT) {
        return tightened(layout);
    }
    if (proportion != PROPORTION_NATURAL &&
        (!is_worth_searching(layout, proportion) ||
         is_tangled(candidate_of(layout, PROPORTION_NATURAL)))) {
        return *candidate_of(layout, PROPORTION_TIGHT);
    }
    const Models models = {model_of(layout->like, proportion),
                           model_of(layout->also_like, proportion)};
    return arrange(layout->graph, goal_of(layout, proportion), &models, layout->options->engine);
}

static const Candidate *candidate_of(DiagramLayout *layout, Proportion proportion) {
    Option *option = &layout->options_by_proportion[proportion];
    if (!option->known) {
        option->candidate = arranged(layout, proportion);
        option->known = true;
    }
    return &option->candidate;
}

static const VariantDrawings *drawings_for(DiagramLayout *layout, Proportion proportion) {
    Option *option = &layout->options_by_proportion[proportion];
    if (!option->drawings.of_variant) {
        option->drawings = drawings_of(&candidate_of(layout, proportion)->drawing,
                                       layout->variants.items, layout->variants.count);
    }
    return &option->drawings;
}

static double blemishes(const Candidate *candidate) {
    return candidate->clutter.cost + routes_taste(&candidate->drawing);
}

static double appeal_of(DiagramLayout *layout, Proportion proportion) {
    const Candidate *natural = candidate_of(layout, PROPORTION_NATURAL);
    const Candidate *own = candidate_of(layout, proportion);
    const double more_clutter = most(0, blemishes(own) - blemishes(natural));
    const double meaning_kept = natural->placement.conclusive && natural->placement.bonus > 0
                                    ? least(1, own->placement.bonus / natural->placement.bonus)
                                    : 1;
    const double tolerance = CLUTTER_THAT_HALVES_APPEAL + blemishes(natural);
    const FitBox fit = layout->options->fit;
    const bool turned_down = own->placement.flow.y != natural->placement.flow.y;
    const double of_flow = fit.width > fit.height ? APPEAL_DOWN_A_SLIDE : APPEAL_DOWN_A_PAGE;
    return PROPORTIONS[proportion].appeal * (turned_down ? of_flow : 1) *
           (own->loose && !natural->loose ? APPEAL_OFF_THE_GRID : 1) *
           exp2(-more_clutter / tolerance) *
           (APPEAL_WITHOUT_MEANING + (1 - APPEAL_WITHOUT_MEANING) * meaning_kept);
}

void set_diagram_room(DiagramLayout *layout, Size room) {
    layout->room = room;
    layout->knows_room = true;
}

Footprint diagram_footprint(DiagramLayout *layout, Proportion proportion) {
    return (Footprint){box_size(drawings_for(layout, proportion)->bounds),
                       appeal_of(layout, proportion)};
}

static bool fits(const VariantDrawings *drawings, Size room) {
    const Size needed = box_size(drawings->bounds);
    return needed.width <= room.width && needed.height <= room.height;
}

/* Gives back some of the air that a tight placement went without, if the room has it to spare. */
static VariantDrawings spread_into(DiagramLayout *layout, Proportion proportion, Size room) {
    const double worthwhile = 1.04;
    const Candidate *tight = candidate_of(layout, proportion);
    const VariantDrawings *drawings = drawings_for(layout, proportion);
    const Size size = box_size(drawings->bounds);
    const Goal goal = goal_of(layout, proportion);
    Point factors = {most(1, least(MOST_SPREAD, room.width / size.width)),
                     most(1, least(MOST_SPREAD, room.height / size.height))};
    if (tight->placement.spacing != SPACING_BY_LINES) {
        factors.x = factors.y = least(factors.x, factors.y);
    }
    for (; !tight->frozen && most(factors.x, factors.y) > worthwhile;
         factors = between(factors, (Point){1, 1}, 0.5)) {
        const Candidate roomy = stretched(tight, &goal, factors);
        const VariantDrawings other =
            drawings_of(&roomy.drawing, layout->variants.items, layout->variants.count);
        if (fits(&other, larger_size(room, size)) &&
            roomy.clutter.cost <= tight->clutter.cost + 1) {
            return other;
        }
    }
    return *drawings;
}

void place_diagram(DiagramLayout *layout, Proportion proportion, Size room) {
    /* Labels that are rewritten grow, and can use any room. */
    const VariantDrawings drawings =
        proportion == PROPORTION_NATURAL && layout->graph->base->kind != DIAGRAM_REWRITTEN
            ? *drawings_for(layout, proportion)
            : spread_into(layout, proportion, room);
    if (!*layout->warned) {
        *layout->warned = warn_of_obstacles(&drawings.of_variant[0]);
    }
    if (!*layout->warned) {
        note_blocked_edge(&drawings.of_variant[0]);
    }
    layout->chosen = proportion;
    layout->placed = drawings;
    fill_panels(&drawings, layout->variants.items, layout->variants.count);
}

static const Candidate *chosen_candidate(const DiagramLayout *layout) {
    return &layout->options_by_proportion[layout->chosen].candidate;
}

/* For each node, the place of its twin in the other diagram. NULL if the two are not twins. */
static const Point *places_of_twins(const DiagramLayout *layout, const DiagramLayout *other) {
    const bool is_heir = layout->like == other;
    const DiagramLayout *heir = is_heir ? layout : other;
    if (heir->like != (is_heir ? other : layout) || heir->also_like) {
        return NULL;
    }
    const Model model = {.placement = &chosen_candidate(heir->like)->placement};
    const uint32_t *twins = twin_nodes(&chosen_candidate(heir)->placement, &model);
    Point *at = twins ? NEW(layout->graph->arena, Point, layout->graph->node_count) : NULL;
    for (uint32_t i = 0; twins && i < layout->graph->node_count; i++) {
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
    const Size wanted = box_size(bounds_of_places(at, layout->graph->node_count));
    const Size present =
        box_size(bounds_of_places(layout->placed.of_variant->at, layout->graph->node_count));
    if (wanted.width + wanted.height < present.width + present.height + unnoticed) {
        return false;
    }
    const Goal goal = goal_of(layout, layout->chosen);
    const Candidate alike = respaced(own, &goal, at);
    const VariantDrawings drawings =
        drawings_of(&alike.drawing, layout->variants.items, layout->variants.count);
    if (!fits(&drawings, room) || alike.clutter.cost > own->clutter.cost + 1) {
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
        *layout = (DiagramLayout){.options = setter->options, .room = SLIDE_ROOM};
        PUSH(setter->arena, *layouts, layout);
    }
    PUSH(setter->arena, layout->variants, variant);
    return layout;
}

/* A diagram that no panel shows is laid out all the same, for those that follow it. */
static DiagramLayout *model_layout(const Typesetter *setter, DiagramLayouts *layouts,
                                   const Diagram *model) {
    if (!model || layout_of(layouts, model)) {
        return model ? layout_of(layouts, model) : NULL;
    }
    return add_variant(setter, layouts, (Variant){model, NEW(setter->arena, PlacedPanel, 1)});
}

static bool needs_engines(const Typesetter *setter, const DiagramLayouts *layouts) {
    bool needed = setter->options->engine;
    for (size_t i = 0; i < layouts->count; i++) {
        needed |=
            layouts->items[i]->variants.items[0].diagram->nodes.count >= FEWEST_NODES_FOR_ENGINES;
    }
    return needed;
}

DiagramLayouts begin_diagram_layouts(const Typesetter *setter, PlacedPanel *const *panels,
                                     size_t count) {

    DiagramLayouts layouts = {0};
    for (size_t i = 0; i < count; i++) {
        if (panels[i]->panel->kind == PANEL_DIAGRAM) {
            add_variant(setter, &layouts, (Variant){panels[i]->panel->diagram, panels[i]});
        }
    }
    const size_t shown = layouts.count;
    if (needs_engines(setter, &layouts)) {
        start_engines(setter->arena);
    }
    bool *warned = NEW(setter->arena, bool, 1);
    for (size_t i = 0; i < layouts.count; i++) {
        DiagramLayout *layout = layouts.items[i];
        layout->graph = measured_graph(setter, layout->variants.items, layout->variants.count);
        layout->like = model_layout(setter, &layouts, layout->graph->base->like);
        layout->also_like = model_layout(setter, &layouts, layout->graph->base->also_like);
        layout->warned = warned;
    }
    layouts.count = shown;
    return layouts;
}
