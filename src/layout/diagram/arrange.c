#include "layout/diagram/arrange.h"

#include "layout/diagram/large.h"
#include "layout/diagram/search.h"
#include "layout/placement/authored.h"
#include "layout/placement/cost.h"
#include "layout/structure/structures.h"

/* A placement is folded once it would have to shrink by more than this to fit its room. */
static const double TOO_LONG = 1.9;
static const double TOO_LONG_TO_FIT = 1.3;

/* A placement that wants more rows than this is no use as it is. */
enum { MOST_ROWS_UNFOLDED = 3 };

/* Of the effort that is left, for each candidate that may be beaten by a later one. */
static const double SHARE_IF_CONCLUSIVE = 0.45;
static const double SHARE_IF_DOUBTFUL = 0.06;

/* Of a life cycle: how many rooms wide it may be, and its room's height in points. */
static const double WIDEST_LINE = 2.4;
static const double HEIGHT_TO_SCROLL = 1000;

typedef struct {
    const Graph *graph;
    Goal goal;
    const char *engine;
    AuthoredPlacement authored;
    const Models *models;
    Placements doubtful; /* structures that need a rival */
    Candidate best;
    bool settled;
} Contest;

static bool leads_with_start(const Placement *placement) {
    for (uint32_t i = 1; i < placement->graph->node_count; i++) {
        if (dot_product(minus(placement->at[i], placement->at[0]), placement->flow) < -IN_LINE) {
            return false;
        }
    }
    return true;
}

static Candidate completed_and_realized(const Placement *placement, Goal goal) {
    goal.start_is_free =
        placement->conclusive && (!has_place(placement->at[0]) || !leads_with_start(placement));
    const Placement whole = completed(placement, &goal);
    goal.model = NULL;
    return realized(&whole, &goal);
}

static void settle(Contest *contest, Candidate winner) {
    contest->best = winner;
    contest->settled = is_candidate(&winner);
}

/* A placement that says what the automaton is ends the contest, unless it is tangled or far too
 * large. */
static void judge(Contest *contest, const Goal *goal, const Candidate *entrant) {
    const Placement *placement = &entrant->placement;
    /* Only a drawing that the reader has seen already may have its start anywhere. */
    if (!keeps_ranks(placement) || (!placement->conclusive && !leads_with_start(placement))) {
        return;
    }
    const bool clean =
        entrant->cost.faults == 0 && entrant->cost.crossings <= placement->bearable_crossings;
    const bool fits = !goal->must_fit || contest->graph->base->kind == DIAGRAM_STAGE ||
                      size_cost(contest->graph, goal, candidate_size(entrant)) < placement->bonus;
    if (placement->conclusive && clean && fits) {
        settle(contest, *entrant);
    } else {
        keep_better(&contest->best, entrant);
    }
}

static Candidate drawn_with(double share, const Placement *placement, const Goal *goal) {
    Effort *effort = placement->graph->effort;
    const double limit = begin_share(effort, share);
    const Candidate entrant = completed_and_realized(placement, *goal);
    end_share(effort, limit);
    return entrant;
}

static void enter(Contest *contest, const Placement *placement) {
    const double share = placement->conclusive ? SHARE_IF_CONCLUSIVE : SHARE_IF_DOUBTFUL;
    const Candidate entrant = drawn_with(share, placement, &contest->goal);
    judge(contest, &contest->goal, &entrant);
}

/* How many rows bring a placement that reads from left to right nearest to the shape of the room.
 */
static uint32_t rows_wanted(const Contest *contest, const Placement *placement) {
    enum { SHORTEST_FOLDED = 5 };
    const Goal *goal = &contest->goal;
    const Size step = typical_step(contest->graph, air_for(goal));
    const Size steps = box_size(placement_bounds(placement));
    const Point share = {step.width / goal->room.width, step.height / goal->room.height};
    const bool upright = goal->flow.x == 0;
    const double length = (steps.width + 1) * (upright ? share.y : share.x);
    const double breadth = (steps.height + 1.3) * (upright ? share.x : share.y);
    return length > (goal->must_fit ? TOO_LONG_TO_FIT : TOO_LONG) && steps.width >= SHORTEST_FOLDED
               ? (uint32_t)lround(most(1, sqrt(length / breadth)))
               : 1;
}

static void enter_structure(Contest *contest, const Placement *placement) {
    const uint32_t rows =
        placement->spacing == SPACING_BY_LINES ? rows_wanted(contest, placement) : 1;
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
         (!is_candidate(&contest->best) && contest->graph->scale <= SCALE_ROUTED))) {
        whole = placement_turned(placement, contest->goal.flow);
        enter(contest, &whole);
    }
}

static void make_tree(Contest *contest) {
    if (contest->graph->base->kind == DIAGRAM_TREE) {
        const Placement tree = tree_placement(contest->graph);
        const Placement turned_tree = placement_turned(&tree, contest->goal.flow);
        settle(contest, realized(&turned_tree, &contest->goal));
    }
}

static void make_pinned(Contest *contest) {
    if (contest->authored.binding) {
        contest->goal.model = contest->authored.inherited;
        settle(contest, completed_and_realized(&contest->authored.placement, contest->goal));
    }
}

static void make_by_engine(Contest *contest) {
    if (contest->engine) {
        settle(contest, arrange_by_engine(contest->graph, &contest->goal, contest->engine));
    }
}

static void make_grouped(Contest *contest) {
    if (contest->graph->group_labels) {
        settle(contest, arrange_as_flow(contest->graph, &contest->goal));
    }
}

/* The states of a stage keep their places. But its edges may take other ways, and its end, which
 * was put there for the edges of another stage, may move: to save a crossing, or much room. */
static void loosen_stage(Contest *contest, const Placement *heir) {
    const double much_smaller = 0.8;
    const Placements others = loosened_stages(heir);
    for (size_t i = 0; i < others.count && is_candidate(&contest->best); i++) {
        const Candidate other = drawn_with(SHARE_IF_DOUBTFUL, &others.items[i], &contest->goal);
        const Candidate *best = &contest->best;
        const bool saves_room =
            other.cost.crossings == best->cost.crossings &&
            area_of(candidate_size(&other)) < much_smaller * area_of(candidate_size(best));
        if (other.cost.faults == 0 && (other.cost.crossings < best->cost.crossings || saves_room)) {
            contest->best = other;
            contest->settled |= other.cost.crossings <= heir->bearable_crossings;
        }
        if (contest->best.cost.crossings == 0) {
            return;
        }
    }
}

static void make_heir(Contest *contest) {
    Placement heir;
    if (follow_models(contest->graph, contest->models, &heir)) {
        enter(contest, &heir);
        if (contest->graph->base->kind == DIAGRAM_STAGE) {
            loosen_stage(contest, &heir);
        }
    }
}

static void recognize(Contest *contest, Recognizer *const *recognizers, size_t count) {
    Arena *scratch = arena_child(contest->graph->arena);
    const Skeleton skeleton = skeleton_of(scratch, contest->graph);
    for (size_t i = 0; i < count && !contest->settled; i++) {
        Placement placement;
        const bool found = recognizers[i](&skeleton, &placement);
        if (found && placement.conclusive) {
            enter_structure(contest, &placement);
        } else if (found) {
            PUSH(contest->graph->arena, contest->doubtful, placement);
        }
    }
    arena_free(scratch);
}

static void make_grid_or_ring(Contest *contest) {
    static Recognizer *const recognizers[] = {find_grid, find_ring};
    recognize(contest, recognizers, COUNT_OF(recognizers));
}

/* The best of them, each across and downwards. None is folded, which would hide its order. */
static Candidate best_line(const Graph *graph, const Placements *lines, Goal goal) {
    const Point flows[] = {goal.flow, {0, 1}};
    const size_t flow_count = goal.may_turn && goal.flow.y == 0 ? 2 : 1;
    const size_t tries = flow_count * lines->count;
    const double widest = WIDEST_LINE * goal.room.width;
    const double step = typical_step(graph, air_for(&goal)).width;
    Candidate best = no_candidate();
    for (size_t i = 0; i < tries; i++) {
        goal.flow = flows[i % flow_count];
        const Placement line = placement_turned(&lines->items[i / flow_count], goal.flow);
        if (!keeps_ranks(&line) || step * box_size(placement_bounds(&line)).width > widest) {
            continue;
        }
        const Candidate found = drawn_with(1 / (double)(tries - i), &line, &goal);
        if (candidate_size(&found).width <= widest) {
            keep_better(&best, &found);
        }
        if (found.cost.crossings > graph->node_count) {
            break; /* no other line will untangle it */
        }
    }
    return best;
}

static void make_life_cycle(Contest *contest) {
    Goal goal = contest->goal;
    goal.room.height = most(goal.room.height, HEIGHT_TO_SCROLL);
    const Placements lines =
        goal.may_grow ? life_cycle_placements(contest->graph) : (Placements){0};
    const double limit = begin_share(contest->graph->effort, SHARE_IF_CONCLUSIVE);
    const Candidate best = best_line(contest->graph, &lines, goal);
    end_share(contest->graph->effort, limit);
    if (is_candidate(&best)) {
        judge(contest, &goal, &best);
    }
}

static void make_other_structures(Contest *contest) {
    static Recognizer *const recognizers[] = {find_spine, find_levels, find_nesting, find_classes};
    recognize(contest, recognizers, COUNT_OF(recognizers));
}

static void make_symmetric(Contest *contest) {
    Placement placement;
    if (find_symmetric(contest->graph, &contest->goal, &placement)) {
        enter(contest, &placement);
    }
}

static void make_doubtful_structures(Contest *contest) {
    for (size_t i = 0; i < contest->doubtful.count; i++) {
        enter_structure(contest, &contest->doubtful.items[i]);
    }
}

/* A search is partly luck, so one that leaves crossings is repeated while effort lasts. */
static void make_by_search(Contest *contest) {
    enum { MOST_ATTEMPTS = 4 };
    const Effort *effort = contest->graph->effort;
    Goal goal = contest->goal;
    const size_t bearable = is_wanted_at_once(contest->graph) ? 1 : 0;
    double one_search = 0;
    do {
        const double before = effort->spent;
        const Candidate found = search_candidate(contest->graph, &goal);
        keep_better(&contest->best, &found);
        one_search = effort->spent - before;
    } while (++goal.attempt < MOST_ATTEMPTS && contest->best.cost.crossings > bearable &&
             !goal.must_fit && effort_left(effort) > one_search / 2);
    contest->settled = contest->best.cost.faults == 0 || !may_mend(contest->graph->effort);
}

/* dot makes room for every label, however long. */
static void make_ranked(Contest *contest) {
    if (!is_candidate(&contest->best) || contest->graph->scale <= SCALE_ROUTED) {
        const Candidate ranked = arrange_ranked(contest->graph, &contest->goal);
        keep_better(&contest->best, &ranked);
        contest->settled = is_candidate(&ranked) || contest->graph->scale == SCALE_SEARCHED;
    } else {
        contest->settled = true;
    }
}

static void make_spread(Contest *contest) {
    const Candidate spread = arrange_spread(contest->graph, &contest->goal);
    keep_better(&contest->best, &spread);
}

/* In this order, until one settles the contest. Each is for graphs up to a scale. */
static const struct {
    void (*make)(Contest *contest);
    Scale largest;
} MAKERS[] = {{make_tree, SCALE_HUGE},           {make_pinned, SCALE_HUGE},
              {make_by_engine, SCALE_HUGE},      {make_grouped, SCALE_LABELLED},
              {make_heir, SCALE_ROUTED},         {make_grid_or_ring, SCALE_HUGE},
              {make_life_cycle, SCALE_SEARCHED}, {make_other_structures, SCALE_HUGE},
              {make_symmetric, SCALE_SEARCHED},  {make_doubtful_structures, SCALE_SEARCHED},
              {make_by_search, SCALE_SEARCHED},  {make_ranked, SCALE_HUGE},
              {make_spread, SCALE_HUGE}};

Candidate arrange(const Graph *graph, Goal goal, const Models *models, const char *engine) {
    Contest contest = {.graph = graph,
                       .goal = goal,
                       .engine = engine,
                       .models = models,
                       .authored = authored_placement(graph, goal.flow),
                       .best = no_candidate()};
    const Point *resembled = model_points(graph, models);
    contest.goal.model = resembled ? resembled : contest.authored.inherited;
    for (size_t i = 0; i < COUNT_OF(MAKERS) && !contest.settled; i++) {
        if (graph->scale <= MAKERS[i].largest) {
            MAKERS[i].make(&contest);
        }
    }
    return contest.best;
}
