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
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        if (is_bone(skeleton, link) && partition->block[index_in(skeleton, link->from)] == block &&
            lines[partition->block[index_in(skeleton, link->to)]] == NONE) {
            number_blocks(skeleton, partition, partition->block[index_in(skeleton, link->to)],
                          lines, count);
        }
    }
}

static const uint32_t *lines_of(const Skeleton *skeleton, const Partition *partition) {
    uint32_t *lines = numbers_filled(skeleton->scratch, LARGEST_GRID, NONE);
    uint32_t count = 0;
    for (size_t i = 0; i < skeleton->shapes.count; i++) {
        if (lines[partition->block[i]] == NONE) {
            number_blocks(skeleton, partition, partition->block[i], lines, &count);
        }
    }
    return lines;
}

/* Where arrows cross, a label is surest near the state that its arrow leaves. */
static void wish_through_the_grid(Form *form) {
    const Graph *graph = form->graph;
    for (uint32_t i = 0; i < graph->link_count; i++) {
        const Link *link = &graph->links[i];
        const Point step = minus(form->at[link->to], form->at[link->from]);
        const double cells_crossed = fabs(step.x * step.y);
        form->wishes[i] = (Wish){.direct = true, .early_label = cells_crossed > 0};
        form->crisscrossed |= cells_crossed > 1;
    }
}

static Form grid_form(const Skeleton *skeleton, const Factors *factors) {
    const uint32_t *columns = lines_of(skeleton, &factors->columns);
    const uint32_t *rows = lines_of(skeleton, &factors->rows);
    Form form = form_new(skeleton->graph);
    for (size_t i = 0; i < skeleton->shapes.count; i++) {
        form.at[skeleton->shapes.items[i]] =
            (Point){columns[factors->columns.block[i]], rows[factors->rows.block[i]]};
    }
    form.bearable_crossings = BEARABLE_CROSSINGS * skeleton->shapes.count;
    wish_through_the_grid(&form);
    return form;
}

static bool has_size_of_grid(const Skeleton *skeleton) {
    return skeleton->shapes.count >= SMALLEST_GRID && skeleton->shapes.count <= LARGEST_GRID;
}

static bool find_declared_grid(const Skeleton *skeleton, Form *form) {
    const Skeleton whole = with_its_trap(skeleton);
    const Factors factors = has_size_of_grid(&whole) ? declared_factors(&whole) : (Factors){0};
    const double fill = (double)whole.shapes.count / (double)factors.cells;
    if (factors.cells == 0 || fill < LEAST_FILL) {
        return false;
    }
    *form = grid_form(&whole, &factors);
    form->conclusive = fill >= CONCLUSIVE_FILL;
    form->merit = merit_of(&whole, 1);
    return true;
}

bool find_grid(const Skeleton *skeleton, Form *form) {
    const double doubtful = 0.4;
    if (skeleton->graph->base->product && find_declared_grid(skeleton, form)) {
        return true;
    }
    const Factors factors =
        has_size_of_grid(skeleton) ? discovered_factors(skeleton) : (Factors){0};
    if (factors.cells == 0) {
        return false;
    }
    const bool square = count_diagonals(skeleton, &factors) == 0;
    *form = grid_form(skeleton, &factors);
    form->conclusive = square;
    form->merit = merit_of(skeleton, square ? 1 : doubtful);
    return true;
}
