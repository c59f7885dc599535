#include "layout/placement/nudge.h"

#include "base/random.h"
#include "layout/placement/cost.h"
#include "layout/routing/clearance.h"
#include "layout/routing/labels.h"
#include "layout/routing/preference.h"
#include "layout/routing/route.h"

enum { MOST_DISPLACED = 6, TRIES_PER_TURN = 8 };

static const double WORTHWHILE = 0.3;

typedef struct {
    const Space *space;
    const Goal *goal;
    Size step;
    uint64_t seed;
    uint32_t node;
    const uint32_t *edges; /* of that node */
    uint32_t edge_count;
    Route *saved; /* their routes, and the node's place, before the move */
    Point origin;
} Nudger;

typedef struct {
    double hoped;   /* if the labels in the way all find other spots */
    double certain; /* if they stay */
} Outlook;

/* Lifts the node's edges. They are then laid down one by one, so that what lies between two of them
 * counts once. */
static double cost_of_node_at(const Nudger *nudger, Point at) {
    const Graph *graph = nudger->space->graph;
    const Point *places = nudger->space->drawing->at;
    double cost = 0;
    put_node(nudger->space, nudger->node, at);
    for (uint32_t i = 0; i < nudger->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[nudger->edges[i]];
        lift_route(nudger->space, nudger->edges[i]);
        cost += span_cost(graph, nudger->goal, edge,
                          in_steps(minus(places[edge->to], places[edge->from]), nudger->step));
    }
    return cost + node_clearance(nudger->space, nudger->node).total;
}

static double route_cost(const Space *space, uint32_t edge, const Route *route, double limit) {
    const double cost = route_preference(space->drawing, edge, route);
    return cost + route_clearance(space, edge, route, limit - cost).total;
}

static double label_cost(const Space *space, uint32_t edge, const Route *route) {
    return label_preference(space->drawing, edge, route) +
           label_clearance(space, edge, route, route->label, INFINITY).total;
}

/* All that depends on the node's place. */
static double present_cost(Nudger *nudger) {
    const Space *space = nudger->space;
    nudger->origin = space->drawing->at[nudger->node];
    double cost = cost_of_node_at(nudger, nudger->origin);
    for (uint32_t i = 0; i < nudger->edge_count; i++) {
        const uint32_t edge = nudger->edges[i];
        const Route *route = &nudger->saved[i];
        nudger->saved[i] = space->drawing->routes[edge];
        if (space->graph->edges[edge].presence) {
            cost += route_cost(space, edge, route, INFINITY) + label_cost(space, edge, route) +
                    route_intrusion(space, edge, route).if_they_stay.total;
        }
        put_route(space, edge, route);
    }
    return cost;
}

/* Edges are left lifted once it is past the limit. */
static Outlook cost_after_move(const Nudger *nudger, Point to, double limit) {
    const Space *space = nudger->space;
    double cost = cost_of_node_at(nudger, to);
    double displaced = 0;
    for (uint32_t i = 0; i < nudger->edge_count && cost < limit; i++) {
        const uint32_t edge = nudger->edges[i];
        Route route = route_like(space->drawing, edge, &nudger->saved[i]);
        const bool shown = space->graph->edges[edge].presence;
        cost += shown ? route_cost(space, edge, &route, limit - cost) : 0;
        if (shown && cost < limit) {
            const Intrusion intrusion = route_intrusion(space, edge, &route);
            displaced += intrusion.if_they_stay.total - intrusion.if_they_yield;
            cost += intrusion.if_they_yield;
            cost += choose_label(space, edge, &route, limit - cost + 1).total;
        }
        if (cost < limit) {
            put_route(space, edge, &route);
        }
    }
    return (Outlook){cost, cost + displaced};
}

static void restore(const Nudger *nudger) {
    put_node(nudger->space, nudger->node, nudger->origin);
    for (uint32_t i = 0; i < nudger->edge_count; i++) {
        put_route(nudger->space, nudger->edges[i], &nudger->saved[i]);
    }
}

static bool is_crowded(const Nudger *nudger, uint32_t edge) {
    const Route *routes = nudger->space->drawing->routes;
    bool crowded = false;
    for (uint32_t i = 0; i < nudger->edge_count && !crowded; i++) {
        crowded = shows_with(nudger->space->graph, edge, nudger->edges[i]) &&
                  crowds(&routes[nudger->edges[i]], routes[edge].label);
    }
    spend(nudger->space->graph->effort, nudger->edge_count);
    return crowded;
}

/* Moves the labels that the node's edges now crowd. They stay moved if that gains `wanted`. */
static bool displace_labels(const Nudger *nudger, double wanted) {
    const Space *space = nudger->space;
    uint32_t moved[MOST_DISPLACED];
    LabelSpot spots[MOST_DISPLACED];
    size_t count = 0;
    double gain = 0;
    for (uint32_t i = 0; i < space->graph->edge_count && count < MOST_DISPLACED; i++) {
        if (is_crowded(nudger, i)) {
            Route route = space->drawing->routes[i];
            const double before = label_cost(space, i, &route);
            moved[count] = i;
            spots[count++] = route.label;
            gain += before - choose_label(space, i, &route, before).total;
            put_label(space, i, route.label);
        }
    }
    while (gain < wanted && count-- > 0) {
        put_label(space, moved[count], spots[count]);
    }
    return gain >= wanted;
}

static double random_between(Nudger *nudger, double low, double high) {
    enum { FINENESS = 1024 };
    return low + (high - low) * random_below(&nudger->seed, FINENESS) / FINENESS;
}

/* A little way along one axis or both, or into line with a neighbour. */
static Point some_target(Nudger *nudger) {
    const double furthest = 130;
    const Drawing *drawing = nudger->space->drawing;
    const double reach = furthest * random_between(nudger, 0.15, 1);
    const Point by = {random_between(nudger, -reach, reach),
                      random_between(nudger, -reach, reach) * 0.7};
    const uint32_t edge = nudger->edge_count > 0
                              ? nudger->edges[random_below(&nudger->seed, nudger->edge_count)]
                              : NONE;
    const Point own = nudger->origin;
    const Point other = edge == NONE
                            ? drawing->centre
                            : drawing->at[other_end(&drawing->graph->edges[edge], nudger->node)];
    const Point targets[] = {{own.x + by.x, own.y},   {own.x, own.y + by.y}, plus(own, by),
                             plus(own, by),           {other.x, own.y},      {own.x, other.y},
                             between(own, other, 0.2)};
    return targets[random_below(&nudger->seed, COUNT_OF(targets))];
}

static bool keeps_start_first(const Nudger *nudger, Point to) {
    const Drawing *drawing = nudger->space->drawing;
    bool first =
        nudger->node == 0 || dot_product(minus(to, drawing->at[0]), drawing->flow) > -IN_LINE;
    for (uint32_t i = 1; nudger->node == 0 && i < drawing->graph->node_count; i++) {
        first = first && dot_product(minus(drawing->at[i], to), drawing->flow) > -IN_LINE;
    }
    const bool leaves_rank = fabs(dot_product(minus(to, nudger->origin), drawing->flow)) > IN_LINE;
    return first && !(leaves_rank && drawing->graph->nodes[nudger->node].hint.rank > 0);
}

static void nudge_node(Nudger *nudger) {
    double before = present_cost(nudger);
    for (size_t i = 0; i < TRIES_PER_TURN; i++) {
        const Point to = some_target(nudger);
        const double limit = before - WORTHWHILE;
        if (distance(to, nudger->origin) < 1 || !keeps_start_first(nudger, to)) {
            continue;
        }
        const Outlook outlook = cost_after_move(nudger, to, limit);
        if (outlook.certain < limit ||
            (outlook.hoped < limit && displace_labels(nudger, outlook.certain - limit))) {
            before = present_cost(nudger);
        } else {
            restore(nudger);
        }
    }
}

void nudge_nodes(const Space *space, const Goal *goal, const bool *chosen, uint64_t seed) {
    enum { TURNS_PER_NODE = 3 };
    const Graph *graph = space->graph;
    Nudger nudger = {.space = space,
                     .goal = goal,
                     .step = typical_step(graph, air_for(goal)),
                     .seed = seed,
                     .saved = NEW(space->arena, Route, graph->edge_count)};
    for (uint32_t turn = 0; turn < TURNS_PER_NODE * graph->node_count; turn++) {
        stop_if_cancelled(graph->arena);
        nudger.node = turn % graph->node_count;
        nudger.edges = group_members(&graph->touching, nudger.node);
        nudger.edge_count = group_size(&graph->touching, nudger.node);
        if ((!chosen || chosen[nudger.node]) && has_effort(graph->effort)) {
            nudge_node(&nudger);
        }
    }
    arena_release(nudger.saved);
}
