/* A product as a table: the states of one factor across, and those of the other down. */
#include "layout/structure/factors.h"
#include "layout/structure/structures.h"

enum { SMALLEST_GRID = 4 };

/* For each state. Beyond that no arrow can be followed, and the rows and columns are no help. */
enum { BEARABLE_CROSSINGS = 3 };

/* The part of the cells that must have a state: for a grid to be tried, and to need no rival. */
static const double LEAST_FILL = 0.45;
static const double CONCLUSIVE_FILL = 0.6;

/* Numbers the blocks from this one on, depth-first, so that a chain or a cycle comes in its order.
 */
static void number_blocks(const Skeleton *skeleton, const Partition *partition, uint8_t block,
                          uint32_t *lines, uint32_t *count) {
    const Graph *graph = skeleton->graph;
    lines[block] = (*count)++;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (is_skeleton_edge(skeleton, edge) &&
            partition->block[index_in(skeleton, edge->from)] == block &&
            lines[partition->block[index_in(skeleton, edge->to)]] == NONE) {
            number_blocks(skeleton, partition, partition->block[index_in(skeleton, edge->to)],
                          lines, count);
        }
    }
}

static const uint32_t *lines_of(const Skeleton *skeleton, const Partition *partition) {
    uint32_t *lines = numbers_filled(skeleton->scratch, LARGEST_GRID, NONE);
    uint32_t count = 0;
    for (size_t i = 0; i < skeleton->nodes.count; i++) {
        if (lines[partition->block[i]] == NONE) {
            number_blocks(skeleton, partition, partition->block[i], lines, &count);
        }
    }
    return lines;
}

/* Where arrows cross, a label is surest near the state that its arrow leaves. */
static void prefer_through_the_grid(Placement *placement) {
    const Graph *graph = placement->graph;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        const Point step = minus(placement->at[edge->to], placement->at[edge->from]);
        const double cells_crossed = fabs(step.x * step.y);
        placement->preferences[i] = (Preference){.direct = true, .early_label = cells_crossed > 0};
        placement->crisscrossed |= cells_crossed > 1;
    }
}

static Placement grid_placement(const Skeleton *skeleton, const Factors *factors) {
    const uint32_t *columns = lines_of(skeleton, &factors->columns);
    const uint32_t *rows = lines_of(skeleton, &factors->rows);
    Placement placement = placement_new(skeleton->graph);
    for (size_t i = 0; i < skeleton->nodes.count; i++) {
        placement.at[skeleton->nodes.items[i]] =
            (Point){columns[factors->columns.block[i]], rows[factors->rows.block[i]]};
    }
    placement.bearable_crossings = BEARABLE_CROSSINGS * skeleton->nodes.count;
    prefer_through_the_grid(&placement);
    return placement;
}

static bool has_size_of_grid(const Skeleton *skeleton) {
    return skeleton->nodes.count >= SMALLEST_GRID && skeleton->nodes.count <= LARGEST_GRID;
}

static bool find_declared_grid(const Skeleton *skeleton, Placement *placement) {
    const Skeleton whole = with_its_trap(skeleton);
    const Factors factors = has_size_of_grid(&whole) ? declared_factors(&whole) : (Factors){0};
    const double fill = (double)whole.nodes.count / (double)factors.cells;
    if (factors.cells == 0 || fill < LEAST_FILL) {
        return false;
    }
    *placement = grid_placement(&whole, &factors);
    placement->conclusive = fill >= CONCLUSIVE_FILL;
    placement->bonus = structure_bonus(whole.nodes.count, 1);
    return true;
}

bool find_grid(const Skeleton *skeleton, Placement *placement) {
    const double doubtful = 0.4;
    if (skeleton->graph->base->product && find_declared_grid(skeleton, placement)) {
        return true;
    }
    const Factors factors =
        has_size_of_grid(skeleton) ? discovered_factors(skeleton) : (Factors){0};
    if (factors.cells == 0) {
        return false;
    }
    const bool square = count_diagonals(skeleton, &factors) == 0;
    *placement = grid_placement(skeleton, &factors);
    placement->conclusive = square;
    placement->bonus = structure_bonus(skeleton->nodes.count, square ? 1 : doubtful);
    return true;
}
