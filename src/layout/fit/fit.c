#include "layout/fit/fit.h"

#include "explain/names/set_names.h"
#include "explain/omit.h"
#include "layout/fit/legibility.h"
#include "layout/fit/small_text.h"
#include "layout/page/frames.h"
#include "layout/page/room_to_draw.h"
#include "syntax/fit_box.h"

/* Between a slide and a page, in square points. */
static const double ROOMY_AREA = 160 * POINTS_PER_MM * 150 * POINTS_PER_MM;

/* Figures that are just over half a page high would each have a page to themselves. */
static const double HALF_OF_PAGE = 0.48;

/* What the title of a sheet and the number of an exercise leave of the first page. */
static const double MOST_OF_PAGE = 0.8;

/* A legend costs the reader a look, so it must make the text this many times as large. */
static const double WORTH_A_LEGEND = 1.12;

/* Of the effort that is left, for an attempt that may not be the last. */
static const double SHARE_OF_ATTEMPT = 0.5;

/* A version of the figure, and the same with letters for its long sets if it has any. */
typedef struct {
    const Frame *frames, *lettered;
} Version;

typedef struct {
    Arena *arena;
    Workshop *workshop;
    size_t frame_count;
    DrawOptions *options;
    Version whole;
    Version lean; /* without what the figure can spare; it has no frames if that is nothing */
} Fitting;

Detail detail_for(FitBox box) {
    if (box.width == 0) {
        return DETAIL_FULL;
    }
    return box.width * box.height < ROOMY_AREA && !box.any_height ? DETAIL_TERSE : DETAIL_CONCISE;
}

static const PlacedFrame *attempt_with(const Fitting *fitting, const Frame *frames, bool last) {
    Effort *effort = &fitting->workshop->store.effort;
    const double limit = begin_share(effort, last ? 1 : SHARE_OF_ATTEMPT);
    const PlacedFrame *placed = place_in(fitting->workshop, frames, fitting->frame_count);
    end_share(effort, limit);
    return placed;
}

static const PlacedFrame *place_version(const Fitting *fitting, Version version, bool last) {
    const bool may_letter = version.lettered && fitting->options->fit.width > 0;
    const PlacedFrame *placed = attempt_with(fitting, version.frames, last && !may_letter);
    const double worthwhile = WORTH_A_LEGEND * text_size_of(placed);
    if (!may_letter || worthwhile > fitting->options->fit.normal_text) {
        return placed;
    }
    const PlacedFrame *lettered = attempt_with(fitting, version.lettered, last);
    return text_size_of(lettered) >= worthwhile ? lettered : placed;
}

static bool is_legible(const Fitting *fitting, const PlacedFrame *placed) {
    return text_size_of(placed) >= legibility_in(fitting->options->fit).legible;
}

static const PlacedFrame *place_in_box(const Fitting *fitting, FitBox box, bool last) {
    const bool has_lean = fitting->lean.frames && box.width > 0;
    fitting->options->fit = box;
    const PlacedFrame *whole = place_version(fitting, fitting->whole, last && !has_lean);
    if (!has_lean || is_legible(fitting, whole)) {
        return whole;
    }
    const PlacedFrame *lean = place_version(fitting, fitting->lean, last);
    /* The input goes only if that is enough, but empty room goes in any case. */
    return is_legible(fitting, lean) || whole->frame->to_draw ? lean : whole;
}

static Version version_of(const Fitting *fitting, const Frame *frames) {
    return (Version){frames, with_letters_for_sets(fitting->arena, frames, fitting->frame_count,
                                                   fitting->options)};
}

/* A solution can do without its input, which the exercise has. */
static Version lean_version(const Fitting *fitting) {
    Frame *frame = arena_copy(fitting->arena, fitting->whole.frames, 1, sizeof *frame);
    frame->panels.items =
        arena_copy(fitting->arena, frame->panels.items, frame->panels.count, sizeof(Panel));
    omit_panels(frame, FIGURE_INPUT);
    const size_t count = frame->panels.count;
    return count > 0 && count < fitting->whole.frames->panels.count ? version_of(fitting, frame)
                                                                    : (Version){0};
}

/* An exercise on paper has room to draw the answer in, unless that makes its text too small. */
static void offer_room_to_draw(Fitting *fitting) {
    const DrawOptions *options = fitting->options;
    if (fitting->whole.frames->to_draw && is_paper(options->fit) &&
        !(options->omitted & FIGURE_RESULT)) {
        fitting->lean = fitting->whole;
        fitting->whole =
            version_of(fitting, with_room_to_draw(fitting->arena, fitting->lean.frames));
    }
}

/* The part of a page that a figure tries first. Steps and solutions come many to a document. */
static double part_of_page_for(nerode_view view) {
    switch (view) {
    case NERODE_VIEW_STEPS:
    case NERODE_VIEW_SOLUTION:
        return HALF_OF_PAGE;
    case NERODE_VIEW_EXERCISE:
        return MOST_OF_PAGE;
    default:
        return 1;
    }
}

/* Returns NULL if the text is not legible there. A solution would rather lose its input than take
 * more, but an exercise would rather take more than lose its room to draw. */
static const PlacedFrame *place_in_part(const Fitting *fitting, FitBox page, nerode_view view) {
    Fitting in_part = *fitting;
    in_part.lean = view == NERODE_VIEW_EXERCISE ? (Version){0} : fitting->lean;
    page.height *= part_of_page_for(view);
    const PlacedFrame *placed = place_in_box(&in_part, page, false);
    return is_legible(fitting, placed) ? placed : NULL;
}

/* Without a box, an exercise or a solution is meant for a page, unless it is too large for one. */
static const PlacedFrame *place_in_best_box(const Fitting *fitting, nerode_view view) {
    const FitBox given = fitting->options->fit;
    const bool assumes_page = given.width == 0 && is_for_teaching(view);
    FitBox box = assumes_page ? fit_box_named(fitting->arena, "page") : given;
    box.part_of_page = is_paper(box) && part_of_page_for(view) < 1;
    const PlacedFrame *placed = box.part_of_page ? place_in_part(fitting, box, view) : NULL;
    if (placed) {
        return placed;
    }
    placed = place_in_box(fitting, box, !assumes_page);
    return assumes_page && text_size_of(placed) < legibility_in(box).least
               ? place_in_box(fitting, given, true)
               : placed;
}

static const PlacedFrame *place_frames(Fitting fitting, const Frame *frames, nerode_view view) {
    fitting.whole.frames = frames;
    if (fitting.options->fit.width > 0 || is_for_teaching(view)) {
        fitting.whole = version_of(&fitting, frames);
    }
    if (view == NERODE_VIEW_SOLUTION) {
        fitting.lean = lean_version(&fitting);
    }
    offer_room_to_draw(&fitting);
    Effort *effort = &fitting.workshop->store.effort;
    const bool may_go_on =
        frames->briefer && (fitting.options->fit.width > 0 || is_for_teaching(view));
    const double limit = begin_share(effort, may_go_on ? SHARE_OF_ATTEMPT : 1);
    const PlacedFrame *placed = place_in_best_box(&fitting, view);
    end_share(effort, limit);
    return placed;
}

/* To say all is worth the last fraction of a point. */
static bool will_do(const Fitting *fitting, const PlacedFrame *placed) {
    return text_size_of(placed) >= floor(legibility_in(fitting->options->fit).legible);
}

/* The first version whose text can be read, or else the one with the largest. */
static const PlacedFrame *place_legibly(const Fitting *fitting, const Frame *frames,
                                        nerode_view view) {
    const FitBox given = fitting->options->fit;
    const PlacedFrame *best = place_frames(*fitting, frames, view);
    while ((frames = frames->briefer) != NULL && !will_do(fitting, best)) {
        const FitBox box_of_best = fitting->options->fit;
        fitting->options->fit = given;
        const PlacedFrame *other = place_frames(*fitting, frames, view);
        if (will_do(fitting, other) || text_size_of(other) >= WORTH_A_LEGEND * text_size_of(best)) {
            best = other;
        } else {
            fitting->options->fit = box_of_best;
        }
    }
    return best;
}

const PlacedFrame *fit_figure(Arena *arena, const Frame *frames, size_t count, nerode_view view,
                              DrawOptions *options) {
    const Fitting fitting = {arena, workshop_new(arena, frames, count, options), count,
                             .options = options};
    const PlacedFrame *placed = place_legibly(&fitting, frames, view);
    warn_of_obstacles(&placed->storyboard->layouts);
    warn_if_text_is_small(arena, placed);
    return placed;
}
