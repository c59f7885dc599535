#include "layout/diagram/squeeze.h"

#include "layout/position/nudge.h"
#include "layout/route/mend.h"
#include "layout/route/router.h"
#include "layout/route/taste.h"

enum { NUDGES_PER_SHAPE = 16 };

static const double FIRST_SQUEEZE = 0.9;

typedef struct {
    int rounds, vain_rounds, passes;
} Persistence;

static const Persistence FOR_LOOKS = {5, 2, 3};
static const Persistence FOR_A_BOX = {18, 4, 7};

/* The form's own cost says nothing once the shapes have left it. */
static double loose_score(const Arrangement *arrangement, const Goal *goal) {
    const Sketch *sketch = &arrangement->sketch;
    double crowding = 0;
    for (uint32_t i = 0; i < sketch->graph->shape_count; i++) {
        crowding += FAULT_COST * (double)shape_clutter(sketch, i).faults;
    }
    return arrangement->clutter.cost + crowding + routes_taste(sketch) + slack_cost(sketch) +
           size_cost(sketch->graph, goal, box_size(sketch_bounds(sketch)));
}

/* The room, scaled so that the sketch overflows it by just this factor. */
static Size fence_size(const Arrangement *arrangement, const Goal *goal, double squeeze) {
    const double scale = most(1, overflow(arrangement, goal) * squeeze);
    return (Size){goal->room.width * scale, goal->room.height * scale};
}

static Arrangement pressed(const Arrangement *arrangement, const Goal *goal, double squeeze,
                           uint64_t seed, int passes) {
    const double most_relief = 1.06; /* along a side that has room to spare */
    const Box bounds = sketch_bounds(&arrangement->sketch);
    const Size wanted = fence_size(arrangement, goal, squeeze);
    const Point factors = {least(most_relief, wanted.width / box_size(bounds).width),
                           least(most_relief, wanted.height / box_size(bounds).height)};
    const Point centre = box_centre(bounds);
    const Box fence = box_around((Point){centre.x * factors.x, centre.y * factors.y}, wanted);
    Arrangement result = *arrangement;
    result.sketch.fence = &fence;
    result = stretched(&result, goal, factors);
    for (int pass = 0; pass == 0 || (pass < passes && result.clutter.faults > 0); pass++) {
        const bool *chosen = pass % 2 == 1 ? shapes_at_fault(&result.sketch) : NULL;
        nudge_shapes(&result.sketch, chosen,
                     NUDGES_PER_SHAPE * (size_t)result.form.graph->shape_count,
                     seed * (uint64_t)passes + (uint64_t)pass);
        reroute_links(&result.sketch);
        mend_labels(&result.sketch);
        result.clutter = sketch_clutter(&result.sketch);
    }
    result.sketch.fence = NULL;
    evaluate(&result, goal);
    return result;
}

void close_up(Arrangement *arrangement, const Goal *goal) {
    const Persistence persistence =
        goal->thrift > 1 && !is_tangled(arrangement) ? FOR_A_BOX : FOR_LOOKS;
    double squeeze = FIRST_SQUEEZE;
    double score = loose_score(arrangement, goal);
    for (int round = 0, vain = 0; round < persistence.rounds && vain < persistence.vain_rounds;
         round++) {
        const bool faulty = arrangement->clutter.faults > 0;
        if (!faulty && overflow(arrangement, goal) < 1.01) {
            break;
        }
        const Arrangement other = pressed(arrangement, goal, faulty ? 1 / squeeze : squeeze,
                                          (uint64_t)round, persistence.passes);
        const double other_score = loose_score(&other, goal);
        if (other.clutter.faults < arrangement->clutter.faults ||
            (other.clutter.faults == arrangement->clutter.faults && other_score < score)) {
            *arrangement = other;
            score = other_score;
        } else {
            squeeze = pow(squeeze, 0.65);
            vain++;
        }
    }
}
