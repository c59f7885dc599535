#include "layout/diagram/proportions.h"

#include "layout/diagram/arrange.h"
#include "layout/diagram/search.h"
#include "layout/diagram/squeeze.h"

/* For a diagram that is alone on a slide, with its text at a normal size. */
static const Size SLIDE_ROOM = {635, 357};

static const Size ROOMS[PROPORTION_COUNT] = {
    [PROPORTION_SQUARE] = {270, 260}, [PROPORTION_UPRIGHT] = {190, 400}};

static const double ROOM_AT_NORMAL_SIZE = 0.85; /* of that beyond which text gets small */

/* A diagram whose nodes and labels alone need this part of its room has no use for air. */
static const double FULL_ROOM = 0.5;

/* One that covers this many times its room cannot become legible in any proportion. */
static const double HOPELESS_AREA = 4;

/* A room is measured for text that is a little larger than it has to be. */
static const double ILLEGIBLE_OVERFLOW = 1.1;

static const double TIGHT_COST = 0.05;
static const double RESHAPED_COST = 0.1;
static const double DOWN_A_SLIDE_COST = 0.48;
static const double DOWN_A_PAGE_COST = 0.08;
static const double WORSE_DRAWING_COST = 0.7; /* for one that is worse by four crossings */

static bool knows_room(const Proportions *diagram) {
    return diagram->room.width > 0;
}

static double least_area(const Graph *graph) {
    const Size step = typical_step(graph, LEAST_AIR);
    return area_of(step) * (graph->node_count + graph->edge_count / 2.0) / 2;
}

static bool is_short_of_room(const Proportions *diagram) {
    const double few_edges = 30; /* beyond which the area grows faster than their number */
    const Graph *graph = diagram->graph;
    const double tangling = most(pow(density_of(graph), 2), graph->edge_count / few_edges);
    return knows_room(diagram) && least_area(graph) * tangling > FULL_ROOM * area_of(diagram->room);
}

static Point flow_in(const Proportions *diagram, Proportion proportion) {
    static const Point flows[] = {[RANKDIR_LR] = {1, 0},
                                  [RANKDIR_TB] = {0, 1},
                                  [RANKDIR_RL] = {-1, 0},
                                  [RANKDIR_BT] = {0, -1}};
    const bool turns = proportion == PROPORTION_UPRIGHT && !diagram->options->has_rankdir;
    return flows[turns ? RANKDIR_TB : diagram->options->rankdir];
}

/* A large diagram cannot be as narrow as a small one. */
static Size room_in(const Proportions *diagram, Proportion proportion) {
    const bool tall = diagram->room.height > 0.8 * diagram->room.width;
    if (proportion <= PROPORTION_TIGHT || (proportion == PROPORTION_UPRIGHT && tall)) {
        return knows_room(diagram) ? diagram->room : SLIDE_ROOM;
    }
    const Size room = ROOMS[proportion];
    const double growth = sqrt(most(1, least_area(diagram->graph) / area_of(room)));
    const double side = sqrt(area_of(room)) * growth;
    const double aspect = pow(room.width / room.height, (1 + 1 / growth) / 2);
    return (Size){side * sqrt(aspect), side / sqrt(aspect)};
}

Goal goal_in(const Proportions *diagram, Proportion proportion) {
    const Size room = room_in(diagram, proportion);
    const bool airy = proportion == PROPORTION_NATURAL && !is_short_of_room(diagram);
    const FitBox fit = diagram->options->fit;
    const bool may_grow = fit.width == 0 || fit.any_height;
    const double share = airy && knows_room(diagram) ? ROOM_AT_NORMAL_SIZE : 1;
    return (Goal){.flow = flow_in(diagram, proportion),
                  .room = {room.width * share, room.height * share},
                  .may_grow = may_grow,
                  .may_turn = may_grow && !diagram->options->has_rankdir,
                  .must_fit = !airy};
}

/* The natural placement, with less air. Rows and columns are not worth text that cannot be read. */
static Candidate tightened(const Candidate *natural, const Goal *goal) {
    Candidate tight = natural->loose ? *natural : realized(&natural->placement, goal);
    tight.loose |= natural->shapeless && overflow(&tight, goal) > ILLEGIBLE_OVERFLOW;
    if (tight.loose) {
        close_up(&tight, goal);
    }
    return tight.cost.faults <= natural->cost.faults ? tight : *natural;
}

/* How far a loose diagram closes up is partly luck, so one that overflows its room is searched for
 * again while the effort lasts. */
static void search_again(const Proportions *diagram, Goal goal, Candidate *best,
                         double one_search) {
    enum { MOST_ATTEMPTS = 4 };
    const Effort *effort = &diagram->store->effort;
    for (goal.attempt = 1; goal.attempt <= MOST_ATTEMPTS && best->loose &&
                           overflow(best, &goal) > 1 && effort_left(effort) > one_search / 2;
         goal.attempt++) {
        const Candidate other = search_candidate(diagram->graph, &goal);
        keep_better(best, &other);
    }
}

static Model model_in(Proportions *diagram, Proportion proportion) {
    if (!diagram) {
        return (Model){0};
    }
    const Candidate *candidate = candidate_in(diagram, proportion);
    return (Model){&candidate->placement, &candidate->drawing, candidate->cost.crossings};
}

/* A little is always left for the page, and in a box the half for further proportions. */
static double share_of_effort(const Proportions *diagram, const Goal *goal) {
    const double nearly_all = 0.95;
    const bool more_may_follow = diagram->options->fit.width > 0 && !goal->must_fit;
    return nearly_all / (diagram->shares_effort ? 2 : 1) / (more_may_follow ? 2 : 1);
}

static const Candidate *commissioned(Proportions *diagram, Proportion proportion) {
    const Candidate *natural =
        proportion == PROPORTION_TIGHT ? candidate_in(diagram, PROPORTION_NATURAL) : NULL;
    const Models models = {natural ? model_in(diagram, PROPORTION_NATURAL)
                                   : model_in(diagram->like, proportion),
                           natural ? (Model){0} : model_in(diagram->also_like, proportion)};
    const Commission commission = {diagram->graph,
                                   goal_in(diagram, proportion),
                                   {models.first.drawing ? models.first.drawing->at : NULL,
                                    models.second.drawing ? models.second.drawing->at : NULL}};
    const Candidate *stored = stored_candidate(diagram->store, &commission);
    if (stored) {
        return stored;
    }
    Effort *effort = &diagram->store->effort;
    const double before = effort->spent;
    const double limit = begin_share(effort, share_of_effort(diagram, &commission.goal));
    Candidate candidate =
        natural ? tightened(natural, &commission.goal)
                : arrange(diagram->graph, commission.goal, &models, diagram->options->engine);
    diagram->spent_on_natural += proportion == PROPORTION_NATURAL ? effort->spent - before : 0;
    if (commission.goal.must_fit && proportion <= PROPORTION_TIGHT && knows_room(diagram)) {
        search_again(diagram, commission.goal, &candidate, diagram->spent_on_natural);
    }
    end_share(effort, limit);
    return store_candidate(diagram->store, &commission, &candidate);
}

static bool is_worth_reshaping(Proportions *diagram, Proportion proportion) {
    const Size size = candidate_size(candidate_in(diagram, PROPORTION_TIGHT));
    const bool hopeless =
        knows_room(diagram) && area_of(size) > HOPELESS_AREA * area_of(diagram->room);
    const bool against_rankdir =
        proportion == PROPORTION_UPRIGHT && flow_in(diagram, proportion).y == 0;
    return !against_rankdir && diagram->graph->scale == SCALE_SEARCHED &&
           !diagram->options->engine && !hopeless &&
           effort_left(&diagram->store->effort) > diagram->spent_on_natural;
}

/* The proportion whose candidate will do for this one. */
static Proportion stand_in(Proportions *diagram, Proportion proportion) {
    if (proportion == PROPORTION_TIGHT) {
        return candidate_in(diagram, PROPORTION_NATURAL)->frozen || is_short_of_room(diagram)
                   ? PROPORTION_NATURAL
                   : proportion;
    }
    return proportion == PROPORTION_NATURAL || is_worth_reshaping(diagram, proportion)
               ? proportion
               : PROPORTION_TIGHT;
}

const Candidate *candidate_in(Proportions *diagram, Proportion proportion) {
    if (!diagram->candidates[proportion]) {
        const Proportion other = stand_in(diagram, proportion);
        diagram->candidates[proportion] =
            other == proportion ? commissioned(diagram, proportion) : candidate_in(diagram, other);
    }
    return diagram->candidates[proportion];
}

/* Without size and spacing, in which the proportions are meant to differ. */
static double drawn_cost(const Candidate *candidate) {
    return candidate->routing_cost - 2 * candidate->placement.bonus;
}

double cost_on_page(Proportions *diagram, Proportion proportion) {
    if (proportion == PROPORTION_NATURAL) {
        return 0;
    }
    const Candidate *natural = candidate_in(diagram, PROPORTION_NATURAL);
    const Candidate *own = candidate_in(diagram, proportion);
    const double worse = most(0, drawn_cost(own) - drawn_cost(natural)) /
                         (4 * CROSSING_COST + natural->routing_cost);
    const FitBox fit = diagram->options->fit;
    const bool turned_down = own->placement.flow.y != natural->placement.flow.y;
    const double of_turning = fit.width > fit.height ? DOWN_A_SLIDE_COST : DOWN_A_PAGE_COST;
    return (proportion == PROPORTION_TIGHT ? TIGHT_COST : RESHAPED_COST) +
           (turned_down ? of_turning : 0) + WORSE_DRAWING_COST * worse;
}
