#include "layout/placement/cost.h"

static const double LENGTH_COST = 1.5;          /* for each step */
static const double LENGTH_SQUARED_COST = 0.15; /* so that edges are of like length */
static const double DIAGONAL_COST = 0.55;
static const double ODD_SLOPE_COST = 0.6; /* on top of that */
static const double NEAR_MISS = 0.15;     /* a slope that looks like a slip of the hand */
static const double NEAR_MISS_COST = 1.2;
static const double BACKWARD_COST = 1.3;
static const double SIDEWAYS_COST = 0.15;
static const double CROOKED_PATH_COST = 0.9; /* the shortest word should read straight on */
static const double PAIRED_EDGE_WEIGHT = 0.7;

static const double BEFORE_START_COST = 200;
static const double BEFORE_FREE_START_COST = 3;
static const double BESIDE_START_COST = 0.3;
static const double EXIT_INSIDE_COST = 4; /* for each node that is not a step before it */
static const double LINE_COST = 0.35;     /* for each row and each column in use */
static const double BREADTH_COST = 1.5;   /* for each step across the flow */
static const double TOO_BROAD_COST = 1.3; /* and for each that exceeds the length along it */
static const double OUT_OF_RANK_COST = 80;
static const double UNLIKENESS_COST = 5;
/* These only decide between mirror images. */
static const double LOW_START_COST = 0.04;
static const double EARLY_ACCEPTANCE_COST = 0.05;

/* How much more size counts where the diagram must fit. */
static const double WEIGHT_OF_FITTING = 3;
/* And where it need not, for each e-fold by which it exceeds a poster, itself e-folds of the room.
 */
static const double WEIGHT_OF_POSTER = 2;
static const double POSTER = 1.3;

static double slope_cost(Point span) {
    const double run = fabs(span.x);
    const double rise = fabs(span.y);
    if (run < IN_LINE || rise < IN_LINE) {
        return 0;
    }
    const bool odd = fabs(run - rise) > IN_LINE && run + rise > 1.5 + IN_LINE;
    const bool near_miss = least(run, rise) < NEAR_MISS * most(run, rise);
    return DIAGONAL_COST + (odd ? ODD_SLOPE_COST : 0) + (near_miss ? NEAR_MISS_COST : 0);
}

static bool leads_on(const Graph *graph, const GraphEdge *edge) {
    return edge->original && edge->to < graph->reached &&
           graph->nodes[edge->to].depth > graph->nodes[edge->from].depth;
}

double span_cost(const Graph *graph, const Goal *goal, const GraphEdge *edge, Point span) {
    if (!is_formative(edge)) {
        return 0;
    }
    const double squared = dot_product(span, span);
    const double length = sqrt(squared);
    double cost = (LENGTH_COST * length + LENGTH_SQUARED_COST * squared + slope_cost(span)) *
                  (edge->opposite == NONE ? 1 : PAIRED_EDGE_WEIGHT);
    if (leads_on(graph, edge)) {
        const double ahead = dot_product(span, goal->flow) / most(length, IN_LINE);
        cost += ahead < IN_LINE ? SIDEWAYS_COST - BACKWARD_COST * ahead : 0;
        cost += edge->main && ahead < 0.999 ? CROOKED_PATH_COST * (1.5 - ahead) : 0;
    }
    return cost;
}

double size_cost(const Graph *graph, const Goal *goal, Size size) {
    const double parts = graph->node_count + graph->edge_count;
    const double across = size.width * size.width / (goal->room.width * goal->room.width);
    const double down = size.height * size.height / (goal->room.height * goal->room.height);
    /* The logarithm of the largest of 1 and the two ratios, with its corners rounded off. */
    const double shrink = log(1 + across * across * across + down * down * down) / 6;
    /* In a box, text soon gets too small to read. */
    const double weight = WEIGHT_OF_FITTING * (1 + (WEIGHT_OF_FITTING - 1) * least(shrink, 1));
    return parts * shrink *
           (goal->must_fit ? weight : 1 + WEIGHT_OF_POSTER * most(0, shrink - POSTER));
}

static uint64_t line_bit(double steps) {
    return (uint64_t)1 << ((uint64_t)(int64_t)(2 * steps + 4096.5) % 64);
}

/* How far a node is from the last before it in its rank. */
static double out_of_rank(const Graph *graph, const Point *at, Point flow, uint32_t node) {
    const uint32_t rank = graph->nodes[node].hint.rank;
    for (uint32_t i = rank > 0 ? node : 0; i-- > 0;) {
        if (graph->nodes[i].hint.rank == rank) {
            return fabs(dot_product(minus(at[node], at[i]), flow));
        }
    }
    return 0;
}

bool keeps_ranks(const Placement *placement) {
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        if (out_of_rank(placement->graph, placement->at, placement->flow, i) > IN_LINE) {
            return false;
        }
    }
    return true;
}

static double lead_cost(const Goal *goal, const GraphNode *node, double ahead) {
    const double before = goal->start_is_free ? BEFORE_FREE_START_COST : BEFORE_START_COST;
    if (ahead < -IN_LINE) {
        return before * (1 - ahead);
    }
    if (node->initial) {
        return ahead > IN_LINE ? BEFORE_FREE_START_COST * (1 + ahead) : 0;
    }
    return ahead < IN_LINE ? BESIDE_START_COST : 0;
}

/* The exit stands alone at the far side. */
static double exit_cost(const Graph *graph, const Point *at, Point flow, uint32_t exit) {
    double cost = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const double behind = dot_product(minus(at[exit], at[i]), flow);
        cost += i == exit ? 0 : EXIT_INSIDE_COST * most(0, 1 - behind);
    }
    return cost;
}

double disorder_cost(const Graph *graph, const Goal *goal, const Point *at) {
    const Point across = across_flow(goal->flow);
    Box bounds = EMPTY_BOX; /* along the flow and across it, from the start */
    uint64_t columns = 0;
    uint64_t rows = 0;
    Point accepting = {0, 0}; /* their number, and the sum of their distances from the start */
    double cost = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const GraphNode *node = &graph->nodes[i];
        const Point offset = minus(at[i], at[0]);
        const Point own = {dot_product(offset, goal->flow), dot_product(offset, across)};
        const double astray = out_of_rank(graph, at, goal->flow, i);
        bounds = box_with(bounds, own);
        columns |= line_bit(own.x);
        rows |= line_bit(own.y);
        accepting = plus(accepting, times((Point){1, own.x}, node->accepting));
        cost += lead_cost(goal, node, own.x) +
                (astray > IN_LINE ? OUT_OF_RANK_COST * (1 + astray) : 0) +
                (node->exit ? exit_cost(graph, at, goal->flow, i) : 0);
    }
    const Size size = box_size(bounds);
    const double breadth =
        BREADTH_COST * size.height + TOO_BROAD_COST * most(0, size.height - size.width + 0.25);
    return cost + LINE_COST * (__builtin_popcountll(columns) + __builtin_popcountll(rows)) +
           breadth / (goal->must_fit ? WEIGHT_OF_FITTING : 1) - LOW_START_COST * bounds.top +
           EARLY_ACCEPTANCE_COST * (accepting.x * bounds.right - accepting.y);
}

double unlikeness_cost(const Graph *graph, const Goal *goal, const Point *at, uint32_t a,
                       uint32_t b) {
    const Point theirs = minus(goal->model[b], goal->model[a]);
    const Point ours = minus(at[b], at[a]);
    if (!has_place(theirs) || dot_product(theirs, theirs) < IN_LINE) {
        return 0;
    }
    const double cosine = dot_product(theirs, ours) /
                          sqrt(dot_product(theirs, theirs) * most(dot_product(ours, ours), 1e-9));
    return UNLIKENESS_COST * (1 - cosine) / graph->node_count;
}

double placement_cost(const Drawing *drawing, const Goal *goal) {
    const Graph *graph = drawing->graph;
    const Size step = typical_step(graph, air_for(goal));
    Point *at = NEW(graph->arena, Point, graph->node_count);
    double cost = size_cost(graph, goal, box_size(drawing_bounds(drawing)));
    for (uint32_t i = 0; i < graph->node_count; i++) {
        at[i] = in_steps(drawing->at[i], step);
        for (uint32_t j = 0; goal->model && j < i; j++) {
            cost += unlikeness_cost(graph, goal, at, i, j);
        }
    }
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        cost += span_cost(graph, goal, edge, minus(at[edge->to], at[edge->from]));
    }
    cost += disorder_cost(graph, goal, at);
    arena_release(at);
    return cost;
}
