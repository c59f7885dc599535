/* Small diagrams: many arrangements get a rough score, and the best few are routed and labelled. */
#include "layout/diagram/arrange.h"

#include "layout/diagram/engines.h"
#include "layout/diagram/forms.h"

#include "layout/diagram/score.h"

#include <stdlib.h>

enum { RANKED_TRIES = 2, SPRUNG_TRIES = 3, MOST_EFFORT = 14, LONGEST_ROW = 6 };

typedef enum { FORM_FREE, FORM_GRID, FORM_STAGGERED } Form;

typedef struct {
    Sketch sketch;
    Form form;
    size_t serial;
} Candidate;

typedef struct {
    const Plan *plan;
    LIST(Candidate) all;
} Field;

static void enter(Field *field, Sketch sketch, Form form) {
    sketch.score = rough_score(&sketch, INFINITY);
    PUSH(field->plan->arena, field->all, (Candidate){sketch, form, field->all.count});
}

static void enter_grids(Field *field, const Sketch *sketch, double zoom) {
    enter(field, on_grid(sketch, zoom, false), FORM_GRID);
    enter(field, on_grid(sketch, zoom, true), FORM_STAGGERED);
}

static void enter_row(Field *field) {
    Sketch row = sketch_new(field->plan);
    for (uint32_t i = 0; i < field->plan->shape_count; i++) {
        row.at[field->plan->order[i]] = times(flow_of(field->plan), i * field->plan->unit);
    }
    enter(field, on_grid(&row, 1, false), FORM_GRID);
}

/* Merged states have no one place in their model, so there it is no loss to straighten a chain. */
static bool wants_row(const Plan *plan) {
    bool chain = plan->blurred && plan->shape_count <= LONGEST_ROW;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        chain = chain && plan->shapes[plan->order[i]].depth == i;
    }
    for (const Link *link = plan->links; link < plan->links + plan->link_count; link++) {
        chain = chain && plan->shapes[link->from].depth <= plan->shapes[link->to].depth + 1;
    }
    return chain;
}

static void enter_engines(Field *field) {
    static const double turns[] = {0, 0.4, -0.4, 0.8, -0.8};
    const Plan *plan = field->plan;
    Sketch sketch;
    for (uint32_t seed = 0; seed < (plan->model ? 1 : RANKED_TRIES); seed++) {
        if (run_engine(plan, (Recipe){.engine = "dot", .seed = seed, .rank_depths = seed == 0},
                       &sketch)) {
            enter(field, sketch, FORM_FREE);
            enter_grids(field, &sketch, 1);
        }
    }
    for (uint32_t seed = 0; seed < (plan->model ? 1 : SPRUNG_TRIES) && plan->shape_count > 2;
         seed++) {
        if (!run_engine(plan, (Recipe){.engine = "neato", .seed = seed}, &sketch)) {
            continue;
        }
        enter(field, on_ring(&sketch), FORM_FREE);
        for (size_t i = 0; i < COUNT_OF(turns); i++) {
            /* neato makes an edge about an inch long. */
            Sketch turned_one = oriented(&sketch, turns[i]);
            enter_grids(field, &turned_one, plan->unit / 72);
            space_out(&turned_one, 0);
            enter(field, turned_one, FORM_FREE);
        }
    }
}

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left;
    const Candidate *b = right;
    if (fabs(a->sketch.score - b->sketch.score) > 1e-6) {
        return a->sketch.score < b->sketch.score ? -1 : 1;
    }
    return (a->serial > b->serial) - (a->serial < b->serial);
}

/* Best first, and only one of those with equal scores, which are mirror images or the same. */
static void rank_field(Field *field) {
    qsort(field->all.items, field->all.count, sizeof(Candidate), compare_candidates);
    size_t kept = 1;
    for (size_t i = 1; i < field->all.count; i++) {
        if (field->all.items[i].sketch.score - field->all.items[kept - 1].sketch.score > 1e-6) {
            field->all.items[kept++] = field->all.items[i];
        }
    }
    field->all.count = kept;
}

/* How many grids to tidy, and candidates to finish: a tangled diagram gains from more. One that
 * follows a model has little freedom. */
static size_t effort_for(const Plan *plan) {
    const size_t tangle =
        plan->link_count > 2 * plan->shape_count ? plan->link_count - 2 * plan->shape_count : 0;
    const size_t effort = (plan->model ? 3 : plan->shape_count / 2 + 1) + 2 * tangle;
    return effort < MOST_EFFORT ? effort : MOST_EFFORT;
}

static void tidy_best_grids(Field *field) {
    size_t left = effort_for(field->plan);
    for (size_t i = 0, count = field->all.count; i < count && left > 0; i++) {
        const Candidate candidate = field->all.items[i];
        if (candidate.form != FORM_FREE) {
            Sketch sketch = sketch_copy(&candidate.sketch);
            tidy_grid(&sketch, candidate.form == FORM_STAGGERED);
            enter(field, sketch, candidate.form);
            left--;
        }
    }
}

static void keep_better(Sketch *best, Sketch sketch) {
    sketch.score = full_score(&sketch);
    *best = sketch.score < best->score ? sketch : *best;
}

static void finish_and_keep(Sketch *best, Sketch sketch) {
    finish_sketch(&sketch);
    keep_better(best, sketch);
}

static bool has_collision(const Sketch *sketch) {
    for (uint32_t i = 0; i < sketch->plan->link_count; i++) {
        const Presence presence = sketch->plan->links[i].presence;
        if (presence &&
            (label_cost(sketch, i, presence, sketch->routes[i].label) > CROSSING_COST / 2.0 ||
             route_cost(sketch, i, &sketch->routes[i], INFINITY) > COLLISION_COST)) {
            return true;
        }
    }
    return false;
}

/* More room cures most collisions, and dot, which makes room for every label, the rest. */
static void relieve(const Field *field, Sketch *best) {
    const Plan *plan = field->plan;
    const Sketch cramped = *best;
    for (int step = 1; step <= 3 && has_collision(best); step++) {
        Sketch roomy = sketch_new(plan);
        for (uint32_t i = 0; i < plan->shape_count; i++) {
            roomy.at[i] = times(cramped.at[i], 1 + 0.15 * step);
        }
        finish_and_keep(best, roomy);
    }
    for (uint32_t seed = 0; seed < 3 && has_collision(best); seed++) {
        Sketch sketch;
        if (run_engine(plan, (Recipe){.engine = "dot", .seed = seed, .with_routes = true},
                       &sketch)) {
            polish_ranked(&sketch);
            keep_better(best, sketch);
        }
    }
}

Sketch best_candidate(const Plan *plan) {
    Field field = {.plan = plan};
    Sketch best = sketch_new(plan);
    best.score = INFINITY;
    enter_row(&field);
    if (wants_row(plan)) {
        finish_and_keep(&best, field.all.items[0].sketch);
        relieve(&field, &best);
        return best;
    }
    enter_engines(&field);
    for (int mirrored = 0; plan->model && mirrored < 2; mirrored++) {
        const Sketch like = like_model(plan, mirrored);
        enter(&field, like, FORM_FREE);
        enter_grids(&field, &like, 1);
    }
    rank_field(&field);
    tidy_best_grids(&field);
    rank_field(&field);
    /* Routing adds a few points to a rough score at least, so a clean winner ends the contest. */
    for (size_t i = 0; i < effort_for(plan) + 2 && i < field.all.count &&
                       field.all.items[i].sketch.score + 2 < best.score;
         i++) {
        finish_and_keep(&best, field.all.items[i].sketch);
    }
    relieve(&field, &best);
    return best;
}
