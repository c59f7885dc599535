#include "layout/diagram/large.h"

#include "layout/diagram/engines.h"
#include "layout/diagram/flow.h"
#include "layout/diagram/groups.h"
#include "layout/routing/router.h"

enum {
    THOROUGH_SPAN = 350,
    RANKED_SPAN = 2400,
    DEEPEST_RANKED = 120,
    RANKED_ORDERS = 4,
    SLOW_ENGINE_NODES = 300,
    CIRCO_PAIRS = 200 /* its time is about cubic in the pairs of states that are joined */
};

/* The ranks that all edges together pass through, at the least. dot's time follows it. */
static size_t total_span(const Graph *graph) {
    size_t span = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        const uint32_t from = graph->nodes[edge->from].depth;
        const uint32_t to = graph->nodes[edge->to].depth;
        span += (from > to ? from - to : to - from) + 1;
    }
    return span;
}

static void consider(Candidate *best, Drawing *drawing, const Goal *goal) {
    move_labels_off_frames(drawing);
    Candidate other = frozen_candidate(drawing, goal);
    other.cost.total += CROSSING_COST * (double)frame_collisions(drawing);
    keep_better(best, &other);
}

/* dot's splines bend for no reason and fuse at a state, so ours take over wherever they do better.
 */
static Drawing with_own_routes(const Drawing *drawing) {
    Drawing own = drawing_copy(drawing);
    route_edges(&own);
    return own;
}

/* The best of a few orders, or once the effort is spent the first that dot manages to route. */
static Candidate ranked(const Graph *graph, const Goal *goal, const uint32_t *order) {
    Recipe recipe = {.engine = "dot",
                     .flow = goal->flow,
                     .with_routes = true,
                     .order = order,
                     .hurried = total_span(graph) > THOROUGH_SPAN};
    Candidate best = no_candidate();
    double one_order = 0;
    for (; recipe.seed < RANKED_ORDERS &&
           (effort_left(graph->effort) > one_order || !is_candidate(&best));
         recipe.seed++) {
        const double before = graph->effort->spent;
        Drawing drawing;
        if (run_engine(graph, recipe, &drawing)) {
            complete_routes(&drawing);
            consider(&best, &drawing, goal);
            if (order && has_effort(graph->effort)) {
                Drawing own = with_own_routes(&drawing);
                consider(&best, &own, goal);
            }
        }
        one_order = graph->effort->spent - before;
    }
    return best;
}

static bool ranks_quickly(const Graph *graph) {
    return total_span(graph) + graph->node_count <= RANKED_SPAN &&
           graph_depth(graph) <= DEEPEST_RANKED;
}

Candidate arrange_ranked(const Graph *graph, const Goal *goal) {
    return ranks_quickly(graph) ? ranked(graph, goal, NULL) : no_candidate();
}

/* dot's ranks cannot be folded, so long names make a strip unless they stand above each other. */
Candidate arrange_as_flow(const Graph *graph, const Goal *goal) {
    const double too_long = goal->must_fit ? 1 : 1.3;
    if (!ranks_quickly(graph)) {
        return no_candidate();
    }
    const uint32_t *order = graph->scale == SCALE_SEARCHED ? flow_order(graph) : NULL;
    const double limit = begin_even_share(graph->effort, 2);
    const Candidate across = ranked(graph, goal, order);
    end_share(graph->effort, limit);
    if (!is_candidate(&across) || !goal->may_turn || overflow(&across, goal) <= too_long) {
        return across;
    }
    Goal turned_goal = *goal;
    turned_goal.flow = (Point){0, 1};
    const Candidate down = ranked(graph, &turned_goal, order);
    const bool is_shorter = is_candidate(&down) && down.cost.faults <= across.cost.faults &&
                            candidate_size(&down).height < candidate_size(&across).width;
    return is_shorter ? down : across;
}

/* A grid keeps many states apart at no cost in size, where scaling until none overlap can be huge.
 */
static Candidate spread(const Graph *graph, const Goal *goal, const char *engine) {
    const double least_distance = 0.3;
    const Point *points = engine_steps(graph, (Recipe){.engine = engine, .flow = goal->flow});
    if (!points) {
        return no_candidate();
    }
    Placement placement = placement_new(graph);
    bool apart = graph->scale <= SCALE_ROUTED;
    for (uint32_t i = 0; i < graph->node_count && apart; i++) {
        for (uint32_t j = 0; j < i; j++) {
            apart = apart && distance(points[i], points[j]) > least_distance;
        }
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        stop_if_cancelled(graph->arena);
        placement.at[i] = apart ? points[i] : nearest_free(&placement, points[i], (Point){0, 0}, 1);
    }
    placement.flow = goal->flow;
    placement.spacing = apart ? SPACING_RIGID : SPACING_BY_LINES;
    return realized(&placement, goal);
}

/* Rows in breadth-first order, turning at each end. It needs no engine, so it cannot fail. */
static Candidate in_rows(const Graph *graph, const Goal *goal) {
    /* An even number of rows ends on the side where it began, which closes a cycle neatly. */
    const double rows = 2 * ceil(sqrt(graph->node_count / 10.0));
    const uint32_t columns = (uint32_t)ceil(graph->node_count / rows);
    Placement placement = placement_new(graph);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const uint32_t row = i / columns;
        placement.at[i] = (Point){row % 2 == 0 ? i % columns : columns - 1 - i % columns, row};
    }
    placement = placement_turned(&placement, goal->flow);
    return realized(&placement, goal);
}

Candidate arrange_spread(const Graph *graph, const Goal *goal) {
    const Candidate candidate = spread(graph, goal, "sfdp");
    return is_candidate(&candidate) ? candidate : in_rows(graph, goal);
}

static size_t joined_pairs(const Graph *graph) {
    size_t pairs = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        pairs += !is_loop(edge) && (edge->opposite == NONE || edge->from < edge->to);
    }
    return pairs;
}

static bool would_be_slow(const Graph *graph, const char *engine) {
    if (text_equal(engine, "dot")) {
        return total_span(graph) > 2 * (size_t)RANKED_SPAN;
    }
    return (text_equal(engine, "circo") && joined_pairs(graph) > CIRCO_PAIRS) ||
           (!is_one_of(engine, "sfdp|twopi") && graph->node_count > SLOW_ENGINE_NODES);
}

Candidate arrange_by_engine(const Graph *graph, const Goal *goal, const char *engine) {
    require_engine(graph->arena, engine);
    if (would_be_slow(graph, engine)) {
        fail(graph->arena, NERODE_ERROR_LIMIT,
             "this diagram is over the size limit of --engine %s, which cannot be interrupted; use "
             "sfdp, or leave the choice to nerode",
             engine);
    }
    return text_equal(engine, "dot") ? ranked(graph, goal, NULL) : spread(graph, goal, engine);
}
