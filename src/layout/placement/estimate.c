#include "layout/placement/estimate.h"

#include "layout/placement/spacing.h"
#include "layout/routing/clutter.h"

static const double LENGTH_COST = 1.0;         /* for each step */
static const double LENGTH_SQUARED_COST = 0.2; /* so that edges are of like length */
static const double DIAGONAL_COST = 0.35;
static const double ODD_SLOPE_COST = 0.8;
static const double NEAR_MISS = 0.15; /* a slope that looks like a slip of the hand */
static const double NEAR_MISS_COST = 2;
static const double BACKWARD_COST = 1.3;
static const double SIDEWAYS_COST = 0.15;
static const double CROOKED_PATH_COST = 0.9; /* the shortest word should read straight on */
static const double BALANCED_FORK_GAIN = 0.4;
static const double SHORT_FOR_LABEL_COST = 5; /* for each step that is lacking */
static const double PAST_STATE_COST = 4;      /* the edge must go round it */
static const double PAST_FORK_COST =
    0.28 * CROSSING_COST; /* and then may cross that state's edges */
static const double PAST_START_COST = 0.7 * CROSSING_COST; /* it may not go round the outside */
static const double NARROW_ANGLE_COST = 5;
static const double NARROW_COSINE = 0.85;
static const double OVERLAP_COST = 1;
static const double LABEL_ON_EDGE_COST = 2.2;
static const double LABEL_ON_LABEL_COST = 1.5;
static const double LABEL_ON_STATE_COST = 2.5;
static const double CRAMPED_LOOP_COST = 9;
static const double TWO_WAY_WEIGHT = 1.4;
static const double LATER_EDGE_WEIGHT = 0.3;

static const double STATE_CLEARANCE = 10;
static const double SMALL_LABEL = 26; /* narrower ones find room anywhere */

/* The edges between two nodes, either way, as one straight line. */
typedef struct {
    uint32_t a, b; /* a is the nearer to the start */
    Presence presence;
    Size label;
    double weight;
    bool two_way, onward, main;
    Point from, to, heading;
    double length;
    Box bounds, label_box; /* the bounds hold the label */
} Chord;

struct Estimate {
    Placement *placement;
    const Goal *goal;
    Size step;
    bool with_clutter;
    double past_state_cost; /* the denser the diagram, the harder it is to go round */
    Point *at;              /* in points */
    Box *outlines;
    LIST(Chord) chords;
    Groups chords_of;
    Size *loops; /* the label of each node's loop, if it has one */
    uint32_t *all;
    /* What the current call has dealt with bears its stamp. */
    uint32_t stamp, *chord_stamps, *node_stamps, *loop_stamps;
};

static void update_chord(const Estimate *estimate, Chord *chord) {
    const double core_of_label = 0.85;
    chord->from = estimate->at[chord->a];
    chord->to = estimate->at[chord->b];
    chord->length = most(distance(chord->from, chord->to), 1e-9);
    chord->heading = times(minus(chord->to, chord->from), 1 / chord->length);
    chord->bounds = box_of_segment(chord->from, chord->to);
    chord->label_box = EMPTY_BOX;
    if (chord->label.width > SMALL_LABEL) {
        const Point twice = chord->two_way ? (Point){fabs(chord->heading.y), fabs(chord->heading.x)}
                                           : (Point){0, 0};
        chord->label_box = box_around(between(chord->from, chord->to, 0.5),
                                      (Size){chord->label.width * (core_of_label + twice.x),
                                             chord->label.height * (1 + 2 * twice.y)});
        chord->bounds = box_union(chord->bounds, chord->label_box);
    }
}

static void add_edge(Arena *arena, Estimate *estimate, const GraphEdge *edge) {
    const Graph *graph = estimate->placement->graph;
    const uint32_t a = edge->from < edge->to ? edge->from : edge->to;
    const uint32_t b = edge->from + edge->to - a;
    size_t at = 0;
    while (at < estimate->chords.count &&
           (estimate->chords.items[at].a != a || estimate->chords.items[at].b != b)) {
        at++;
    }
    if (at == estimate->chords.count) {
        PUSH(arena, estimate->chords, (Chord){.a = a, .b = b});
    }
    Chord *chord = &estimate->chords.items[at];
    chord->two_way |= (chord->presence & edge->presence) != 0;
    chord->presence |= edge->presence;
    chord->main |= edge->main;
    chord->label = larger_size(chord->label, edge->label);
    chord->weight = most(chord->weight, edge->original ? 1 : LATER_EDGE_WEIGHT);
    chord->onward |= edge->original && edge->from == a && b < graph->reached &&
                     graph->nodes[b].depth > graph->nodes[a].depth;
    update_chord(estimate, chord);
}

static Groups chords_by_node(Arena *arena, const Estimate *estimate) {
    const size_t count = estimate->chords.count;
    uint32_t *ends = NEW(arena, uint32_t, 2 * count);
    for (size_t i = 0; i < count; i++) {
        ends[2 * i] = estimate->chords.items[i].a;
        ends[2 * i + 1] = estimate->chords.items[i].b;
    }
    const Groups chords_of =
        groups_by_key(arena, ends, 2 * count, estimate->placement->graph->node_count);
    for (size_t i = 0; i < 2 * count; i++) {
        chords_of.members[i] /= 2;
    }
    return chords_of;
}

static void update_node(const Estimate *estimate, uint32_t node) {
    const Point steps = estimate->placement->at[node];
    estimate->at[node] = (Point){steps.x * estimate->step.width, steps.y * estimate->step.height};
    estimate->outlines[node] =
        box_around(estimate->at[node], estimate->placement->graph->nodes[node].size);
}

Estimate *estimate_new(Arena *arena, Placement *placement, const Goal *goal) {
    const Graph *graph = placement->graph;
    Estimate *estimate = NEW(arena, Estimate, 1);
    *estimate = (Estimate){.placement = placement,
                           .goal = goal,
                           .step = typical_step(graph, goal->air),
                           .with_clutter = true,
                           .at = NEW(arena, Point, graph->node_count),
                           .outlines = NEW(arena, Box, graph->node_count),
                           .loops = NEW(arena, Size, graph->node_count),
                           .all = NEW(arena, uint32_t, graph->node_count),
                           .node_stamps = NEW(arena, uint32_t, graph->node_count),
                           .loop_stamps = NEW(arena, uint32_t, graph->node_count)};
    if (placement->spacing == SPACING_RIGID) {
        estimate->step.height = estimate->step.width =
            (estimate->step.width + estimate->step.height) / 2;
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        update_node(estimate, i);
        estimate->all[i] = i;
    }
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (edge->presence && !is_loop(edge)) {
            add_edge(arena, estimate, edge);
        } else if (edge->presence && edge->original) {
            estimate->loops[edge->from] = larger_size(edge->label, (Size){1, 1});
        }
    }
    estimate->past_state_cost =
        PAST_STATE_COST * most(1, 1.6 * (double)estimate->chords.count / graph->node_count - 1.4);
    /* Member by member, since clang's analyzer loses track of a whole structure here. */
    const Groups chords_of = chords_by_node(arena, estimate);
    estimate->chords_of.first = chords_of.first;
    estimate->chords_of.members = chords_of.members;
    estimate->chords_of.count = chords_of.count;
    estimate->chord_stamps = NEW(arena, uint32_t, estimate->chords.count);
    return estimate;
}

void move_node(Estimate *estimate, uint32_t node, Point to) {
    estimate->placement->at[node] = to;
    update_node(estimate, node);
    for (uint32_t i = estimate->chords_of.first[node]; i < estimate->chords_of.first[node + 1];
         i++) {
        update_chord(estimate, &estimate->chords.items[estimate->chords_of.members[i]]);
    }
}

static double slope_cost(Point steps) {
    const double run = fabs(steps.x);
    const double rise = fabs(steps.y);
    if (run < 0.01 || rise < 0.01) {
        return 0;
    }
    if (least(run, rise) < NEAR_MISS * most(run, rise)) {
        return NEAR_MISS_COST;
    }
    return fabs(run - rise) < 0.01 || run + rise < 1.51 ? DIAGONAL_COST : ODD_SLOPE_COST;
}

static double chord_cost(const Estimate *estimate, const Chord *chord) {
    const Graph *graph = estimate->placement->graph;
    const Point steps = minus(estimate->placement->at[chord->b], estimate->placement->at[chord->a]);
    const double squared = dot_product(steps, steps);
    double cost = LENGTH_COST * sqrt(squared) + LENGTH_SQUARED_COST * squared + slope_cost(steps);
    if (chord->onward) {
        const double ahead = dot_product(chord->heading, estimate->placement->flow);
        cost += ahead < 0.01 ? SIDEWAYS_COST - BACKWARD_COST * ahead : 0;
        cost += chord->main && ahead < 0.999 ? CROOKED_PATH_COST * (1.5 - ahead) : 0;
    }
    if (estimate->with_clutter && fabs(steps.y) < 0.01) {
        const double wanted =
            (graph->nodes[chord->a].size.width + graph->nodes[chord->b].size.width) / 2 +
            chord->label.width + estimate->goal->air.width / 2;
        cost += SHORT_FOR_LABEL_COST * most(0, wanted - chord->length) / estimate->step.width;
    }
    return cost * chord->weight * (chord->two_way ? TWO_WAY_WEIGHT : 1);
}

static double passing_cost(const Estimate *estimate, const Chord *chord, uint32_t index) {
    const GraphNode *node = &estimate->placement->graph->nodes[index];
    const Box box = estimate->outlines[index];
    if (!(node->presence & chord->presence)) {
        return 0;
    }
    const Point offset = minus(estimate->at[index], chord->from);
    const double along = dot_product(offset, chord->heading);
    const double room =
        line_separation(chord->from, chord->heading, box_grown(box, -node->corner)) -
        node->corner;
    const bool in_the_way = room < STATE_CLEARANCE && along > 0 && along < chord->length;
    const double detour = estimate->past_state_cost + (node->initial ? PAST_START_COST : 0);
    return (in_the_way ? detour * (chord->two_way ? 1.8 : 1) : 0) +
           (boxes_meet(chord->label_box, box) ? LABEL_ON_STATE_COST : 0);
}

static inline double chord_and_node_cost(const Estimate *estimate, const Chord *chord,
                                          uint32_t node) {
    const bool near = node != chord->a && node != chord->b &&
                      boxes_meet(chord->bounds, estimate->outlines[node]);
    return near ? passing_cost(estimate, chord, node) : 0;
}

static inline bool cuts_label(const Chord *chord, const Chord *labelled) {
    return boxes_meet(labelled->label_box, box_of_segment(chord->from, chord->to)) &&
           line_separation(chord->from, chord->heading, labelled->label_box) < 0;
}

/* `u` and `v` lead away from the node that the two share. */
static double fork_cost(const Estimate *estimate, const Chord *one, Point u, const Chord *other,
                        Point v) {
    const double cosine = dot_product(u, v);
    const bool mirrored = fabs(fabs(u.x) - fabs(v.x)) < 1e-3 && fabs(cosine) < 0.999 &&
                          fabs(one->length - other->length) < 0.1;
    double cost = mirrored ? -BALANCED_FORK_GAIN * one->weight * other->weight : 0;
    if (estimate->with_clutter && cosine > NARROW_COSINE) {
        const double narrowness = (cosine - NARROW_COSINE) / (1 - NARROW_COSINE);
        const double pairs = 1 + 0.5 * (one->two_way + other->two_way);
        cost += cosine > 0.9999 ? OVERLAP_COST * pairs
                                : NARROW_ANGLE_COST * narrowness * narrowness * pairs;
    }
    return cost;
}

/* -1, 0 or 1 for a point to one side of the chord's line, on it, or to the other side. */
static inline int side_of(const Chord *chord, Point point) {
    const double aside = cross_product(chord->heading, minus(point, chord->from));
    return (aside > 1) - (aside < -1);
}

static inline double meeting_cost(const Chord *one, const Chord *other) {
    const int sides[] = {side_of(one, other->from), side_of(one, other->to)};
    if (sides[0] * sides[1] > 0) {
        return 0;
    }
    const int straddle = side_of(other, one->from) * side_of(other, one->to);
    if (straddle > 0) {
        return 0;
    }
    if (sides[0] == 0 && sides[1] == 0) {
        return boxes_meet(box_of_segment(one->from, one->to),
                          box_of_segment(other->from, other->to))
                   ? OVERLAP_COST
                   : 0;
    }
    const double lines = (1 + one->two_way) * (1 + other->two_way);
    return lines * (sides[0] * sides[1] < 0 && straddle < 0 ? CROSSING_COST : PAST_FORK_COST);
}

static inline double pair_cost(const Estimate *estimate, const Chord *one, const Chord *other) {
    if (!boxes_meet(one->bounds, other->bounds) || !(one->presence & other->presence)) {
        return 0;
    }
    const bool shares_a = one->a == other->a || one->a == other->b;
    double cost = 0;
    if (shares_a || one->b == other->a || one->b == other->b) {
        const bool at_others_a = other->a == (shares_a ? one->a : one->b);
        cost = fork_cost(estimate, one, times(one->heading, shares_a ? 1 : -1), other,
                         times(other->heading, at_others_a ? 1 : -1));
    } else if (estimate->with_clutter) {
        cost = meeting_cost(one, other);
    }
    if (estimate->with_clutter &&
        (one->label.width > SMALL_LABEL || other->label.width > SMALL_LABEL)) {
        cost += LABEL_ON_EDGE_COST * (cuts_label(one, other) + cuts_label(other, one)) +
                (boxes_meet(one->label_box, other->label_box) ? LABEL_ON_LABEL_COST : 0);
    }
    return cost;
}

/* A loop and its label need a wide gap between the other edges of their node, at best above it
 * or below. */
static double loop_cost(const Estimate *estimate, uint32_t node) {
    static const struct {
        Point side;
        double handicap;
    } sides[] = {{{0, -1}, 0},           {{0, 1}, 0},
                 {{1, 0}, 0.1},          {{-1, 0}, 0.1},
                 {{0.707, 0.707}, 0.1},  {{0.707, -0.707}, 0.1},
                 {{-0.707, 0.707}, 0.1}, {{-0.707, -0.707}, 0.1}};
    const double clear_cosine = estimate->loops[node].width > SMALL_LABEL ? 0.1 : 0.4;
    const bool initial = estimate->placement->graph->nodes[node].initial;
    double freest = 1;
    for (size_t i = 0; i < COUNT_OF(sides) && freest > clear_cosine; i++) {
        double nearest = initial ? -dot_product(sides[i].side, estimate->placement->flow) : -1;
        for (uint32_t j = estimate->chords_of.first[node];
             j < estimate->chords_of.first[node + 1]; j++) {
            const Chord *chord = &estimate->chords.items[estimate->chords_of.members[j]];
            nearest = most(nearest, dot_product(sides[i].side, chord->heading) *
                                        (chord->a == node ? 1 : -1));
        }
        freest = least(freest, most(nearest, clear_cosine) + sides[i].handicap);
    }
    return CRAMPED_LOOP_COST * (freest - clear_cosine);
}

static double loop_cost_once(Estimate *estimate, uint32_t node) {
    if (estimate->loops[node].width == 0 || estimate->loop_stamps[node] == estimate->stamp) {
        return 0;
    }
    estimate->loop_stamps[node] = estimate->stamp;
    return loop_cost(estimate, node);
}

/* Against everything that this call has not dealt with. */
static double entanglement(Estimate *estimate, uint32_t index) {
    const Chord *chord = &estimate->chords.items[index];
    double cost = 0;
    estimate->chord_stamps[index] = estimate->stamp;
    for (uint32_t i = 0; i < estimate->chords.count; i++) {
        if (estimate->chord_stamps[i] != estimate->stamp) {
            cost += pair_cost(estimate, chord, &estimate->chords.items[i]);
        }
    }
    for (uint32_t i = 0; estimate->with_clutter && i < estimate->placement->graph->node_count; i++) {
        cost += chord_and_node_cost(estimate, chord, i);
    }
    return cost;
}

static double whole_cost(const Estimate *estimate) {
    const Graph *graph = estimate->placement->graph;
    const Size size = box_size(placement_bounds(estimate->placement));
    const Size extent = {(size.width + 0.8) * estimate->step.width,
                         (size.height + 0.9) * estimate->step.height};
    return disorder_cost(estimate->placement, estimate->goal) +
           (estimate->with_clutter ? size_cost(graph, estimate->goal, extent) : 0);
}

/* The cheap terms come first, since most moves are lost by then. */
double cost_around(Estimate *estimate, const uint32_t *nodes, size_t count, double limit) {
    const Groups *chords_of = &estimate->chords_of;
    const double give_up = limit + 2 * BALANCED_FORK_GAIN;
    double cost = whole_cost(estimate);
    estimate->stamp++;
    for (const uint32_t *node = nodes; node < nodes + count; node++) {
        estimate->node_stamps[*node] = estimate->stamp;
        for (uint32_t i = 0; estimate->goal->model && i < estimate->placement->graph->node_count; i++) {
            cost += estimate->node_stamps[i] == estimate->stamp
                        ? 0
                        : unlikeness_cost(estimate->placement, estimate->goal, *node, i);
        }
        for (uint32_t i = chords_of->first[*node]; i < chords_of->first[*node + 1]; i++) {
            const Chord *chord = &estimate->chords.items[chords_of->members[i]];
            cost += estimate->node_stamps[chord->a + chord->b - *node] == estimate->stamp
                        ? 0
                        : chord_cost(estimate, chord);
        }
    }
    for (const uint32_t *node = nodes; node < nodes + count && cost < give_up; node++) {
        cost += loop_cost_once(estimate, *node);
        for (uint32_t i = chords_of->first[*node];
             i < chords_of->first[*node + 1] && cost < give_up; i++) {
            const Chord *chord = &estimate->chords.items[chords_of->members[i]];
            if (estimate->chord_stamps[chords_of->members[i]] != estimate->stamp) {
                cost += entanglement(estimate, chords_of->members[i]) +
                        loop_cost_once(estimate, chord->a + chord->b - *node);
            }
        }
    }
    for (uint32_t i = 0; estimate->with_clutter && i < estimate->chords.count && cost < give_up;
         i++) {
        for (size_t j = 0; j < count && estimate->chord_stamps[i] != estimate->stamp; j++) {
            cost += chord_and_node_cost(estimate, &estimate->chords.items[i], nodes[j]);
        }
    }
    return cost;
}

double estimated_cost(Estimate *estimate) {
    return cost_around(estimate, estimate->all, estimate->placement->graph->node_count, INFINITY);
}

double placement_cost(const Placement *placement, const Goal *goal) {
    Arena *scratch = arena_child(placement->graph->arena);
    Placement same = *placement;
    Estimate *estimate = estimate_new(scratch, &same, goal);
    estimate->with_clutter = false;
    const double cost = estimated_cost(estimate);
    arena_free(scratch);
    return cost;
}
