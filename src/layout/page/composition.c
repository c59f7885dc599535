#include "layout/page/composition.h"

#include "layout/page/cost.h"

#include <string.h>

/* Two diagrams that are alike should be seen to be. */
static const double COST_OF_UNLIKENESS = 0.25;

/* Tight diagrams are asked for only if the text is smaller than this, or to save paper. */
static const double TEXT_WORTH_TIGHTENING = 0.9; /* of the normal size */

/* Steps whose text is under this part of the least size are not worth a finer search. */
static const double HOPELESS_TEXT = 0.7;

/* Beyond these counts the search is cut short. */
enum { FEW_SCENES = 8, FEW_DIAGRAMS = 6 };

typedef struct {
    const Storyboard *board;
    const PageBox *box;
    Arena *scratch;
    Composition best;
    Arena *of_best; /* holds its packings */
    Names tried;    /* sets of proportions */
    LIST(double) costs;
    LIST(Proportion) allowed;
} Search;

/* The packings to choose from, with one proportion for each diagram. */
typedef struct {
    const Search *search;
    Packings *packings; /* for each scene */
    const Packing **chosen;
    Spans spans[AXIS_COUNT];
} Trial;

static void give_proportions(const Storyboard *board, const Proportion *proportions) {
    for (size_t i = 0; i < board->blocks.count; i++) {
        const Block *block = board->blocks.items[i];
        if (block->kind == PANEL_DIAGRAM) {
            block->forms.items[0].size =
                diagram_footprint(board->layouts.items[block->diagram], proportions[block->diagram])
                    .size;
        }
    }
}

static bool look_alike(Proportion a, Proportion b) {
    return a == b || (a <= PROPORTION_TIGHT && b <= PROPORTION_TIGHT);
}

/* The dearest diagram counts in full, and the others a little. */
static double cost_of_proportions(const Storyboard *board, const Proportion *proportions) {
    double worst = 0;
    double sum = 0;
    double shown = 0;
    double unlikeness = 0;
    for (size_t i = 0; i < board->layouts.count; i++) {
        if (!board->bases[i]) {
            continue;
        }
        const double cost = diagram_footprint(board->layouts.items[i], proportions[i]).cost;
        worst = most(worst, cost);
        sum += cost;
        shown++;
        for (size_t j = 0; j < board->layouts.count; j++) {
            if (board->bases[j] && board->bases[j] == board->bases[i]->like &&
                !look_alike(proportions[i], proportions[j])) {
                const bool must_be_alike = board->bases[i]->kind == DIAGRAM_STAGE;
                unlikeness = most(unlikeness, must_be_alike ? INFINITY : COST_OF_UNLIKENESS);
            }
        }
    }
    return (shown > 0 ? (3 * worst + sum / shown) / 4 : 0) + unlikeness;
}

/* Gives one scene the packing that is best beside those of the others. */
static Verdict choose_packing(Trial *trial, size_t scene) {
    Verdict best = {INFINITY, 0};
    const Packing *found = NULL;
    for (size_t i = 0; i < trial->packings[scene].count; i++) {
        trial->chosen[scene] = trial->packings[scene].items[i];
        const Verdict verdict = judge_page(trial->search->box, trial->spans);
        if (verdict.cost < best.cost) {
            best = verdict;
            found = trial->chosen[scene];
        }
    }
    trial->chosen[scene] = found;
    return best;
}

/* The others follow one scene, first in order and then knowing each other's choices. */
static Verdict follow(Trial *trial, size_t leader, const Packing *packing) {
    const size_t count = trial->search->board->scenes.count;
    memset((void *)trial->chosen, 0, count * sizeof(Packing *));
    trial->chosen[leader] = packing;
    Verdict verdict = judge_page(trial->search->box, trial->spans);
    for (size_t turn = 0; turn < (count > 2 ? 2 : 1) * count; turn++) {
        if (turn % count != leader) {
            verdict = choose_packing(trial, turn % count);
        }
    }
    return verdict;
}

static double bound_of(const Trial *trial, size_t scene, const Packing *packing) {
    const Storyboard *board = trial->search->board;
    return cost_at_least(trial->search->box, board, &board->scenes.items[scene], packing);
}

static double lowest_bound(const Trial *trial, size_t scene) {
    double best = INFINITY;
    for (size_t i = 0; i < trial->packings[scene].count; i++) {
        best = least(best, bound_of(trial, scene, trial->packings[scene].items[i]));
    }
    return best;
}

static size_t hardest_scene(const Trial *trial) {
    size_t hardest = 0;
    for (size_t i = 1; i < trial->search->board->scenes.count; i++) {
        hardest = lowest_bound(trial, i) > lowest_bound(trial, hardest) ? i : hardest;
    }
    return hardest;
}

static Trial begin_trial(Arena *arena, const Search *search) {
    const Storyboard *board = search->board;
    Trial trial = {.search = search,
                   .packings = NEW(arena, Packings, board->scenes.count),
                   .chosen = NEW(arena, const Packing *, board->scenes.count)};
    for (size_t i = 0; i < board->scenes.count; i++) {
        trial.packings[i] = pack_scene(arena, &board->scenes.items[i]);
    }
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        trial.spans[axis] = spans_new(arena, board, trial.chosen, axis);
    }
    return trial;
}

/* Keeps the composition if it is the best so far. Returns its cost, or where it cannot be the best
 * a bound on that. */
static double pack_with(Search *search, const Proportion *proportions) {
    const Storyboard *board = search->board;
    Arena *arena = arena_child(board->setter.arena);
    give_proportions(board, proportions);
    Trial trial = begin_trial(arena, search);
    const double of_diagrams = cost_of_proportions(board, proportions);
    const size_t leader = hardest_scene(&trial);
    const double bound = lowest_bound(&trial, leader);
    double lowest = INFINITY;
    for (size_t i = 0; i < trial.packings[leader].count; i++) {
        const Packing *packing = trial.packings[leader].items[i];
        const double own_bound = bound_of(&trial, leader, packing);
        if (own_bound + of_diagrams >= search->best.cost ||
            (board->scenes.count > FEW_SCENES && own_bound > bound)) {
            continue;
        }
        const Verdict verdict = follow(&trial, leader, packing);
        lowest = least(lowest, verdict.cost + of_diagrams);
        if (lowest < search->best.cost) {
            search->best = (Composition){
                arena_copy(arena, trial.chosen, board->scenes.count, sizeof(Packing *)),
                arena_copy(arena, proportions, board->layouts.count, sizeof(Proportion)),
                verdict.scale, lowest};
            if (search->of_best && search->of_best != arena) {
                arena_free(search->of_best);
            }
            search->of_best = arena;
        }
    }
    if (search->of_best != arena) {
        arena_free(arena);
    }
    return isinf(lowest) ? bound + of_diagrams : lowest;
}

static double cost_with(Search *search, const Proportion *proportions) {
    const uint32_t id = names_add_bytes(&search->tried, proportions,
                                        search->board->layouts.count * sizeof(Proportion));
    if (id == search->costs.count) {
        PUSH(search->scratch, search->costs, pack_with(search, proportions));
    }
    return search->costs.items[id];
}

static bool is_hopeless(const Search *search) {
    return search->box->given && search->board->scenes.count > 1 &&
           search->best.scale * DIAGRAM_TEXT_SIZE < HOPELESS_TEXT * search->box->text.least;
}

/* From one proportion for all diagrams, changes one at a time while that is a gain. */
static void climb_from(Search *search, Proportion start) {
    const Storyboard *board = search->board;
    const size_t count = board->layouts.count;
    Proportion *proportions = NEW(search->scratch, Proportion, count);
    for (size_t i = 0; i < count; i++) {
        proportions[i] = start;
    }
    double cost = cost_with(search, proportions);
    for (bool gained = count <= FEW_DIAGRAMS && !is_hopeless(search); gained;) {
        gained = false;
        for (size_t i = 0; i < count; i++) {
            for (size_t at = 0; board->bases[i] && at < search->allowed.count; at++) {
                const Proportion other = search->allowed.items[at];
                const Proportion kept = proportions[i];
                proportions[i] = other;
                const double changed = cost_with(search, proportions);
                gained |= changed < cost;
                proportions[i] = changed < cost ? other : kept;
                cost = least(cost, changed);
            }
        }
    }
}

static void allow(Search *search, Proportion proportion) {
    PUSH(search->scratch, search->allowed, proportion);
    for (size_t i = 0; i < search->allowed.count; i++) {
        climb_from(search, search->allowed.items[i]);
    }
}

/* Each shape is a whole layout more. A single figure is wanted at once, and stops as soon as it is
 * legible; a sequence of steps is worth more trouble. */
static void reshape_diagrams(Search *search) {
    static const Proportion for_slide[] = {PROPORTION_SQUARE, PROPORTION_UPRIGHT};
    static const Proportion for_column[] = {PROPORTION_UPRIGHT, PROPORTION_SQUARE};
    const bool lone = search->board->layouts.count == 1;
    const Proportion *shapes =
        lone && search->box->size.height > search->box->size.width ? for_column : for_slide;
    const double wanted =
        search->board->frame_count > 1 ? search->box->text.comfortable : search->box->text.legible;
    for (size_t i = 0; i < COUNT_OF(for_slide) && search->best.scale * DIAGRAM_TEXT_SIZE < wanted;
         i++) {
        /* Stages stay the same way up as the automaton is elsewhere, as in its exercise. */
        if (shapes[i] != PROPORTION_UPRIGHT || !is_series_of_stages(search->board->scenes.items)) {
            allow(search, shapes[i]);
        }
    }
}

Composition compose_page(const Storyboard *board, const PageBox *box) {
    Arena *scratch = arena_child(board->setter.arena);
    Search search = {.board = board,
                     .box = box,
                     .scratch = scratch,
                     .best.cost = INFINITY,
                     .tried = {.arena = scratch}};
    allow(&search, PROPORTION_NATURAL);
    if (box->stacks_steps ||
        (box->given && search.best.scale < TEXT_WORTH_TIGHTENING * box->normal_scale)) {
        allow(&search, PROPORTION_TIGHT);
    }
    if (box->given && !is_hopeless(&search)) {
        reshape_diagrams(&search);
    }
    give_proportions(board, search.best.proportions);
    arena_free(scratch);
    return search.best;
}
