#include "layout/placement/follow.h"

#include "layout/placement/spacing.h"

static const double BETWEEN_MODELS = 1.25; /* steps, with room for a loop */
static const double KEPT_BONUS = 3;        /* for each state that keeps its place */

/* A node of one of the models. */
typedef struct {
    const Model *model; /* NULL if there is none */
    uint32_t node;
} Counterpart;

static Counterpart counterpart_of(const Graph *graph, const Models *models, uint32_t node,
                                  uint32_t index) {
    const Groups *groups = &graph->base->counterparts;
    const uint32_t own = graph->nodes[node].in_diagram;
    if (own >= groups->count || index >= group_size(groups, own)) {
        return (Counterpart){0};
    }
    uint32_t number = group_members(groups, own)[index];
    const Model *const both[] = {&models->first, &models->second};
    for (size_t i = 0; i < COUNT_OF(both) && both[i]->placement; i++) {
        const Graph *theirs = both[i]->placement->graph;
        if (number < theirs->node_count) {
            return (Counterpart){both[i], theirs->node_of[number]};
        }
        number -= theirs->node_count;
    }
    return (Counterpart){0};
}

static Point place_of(Counterpart counterpart) {
    return counterpart.model->placement->at[counterpart.node];
}

static Box box_along(const Placement *placement, Point flow) {
    const Box bounds = placement_bounds(placement);
    const Point across = across_flow(flow);
    const Point corners[] = {{bounds.left, bounds.top}, {bounds.right, bounds.bottom}};
    Box box = EMPTY_BOX;
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        box =
            box_with(box, (Point){dot_product(corners[i], flow), dot_product(corners[i], across)});
    }
    return box;
}

/* Where the second model goes, relative to its own positions. */
static Point second_offset(const Graph *graph, const Models *models) {
    const Point flow = models->first.placement->flow;
    const Point across = across_flow(flow);
    const Box first = box_along(models->first.placement, flow);
    const Box second = box_along(models->second.placement, flow);
    double joints = 0;
    double level = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        const Counterpart from = counterpart_of(graph, models, edge->from, 0);
        const Counterpart to = counterpart_of(graph, models, edge->to, 0);
        if (from.model == &models->first && to.model == &models->second) {
            level += dot_product(minus(place_of(from), place_of(to)), across);
            joints++;
        }
    }
    const Point offset =
        joints > 0 ? (Point){first.right + 1 - second.left, level / joints}
                   : (Point){first.left - second.left, first.bottom + BETWEEN_MODELS - second.top};
    return plus(times(flow, offset.x), times(across, offset.y));
}

/* An edge keeps the route that it had in the model, even if it has been turned round. */
static Preference preference_like(const GraphEdge *edge, Counterpart from, Counterpart to) {
    const Graph *theirs = from.model->placement->graph;
    const uint32_t same = find_edge(theirs, from.node, to.node);
    const uint32_t reversed = find_edge(theirs, to.node, from.node);
    const bool is_turned =
        same == NONE || (reversed != NONE && theirs->edges[same].inputs != edge->inputs &&
                         theirs->edges[reversed].inputs == edge->inputs);
    const uint32_t theirs_alike = is_turned ? reversed : same;
    if (theirs_alike == NONE) {
        return (Preference){0};
    }
    Preference preference = from.model->placement->preferences[theirs_alike];
    preference.side = is_turned ? (Side)-preference.side : preference.side;
    preference.precedent = precedent_for(edge, from.model->drawing, theirs_alike, is_turned);
    return preference;
}

static void follow_edges(const Graph *graph, const Models *models, Placement *placement) {
    size_t fresh = 0;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        const Counterpart from = counterpart_of(graph, models, edge->from, 0);
        const Counterpart to = counterpart_of(graph, models, edge->to, 0);
        const bool known = from.model && from.model == to.model;
        if (known && has_place(placement->at[edge->from]) && has_place(placement->at[edge->to])) {
            placement->preferences[i] = preference_like(edge, from, to);
        }
        fresh += !is_loop(edge) &&
                 (!known || find_edge(from.model->placement->graph, from.node, to.node) == NONE);
    }
    placement->bearable_crossings =
        models->first.crossings + models->second.crossings + (fresh + 2) / 3;
}

/* A new start stands just outside the other nodes and midway between those that it leads to, on the
 * side that is nearest to them. Where two are about as near, it leads. */
static void place_new_start(Placement *placement) {
    const double lead = 0.75; /* in steps, for each edge */
    const EdgeRange edges = edges_from(placement->graph, 0);
    const Point flow = placement->flow;
    const Point across = across_flow(flow);
    Box targets = EMPTY_BOX;
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        if (has_place(placement->at[edge->to])) {
            targets = box_with(targets, placement->at[edge->to]);
        }
    }
    if (has_place(placement->at[0]) || targets.left > targets.right) {
        return;
    }
    const Box all = box_grown(box_along(placement, flow), 1);
    const Point middle = {dot_product(box_centre(targets), flow),
                          dot_product(box_centre(targets), across)};
    const Point sides[] = {
        {all.left, middle.y}, {middle.x, all.top}, {middle.x, all.bottom}, {all.right, middle.y}};
    double shortest = INFINITY;
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const Point at = plus(times(flow, sides[i].x), times(across, sides[i].y));
        double length = 0;
        for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
            const bool counts = edge->to != 0 && has_place(placement->at[edge->to]);
            length += counts ? distance(at, placement->at[edge->to]) + (i > 0 ? lead : 0) : 0;
        }
        placement->at[0] = length < shortest ? at : placement->at[0];
        shortest = least(shortest, length);
    }
}

/* No band between two nodes stays wider than a step. */
static void close_empty_bands(Placement *placement, Point axis) {
    const uint32_t count = placement->graph->node_count;
    double *lines = NEW(placement->graph->arena, double, count);
    for (uint32_t i = 0; i < count; i++) {
        lines[i] = dot_product(placement->at[i], axis);
    }
    sort_lengths(lines, count);
    for (uint32_t i = 0; i < count; i++) {
        const double own = dot_product(placement->at[i], axis);
        double spare = 0;
        for (uint32_t j = 1; j < count && lines[j] < own + IN_LINE; j++) {
            spare += most(0, lines[j] - lines[j - 1] - 1);
        }
        placement->at[i] = minus(placement->at[i], times(axis, spare));
    }
}

/* Loops stay where they were. */
static void forget_routes(Placement *placement) {
    for (uint32_t i = 0; i < placement->graph->edge_count; i++) {
        if (!is_loop(&placement->graph->edges[i])) {
            placement->preferences[i] = (Preference){0};
        }
    }
}

/* Edges are routed afresh, since what they went round is gone. */
static void shrink_stage(Placement *placement) {
    close_empty_bands(placement, (Point){1, 0});
    close_empty_bands(placement, (Point){0, 1});
    placement->author_scale = 0;
    forget_routes(placement);
}

/* The node that no edge leaves, or NONE. */
static uint32_t end_of(const Graph *graph) {
    for (uint32_t i = graph->node_count; i-- > 0;) {
        const EdgeRange edges = edges_from(graph, i);
        if (edges.begin == edges.end) {
            return i;
        }
    }
    return NONE;
}

/* After the others, or beside them and midway between those that lead to it. */
static Placement with_end_outside(const Placement *stage, uint32_t end, Point side) {
    const Graph *graph = stage->graph;
    Placement placement = placement_copy(stage);
    placement.at[end] = (Point){NAN, NAN};
    Box sources = EMPTY_BOX;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (edge->to == end && has_place(placement.at[edge->from])) {
            sources = box_with(sources, placement.at[edge->from]);
        }
    }
    if (sources.left <= sources.right) {
        const Box all = box_grown(placement_bounds(&placement), 1);
        const Point middle = box_centre(sources);
        placement.at[end] = (Point){side.x == 0  ? middle.x
                                    : side.x > 0 ? all.right
                                                 : all.left,
                                    side.y == 0  ? middle.y
                                    : side.y > 0 ? all.bottom
                                                 : all.top};
    }
    return placement;
}

Placements loosened_stages(const Placement *stage) {
    Arena *arena = stage->graph->arena;
    Placement rerouted = placement_copy(stage);
    forget_routes(&rerouted);
    Placements all = {0};
    const uint32_t end = end_of(stage->graph);
    const Point across = across_flow(stage->flow);
    const Point sides[] = {stage->flow, across, times(across, -1)};
    for (size_t i = 0; i < COUNT_OF(sides) && end != NONE; i++) {
        PUSH(arena, all, with_end_outside(&rerouted, end, sides[i]));
    }
    PUSH(arena, all, rerouted);
    return all;
}

bool follow_models(const Graph *graph, const Models *models, Placement *placement) {
    if (!models->first.placement || graph->base->product) {
        return false;
    }
    const Placement *first = models->first.placement;
    const Placement *second = models->second.placement;
    const Point offset = second ? second_offset(graph, models) : (Point){0, 0};
    *placement = placement_new(graph);
    placement->flow = first->flow;
    placement->spacing =
        second && second->spacing != first->spacing ? SPACING_STRETCHED : first->spacing;
    placement->author_scale = first->author_scale;
    placement->close_branches = first->close_branches && !second;
    placement->conclusive = true;
    double kept = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const Counterpart own = counterpart_of(graph, models, i, 0);
        if (!own.model) {
            continue;
        }
        const Point point =
            own.model == &models->second ? plus(place_of(own), offset) : place_of(own);
        bool merged_or_split = counterpart_of(graph, models, i, 1).model;
        for (uint32_t j = 0; j < i; j++) {
            merged_or_split |= distance(placement->at[j], point) < IN_LINE;
        }
        if (merged_or_split) {
            return false;
        }
        placement->at[i] = point;
        kept++;
    }
    place_new_start(placement);
    follow_edges(graph, models, placement);
    if (graph->base->kind == DIAGRAM_STAGE && graph->node_count < first->graph->node_count) {
        shrink_stage(placement);
    }
    placement->bonus = kept * KEPT_BONUS;
    return kept > 0;
}

const uint32_t *twin_nodes(const Placement *placement, const Model *model) {
    const Graph *graph = placement->graph;
    const Models models = {.first = *model};
    if (graph->node_count != model->placement->graph->node_count) {
        return NULL;
    }
    uint32_t *twins = NEW(graph->arena, uint32_t, graph->node_count);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const Counterpart own = counterpart_of(graph, &models, i, 0);
        if (!own.model || distance(place_of(own), placement->at[i]) > 0.01) {
            return NULL;
        }
        twins[i] = own.node;
    }
    return twins;
}

const Point *model_points(const Graph *graph, const Models *models) {
    const double neighbourhood = 1.5;
    if (!models->first.placement || models->second.placement) {
        return NULL;
    }
    Point *points = NEW(graph->arena, Point, graph->node_count);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const Counterpart first = counterpart_of(graph, models, i, 0);
        Point sum = {0, 0};
        double count = 0;
        Counterpart own = first;
        for (uint32_t next = 1; own.model; own = counterpart_of(graph, models, i, next++)) {
            if (distance(place_of(own), place_of(first)) < neighbourhood) {
                sum = plus(sum, place_of(own));
                count++;
            }
        }
        points[i] = count > 0 ? times(sum, 1 / count) : (Point){NAN, NAN};
    }
    return points;
}
