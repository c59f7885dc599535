#include "layout/placement/nudge.h"

#include "base/random.h"
#include "layout/routing/clutter.h"
#include "layout/routing/route.h"
#include "layout/routing/labels.h"
#include "layout/routing/taste.h"

enum { MOST_DISPLACED = 6 };

static const double LENGTH_COST = 0.009; /* for each point */
static const double SLANT_COST = 1;
static const double NEAR_MISS_COST = 1.5; /* on top of that, for a slant of a few degrees */
static const double NEAR_MISS_SINE = 0.17;
static const double WORTHWHILE = 0.3;

/* A guess at what it costs to move a label out of the way. */
static const double DISPLACEMENT_COST = 3;

typedef struct {
    Drawing *drawing;
    uint64_t seed;
    uint32_t node;
    const uint32_t *edges; /* of that node */
    uint32_t edge_count;
    Route *saved; /* their routes, and the node's place, before the move */
    Point origin;
} Nudger;

static double edge_slack(const Drawing *drawing, const GraphEdge *edge) {
    if (is_loop(edge) || !edge->presence) {
        return 0;
    }
    const Point apart = minus(drawing->at[edge->to], drawing->at[edge->from]);
    const double length = sqrt(dot_product(apart, apart));
    const double aside = least(fabs(apart.x), fabs(apart.y));
    const double slant =
        aside < 0.01 ? 0 : SLANT_COST + (aside < NEAR_MISS_SINE * length ? NEAR_MISS_COST : 0);
    return LENGTH_COST * length + slant;
}

double slack_cost(const Drawing *drawing) {
    double cost = 0;
    for (uint32_t i = 0; i < drawing->graph->edge_count; i++) {
        cost += edge_slack(drawing, &drawing->graph->edges[i]);
    }
    return cost;
}

static void lift_edges(const Nudger *nudger) {
    for (uint32_t i = 0; i < nudger->edge_count; i++) {
        Route *route = &nudger->drawing->routes[nudger->edges[i]];
        route->line.bounds = route->label.ink = EMPTY_BOX;
    }
}

static void restore(const Nudger *nudger) {
    nudger->drawing->at[nudger->node] = nudger->origin;
    for (uint32_t i = 0; i < nudger->edge_count; i++) {
        nudger->drawing->routes[nudger->edges[i]] = nudger->saved[i];
    }
}

/* Of all but its label. */
static double route_cost(const Drawing *drawing, uint32_t edge, double most_per_label,
                          double limit) {
    const Route *route = &drawing->routes[edge];
    double cost =
        edge_slack(drawing, &drawing->graph->edges[edge]) + route_taste(drawing, edge, route);
    cost += route_clutter(drawing, edge, route, limit - cost).cost;
    return cost + intrusion_cost(drawing, edge, route, most_per_label, limit - cost);
}

static double label_cost(const Drawing *drawing, uint32_t edge) {
    const Route *route = &drawing->routes[edge];
    return label_taste(drawing, edge, route) +
           label_clutter(drawing, edge, route, route->label, INFINITY).cost;
}

/* All that depends on the node's place. Its edges are laid down one by one, so that what lies
 * between two of them counts once. */
static double present_cost(Nudger *nudger) {
    Drawing *drawing = nudger->drawing;
    nudger->origin = drawing->at[nudger->node];
    for (uint32_t i = 0; i < nudger->edge_count; i++) {
        nudger->saved[i] = drawing->routes[nudger->edges[i]];
    }
    lift_edges(nudger);
    double cost = node_clutter(drawing, nudger->node).cost;
    for (uint32_t i = 0; i < nudger->edge_count; i++) {
        const uint32_t edge = nudger->edges[i];
        drawing->routes[edge] = nudger->saved[i];
        cost += drawing->graph->edges[edge].presence
                    ? route_cost(drawing, edge, INFINITY, INFINITY) + label_cost(drawing, edge)
                    : 0;
    }
    return cost;
}

typedef struct {
    double hoped;   /* if the labels in the way all find other spots */
    double certain; /* if they stay */
} Outlook;

static Outlook cost_after_move(const Nudger *nudger, Point to, double limit) {
    Drawing *drawing = nudger->drawing;
    drawing->at[nudger->node] = to;
    lift_edges(nudger);
    double cost = node_clutter(drawing, nudger->node).cost;
    double displaced = 0;
    for (uint32_t i = 0; i < nudger->edge_count && cost < limit; i++) {
        const uint32_t edge = nudger->edges[i];
        follow_nodes(drawing, edge);
        if (drawing->graph->edges[edge].presence) {
            Route *route = &drawing->routes[edge];
            cost += route_cost(drawing, edge, DISPLACEMENT_COST, limit - cost);
            displaced += cost < limit
                             ? intrusion_cost(drawing, edge, route, INFINITY, INFINITY) -
                                   intrusion_cost(drawing, edge, route, DISPLACEMENT_COST, INFINITY)
                             : 0;
            cost += cost < limit ? place_label(drawing, edge, route, limit - cost + 1) : 0;
        }
    }

    return (Outlook){cost, cost + displaced};
}

/* Moves the labels that the node's edges now crowd. They stay moved if that gains `wanted`. */
static bool displace_labels(const Nudger *nudger, double wanted) {
    Drawing *drawing = nudger->drawing;
    uint32_t moved[MOST_DISPLACED];
    LabelSpot spots[MOST_DISPLACED];
    size_t count = 0;
    double gain = 0;
    for (uint32_t i = 0; i < drawing->graph->edge_count && count < MOST_DISPLACED; i++) {
        Route *route = &drawing->routes[i];
        bool crowded = false;
        for (uint32_t j = 0; j < nudger->edge_count && !crowded && drawing->graph->edges[i].presence;
             j++) {
            crowded =
                nudger->edges[j] != i && crowds(&drawing->routes[nudger->edges[j]], route->label);
        }
        if (crowded) {
            const double before = label_cost(drawing, i);
            moved[count] = i;
            spots[count++] = route->label;
            gain += before - place_label(drawing, i, route, before);
        }
    }
    while (gain < wanted && count-- > 0) {
        drawing->routes[moved[count]].label = spots[count];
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
    const Drawing *drawing = nudger->drawing;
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
    const Drawing *drawing = nudger->drawing;
    bool first = nudger->node == 0 || dot_product(minus(to, drawing->at[0]), drawing->flow) > -0.01;
    for (uint32_t i = 1; nudger->node == 0 && i < drawing->graph->node_count; i++) {
        first = first && dot_product(minus(drawing->at[i], to), drawing->flow) > -0.01;
    }
    const bool leaves_rank = fabs(dot_product(minus(to, nudger->origin), drawing->flow)) > 0.01;
    return first && !(leaves_rank && drawing->graph->nodes[nudger->node].hint.rank > 0);
}

static void nudge_node(Nudger *nudger, size_t tries) {
    double before = present_cost(nudger);
    for (size_t i = 0; i < tries; i++) {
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

void nudge_nodes(Drawing *drawing, const bool *chosen, size_t moves, uint64_t seed) {
    enum { TRIES_PER_TURN = 8 };
    const Graph *graph = drawing->graph;
    Nudger nudger = {.drawing = drawing,

                     .seed = seed,
                     .saved = NEW(graph->arena, Route, graph->edge_count)};
    Numbers nodes = {0};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (!chosen || chosen[i]) {
            PUSH(graph->arena, nodes, i);
        }
    }
    for (size_t turn = 0; nodes.count > 0 && turn < moves / TRIES_PER_TURN; turn++) {
        stop_if_cancelled(graph->arena);
        nudger.node = nodes.items[turn % nodes.count];
        nudger.edges = group_members(&graph->touching, nudger.node);
        nudger.edge_count = group_size(&graph->touching, nudger.node);
        nudge_node(&nudger, TRIES_PER_TURN);
    }
    arena_release(nudger.saved);
}
