#include "layout/diagram/candidate.h"

#include "layout/placement/cost.h"
#include "layout/placement/nudge.h"
#include "layout/routing/clearance.h"
#include "layout/routing/mend.h"
#include "layout/routing/preference.h"
#include "layout/routing/router.h"

enum { MOST_STRETCHES = 9 };

static const double WIDENING = 1.3; /* the power of a stretch by which a wordy diagram widens */
static const double STRETCH = 1.13;
static const double HASTY_STRETCH = 1.25; /* once the effort is spent */

/* Of the routing, beyond its crossings: so little is not worth any more room. */
static const double TOLERABLE = 2.5;

void evaluate(Candidate *candidate, const Goal *goal) {
    const Drawing *drawing = &candidate->drawing;
    candidate->cost = (Cost){0};
    if (drawing->graph->scale <= SCALE_LABELLED) {
        candidate->cost = drawing_clearance(drawing);
        candidate->routing_cost = candidate->cost.total + all_preferences(drawing);
        candidate->cost.total =
            candidate->routing_cost + placement_cost(drawing, goal) - candidate->placement.bonus;
    }
}

/* Factors that give as much more area as this one both ways would. Where rows and columns allow it,
 * the height takes more if a box has that to spare, and the width if long labels need it. */
static Point shaped_stretch(const Candidate *candidate, const Goal *goal, double factor) {
    double across = factor;
    if (candidate->placement.spacing == SPACING_BY_LINES && goal->must_fit) {
        const Size size = candidate_size(candidate);
        const double flatter =
            sqrt(goal->room.width / size.width * size.height / goal->room.height);
        across = most(1, factor * least(1, flatter));
    } else if (candidate->placement.spacing == SPACING_BY_LINES &&
               is_wordy(candidate->drawing.graph)) {
        across = pow(factor, WIDENING);
    }
    return (Point){across, factor * factor / across};
}

/* Routes that are chosen in a crush keep their crossings when they get room, so a dense graph
 * starts far apart, unless very long labels have seen to that. */
static double spread_for_density(const Placement *placement, const Goal *goal) {
    const double ample_step = 220;
    const double less_in_a_box = 1.2;
    const double step = typical_step(placement->graph, LEAST_AIR).width;
    const double spread = density_of(placement->graph) * least(1, ample_step / step);
    return placement->author_scale > 0 ? 1 : most(1, spread / (goal->must_fit ? less_in_a_box : 1));
}

/* With the least spacing that leaves this air, and so perhaps with faults. */
static Candidate draft(const Placement *placement, const Goal *goal, Size air) {
    Candidate candidate = {.placement = *placement,
                           .drawing = drawing_new(placement->graph, placement->flow),
                           .frozen = placement->graph->scale > SCALE_ROUTED};
    candidate.drawing.preferences = placement->preferences;
    space_out(placement, air, candidate.drawing.at);
    const Point spread = shaped_stretch(&candidate, goal, spread_for_density(placement, goal));
    for (Point *at = candidate.drawing.at; at < candidate.drawing.at + placement->graph->node_count;
         at++) {
        *at = (Point){at->x * spread.x, at->y * spread.y};
    }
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
    follow_nodes(&result.drawing);
    const Space space = open_space(&result.drawing);
    improve_edges(&space, improvement_for(goal));
    close_space(&space);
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

/* The author's own scale stays unless something is at fault, or a label finds no room. */
static bool wants_room(const Candidate *candidate) {
    const double crowding = candidate->routing_cost - all_preferences(&candidate->drawing) -
                            CROSSING_COST * (double)candidate->cost.crossings;
    const Effort *effort = candidate->drawing.graph->effort;
    return (candidate->cost.faults > 0 && may_mend(effort)) ||
           (has_effort(effort) &&
            (has_plates(candidate) ||
             (candidate->placement.author_scale == 0 && crowding > TOLERABLE)));
}

/* Both ways, or just the way that has room to spare, whichever helps more. Many faults take a long
 * stretch. */
static Candidate best_stretch(const Candidate *candidate, const Goal *goal) {
    const Graph *graph = candidate->drawing.graph;
    const double factor = (has_effort(graph->effort) ? STRETCH : HASTY_STRETCH) +
                          (double)candidate->cost.faults / most(1, graph->edge_count);
    const Size size = candidate_size(candidate);
    const bool across = size.width / goal->room.width < size.height / goal->room.height;
    Candidate best = stretched(candidate, goal, shaped_stretch(candidate, goal, factor));
    if (candidate->placement.spacing == SPACING_BY_LINES && has_effort(graph->effort)) {
        const Candidate other =
            stretched(candidate, goal, across ? (Point){factor, 1} : (Point){1, factor});
        keep_better(&best, &other);
    }
    return best;
}

/* The last few faults often lie right by a node, where no stretch reaches them. */
static void nudge_away_faults(Candidate *candidate, const Goal *goal) {
    enum { FEW_FAULTS = 4 };
    const double share = 0.08;
    const Graph *graph = candidate->drawing.graph;
    const bool keeps_lines = candidate->placement.conclusive || candidate->placement.bonus > 0;
    if (keeps_lines || candidate->cost.faults == 0 || candidate->cost.faults > FEW_FAULTS) {
        return;
    }
    Candidate other = *candidate;
    other.drawing = drawing_copy(&candidate->drawing);
    other.loose = true;
    const Space space = open_space(&other.drawing);
    const double limit = begin_mending(graph->effort, share);
    nudge_nodes(&space, goal, nodes_at_fault(&space), candidate->cost.crossings);
    end_share(graph->effort, limit);
    improve_edges(&space, IMPROVE_SLIGHTLY);
    close_space(&space);
    evaluate(&other, goal);
    if (other.cost.faults < candidate->cost.faults) {
        *candidate = other;
    }
}

/* Stretches it while that pays, or while something is at fault. */
static void relieve(Candidate *candidate, const Goal *goal) {
    const Graph *graph = candidate->drawing.graph;
    Candidate latest = *candidate;
    for (int turn = 0, vain = 0; turn < MOST_STRETCHES && wants_room(candidate); turn++) {
        const double limit = begin_even_share(graph->effort, 3);
        latest = best_stretch(&latest, goal);
        end_share(graph->effort, limit);
        nudge_away_faults(&latest, goal);
        /* A label may need a second step before it fits beside its edge. */
        vain = keep_better(candidate, &latest) ? 0 : vain + 1;
        if (candidate->cost.faults == 0 && vain > has_plates(candidate)) {
            break;
        }
    }
}

Candidate realized(const Placement *placement, const Goal *goal) {
    /* Stretching comes too late for an edge that has gone round the picture for want of a way
     * through. */
    static const Point airs[] = {{1.8, 1.2}, {1.8, 1.8}, {2.7, 1.5}, {3.4, 2.1}};
    Effort *effort = placement->graph->effort;
    const Size air = air_for(goal);
    const double limit = begin_share(effort, 0.5);
    Candidate best = draft(placement, goal, air);
    for (size_t i = 0; placement->crisscrossed && i < COUNT_OF(airs) && has_effort(effort); i++) {
        const Candidate other =
            draft(placement, goal, (Size){air.width * airs[i].x, air.height * airs[i].y});
        keep_better(&best, &other);
    }
    end_share(effort, limit);
    if (!best.frozen) {
        relieve(&best, goal);
    }
    return best;
}

Candidate frozen_candidate(const Drawing *drawing, const Goal *goal) {
    const Graph *graph = drawing->graph;
    const Size step = typical_step(graph, air_for(goal));
    Candidate candidate = {.placement = placement_new(graph), .drawing = *drawing, .frozen = true};
    Placement *placement = &candidate.placement;
    placement->flow = drawing->flow;
    placement->spacing = SPACING_RIGID;
    placement->author_scale = (step.width + step.height) / 2;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        placement->at[i] = times(drawing->at[i], 1 / placement->author_scale);
    }
    evaluate(&candidate, goal);
    return candidate;
}

double overflow(const Candidate *candidate, const Goal *goal) {
    const Size size = candidate_size(candidate);
    return most(size.width / goal->room.width, size.height / goal->room.height);
}
