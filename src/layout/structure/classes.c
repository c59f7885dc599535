/* An automaton whose classes are all of one size is several copies of its minimal automaton, with
 * some edges crossed over from one copy to another. Each class gets a column, and each copy a row.
 */
#include "base/random.h"
#include "layout/structure/structures.h"

enum { MOST_NODES = 24, FEWEST_CLASSES = 3, TRIES = 24, NODES_PER_CROSSING = 2 };

/* The nodes are numbered breadth-first, and the columns follow them. Returns false unless all
 * classes are of one size. */
static bool place_in_columns(Placement *placement) {
    const Graph *graph = placement->graph;
    uint32_t sizes[MOST_NODES] = {0};
    uint32_t columns = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        uint32_t first = 0;
        while (graph->nodes[first].group != graph->nodes[i].group) {
            first++;
        }
        const uint32_t column = first == i ? columns++ : (uint32_t)placement->at[first].x;
        placement->at[i] = (Point){column, sizes[column]++};
    }
    bool even = columns >= FEWEST_CLASSES && sizes[0] > 1;
    for (uint32_t i = 1; i < columns; i++) {
        even = even && sizes[i] == sizes[0];
    }
    return even;
}

/* The edges that leave their row, and the rows that they pass. */
static double crossing_over(const Placement *placement) {
    const Graph *graph = placement->graph;
    double sum = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        const double rows = fabs(placement->at[edge->from].y - placement->at[edge->to].y);
        sum += is_formative(edge) && rows > 0 ? 1 + rows : 0;
    }
    return sum;
}

/* The start keeps the first row. */
static void swap_if_classmates(Placement *placement, uint32_t a, uint32_t b) {
    const Point kept = placement->at[a];
    if (a > 0 && b > 0 && kept.x == placement->at[b].x) {
        placement->at[a] = placement->at[b];
        placement->at[b] = kept;
    }
}

static void swap_while_it_pays(Placement *placement) {
    const uint32_t count = placement->graph->node_count;
    double lowest = crossing_over(placement);
    for (uint32_t pair = 0, idle = 0; idle < count * count; pair++, idle++) {
        const uint32_t a = pair % count;
        const uint32_t b = pair / count % count;
        swap_if_classmates(placement, a, b);
        if (a < b && crossing_over(placement) < lowest) {
            lowest = crossing_over(placement);
            idle = 0;
        } else {
            swap_if_classmates(placement, a, b);
        }
    }
}

static void choose_rows(Placement *best) {
    const uint32_t count = best->graph->node_count;
    uint64_t seed = 1;
    for (int i = 0; i < TRIES; i++) {
        Placement other = placement_copy(best);
        for (uint32_t swap = 0; i > 0 && swap < count * count; swap++) {
            swap_if_classmates(&other, swap % count, random_below(&seed, count));
        }
        swap_while_it_pays(&other);
        *best = crossing_over(&other) < crossing_over(best) ? other : *best;
    }
}

/* The rows should look alike: straight from one column to the next, and returns arching above. */
static void prefer_like_rows(Placement *placement) {
    const Graph *graph = placement->graph;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        const Point step = minus(placement->at[edge->to], placement->at[edge->from]);
        if (step.y != 0) {
            placement->preferences[i] = (Preference){.direct = fabs(step.y) == 1};
        } else if (fabs(step.x) > 1) {
            prefer_arch(placement, i, step.x < 0);
            placement->preferences[i].firm = true;
        } else {
            placement->preferences[i].direct = !is_loop(edge) && edge->opposite == NONE;
        }
    }
}

bool find_classes(const Skeleton *skeleton, Placement *placement) {
    const Graph *graph = skeleton->graph;
    if (graph->node_count > MOST_NODES || graph->reached < graph->node_count) {
        return false;
    }
    *placement = placement_new(graph);
    if (!place_in_columns(placement)) {
        return false;
    }
    choose_rows(placement);
    prefer_like_rows(placement);
    placement->conclusive = true;
    placement->crisscrossed = true;
    placement->bearable_crossings = graph->node_count / NODES_PER_CROSSING;
    placement->bonus = structure_bonus(graph->node_count, 1);
    return true;
}
