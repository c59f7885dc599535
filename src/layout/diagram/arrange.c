#include "layout/diagram/arrange.h"

#include "layout/diagram/large.h"
#include "layout/diagram/search.h"
#include "layout/placement/authored.h"
#include "layout/placement/spacing.h"
#include "layout/routing/router.h"
#include "layout/structure/structures.h"

/* A placement is folded once it would have to shrink by more than this to fit its room. */
static const double TOO_LONG = 1.9;
static const double INHERITED_BONUS = 1.5; /* for each node */

/* A placement that wants more rows than this is no use as it is. */
enum { MOST_ROWS_UNFOLDED = 3 };

typedef struct {
    const Graph *graph;
    Goal goal;
    Candidate best;
    bool settled;
} Contest;

static bool leads_with_start(const Placement *placement) {
    for (uint32_t i = 1; i < placement->graph->node_count; i++) {
        if (dot_product(minus(placement->at[i], placement->at[0]), placement->flow) < -0.01) {
            return false;
        }
    }
    return true;
}

static Candidate completed_and_realized(const Placement *placement, Goal goal) {
    goal.start_is_free = placement->conclusive && (!has_place(placement->at[0]) || !leads_with_start(placement));
    const Placement whole = completed(placement, &goal);
    goal.model = NULL;
    return realized(&whole, &goal);
}

/* A placement that says what the automaton is ends the contest, unless it is tangled or far too large.
 */
static void enter(Contest *contest, const Placement *placement) {
    const Candidate entrant = completed_and_realized(placement, contest->goal);
    /* Only a drawing that the reader has seen already may have its start anywhere. */
    if (!keeps_ranks(&entrant.placement) || (!placement->conclusive && !leads_with_start(&entrant.placement))) {
        return;
    }
    const double oversize =
        size_cost(contest->graph, &contest->goal, box_size(drawing_bounds(&entrant.drawing)));
    const bool clean =
        entrant.clutter.faults == 0 && entrant.clutter.crossings <= placement->bearable_crossings;
    const bool wins =
        placement->conclusive && clean && (contest->goal.thrift <= 1 || oversize < placement->bonus);
    if (wins && !contest->settled) {
        contest->best = entrant;
        contest->settled = true;
    } else if (wins || !contest->settled) {
        keep_better(&contest->best, &entrant);
    }
}

/* How many rows bring a placement that reads from left to right nearest to the shape of the room. */
static uint32_t rows_wanted(const Contest *contest, const Placement *placement) {
    const Goal *goal = &contest->goal;
    const Size step = typical_step(contest->graph, goal->air);
    const Size steps = box_size(placement_bounds(placement));
    const bool upright = goal->flow.x == 0;
    const double length = (steps.width + 1) * (upright ? step.height / goal->room.height
                                                       : step.width / goal->room.width);
    const double breadth = (steps.height + 1.3) * (upright ? step.width / goal->room.width
                                                           : step.height / goal->room.height);
    const double tolerated = goal->thrift > 1 ? 1.3 : TOO_LONG;
    return length > tolerated && steps.width >= 5
               ? (uint32_t)lround(most(1, sqrt(length / breadth)))
               : 1;
}

static void enter_structure(Contest *contest, const Placement *placement) {
    const uint32_t rows = placement->spacing == SPACING_BY_LINES ? rows_wanted(contest, placement) : 1;
    Placement whole = rows > 1 ? completed(placement, &contest->goal) : *placement;
    /* A cycle closes neatly after an even number of rows. */
    const bool closes = find_edge(contest->graph, contest->graph->reached - 1, 0) != NONE;
    Placement folded;
    if (rows > 1 && fold(&whole, rows + (closes ? rows % 2 : 0), &folded) &&
        leads_with_start(&folded)) {
        folded = placement_turned(&folded, contest->goal.flow);
        enter(contest, &folded);
    }
    if (!contest->settled &&
        (rows <= MOST_ROWS_UNFOLDED ||
         (isinf(contest->best.score) && can_route_carefully(contest->graph)))) {
        whole = placement_turned(placement, contest->goal.flow);
        enter(contest, &whole);
    }
}

static void enter_structures(Contest *contest) {
    static Recognizer *const recognizers[] = {find_grid, find_ring, find_spine, find_levels,
                                              find_nesting};
    Arena *scratch = arena_child(contest->graph->arena);
    const Skeleton skeleton = skeleton_of(scratch, contest->graph);
    /* The certain ones go first, in this order, as one of them may spare the rest. */
    Placement placements[COUNT_OF(recognizers)];
    bool found[COUNT_OF(recognizers)] = {false};
    for (size_t i = 0; i < COUNT_OF(recognizers) && !contest->settled; i++) {
        found[i] = recognizers[i](&skeleton, &placements[i]);
        if (found[i] && placements[i].conclusive) {
            enter_structure(contest, &placements[i]);
        }
    }
    for (size_t i = 0; i < COUNT_OF(recognizers) && !contest->settled && can_search(contest->graph);
         i++) {
        if (found[i] && !placements[i].conclusive) {
            enter_structure(contest, &placements[i]);
        }
    }
    arena_free(scratch);
}

static void enter_search(Contest *contest) {
    const Graph *graph = contest->graph;
    const bool searches = can_search(graph);
    if (!searches && !isinf(contest->best.score) && !can_route_carefully(graph)) {
        return;
    }
    const Candidate found =
        searches ? search_candidate(graph, &contest->goal) : arrange_large(graph, &contest->goal);
    keep_better(&contest->best, &found);
    if (searches && contest->best.clutter.faults > 0) {
        /* dot makes room for every label, however long. */
        const Candidate ranked = arrange_ranked(graph, &contest->goal);
        keep_clearer(&contest->best, &ranked);
    }
}

/* With this many edges no placement can be read at a glance, and routing one takes many seconds. dot
 * parts the labels at once. */
static bool is_thicket(const Graph *graph) {
    enum { FEWEST_EDGES = 75, EDGES_PER_NODE = 7 };
    return graph->edge_count >= FEWEST_EDGES &&
           graph->edge_count > EDGES_PER_NODE * graph->node_count;
}

Candidate arrange(const Graph *graph, Goal goal, const Models *models, const char *engine) {
    if (graph->base->kind == DIAGRAM_TREE) {
        const Placement tree = tree_placement(graph);
        const Placement turned_tree = placement_turned(&tree, goal.flow);
        return realized(&turned_tree, &goal);
    }
    AuthoredPlacement authored = authored_placement(graph, goal.flow);
    const Point *resembled = model_points(graph, models);
    if (authored.binding) {
        goal.model = authored.inherited;
        return completed_and_realized(&authored.placement, goal);
    }
    goal.model = resembled ? resembled : authored.inherited;
    Contest contest = {graph, goal,
                       engine ? arrange_by_engine(graph, &goal, engine) : no_candidate(), false};
    if (!engine && is_thicket(graph)) {
        contest.best = arrange_ranked(graph, &goal);
    }
    contest.settled = !isinf(contest.best.score);
    Placement follower;
    const bool follows =
        !contest.settled && can_route_carefully(graph) && follow_models(graph, models, &follower);
    if (follows && follower.conclusive) {
        enter(&contest, &follower);
    }
    if (!contest.settled && authored.found && !follows && can_search(graph)) {
        authored.placement.bonus = INHERITED_BONUS * graph->node_count;
        enter(&contest, &authored.placement);
    }
    if (!contest.settled) {
        enter_structures(&contest);
    }
    if (!contest.settled && follows && !follower.conclusive && can_search(graph)) {
        enter(&contest, &follower);
    }
    if (!contest.settled) {
        enter_search(&contest);
    }
    return contest.best;
}
