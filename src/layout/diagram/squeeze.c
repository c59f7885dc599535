#include "layout/diagram/squeeze.h"

#include "layout/placement/nudge.h"
#include "layout/routing/clearance.h"
#include "layout/routing/mend.h"
#include "layout/routing/router.h"

enum { MOST_ROUNDS = 24, MOST_VAIN_ROUNDS = 5, MOST_PASSES = 4 };

static const double FIRST_SQUEEZE = 0.85;
static const double EASING = 0.65; /* the power of a squeeze that is tried after it failed */

/* The room, scaled so that the drawing overflows it by just this factor. */
static Size fence_size(const Candidate *candidate, const Goal *goal, double squeeze) {
    const double scale = most(1, overflow(candidate, goal) * squeeze);
    return (Size){goal->room.width * scale, goal->room.height * scale};
}

static Candidate pressed(const Candidate *candidate, const Goal *goal, double squeeze,
                         uint64_t round) {
    const Box bounds = drawing_bounds(&candidate->drawing);
    const Size wanted = fence_size(candidate, goal, squeeze);
    const Point factors = {least(1, wanted.width / box_size(bounds).width),
                           least(1, wanted.height / box_size(bounds).height)};
    const Point centre = box_centre(bounds);
    const Box fence = box_around((Point){centre.x * factors.x, centre.y * factors.y}, wanted);
    Candidate result = *candidate;
    result.drawing.fence = &fence;
    result = stretched(&result, goal, factors);
    const Space space = open_space(&result.drawing);
    for (uint64_t pass = 0; pass < MOST_PASSES && (pass == 0 || result.cost.faults > 0) &&
                            has_effort(space.graph->effort);
         pass++) {
        nudge_nodes(&space, goal, pass == 0 ? NULL : nodes_at_fault(&space),
                    round * MOST_PASSES + pass);
        improve_edges(&space, improvement_for(goal));
        result.cost = drawing_clearance(&result.drawing);
    }
    close_space(&space);
    result.drawing.fence = NULL;
    evaluate(&result, goal);
    return result;
}

void close_up(Candidate *candidate, const Goal *goal) {
    const Effort *effort = candidate->drawing.graph->effort;
    double squeeze = FIRST_SQUEEZE;
    evaluate(candidate, goal);
    for (uint64_t round = 0, vain = 0;
         round < MOST_ROUNDS && vain < MOST_VAIN_ROUNDS && has_effort(effort); round++) {
        const bool faulty = candidate->cost.faults > 0;
        if (!faulty && overflow(candidate, goal) < 1.01) {
            break;
        }
        const Candidate other = pressed(candidate, goal, faulty ? 1 / squeeze : squeeze, round);
        if (!keep_better(candidate, &other)) {
            drawing_release(&other.drawing);
            squeeze = pow(squeeze, EASING);
            vain++;
        }
    }
}
