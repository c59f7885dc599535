/* A tree whose columns are given. A first child stays in its parent's row, and each further branch
 * takes the highest row that is free in all the columns along its own first children. */
#include "layout/structure/structures.h"

typedef struct {
    const Diagram *diagram;
    Placement placement;
    Groups children;  /* by node */
    double *free_row; /* of each column */
} Tree;

static uint32_t column_of(const Tree *tree, uint32_t node) {
    return tree->diagram->nodes.items[node].column;
}

/* The first child in the next column, or NONE. */
static uint32_t heir_of(const Tree *tree, uint32_t node) {
    for (uint32_t i = 0; i < group_size(&tree->children, node); i++) {
        const uint32_t child = group_members(&tree->children, node)[i];
        if (column_of(tree, child) > column_of(tree, node)) {
            return child;
        }
    }
    return NONE;
}

/* Where running straight would take one very steep edge, the branch steps down row by row. */
static double row_for(const Tree *tree, uint32_t node, double parents_row) {
    const double steepest = 2;
    double straight = parents_row;
    double stepping = parents_row;
    for (uint32_t heir = node; heir != NONE; heir = heir_of(tree, heir)) {
        const double free_row = tree->free_row[column_of(tree, heir)];
        straight = most(straight, free_row);
        stepping = most(stepping, free_row - (column_of(tree, heir) - column_of(tree, node)));
    }
    return straight <= parents_row + steepest ? straight : stepping;
}

static void place_branch(Tree *tree, uint32_t node, double parents_row) {
    const double row = row_for(tree, node, parents_row);
    const uint32_t column = column_of(tree, node);
    tree->placement.at[tree->placement.graph->node_of[node]] = (Point){column, row};
    tree->free_row[column] = row + 1;
    for (int within_column = 0; within_column < 2; within_column++) {
        for (uint32_t i = 0; i < group_size(&tree->children, node); i++) {
            const uint32_t child = group_members(&tree->children, node)[i];
            if ((column_of(tree, child) == column) == within_column) {
                place_branch(tree, child, row);
            }
        }
    }
}

Placement tree_placement(const Graph *graph) {
    Arena *scratch = arena_child(graph->arena);
    const Diagram *diagram = graph->base;
    uint32_t *parents = numbers_filled(scratch, graph->node_count, NONE);
    uint32_t columns = 0;
    for (size_t i = diagram->edges.count; i-- > 0;) {
        const Edge *edge = &diagram->edges.items[i];
        parents[edge->to] = edge->from < edge->to ? edge->from : parents[edge->to];
    }
    for (uint32_t node = 0; node < graph->node_count; node++) {
        const uint32_t column = diagram->nodes.items[node].column;
        columns = column < columns ? columns : column + 1;
    }
    Tree tree = {diagram, placement_new(graph),
                 groups_by_key(scratch, parents, graph->node_count, graph->node_count),
                 NEW(scratch, double, columns)};
    for (uint32_t node = 0; node < graph->node_count; node++) {
        if (parents[node] == NONE) {
            place_branch(&tree, node, 0);
        }
    }
    arena_free(scratch);
    tree.placement.close_branches = true;
    return tree.placement;
}
