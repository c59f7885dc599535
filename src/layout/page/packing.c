#include "layout/page/packing.h"

#include <string.h>

static const double GAPS[] = {[AXIS_X] = 16, [AXIS_Y] = 8};
static const double GAPS_AT_SIGN[] = {[AXIS_X] = 9, [AXIS_Y] = 3};
static const double GAP_OVER_CORNER = 12;

/* A figure reads best from left to right, in the order of its panels, with the caption last. */
static const double COST_OF_STACKING = 0.02;
static const double COST_OF_STACKING_AT_SIGN = 0.06;
static const double COST_OF_PARTING_OPERANDS = 0.15;
static const double COST_OF_REORDERING = 0.03;
static const double COST_OF_ANSWER_BEFORE_WORKING = 0.15;
static const double COST_OF_CAPTION_IN_CORNER = 0.06;
static const double COST_OF_CAPTION_BESIDE = 0.1;

/* So many panels of one kind are a series, which is set in rows like the words of a paragraph. */
enum { SHORTEST_SERIES = 4, LONGEST_ROW = 12 };

/* Bounds on the search. A run that has more places to cut is only cut at the middle one. */
enum { MOST_REORDERED = 6, MOST_CUTS = 7 };

/* The packings of each run of blocks in one order, with and without the caption. */
typedef struct {
    Arena *arena;
    Block *const *blocks;
    size_t count;
    const Frontier *caption;
    bool has_stages;
    bool caption_runs_across; /* it may not stand beside the panels, or among them */
    Names runs;
    LIST(const Frontier *) found;
} Packer;

typedef struct {
    uint32_t first, end;
    uint32_t with_caption;
} Run;

static const Frontier *pack_run(Packer *packer, Run run);

static bool is_sign_between(const Packer *packer, Run run, size_t at) {
    return packer->blocks[at]->kind == PANEL_SIGN && at > run.first && at + 1 < run.end;
}

static const Panel *sign_at(const Packer *packer, uint32_t at) {
    return packer->blocks[at]->panels.items[0]->panel;
}

/* The last sign binds least: A ∩ B ⟹ C is first cut at the arrow. Of like signs the first does, so
 * that A ⟹ B ⟹ C keeps its outcome beside what that came from. Returns 0 if there is none. */
static uint32_t weakest_sign(const Packer *packer, Run run) {
    uint32_t found = 0;
    for (uint32_t at = run.end - 1; at > run.first; at--) {
        if (is_sign_between(packer, run, at) &&
            (found == 0 || text_equal(sign_at(packer, at)->text, sign_at(packer, found)->text))) {
            found = at;
        }
    }
    return found;
}

static const Frontier *with_sign(Packer *packer, const Frontier *before, const Block *sign,
                                 Axis axis) {
    Frontier *signs = NEW(packer->arena, Frontier, 1);
    signs->items[signs->count++] =
        alone(sign, &sign->forms.items[axis == AXIS_X ? SIGN_IN_ROW : SIGN_IN_COLUMN]);
    Frontier *whole = NEW(packer->arena, Frontier, 1);
    join_all(whole, before, signs, (Joint){.axis = axis, .gap = GAPS_AT_SIGN[axis]});
    return whole;
}

/* Two parts, with the sign between them if `after` does not begin where `before` ends. */
static void join_runs(Packer *packer, Frontier *whole, Run before, Run after, double cost) {
    const Frontier *firsts = pack_run(packer, before);
    const Frontier *seconds = pack_run(packer, after);
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        if (before.end == after.first) {
            join_all(whole, firsts, seconds,
                     (Joint){.axis = axis,
                             .gap = GAPS[axis],
                             .cost = cost + (axis == AXIS_Y ? COST_OF_STACKING : 0)});
        } else {
            join_all(whole, with_sign(packer, firsts, packer->blocks[before.end], axis), seconds,
                     (Joint){.axis = axis,
                             .gap = GAPS_AT_SIGN[axis],
                             .cost = cost + (axis == AXIS_Y ? COST_OF_STACKING_AT_SIGN : 0)});
        }
    }
}

/* Two diagrams that follow each other are to be compared, and stand best as a pair. */
static bool parts_diagrams(const Packer *packer, Run run, uint32_t at) {
    return run.end - run.first > 2 && packer->blocks[at - 1]->kind == PANEL_DIAGRAM &&
           packer->blocks[at]->kind == PANEL_DIAGRAM;
}

/* An operator binds its neighbours alone, where an arrow may point to all that follows. */
static bool parts_operands(const Packer *packer, Run run, uint32_t at, uint32_t sign) {
    return at < sign || parts_diagrams(packer, run, at) ||
           (at == sign && at + 2 < run.end && !is_arrow(sign_at(packer, at)));
}

/* At a sign, or else before the block `at`. */
static void cut_run(Packer *packer, Frontier *whole, Run run, uint32_t at) {
    const uint32_t sign = weakest_sign(packer, run);
    const double cost = parts_operands(packer, run, at, sign) ? COST_OF_PARTING_OPERANDS : 0;
    const uint32_t next = at == sign ? at + 1 : at;
    join_runs(packer, whole, (Run){run.first, at, false}, (Run){next, run.end, run.with_caption},
              cost);
    if (run.with_caption) {
        join_runs(packer, whole, (Run){run.first, at, true}, (Run){next, run.end, false}, cost);
    }
}

static void add_caption(Packer *packer, Frontier *whole, Run run) {
    const bool everything = run.end - run.first == packer->count;
    if (packer->caption_runs_across && !everything) {
        return;
    }
    const Frontier *panels = pack_run(packer, (Run){run.first, run.end, false});
    join_all(whole, panels, packer->caption,
             everything
                 ? (Joint){AXIS_Y, GAPS[AXIS_Y], 0, CAPTION_AT_FOOT}
                 : (Joint){AXIS_Y, GAP_OVER_CORNER, COST_OF_CAPTION_IN_CORNER, CAPTION_IN_CORNER});
    if (!packer->caption_runs_across) {
        join_all(whole, panels, packer->caption,
                 (Joint){AXIS_X, GAPS[AXIS_X], COST_OF_CAPTION_BESIDE, CAPTION_BESIDE});
    }
}

static bool is_amid_series(const Packer *packer, uint32_t at) {
    const PanelKind kind = packer->blocks[at]->kind;
    uint32_t first = at;
    uint32_t end = at + 1;
    while (first > 0 && packer->blocks[first - 1]->kind == kind) {
        first--;
    }
    while (end < packer->count && packer->blocks[end]->kind == kind) {
        end++;
    }
    return first < at && end - first >= SHORTEST_SERIES;
}

static Numbers places_to_cut(const Packer *packer, Run run) {
    Numbers cuts = {0};
    for (uint32_t at = run.first + 1; at < run.end; at++) {
        const bool parts_sign =
            is_sign_between(packer, run, at) || is_sign_between(packer, run, at - 1);
        if (parts_sign ? at == weakest_sign(packer, run) : !is_amid_series(packer, at)) {
            PUSH(packer->arena, cuts, at);
        }
    }
    if (cuts.count > MOST_CUTS) {
        cuts.items[0] = cuts.items[cuts.count / 2];
        cuts.count = 1;
    }
    return cuts;
}

/* `so_far` may be NULL. */
static const Frontier *extended(Arena *arena, const Frontier *so_far, const Frontier *next,
                                Axis axis) {
    if (!so_far) {
        return next;
    }
    Frontier *whole = NEW(arena, Frontier, 1);
    join_all(whole, so_far, next, (Joint){.axis = axis, .gap = GAPS[axis]});
    return whole;
}

static void offer_all(Frontier *whole, const Frontier *more) {
    for (size_t i = 0; more && i < more->count; i++) {
        offer(whole, &more->items[i]);
    }
}

static void set_in_rows(Packer *packer, Frontier *whole, Run series, uint32_t columns) {
    const Frontier *rows = NULL;
    for (uint32_t first = series.first; first < series.end; first += columns) {
        const Frontier *row = NULL;
        for (uint32_t at = first; at < first + columns && at < series.end; at++) {
            row = extended(packer->arena, row, pack_run(packer, (Run){at, at + 1, false}), AXIS_X);
        }
        rows = extended(packer->arena, rows, row, AXIS_Y);
    }
    offer_all(whole, rows);
}

/* Stages shrink, so more of them go into a later row, and what follows them may share the last. */
static void set_in_ragged_rows(Packer *packer, Frontier *whole, Run run) {
    Frontier *from = NEW(packer->arena, Frontier, run.end);
    for (uint32_t first = run.end; first-- > run.first;) {
        const Frontier *row = NULL;
        for (uint32_t at = first; at + 1 < run.end; at++) {
            row = extended(packer->arena, row, pack_run(packer, (Run){at, at + 1, false}), AXIS_X);
            join_all(&from[first], row, &from[at + 1],
                     (Joint){.axis = AXIS_Y, .gap = GAPS[AXIS_Y]});
        }
        offer_all(&from[first],
                  extended(packer->arena, row, pack_run(packer, (Run){run.end - 1, run.end, false}),
                           AXIS_X));
    }
    offer_all(whole, &from[run.first]);
}

static const Frontier *pack_run(Packer *packer, Run run) {
    const uint32_t id = names_add_bytes(&packer->runs, &run, sizeof run);
    if (id < packer->found.count) {
        return packer->found.items[id];
    }
    const bool single = run.end - run.first == 1 && !run.with_caption;
    Frontier *whole = single ? forms_of(packer->arena, packer->blocks[run.first])
                             : NEW(packer->arena, Frontier, 1);
    PUSH(packer->arena, packer->found, whole);
    if (run.with_caption) {
        add_caption(packer, whole, run);
    }
    if (!single && packer->has_stages) {
        if (!run.with_caption) {
            set_in_ragged_rows(packer, whole, run);
        }
        return whole;
    }
    const Numbers cuts = places_to_cut(packer, run);
    for (size_t i = 0; i < cuts.count; i++) {
        cut_run(packer, whole, run, cuts.items[i]);
    }
    if (cuts.count == 0 && !single && !run.with_caption) {
        for (uint32_t columns = 1; columns <= LONGEST_ROW && columns <= run.end - run.first;
             columns++) {
            set_in_rows(packer, whole, run, columns);
        }
    }
    return whole;
}

static double cost_of_reordering(const Scene *scene) {
    return scene->frames.items[0]->frame->sets_task ? COST_OF_ANSWER_BEFORE_WORKING
                                                    : COST_OF_REORDERING;
}

static void pack_in_order(Arena *arena, Frontier *all, const Scene *scene, Block *const *blocks) {
    Packer packer = {.arena = arena,
                     .blocks = blocks,
                     .count = scene->blocks.count,
                     .caption = scene->caption ? forms_of(arena, scene->caption) : NULL,
                     .has_stages = is_series_of_stages(scene),
                     .caption_runs_across = scene->frames.items[0]->frame->sets_task,
                     .runs = {.arena = arena}};
    const Frontier *found =
        pack_run(&packer, (Run){0, (uint32_t)packer.count, scene->caption != NULL});
    for (size_t i = 0; i < found->count; i++) {
        Packing packing = found->items[i];
        packing.cost += blocks == scene->blocks.items ? 0 : cost_of_reordering(scene);
        offer(all, &packing);
    }
}

/* A table or a tape amid other panels may go last instead, unless it is an operand of a sign. */
static bool may_go_last(const Scene *scene, size_t at) {
    Block *const *blocks = scene->blocks.items;
    return scene->blocks.count <= MOST_REORDERED && at > 0 && at + 1 < scene->blocks.count &&
           (blocks[at]->kind == PANEL_TABLE || blocks[at]->kind == PANEL_TAPE) &&
           blocks[at - 1]->kind != PANEL_SIGN && blocks[at + 1]->kind != PANEL_SIGN &&
           (blocks[at + 1]->kind != blocks[at]->kind || at + 2 == scene->blocks.count);
}

Packings pack_scene(Arena *arena, const Scene *scene) {
    const size_t count = scene->blocks.count;
    Frontier *all = NEW(arena, Frontier, 1);
    pack_in_order(arena, all, scene, scene->blocks.items);
    for (size_t at = 0; at < count; at++) {
        if (may_go_last(scene, at)) {
            Block **order = arena_copy(arena, scene->blocks.items, count, sizeof(Block *));
            memmove(order + at, order + at + 1, (count - at - 1) * sizeof(Block *));
            order[count - 1] = scene->blocks.items[at];
            pack_in_order(arena, all, scene, order);
        }
    }
    Packings packings = {0};
    for (size_t i = 0; i < all->count; i++) {
        PUSH(arena, packings, &all->items[i]);
    }
    return packings;
}
