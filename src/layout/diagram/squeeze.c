#include "layout/diagram/squeeze.h"

#include "layout/placement/nudge.h"
#include "layout/routing/mend.h"
#include "layout/routing/router.h"
#include "layout/routing/taste.h"

enum { NUDGES_PER_NODE = 16 };

static const double FIRST_SQUEEZE = 0.9;

typedef struct {
    int rounds, vain_rounds, passes;
} Persistence;

static const Persistence FOR_LOOKS = {5, 2, 3};
static const Persistence FOR_A_BOX = {18, 4, 7};

/* The placement's own cost says nothing once the nodes have left it. */
static double loose_score(const Candidate *candidate, const Goal *goal) {
    const Drawing *drawing = &candidate->drawing;
    double crowding = 0;
    for (uint32_t i = 0; i < drawing->graph->node_count; i++) {
        crowding += FAULT_COST * (double)node_clutter(drawing, i).faults;
    }
    return candidate->clutter.cost + crowding + routes_taste(drawing) + slack_cost(drawing) +
           size_cost(drawing->graph, goal, box_size(drawing_bounds(drawing)));
}

/* The room, scaled so that the drawing overflows it by just this factor. */
static Size fence_size(const Candidate *candidate, const Goal *goal, double squeeze) {
    const double scale = most(1, overflow(candidate, goal) * squeeze);
    return (Size){goal->room.width * scale, goal->room.height * scale};
}

static Candidate pressed(const Candidate *candidate, const Goal *goal, double squeeze,
                           uint64_t seed, int passes) {
    const double most_relief = 1.06; /* along a side that has room to spare */
    const Box bounds = drawing_bounds(&candidate->drawing);
    const Size wanted = fence_size(candidate, goal, squeeze);
    const Point factors = {least(most_relief, wanted.width / box_size(bounds).width),
                           least(most_relief, wanted.height / box_size(bounds).height)};
    const Point centre = box_centre(bounds);
    const Box fence = box_around((Point){centre.x * factors.x, centre.y * factors.y}, wanted);
    Candidate result = *candidate;
    result.drawing.fence = &fence;
    result = stretched(&result, goal, factors);
    for (int pass = 0; pass == 0 || (pass < passes && result.clutter.faults > 0); pass++) {
        const bool *chosen = pass % 2 == 1 ? nodes_at_fault(&result.drawing) : NULL;
        nudge_nodes(&result.drawing, chosen,
                     NUDGES_PER_NODE * (size_t)result.placement.graph->node_count,
                     seed * (uint64_t)passes + (uint64_t)pass);
        reroute_edges(&result.drawing);
        mend_labels(&result.drawing);
        result.clutter = drawing_clutter(&result.drawing);
    }
    result.drawing.fence = NULL;
    evaluate(&result, goal);
    return result;
}

void close_up(Candidate *candidate, const Goal *goal) {
    const Persistence persistence =
        goal->thrift > 1 && !is_tangled(candidate) ? FOR_A_BOX : FOR_LOOKS;
    double squeeze = FIRST_SQUEEZE;
    double score = loose_score(candidate, goal);
    for (int round = 0, vain = 0; round < persistence.rounds && vain < persistence.vain_rounds;
         round++) {
        const bool faulty = candidate->clutter.faults > 0;
        if (!faulty && overflow(candidate, goal) < 1.01) {
            break;
        }
        const Candidate other = pressed(candidate, goal, faulty ? 1 / squeeze : squeeze,
                                          (uint64_t)round, persistence.passes);
        const double other_score = loose_score(&other, goal);
        if (other.clutter.faults < candidate->clutter.faults ||
            (other.clutter.faults == candidate->clutter.faults && other_score < score)) {
            *candidate = other;
            score = other_score;
        } else {
            squeeze = pow(squeeze, 0.65);
            vain++;
        }
    }
}
