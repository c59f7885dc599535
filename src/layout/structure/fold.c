#include "layout/structure/structures.h"

static const double ARCH_RISE = 0.2; /* for each step of an arch's span */
static const double BONUS_KEPT = 0.7;

static size_t edges_over(const Placement *placement, double x) {
    size_t count = 0;
    for (const GraphEdge *edge = placement->graph->edges;
         edge < placement->graph->edges + placement->graph->edge_count; edge++) {
        count += is_formative(edge) &&
                 (placement->at[edge->from].x < x) != (placement->at[edge->to].x < x);
    }
    return count;
}

/* Just before a node, near `wanted`, where few edges pass; NAN if there is no such place beyond
 * `after`. */
static double best_cut(const Placement *placement, double after, double wanted) {
    const double reach = 5;
    /* A cycle may be cut with the edge that closes it, but nothing that is nested. */
    const size_t most_cut = placement->close_branches ? 1 : 2;
    double best = NAN;
    double best_cost = INFINITY;
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        const double x = placement->at[i].x - 0.25;
        if (x > after + 1 && fabs(x - wanted) < reach && edges_over(placement, x) <= most_cut) {
            const double cost = fabs(x - 0.25 - wanted);
            best = cost < best_cost ? x : best;
            best_cost = least(best_cost, cost);
        }
    }
    return best;
}

static bool is_within(const Placement *placement, uint32_t node, double from, double to) {
    return placement->at[node].x >= from && placement->at[node].x < to;
}

/* Of the nodes between two cuts, with the arches among them. */
static Box stretch_bounds(const Placement *placement, double from, double to) {
    const Graph *graph = placement->graph;
    Box bounds = EMPTY_BOX;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        bounds = is_within(placement, i, from, to) ? box_with(bounds, placement->at[i]) : bounds;
    }
    const Box nodes = bounds;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        if (is_within(placement, edge->from, from, to) &&
            is_within(placement, edge->to, from, to)) {
            const double span = placement->at[edge->to].x - placement->at[edge->from].x;
            const double y = placement->at[edge->from].y -
                             ARCH_RISE * span * sign_of(placement->preferences[i].side);
            bounds.top =
                least(bounds.top,
                      least(y, nodes.top -
                                   (span * sign_of(placement->preferences[i].side) > 1 ? 0.4 : 0)));
            bounds.bottom =
                most(bounds.bottom,
                     most(y, nodes.bottom +
                                 (span * sign_of(placement->preferences[i].side) < -1 ? 0.4 : 0)));
        }
    }
    return bounds;
}

/* Its first column goes to `corner.x`, and its top to `corner.y`. Returns the corner of the next.
 */
static Point lay_stretch(const Placement *placement, Placement *folded, Box cuts, Point corner,
                         double heading) {
    const Graph *graph = placement->graph;
    const Box bounds = stretch_bounds(placement, cuts.left, cuts.right);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (is_within(placement, i, cuts.left, cuts.right)) {
            folded->at[i] = (Point){corner.x + heading * (placement->at[i].x - bounds.left),
                                    corner.y + placement->at[i].y - bounds.top};
        }
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        if (is_within(placement, edge->from, cuts.left, cuts.right)) {
            folded->preferences[i].given &= is_within(placement, edge->to, cuts.left, cuts.right);
            folded->preferences[i].side = heading < 0 ? (Side)-placement->preferences[i].side
                                                      : placement->preferences[i].side;
        }
    }
    return (Point){corner.x + heading * box_size(bounds).width,
                   corner.y + box_size(bounds).height + 1};
}

/* The edge that closes a cycle would run up through the first column. */
static void prefer_round_the_side(Placement *folded) {
    const Graph *graph = folded->graph;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const Point apart = minus(folded->at[graph->edges[i].from], folded->at[graph->edges[i].to]);
        if (graph->edges[i].to == 0 && apart.x < 1 && apart.y > 1) {
            folded->preferences[i] = (Preference){.given = true, .side = SIDE_LEFT};
        }
    }
}

bool fold(const Placement *placement, uint32_t rows, Placement *folded) {
    const Box whole = placement_bounds(placement);
    *folded = placement_copy(placement);
    folded->bonus *= BONUS_KEPT;
    Point corner = {0, 0};
    double from = whole.left - 0.25;
    for (uint32_t row = 0; !isinf(from); row++) {
        /* A row that runs back must not pass the start. */
        const double share = (whole.right + 1 - from) / (row < rows ? rows - row : 1);
        const double wanted = from + (row % 2 == 1 ? corner.x + 1 : ceil(share - 0.3));
        const bool last = wanted > whole.right || (row + 1 >= rows && row % 2 == 0);
        const double to = last ? INFINITY : best_cut(placement, from, wanted - 0.25);
        if (isnan(to)) {
            return false;
        }
        corner = lay_stretch(placement, folded, (Box){.left = from, .right = to}, corner,
                             row % 2 == 0 ? 1 : -1);
        from = to;
    }
    prefer_round_the_side(folded);
    return true;
}
