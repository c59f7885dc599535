#include "layout/diagram/candidate.h"

#include "layout/placement/estimate.h"

#include "layout/placement/spacing.h"
#include "layout/routing/mend.h"
#include "layout/routing/router.h"
#include "layout/routing/taste.h"

enum { MOST_STRETCHES = 9, MOST_EDGES_FOR_BOTH_AXES = 40 };

static const double STRETCH = 1.13;
static const double SPRAWL_COST = 1.9; /* for each edge, when the picture grows e-fold both ways */

/* Clutter beyond the crossings that is not worth any more room. */
static const double TOLERABLE = 2.5;

static double sprawl_cost(const Candidate *candidate) {
    const Graph *graph = candidate->drawing.graph;
    const Size step = typical_step(graph, LEAST_AIR);
    const Size steps = box_size(placement_bounds(&candidate->placement));
    const Size size = box_size(drawing_bounds(&candidate->drawing));
    const double area = size.width * size.height /
                        ((steps.width + 1) * step.width * (steps.height + 1) * step.height);
    return SPRAWL_COST * graph->edge_count * log(most(area, 1)) / 2;
}

void evaluate(Candidate *candidate, const Goal *goal) {
    const Drawing *drawing = &candidate->drawing;
    if (!can_label_carefully(drawing->graph)) {
        return;
    }
    candidate->clutter = drawing_clutter(drawing);
    candidate->score = candidate->clutter.cost + routes_taste(drawing) +
                         placement_cost(&candidate->placement, goal) +
                         size_cost(drawing->graph, goal, box_size(drawing_bounds(drawing))) +
                         sprawl_cost(candidate) - candidate->placement.bonus;
}

Candidate first_draft(const Placement *placement, const Goal *goal) {
    Candidate candidate = {.placement = *placement,
                               .drawing = drawing_new(placement->graph, placement->flow),
                               .frozen = !can_route_carefully(placement->graph)};
    candidate.drawing.preferences = placement->preferences;
    space_out(placement, goal->air, candidate.drawing.at);
    route_edges(&candidate.drawing);
    evaluate(&candidate, goal);
    return candidate;
}

Candidate respaced(const Candidate *candidate, const Goal *goal, const Point *at) {
    Candidate result = *candidate;
    result.drawing = drawing_copy(&candidate->drawing);
    for (uint32_t i = 0; i < result.drawing.graph->node_count; i++) {
        result.drawing.at[i] = at[i];
    }
    reroute_edges(&result.drawing);
    mend_labels(&result.drawing);
    evaluate(&result, goal);
    return result;
}

Candidate stretched(const Candidate *candidate, const Goal *goal, Point factors) {
    const Drawing *drawing = &candidate->drawing;
    Point *at = NEW(drawing->graph->arena, Point, drawing->graph->node_count);
    for (uint32_t i = 0; i < drawing->graph->node_count; i++) {
        at[i] = (Point){drawing->at[i].x * factors.x, drawing->at[i].y * factors.y};
    }
    const Candidate result = respaced(candidate, goal, at);
    arena_release(at);
    return result;
}

static bool has_plates(const Candidate *candidate) {
    size_t plates = 0;
    for (uint32_t i = 0; i < candidate->drawing.graph->edge_count; i++) {
        plates += candidate->drawing.routes[i].label.side == SIDE_MIDDLE &&
                  candidate->drawing.graph->edges[i].presence;
    }
    return plates > 0;
}

static bool is_cramped(const Candidate *candidate) {
    return has_plates(candidate) ||
           candidate->clutter.cost >
               TOLERABLE + CROSSING_COST * (double)candidate->clutter.crossings;
}

/* Across, down or both, whichever helps most. */
static Candidate best_stretch(const Candidate *candidate, const Goal *goal, int turn) {
    const Point ways[] = {{STRETCH, STRETCH}, {STRETCH, 1}, {1, STRETCH}};
    if (candidate->placement.spacing != SPACING_BY_LINES) {
        return stretched(candidate, goal, ways[0]);
    }
    if (candidate->drawing.graph->edge_count > MOST_EDGES_FOR_BOTH_AXES) {
        const Size size = box_size(drawing_bounds(&candidate->drawing));
        const bool flat = size.width / goal->room.width > size.height / goal->room.height;
        return stretched(candidate, goal, ways[turn % 2 == 1 ? 0 : 1 + flat]);
    }
    Candidate best = no_candidate();
    for (size_t i = candidate->clutter.faults > 0 ? 0 : 1; i < COUNT_OF(ways); i++) {
        const Candidate other = stretched(candidate, goal, ways[i]);
        keep_better(&best, &other);
    }
    return best;
}

/* The author's own scale stays unless something is at fault, or a label finds no room. */
static bool wants_room(const Candidate *candidate) {
    return candidate->clutter.faults > 0 ||
           (candidate->placement.author_scale == 0 ? is_cramped(candidate)
                                                : has_plates(candidate));
}

void relieve(Candidate *candidate, const Goal *goal) {
    Candidate latest = *candidate;
    const bool is_small = candidate->placement.graph->edge_count <= MOST_EDGES_FOR_BOTH_AXES;
    int vain = 0;
    for (int turn = 0; turn < MOST_STRETCHES && !candidate->frozen && wants_room(candidate);
         turn++) {
        latest = best_stretch(&latest, goal, turn);
        /* A label may need a few steps before it fits beside its edge. */
        const int patience = is_small && has_plates(candidate) ? 2 : 0;
        vain = latest.score < candidate->score ? 0 : vain + 1;
        if (vain > patience && candidate->clutter.faults == 0) {
            break;
        }
        keep_better(candidate, &latest);
    }
}

/* Stretching comes too late for an edge that has gone round the picture for want of a way through.
 */
static Candidate best_draft(const Placement *placement, const Goal *goal) {
    static const Point airs[] = {{1.8, 1.2}, {1.8, 1.8}, {2.7, 1.5}, {3.4, 2.1}};
    Candidate best = first_draft(placement, goal);
    for (size_t i = 0; placement->crisscrossed && !best.frozen && i < COUNT_OF(airs); i++) {
        Goal roomier = *goal;
        roomier.air = (Size){goal->air.width * airs[i].x, goal->air.height * airs[i].y};
        Candidate other = first_draft(placement, &roomier);
        evaluate(&other, goal);
        keep_better(&best, &other);
    }
    return best;
}

Candidate realized(const Placement *placement, const Goal *goal) {
    Candidate candidate = best_draft(placement, goal);
    relieve(&candidate, goal);
    return candidate;
}

Candidate frozen_candidate(const Drawing *drawing, const Goal *goal) {
    const Graph *graph = drawing->graph;
    const Size step = typical_step(graph, goal->air);
    Candidate candidate = {.placement = placement_new(graph), .drawing = *drawing, .frozen = true};
    candidate.placement.flow = drawing->flow;
    candidate.placement.spacing = SPACING_RIGID;
    candidate.placement.author_scale = (step.width + step.height) / 2;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        candidate.placement.at[i] = times(drawing->at[i], 1 / candidate.placement.author_scale);
    }
    evaluate(&candidate, goal);
    return candidate;
}

double overflow(const Candidate *candidate, const Goal *goal) {
    const Size size = box_size(drawing_bounds(&candidate->drawing));
    return most(size.width / goal->room.width, size.height / goal->room.height);
}
