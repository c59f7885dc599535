#include "layout/structure/arches.h"

#include "base/random.h"
#include "layout/routing/cost.h"

enum { SIDE_TRIES = 12 };

/* Of two arches over one stretch, so that sides balance. */
static const double SAME_SIDE_COST = 0.7;
static const double UNUSUAL_SIDE_COST = 0.5;

Arch arch_of(const Placement *placement, uint32_t edge, uint32_t bridge) {
    const double from = placement->at[placement->graph->edges[edge].from].x;
    const double to = placement->at[placement->graph->edges[edge].to].x;
    return (Arch){.edge = edge,
                  .bridge = bridge,
                  .left = least(from, to),
                  .right = most(from, to),
                  .cost_above = to > from ? -UNUSUAL_SIDE_COST : UNUSUAL_SIDE_COST};
}

static bool interleave(const Arch *a, const Arch *b) {
    return (a->left < b->left && b->left < a->right && a->right < b->right) ||
           (b->left < a->left && a->left < b->right && b->right < a->right);
}

/* Two ways through nodes crowd each other even if they only meet in one foot. */
static bool overlap(const Arch *a, const Arch *b) {
    const double reach = a->edge == NONE && b->edge == NONE ? HALF_STEP : 0;
    return a->left < b->right + reach && b->left < a->right + reach;
}

static bool is_above(uint64_t above, const Arch *arch) {
    return above >> arch->bridge & 1;
}

static double cost_of_sides(const Arches *arches, uint64_t above, size_t *crossings) {
    double cost = 0;
    *crossings = 0;
    for (const Arch *arch = arches->items; arch < arches->items + arches->count; arch++) {
        cost += is_above(above, arch) ? arch->cost_above : 0;
        for (const Arch *other = arches->items; other < arch; other++) {
            if (is_above(above, arch) == is_above(above, other) && arch->bridge != other->bridge &&
                overlap(arch, other)) {
                *crossings += interleave(arch, other);
                cost += interleave(arch, other) ? CROSSING_COST : SAME_SIDE_COST;
            }
        }
    }
    return cost;
}

static uint64_t improved_sides(const Arches *arches, uint32_t bridges, uint64_t above) {
    size_t crossings = 0;
    double cost = cost_of_sides(arches, above, &crossings);
    for (size_t turn = 0, idle = 0; idle < bridges; turn++, idle++) {
        const uint64_t flipped = above ^ (uint64_t)1 << turn % bridges;
        const double other = cost_of_sides(arches, flipped, &crossings);
        if (other < cost - 1e-9) {
            above = flipped;
            cost = other;
            idle = 0;
        }
    }
    return above;
}

Sides choose_sides(Placement *placement, const Arches *arches, uint32_t bridges) {
    uint64_t seed = 1;
    Sides best = {0};
    if (arches->count == 0) {
        return best;
    }
    for (int i = 0; i < SIDE_TRIES; i++) {
        const uint64_t high = random_below(&seed, UINT32_MAX);
        const uint64_t above = improved_sides(
            arches, bridges, i == 0 ? 0 : high << 32 | random_below(&seed, UINT32_MAX));
        const double cost = cost_of_sides(arches, above, &best.crossings);
        if (cost < cost_of_sides(arches, best.above, &best.crossings) - 1e-9) {
            best.above = above;
        }
    }
    for (const Arch *arch = arches->items; arch < arches->items + arches->count; arch++) {
        if (arch->edge != NONE) {
            prefer_arch(placement, arch->edge, is_above(best.above, arch));
        }
    }
    cost_of_sides(arches, best.above, &best.crossings);
    return best;
}
