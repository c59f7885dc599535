#include "layout/diagram/arrange.h"

#include "layout/diagram/large.h"
#include "layout/diagram/search.h"
#include "layout/position/authored.h"
#include "layout/position/spacing.h"
#include "layout/route/router.h"
#include "layout/structure/structures.h"

/* A form is folded once it would have to shrink by more than this to fit its room. */
static const double TOO_LONG = 1.9;
static const double INHERITED_MERIT = 1.5; /* for each shape */

/* A form that wants more rows than this is no use as it is. */
enum { MOST_ROWS_UNFOLDED = 3 };

typedef struct {
    const Graph *graph;
    Goal goal;
    Arrangement best;
    bool settled;
} Contest;

static bool leads_with_start(const Form *form) {
    for (uint32_t i = 1; i < form->graph->shape_count; i++) {
        if (dot_product(minus(form->at[i], form->at[0]), form->flow) < -0.01) {
            return false;
        }
    }
    return true;
}

static Arrangement completed_and_realized(const Form *form, Goal goal) {
    goal.start_is_free = form->conclusive && (!has_place(form->at[0]) || !leads_with_start(form));
    const Form whole = completed(form, &goal);
    goal.model = NULL;
    return realized(&whole, &goal);
}

/* A form that says what the automaton is ends the contest, unless it is tangled or far too large.
 */
static void enter(Contest *contest, const Form *form) {
    const Arrangement entrant = completed_and_realized(form, contest->goal);
    /* Only a drawing that the reader has seen already may have its start anywhere. */
    if (!keeps_ranks(&entrant.form) || (!form->conclusive && !leads_with_start(&entrant.form))) {
        return;
    }
    const double oversize =
        size_cost(contest->graph, &contest->goal, box_size(sketch_bounds(&entrant.sketch)));
    const bool clean =
        entrant.clutter.faults == 0 && entrant.clutter.crossings <= form->bearable_crossings;
    const bool wins =
        form->conclusive && clean && (contest->goal.thrift <= 1 || oversize < form->merit);
    if (wins && !contest->settled) {
        contest->best = entrant;
        contest->settled = true;
    } else if (wins || !contest->settled) {
        keep_better(&contest->best, &entrant);
    }
}

/* How many rows bring a form that reads from left to right nearest to the shape of the room. */
static uint32_t rows_wanted(const Contest *contest, const Form *form) {
    const Goal *goal = &contest->goal;
    const Size step = typical_step(contest->graph, goal->air);
    const Size steps = box_size(form_bounds(form));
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

static void enter_structure(Contest *contest, const Form *form) {
    const uint32_t rows = form->spacing == SPACING_BY_LINES ? rows_wanted(contest, form) : 1;
    Form whole = rows > 1 ? completed(form, &contest->goal) : *form;
    /* A cycle closes neatly after an even number of rows. */
    const bool closes = link_between(contest->graph, contest->graph->reached - 1, 0) != NONE;
    Form folded;
    if (rows > 1 && fold(&whole, rows + (closes ? rows % 2 : 0), &folded) &&
        leads_with_start(&folded)) {
        folded = form_turned(&folded, contest->goal.flow);
        enter(contest, &folded);
    }
    if (!contest->settled &&
        (rows <= MOST_ROWS_UNFOLDED ||
         (isinf(contest->best.score) && can_route_carefully(contest->graph)))) {
        whole = form_turned(form, contest->goal.flow);
        enter(contest, &whole);
    }
}

static void enter_structures(Contest *contest) {
    static Recognizer *const recognizers[] = {find_grid, find_ring, find_spine, find_levels,
                                              find_nesting};
    Arena *scratch = arena_child(contest->graph->arena);
    const Skeleton skeleton = skeleton_of(scratch, contest->graph);
    /* The certain ones go first, in this order, as one of them may spare the rest. */
    Form forms[COUNT_OF(recognizers)];
    bool found[COUNT_OF(recognizers)] = {false};
    for (size_t i = 0; i < COUNT_OF(recognizers) && !contest->settled; i++) {
        found[i] = recognizers[i](&skeleton, &forms[i]);
        if (found[i] && forms[i].conclusive) {
            enter_structure(contest, &forms[i]);
        }
    }
    for (size_t i = 0; i < COUNT_OF(recognizers) && !contest->settled && can_search(contest->graph);
         i++) {
        if (found[i] && !forms[i].conclusive) {
            enter_structure(contest, &forms[i]);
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
    const Arrangement found =
        searches ? search_arrangement(graph, &contest->goal) : arrange_large(graph, &contest->goal);
    keep_better(&contest->best, &found);
    if (searches && contest->best.clutter.faults > 0) {
        /* dot makes room for every label, however long. */
        const Arrangement ranked = arrange_ranked(graph, &contest->goal);
        keep_clearer(&contest->best, &ranked);
    }
}

/* With this many links no form can be read at a glance, and routing one takes many seconds. dot
 * parts the labels at once. */
static bool is_thicket(const Graph *graph) {
    enum { FEWEST_LINKS = 75, LINKS_PER_SHAPE = 7 };
    return graph->link_count >= FEWEST_LINKS &&
           graph->link_count > LINKS_PER_SHAPE * graph->shape_count;
}

Arrangement arrange(const Graph *graph, Goal goal, const Models *models, const char *engine) {
    if (graph->base->kind == DIAGRAM_TREE) {
        const Form tree = tree_form(graph);
        const Form turned_tree = form_turned(&tree, goal.flow);
        return realized(&turned_tree, &goal);
    }
    AuthoredForm authored = authored_form(graph, goal.flow);
    const Point *resembled = model_points(graph, models);
    if (authored.binding) {
        goal.model = authored.inherited;
        return completed_and_realized(&authored.form, goal);
    }
    goal.model = resembled ? resembled : authored.inherited;
    Contest contest = {graph, goal,
                       engine ? arrange_by_engine(graph, &goal, engine) : no_arrangement(), false};
    if (!engine && is_thicket(graph)) {
        contest.best = arrange_ranked(graph, &goal);
    }
    contest.settled = !isinf(contest.best.score);
    Form follower;
    const bool follows =
        !contest.settled && can_route_carefully(graph) && follow_models(graph, models, &follower);
    if (follows && follower.conclusive) {
        enter(&contest, &follower);
    }
    if (!contest.settled && authored.found && !follows && can_search(graph)) {
        authored.form.merit = INHERITED_MERIT * graph->shape_count;
        enter(&contest, &authored.form);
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
