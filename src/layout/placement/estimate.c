#include "layout/placement/estimate.h"

#include "layout/box_index.h"
#include "layout/placement/cost.h"
#include "layout/routing/cost.h"

/* Guesses at what routing will find. */
static const double BALANCED_FORK_GAIN = 0.4;
static const double SHORT_FOR_LABEL_COST = 5; /* for each step that is lacking */
static const double PAST_NODE_COST = 4;       /* the edge must go round it */
static const double PAST_FORK_COST = 5;       /* and then may cross that node's edges */
static const double PAST_START_COST = 12;     /* it may not go round the outside */
static const double NARROW_ANGLE_COST = 5;
static const double OVERLAP_COST = 1;
static const double LABEL_ON_EDGE_COST = 2.2;
static const double LABEL_ON_LABEL_COST = 1.5;
static const double LABEL_ON_NODE_COST = 2.5;
static const double CRAMPED_LOOP_COST = 9;

static const double NARROW_COSINE = 0.85;
static const double NODE_CLEARANCE = 10;
static const double SMALL_LABEL = 26; /* narrower ones find room anywhere */

/* The edges between two nodes, either way, as one straight line. */
typedef struct {
    uint32_t a, b; /* a is the nearer to the start */
    Presence presence;
    Size label;
    bool two_way, original;
    Point from, to, heading;
    double length;
    Box bounds, label_box; /* the bounds hold the label */
} Line;

struct Estimate {
    Placement *placement;
    const Goal *goal;
    Size step;
    double crowding; /* the denser the diagram, the harder it is to go round something */
    Point *at;       /* in points */
    Box *outlines;
    LIST(Line) lines;
    Groups lines_of;
    BoxIndex settled_lines, settled_nodes;
    Size *loops; /* the label of each node's loop, if it has one */
    uint32_t *all;
    /* What the current call deals with bears its stamp. */
    uint32_t stamp, *node_stamps, *loop_stamps;
    uint32_t *moved_lines;
};

static void update_line(const Estimate *estimate, Line *line) {
    const double core_of_label = 0.85;
    line->from = estimate->at[line->a];
    line->to = estimate->at[line->b];
    line->length = most(distance(line->from, line->to), 1e-9);
    line->heading = times(minus(line->to, line->from), 1 / line->length);
    line->bounds = box_of_segment(line->from, line->to);
    line->label_box = EMPTY_BOX;
    if (line->label.width > SMALL_LABEL) {
        const Point twice =
            line->two_way ? (Point){fabs(line->heading.y), fabs(line->heading.x)} : (Point){0, 0};
        line->label_box = box_around(between(line->from, line->to, 0.5),
                                     (Size){line->label.width * (core_of_label + twice.x),
                                            line->label.height * (1 + 2 * twice.y)});
        line->bounds = box_union(line->bounds, line->label_box);
    }
}

static void add_edge(Arena *arena, Estimate *estimate, const GraphEdge *edge) {
    const uint32_t a = edge->from < edge->to ? edge->from : edge->to;
    const uint32_t b = edge->from + edge->to - a;
    size_t at = 0;
    while (at < estimate->lines.count &&
           (estimate->lines.items[at].a != a || estimate->lines.items[at].b != b)) {
        at++;
    }
    if (at == estimate->lines.count) {
        PUSH(arena, estimate->lines, (Line){.a = a, .b = b});
    }
    Line *line = &estimate->lines.items[at];
    line->two_way |= (line->presence & edge->presence) != 0;
    line->presence |= edge->presence;
    line->label = larger_size(line->label, edge->label);
    line->original |= edge->original;
    update_line(estimate, line);
}

static Groups lines_by_node(Arena *arena, const Estimate *estimate) {
    const size_t count = estimate->lines.count;
    uint32_t *ends = NEW(arena, uint32_t, 2 * count);
    for (size_t i = 0; i < count; i++) {
        ends[2 * i] = estimate->lines.items[i].a;
        ends[2 * i + 1] = estimate->lines.items[i].b;
    }
    const Groups lines_of =
        groups_by_key(arena, ends, 2 * count, estimate->placement->graph->node_count);
    for (size_t i = 0; i < 2 * count; i++) {
        lines_of.members[i] /= 2;
    }
    return lines_of;
}

static void update_node(const Estimate *estimate, uint32_t node) {
    const Point steps = estimate->placement->at[node];
    estimate->at[node] = (Point){steps.x * estimate->step.width, steps.y * estimate->step.height};
    estimate->outlines[node] =
        box_around(estimate->at[node], estimate->placement->graph->nodes[node].size);
}

static void begin_indexes(Arena *arena, Estimate *estimate) {
    const uint32_t count = estimate->placement->graph->node_count;
    const Box area = box_grown(bounds_of_places(estimate->at, count), 2 * estimate->step.width);
    estimate->settled_lines = box_index_new(arena, estimate->lines.count, area);
    estimate->settled_nodes = box_index_new(arena, count, area);
    for (uint32_t i = 0; i < count; i++) {
        settle_node(estimate, i);
    }
}

Estimate *estimate_new(Arena *arena, Placement *placement, const Goal *goal) {
    const Graph *graph = placement->graph;
    Estimate *estimate = NEW(arena, Estimate, 1);
    *estimate = (Estimate){.placement = placement,
                           .goal = goal,
                           .step = typical_step(graph, air_for(goal)),
                           .at = NEW(arena, Point, graph->node_count),
                           .outlines = NEW(arena, Box, graph->node_count),
                           .lines = {NEW(arena, Line, graph->edge_count), 0, graph->edge_count},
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
    estimate->crowding = most(1, 1.6 * (double)estimate->lines.count / graph->node_count - 1.4);
    /* Member by member, since clang's analyzer loses track of a whole structure here. */
    const Groups lines_of = lines_by_node(arena, estimate);
    estimate->lines_of.first = lines_of.first;
    estimate->lines_of.members = lines_of.members;
    estimate->lines_of.count = lines_of.count;
    estimate->moved_lines = NEW(arena, uint32_t, estimate->lines.count);
    begin_indexes(arena, estimate);
    return estimate;
}

void put_node_at(Estimate *estimate, uint32_t node, Point to) {
    estimate->placement->at[node] = to;
    update_node(estimate, node);
    for (uint32_t i = estimate->lines_of.first[node]; i < estimate->lines_of.first[node + 1]; i++) {
        update_line(estimate, &estimate->lines.items[estimate->lines_of.members[i]]);
    }
}

void settle_node(Estimate *estimate, uint32_t node) {
    index_box(&estimate->settled_nodes, node, estimate->outlines[node]);
    for (uint32_t i = estimate->lines_of.first[node]; i < estimate->lines_of.first[node + 1]; i++) {
        const uint32_t line = estimate->lines_of.members[i];
        index_box(&estimate->settled_lines, line, estimate->lines.items[line].bounds);
    }
}

static double shortness_cost(const Estimate *estimate, const Line *line) {
    const GraphNode *nodes = estimate->placement->graph->nodes;
    const double wanted = (nodes[line->a].size.width + nodes[line->b].size.width) / 2 +
                          line->label.width + air_for(estimate->goal).width / 2;
    return fabs(line->heading.y) < IN_LINE && line->original
               ? SHORT_FOR_LABEL_COST * most(0, wanted - line->length) / estimate->step.width
               : 0;
}

static double passing_cost(const Estimate *estimate, const Line *line, uint32_t index) {
    const GraphNode *node = &estimate->placement->graph->nodes[index];
    const Box box = estimate->outlines[index];
    if (!(node->presence & line->presence)) {
        return 0;
    }
    const Point offset = minus(estimate->at[index], line->from);
    const double along = dot_product(offset, line->heading);
    const double room =
        line_separation(line->from, line->heading, box_grown(box, -node->corner)) - node->corner;
    const bool in_the_way = room < NODE_CLEARANCE && along > 0 && along < line->length;
    const double detour =
        PAST_NODE_COST * estimate->crowding + (node->initial ? PAST_START_COST : 0);
    return (in_the_way ? detour * (line->two_way ? 1.8 : 1) : 0) +
           (boxes_meet(line->label_box, box) ? LABEL_ON_NODE_COST : 0);
}

static inline double line_and_node_cost(const Estimate *estimate, const Line *line, uint32_t node) {
    const bool near =
        node != line->a && node != line->b && boxes_meet(line->bounds, estimate->outlines[node]);
    return near ? passing_cost(estimate, line, node) : 0;
}

static inline bool cuts_label(const Line *line, const Line *labelled) {
    return boxes_meet(labelled->label_box, box_of_segment(line->from, line->to)) &&
           line_separation(line->from, line->heading, labelled->label_box) < 0;
}

/* `u` and `v` lead away from the node that the two share. */
static double fork_cost(const Line *one, Point u, const Line *other, Point v) {
    const double cosine = dot_product(u, v);
    const bool mirrored = fabs(fabs(u.x) - fabs(v.x)) < 1e-3 && fabs(cosine) < 0.999 &&
                          fabs(one->length - other->length) < 0.1;
    double cost = mirrored && one->original && other->original ? -BALANCED_FORK_GAIN : 0;
    if (cosine > NARROW_COSINE) {
        const double narrowness = (cosine - NARROW_COSINE) / (1 - NARROW_COSINE);
        const double pairs = 1 + 0.5 * (one->two_way + other->two_way);
        cost += cosine > 0.9999 ? OVERLAP_COST * pairs
                                : NARROW_ANGLE_COST * narrowness * narrowness * pairs;
    }
    return cost;
}

/* -1, 0 or 1 for a point to one side of the line, on it, or to the other side. */
static inline int side_of(const Line *line, Point point) {
    const double aside = cross_product(line->heading, minus(point, line->from));
    return (aside > 1) - (aside < -1);
}

static inline double meeting_cost(const Estimate *estimate, const Line *one, const Line *other) {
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
                   ? OVERLAP_COST * estimate->crowding
                   : 0;
    }
    const double past_fork = PAST_FORK_COST * (1 + (estimate->crowding - 1) / 8);
    const double lines = (1 + one->two_way) * (1 + other->two_way);
    return lines * (sides[0] * sides[1] < 0 && straddle < 0 ? CROSSING_COST : past_fork);
}

static inline double pair_cost(const Estimate *estimate, const Line *one, const Line *other) {
    if (!(one->presence & other->presence)) {
        return 0;
    }
    const bool shares_a = one->a == other->a || one->a == other->b;
    double cost = 0;
    if (shares_a || one->b == other->a || one->b == other->b) {
        const bool at_others_a = other->a == (shares_a ? one->a : one->b);
        cost = fork_cost(one, times(one->heading, shares_a ? 1 : -1), other,
                         times(other->heading, at_others_a ? 1 : -1));
    } else {
        cost = meeting_cost(estimate, one, other);
    }
    if (one->label.width > SMALL_LABEL || other->label.width > SMALL_LABEL) {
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
        for (uint32_t j = estimate->lines_of.first[node]; j < estimate->lines_of.first[node + 1];
             j++) {
            const Line *line = &estimate->lines.items[estimate->lines_of.members[j]];
            nearest = most(nearest,
                           dot_product(sides[i].side, line->heading) * (line->a == node ? 1 : -1));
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

/* Of the moved line at this place in their list: against those before it, and all that stayed. */
static double entanglement(const Estimate *estimate, size_t place, const uint32_t *nodes,
                           size_t count) {
    const Line *lines = estimate->lines.items;
    const Line *line = &lines[estimate->moved_lines[place]];
    size_t tests = place + count;
    double cost = shortness_cost(estimate, line);
    for (size_t i = 0; i < place; i++) {
        const Line *other = &lines[estimate->moved_lines[i]];
        cost += boxes_meet(line->bounds, other->bounds) ? pair_cost(estimate, line, other) : 0;
    }
    Hits hits = boxes_near(&estimate->settled_lines, line->bounds);
    for (uint32_t i = next_hit(&hits); i != NONE; i = next_hit(&hits), tests++) {
        cost += pair_cost(estimate, line, &lines[i]);
    }
    for (size_t i = 0; i < count; i++) {
        cost += line_and_node_cost(estimate, line, nodes[i]);
    }
    hits = boxes_near(&estimate->settled_nodes, line->bounds);
    for (uint32_t i = next_hit(&hits); i != NONE; i = next_hit(&hits), tests++) {
        cost += line_and_node_cost(estimate, line, i);
    }
    spend(estimate->placement->graph->effort, 8 + 1.5 * (double)tests);
    return cost;
}

/* Of a moved node, against the lines that stayed. */
static double obstruction(const Estimate *estimate, uint32_t node) {
    double cost = 0;
    Hits hits = boxes_near(&estimate->settled_lines, estimate->outlines[node]);
    for (uint32_t i = next_hit(&hits); i != NONE; i = next_hit(&hits)) {
        cost += line_and_node_cost(estimate, &estimate->lines.items[i], node);
    }
    return cost;
}

static double whole_cost(const Estimate *estimate) {
    const Graph *graph = estimate->placement->graph;
    const Size size = box_size(placement_bounds(estimate->placement));
    const Size extent = {(size.width + 0.8) * estimate->step.width,
                         (size.height + 0.9) * estimate->step.height};
    spend(graph->effort, 20 + (estimate->goal->model ? 3.0 : 2.0) * graph->node_count);
    return disorder_cost(graph, estimate->goal, estimate->placement->at) +
           size_cost(graph, estimate->goal, extent);
}

/* The node's share of placement_cost(), without what it has in common with a stamped one. */
static double own_cost(const Estimate *estimate, uint32_t node) {
    const Graph *graph = estimate->placement->graph;
    const Point *at = estimate->placement->at;
    double cost = 0;
    for (uint32_t i = 0; estimate->goal->model && i < graph->node_count; i++) {
        if (estimate->node_stamps[i] != estimate->stamp) {
            cost += unlikeness_cost(graph, estimate->goal, at, node, i);
        }
    }
    for (uint32_t i = 0; i < group_size(&graph->touching, node); i++) {
        const GraphEdge *edge = &graph->edges[group_members(&graph->touching, node)[i]];
        if (estimate->node_stamps[other_end(edge, node)] != estimate->stamp) {
            cost += span_cost(graph, estimate->goal, edge, minus(at[edge->to], at[edge->from]));
        }
    }
    spend(graph->effort, 6.0 * group_size(&graph->touching, node));
    return cost;
}

/* Takes the nodes and their lines out of the indexes, and returns how many lines that are. */
static size_t lift_nodes(Estimate *estimate, const uint32_t *nodes, size_t count) {
    const Groups *lines_of = &estimate->lines_of;
    size_t moved = 0;
    for (const uint32_t *node = nodes; node < nodes + count; node++) {
        unindex_box(&estimate->settled_nodes, *node);
        for (uint32_t i = lines_of->first[*node]; i < lines_of->first[*node + 1]; i++) {
            if (is_indexed(&estimate->settled_lines, lines_of->members[i])) {
                unindex_box(&estimate->settled_lines, lines_of->members[i]);
                estimate->moved_lines[moved++] = lines_of->members[i];
            }
        }
    }
    return moved;
}

/* The cheap terms come first, since most moves are lost by then. */
double cost_around(Estimate *estimate, const uint32_t *nodes, size_t count, double limit) {
    const double give_up = limit + 2 * BALANCED_FORK_GAIN;
    double cost = whole_cost(estimate);
    estimate->stamp++;
    for (size_t i = 0; i < count; i++) {
        estimate->node_stamps[nodes[i]] = estimate->stamp;
        cost += own_cost(estimate, nodes[i]);
    }
    if (cost >= give_up) {
        return cost;
    }
    const size_t moved = lift_nodes(estimate, nodes, count);
    for (size_t i = 0; i < count; i++) {
        cost += obstruction(estimate, nodes[i]);
    }
    for (size_t i = 0; i < moved && cost < give_up; i++) {
        cost += entanglement(estimate, i, nodes, count);
    }
    for (size_t i = 0; i < moved && cost < give_up; i++) {
        const Line *line = &estimate->lines.items[estimate->moved_lines[i]];
        cost += loop_cost_once(estimate, line->a) + loop_cost_once(estimate, line->b);
    }
    reindex_all(&estimate->settled_nodes);
    reindex_all(&estimate->settled_lines);
    return cost;
}

double estimated_cost(Estimate *estimate) {
    return cost_around(estimate, estimate->all, estimate->placement->graph->node_count, INFINITY);
}
