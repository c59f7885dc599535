#include "layout/placement/anneal.h"

#include "base/random.h"
#include "layout/placement/estimate.h"

enum { TRIES_PER_NODE = 6, MOST_MOVED = 8 };

typedef struct {
    Placement *placement;
    Estimate *estimate;
    Annealing plan;
    Numbers movable;
    double temperature;
} Annealer;

/* Some nodes, and where they go. */
typedef struct {
    uint32_t nodes[MOST_MOVED];
    Point to[MOST_MOVED];
    size_t count;
} Move;

static uint32_t below(Annealer *annealer, size_t bound) {
    return random_below(&annealer->plan.seed, (uint32_t)bound);
}

static Point jitter(Annealer *annealer, double steps) {
    const size_t reach = (size_t)(steps / HALF_STEP);
    const double across = (double)below(annealer, 2 * reach + 1) - (double)reach;
    const double down = (double)below(annealer, 2 * reach + 1) - (double)reach;

    return times((Point){across, down}, HALF_STEP);
}

static uint32_t some_neighbour(Annealer *annealer, uint32_t node) {
    const Graph *graph = annealer->placement->graph;
    const uint32_t count = group_size(&graph->touching, node);
    if (count == 0) {
        return below(annealer, graph->node_count);
    }
    return other_end(&graph->edges[group_members(&graph->touching, node)[below(annealer, count)]],
                     node);
}

static Point amid(Point a, Point b) {
    const Point half = times(minus(b, a), 0.5 / HALF_STEP);
    return plus(a, times((Point){round(half.x), round(half.y)}, HALF_STEP));
}

/* A node gains nothing by going far from those that it is joined to. */
static Point some_target(Annealer *annealer, uint32_t node) {
    const Point *at = annealer->placement->at;
    const Point neighbour = at[some_neighbour(annealer, node)];
    switch (below(annealer, 6)) {
    case 0:
    case 1:
        return plus(at[node], jitter(annealer, 1));
    case 2: {
        const Point middle = amid(neighbour, at[some_neighbour(annealer, node)]);
        return plus(middle, jitter(annealer, 1));
    }
    case 3:
        return plus(neighbour, jitter(annealer, 2));
    default:
        return plus(neighbour, jitter(annealer, 1));
    }
}

static Point mirrored(Mirror mirror, Point point) {
    return minus(point, times(mirror.normal, 2 * dot_product(point, mirror.normal)));
}

/* A node takes its mirror image along. One that is its own stays on the mirror. */
static void add_to_move(const Annealer *annealer, Move *move, uint32_t node, Point to) {
    const Mirror mirror = annealer->plan.mirror;
    const bool alone = !mirror.image || mirror.image[node] == node;
    move->nodes[move->count] = node;
    move->to[move->count++] = mirror.image && alone ? between(to, mirrored(mirror, to), 0.5) : to;
    if (!alone) {
        move->nodes[move->count] = mirror.image[node];
        move->to[move->count++] = mirrored(mirror, to);
    }
}

/* The nodes of one of the author's ranks can only leave it together. */
static void take_rank_along(const Annealer *annealer, Move *move) {
    const Placement *placement = annealer->placement;
    const uint32_t node = move->nodes[0];
    const uint32_t rank = placement->graph->nodes[node].hint.rank;
    for (uint32_t i = 0; rank > 0 && i < placement->graph->node_count && move->count < MOST_MOVED;
         i++) {
        const double behind = dot_product(minus(move->to[0], placement->at[i]), placement->flow);
        const bool movable =
            !annealer->plan.mirror.image && !(annealer->plan.fixed && annealer->plan.fixed[i]);
        if (i != node && placement->graph->nodes[i].hint.rank == rank && fabs(behind) > 0.01 &&
            movable) {
            move->nodes[move->count] = i;
            move->to[move->count++] = plus(placement->at[i], times(placement->flow, behind));
        }
    }
}

/* Makes the move, and turns it into the one that takes it back. */
static void exchange(Placement *placement, Move *move) {
    for (size_t i = 0; i < move->count; i++) {
        const Point from = placement->at[move->nodes[i]];
        placement->at[move->nodes[i]] = move->to[i];
        move->to[i] = from;
    }
}

static void make(const Annealer *annealer, Move *move) {
    exchange(annealer->placement, move);
    for (size_t i = 0; i < move->count; i++) {
        put_node_at(annealer->estimate, move->nodes[i], annealer->placement->at[move->nodes[i]]);
    }
}

static bool is_possible(Placement *placement, Move move) {
    bool possible = true;
    exchange(placement, &move);
    for (size_t i = 0; i < move.count && possible; i++) {
        possible = occupant(placement, placement->at[move.nodes[i]], move.nodes[i]) == NONE;
    }
    exchange(placement, &move);
    return possible;
}

/* Keeps the move if it costs less than `before`, give or take the heat. Returns the new cost. */
static double attempt_move(Annealer *annealer, Move move, double before) {
    enum { FINENESS = 1 << 20 };
    const double limit =
        before - annealer->temperature * log((below(annealer, FINENESS) + 1.0) / FINENESS);
    make(annealer, &move);
    const double after = cost_around(annealer->estimate, move.nodes, move.count, limit);
    if (after < limit - 1e-9) {
        for (size_t i = 0; i < move.count; i++) {
            settle_node(annealer->estimate, move.nodes[i]);
        }
        return after;
    }
    make(annealer, &move);
    return before;
}

static double cost_before(const Annealer *annealer, const Move *move) {
    return cost_around(annealer->estimate, move->nodes, move->count, INFINITY);
}

/* Returns whether the two changed places. */
static bool try_swap(Annealer *annealer, uint32_t node, uint32_t other) {
    const Point *at = annealer->placement->at;
    const uint32_t *image = annealer->plan.mirror.image;
    Move move = {0};
    add_to_move(annealer, &move, node, at[other]);
    if (!image || image[node] != other) {
        add_to_move(annealer, &move, other, at[node]);
    }
    if ((annealer->plan.fixed && annealer->plan.fixed[other]) ||
        !is_possible(annealer->placement, move)) {
        return false;
    }
    const double before = cost_before(annealer, &move);
    return attempt_move(annealer, move, before) != before;
}

/* A few moves of one node, which share the work of finding what its place costs; then one swap. */
static void stir(Annealer *annealer, uint32_t node) {
    double cost = NAN;
    uint32_t rival = NONE;
    for (int i = 0; i < TRIES_PER_NODE; i++) {
        Move move = {0};
        add_to_move(annealer, &move, node, some_target(annealer, node));
        take_rank_along(annealer, &move);
        const uint32_t in_the_way = occupant(annealer->placement, move.to[0], node);
        if (in_the_way != NONE) {
            rival = in_the_way;
        } else if (distance(move.to[0], annealer->placement->at[node]) > 0.01 &&
                   (move.count == 1 || is_possible(annealer->placement, move))) {
            const bool known =
                !isnan(cost) && annealer->placement->graph->nodes[node].hint.rank == 0;
            cost = attempt_move(annealer, move, known ? cost : cost_before(annealer, &move));
        }
    }
    if (rival != NONE) {
        try_swap(annealer, node, rival);
    }
}

/* Moves all nodes beyond a line by half a step towards it, which no move of one node can do. */
static double try_shift(const Annealer *annealer, Point axis, double line, double cost) {
    const Placement *placement = annealer->placement;
    const uint32_t count = placement->graph->node_count;
    Point *before = arena_copy(placement->graph->arena, placement->at, count, sizeof *before);
    bool possible = true;
    for (uint32_t i = 0; i < count; i++) {
        if (dot_product(before[i], axis) > line - IN_LINE) {
            put_node_at(annealer->estimate, i, minus(before[i], times(axis, HALF_STEP)));
        }
    }
    for (uint32_t i = 0; i < count && possible; i++) {
        possible = occupant(placement, placement->at[i], i) == NONE;
    }
    const double after = possible ? estimated_cost(annealer->estimate) : INFINITY;
    for (uint32_t i = 0; i < count && after >= cost - 1e-6; i++) {
        put_node_at(annealer->estimate, i, before[i]);
    }
    arena_release(before);
    return least(cost, after);
}

static double close_gaps(const Annealer *annealer, Point axis, double cost) {
    const Box bounds = placement_bounds(annealer->placement);
    const double first = dot_product((Point){bounds.left, bounds.top}, axis);
    const double last = dot_product((Point){bounds.right, bounds.bottom}, axis);
    const bool keeps_mirror = dot_product(annealer->plan.mirror.normal, axis) == 0;
    for (long line = lround((last - first) / HALF_STEP); keeps_mirror && line > 0; line--) {
        cost = try_shift(annealer, axis, first + (double)line * HALF_STEP, cost);
    }
    return cost;
}

double anneal(Placement *placement, const Goal *goal, Annealing annealing) {
    Arena *scratch = arena_child(placement->graph->arena);
    Annealer annealer = {placement, estimate_new(scratch, placement, goal), annealing, {0}, 0};
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        if (!annealing.fixed || !annealing.fixed[i]) {
            PUSH(scratch, annealer.movable, i);
        }
    }
    const size_t stirs = annealer.movable.count > 0 ? annealing.moves / TRIES_PER_NODE : 0;
    const Effort *effort = placement->graph->effort;
    const double allowed = effort_left(effort);
    for (size_t i = 0; i < stirs && has_effort(effort); i++) {
        stop_if_cancelled(scratch);
        const double progress = most((double)i / (double)stirs, 1 - effort_left(effort) / allowed);
        annealer.temperature =
            annealing.hottest * pow(annealing.coldest / annealing.hottest, progress);
        stir(&annealer, annealer.movable.items[i % annealer.movable.count]);
    }
    double cost = estimated_cost(annealer.estimate);
    if (annealing.closes_gaps) {
        cost = close_gaps(&annealer, (Point){0, 1}, close_gaps(&annealer, (Point){1, 0}, cost));
    }
    arena_free(scratch);
    return cost;
}
