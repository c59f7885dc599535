/* A deterministic automaton is a product when it has two congruences, partitions that its moves
 * respect, such that no two states share a block of both (Hartmanis and Stearns). */
#include "layout/structure/factors.h"

enum { MOST_INPUTS = 63 };

typedef struct {
    const Skeleton *skeleton;
    size_t count, inputs;
    uint32_t next[LARGEST_GRID][MOST_INPUTS]; /* by index in the skeleton; NONE for no move */
} MoveTable;

/* Returns false if some state has a choice of moves. */
static bool tabulate(MoveTable *table) {
    const Skeleton *skeleton = table->skeleton;
    const Graph *graph = skeleton->graph;
    for (size_t i = 0; i < table->count * MOST_INPUTS; i++) {
        table->next[i / MOST_INPUTS][i % MOST_INPUTS] = NONE;
    }
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (!edge->original || !in_skeleton(skeleton, edge->from) ||
            !in_skeleton(skeleton, edge->to)) {
            continue;
        }
        uint32_t *row = table->next[index_in(skeleton, edge->from)];
        for (size_t input = 0; input <= MOST_INPUTS && edge->inputs >> input; input++) {
            if (!(edge->inputs >> input & 1)) {
                continue;
            }
            if (input == MOST_INPUTS || row[input] != NONE) {
                return false;
            }
            row[input] = index_in(skeleton, edge->to);
            table->inputs = input < table->inputs ? table->inputs : input + 1;
        }
    }
    return table->inputs > 0;
}

static void merge(const MoveTable *table, Partition *partition, uint32_t p, uint32_t q) {
    const uint8_t kept =
        partition->block[p] < partition->block[q] ? partition->block[p] : partition->block[q];
    const uint8_t gone = (uint8_t)(partition->block[p] + partition->block[q] - kept);
    if (kept == gone) {
        return;
    }
    for (size_t i = 0; i < table->count; i++) {
        partition->block[i] = partition->block[i] == gone ? kept : partition->block[i];
    }
    for (size_t input = 0; input < table->inputs; input++) {
        if (table->next[p][input] != NONE && table->next[q][input] != NONE) {
            merge(table, partition, table->next[p][input], table->next[q][input]);
        }
    }
}

static Partition singletons(void) {
    Partition partition;
    for (size_t i = 0; i < LARGEST_GRID; i++) {
        partition.block[i] = (uint8_t)i;
    }
    return partition;
}

static size_t count_blocks(size_t count, const Partition *partition) {
    size_t blocks = 0;
    for (size_t i = 0; i < count; i++) {
        blocks += partition->block[i] == i;
    }
    return blocks;
}

static bool tell_all_apart(size_t count, const Partition *a, const Partition *b) {
    uint64_t seen[LARGEST_GRID] = {0};
    for (size_t i = 0; i < count; i++) {
        if (seen[a->block[i]] >> b->block[i] & 1) {
            return false;
        }
        seen[a->block[i]] |= (uint64_t)1 << b->block[i];
    }
    return true;
}

/* As coarse as it gets by adding states to the start's block, while `other` makes up the rest. */
static Partition coarsened(const MoveTable *table, Partition partition, const Partition *other) {
    for (uint32_t q = 1; q < table->count; q++) {
        Partition tried = partition;
        merge(table, &tried, 0, q);
        partition = tell_all_apart(table->count, &tried, other) ? tried : partition;
    }
    return partition;
}

static Factors factors_of(size_t count, Partition a, Partition b) {
    const size_t blocks[] = {count_blocks(count, &a), count_blocks(count, &b)};
    if (blocks[0] < 2 || blocks[1] < 2 || !tell_all_apart(count, &a, &b)) {
        return (Factors){0};
    }
    return blocks[0] >= blocks[1] ? (Factors){a, b, blocks[0] * blocks[1]}
                                  : (Factors){b, a, blocks[0] * blocks[1]};
}

size_t count_diagonals(const Skeleton *skeleton, const Factors *factors) {
    const Graph *graph = skeleton->graph;
    size_t count = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        const uint32_t from = index_in(skeleton, edge->from);
        const uint32_t to = index_in(skeleton, edge->to);
        count += is_skeleton_edge(skeleton, edge) &&
                 factors->columns.block[from] != factors->columns.block[to] &&
                 factors->rows.block[from] != factors->rows.block[to];
    }
    return count;
}

Factors discovered_factors(const Skeleton *skeleton) {
    MoveTable *table = NEW(skeleton->scratch, MoveTable, 1);
    table->skeleton = skeleton;
    table->count = skeleton->nodes.count;
    Factors best = {0};
    const bool deterministic = tabulate(table);
    for (uint32_t q = 1; deterministic && q < table->count; q++) {
        Partition first = singletons();
        merge(table, &first, 0, q);
        const Partition second = coarsened(table, singletons(), &first);
        const Factors found = factors_of(table->count, coarsened(table, first, &second), second);
        if (found.cells == table->count &&
            (best.cells == 0 ||
             count_diagonals(skeleton, &found) < count_diagonals(skeleton, &best))) {
            best = found;
        }
    }
    return best;
}

static uint32_t component(const Skeleton *skeleton, size_t index, uint32_t side) {
    const Groups *pairs = &skeleton->graph->base->counterparts;
    const uint32_t own = skeleton->graph->nodes[skeleton->nodes.items[index]].in_diagram;
    return side < group_size(pairs, own) ? group_members(pairs, own)[side] : NONE;
}

Factors declared_factors(const Skeleton *skeleton) {
    Partition sides[2] = {singletons(), singletons()};
    for (uint32_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < skeleton->nodes.count; i++) {
            uint8_t first = 0;
            while (component(skeleton, first, side) != component(skeleton, i, side)) {
                first++;
            }
            sides[side].block[i] = first;
        }
    }
    return factors_of(skeleton->nodes.count, sides[1], sides[0]);
}
