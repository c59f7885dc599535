#include "layout/placement/goal.h"

static const double BEFORE_START_COST = 200;
static const double BEFORE_FREE_START_COST = 3;
static const double BESIDE_START_COST = 0.3;
static const double EXIT_INSIDE_COST = 4; /* for each node that is not a step before it */
static const double EXIT_ASKEW_COST = 3;
static const double LINE_COST = 0.35;     /* for each row and each column in use */
static const double BREADTH_COST = 1.5;   /* for each step across the flow */
static const double TOO_BROAD_COST = 1.3; /* and for each that exceeds the length along it */
static const double OUT_OF_RANK_COST = 80;
static const double UNLIKENESS_COST = 5;
/* These only decide between mirror images. */
static const double LOW_START_COST = 0.04;
static const double EARLY_ACCEPTANCE_COST = 0.05;

double size_cost(const Graph *graph, const Goal *goal, Size size) {
    const double weight = 1 * (graph->node_count + graph->edge_count);
    /* In a box that is given, text soon gets too small to read. */
    const double urgency = goal->thrift - 1;
    const double across = size.width * size.width / (goal->room.width * goal->room.width);
    const double down = size.height * size.height / (goal->room.height * goal->room.height);
    /* The logarithm of the largest of 1 and the two ratios, with its corners rounded off. */
    const double shrink = log(1 + across * across * across + down * down * down) / 6;
    return goal->thrift * weight * shrink * (1 + urgency * least(shrink, 1));
}

static uint64_t line_bit(double steps) {
    return (uint64_t)1 << ((uint64_t)(int64_t)(2 * steps + 4096.5) % 64);
}

static double rank_cost(const Placement *placement, uint32_t node) {
    const GraphNode *nodes = placement->graph->nodes;
    for (uint32_t i = node; i-- > 0;) {
        if (nodes[i].hint.rank == nodes[node].hint.rank) {
            const double apart = fabs(dot_product(minus(placement->at[node], placement->at[i]), placement->flow));
            return apart > 0.01 ? OUT_OF_RANK_COST * (1 + apart) : 0;
        }
    }
    return 0;
}

bool keeps_ranks(const Placement *placement) {
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        if (placement->graph->nodes[i].hint.rank > 0 && rank_cost(placement, i) > 0) {
            return false;
        }
    }
    return true;
}

static double lead_cost(const Goal *goal, const GraphNode *node, double ahead) {
    const double before = goal->start_is_free ? BEFORE_FREE_START_COST : BEFORE_START_COST;
    if (ahead < -0.01) {
        return before * (1 - ahead);
    }
    if (node->initial) {
        return ahead > 0.01 ? BEFORE_FREE_START_COST * (1 + ahead) : 0;
    }
    return ahead < 0.01 ? BESIDE_START_COST : 0;
}

/* The exit stands alone at the far side, level with the start. */
static double exit_cost(const Placement *placement, uint32_t exit) {
    double cost =
        EXIT_ASKEW_COST * fabs(cross_product(minus(placement->at[exit], placement->at[0]), placement->flow));
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        const double behind = dot_product(minus(placement->at[exit], placement->at[i]), placement->flow);
        cost += i == exit ? 0 : EXIT_INSIDE_COST * most(0, 1 - behind);
    }
    return cost;
}

double disorder_cost(const Placement *placement, const Goal *goal) {
    const Graph *graph = placement->graph;
    const Point across = {fabs(placement->flow.y), fabs(placement->flow.x)};
    Box bounds = EMPTY_BOX; /* along the flow and across it, from the start */
    uint64_t columns = 0;
    uint64_t rows = 0;
    double cost = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const Point offset = minus(placement->at[i], placement->at[0]);
        const Point own = {dot_product(offset, placement->flow), dot_product(offset, across)};
        bounds = box_with(bounds, own);
        columns |= line_bit(own.x);
        rows |= line_bit(own.y);
        cost += lead_cost(goal, &graph->nodes[i], own.x) +
                (graph->nodes[i].hint.rank > 0 ? rank_cost(placement, i) : 0);
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (graph->nodes[i].accepting) {
            const double inside =
                bounds.right - dot_product(minus(placement->at[i], placement->at[0]), placement->flow);
            cost += graph->nodes[i].exit ? exit_cost(placement, i) : inside * EARLY_ACCEPTANCE_COST;
        }
    }
    const Size size = box_size(bounds);
    return cost + LINE_COST * (__builtin_popcountll(columns) + __builtin_popcountll(rows)) +
           (BREADTH_COST * size.height +
            TOO_BROAD_COST * most(0, size.height - size.width + 0.25)) /
               goal->thrift -
           LOW_START_COST * bounds.top;
}

double unlikeness_cost(const Placement *placement, const Goal *goal, uint32_t a, uint32_t b) {
    const Point theirs = minus(goal->model[b], goal->model[a]);
    const Point ours = minus(placement->at[b], placement->at[a]);
    if (!has_place(theirs) || dot_product(theirs, theirs) < 0.01) {
        return 0;
    }
    const double cosine = dot_product(theirs, ours) /
                          sqrt(dot_product(theirs, theirs) * most(dot_product(ours, ours), 1e-9));
    return UNLIKENESS_COST * (1 - cosine) / placement->graph->node_count;
}
