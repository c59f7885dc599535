#include "layout/diagram/forms.h"

#include "layout/diagram/score.h"

#include <stdlib.h>

Sketch oriented(const Sketch *sketch, double angle) {
    const Plan *plan = sketch->plan;
    const Point start = sketch->at[plan->order[0]];
    const Point ahead = direction(start, sketch_centre(sketch));
    const Point by = turned(turned((Point){ahead.x, -ahead.y}, flow_of(plan)), heading_at(angle));
    Sketch result = sketch_new(plan);
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        result.at[i] = turned(minus(sketch->at[i], start), by);
    }
    return result;
}

static int compare_distances(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void space_out(Sketch *sketch, double tolerated) {
    const Plan *plan = sketch->plan;
    double *nearest = NEW(plan->arena, double, plan->shape_count);
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        nearest[i] = INFINITY;
        for (uint32_t j = 0; j < plan->shape_count; j++) {
            const Point apart = minus(sketch->at[i], sketch->at[j]);
            nearest[i] = j == i ? nearest[i] : least(nearest[i], dot_product(apart, apart));
        }
    }
    qsort(nearest, plan->shape_count, sizeof *nearest, compare_distances);
    const double gap = sqrt(nearest[(size_t)(tolerated * plan->shape_count)]);
    for (uint32_t i = 0; i < plan->shape_count && gap > 1e-3 && isfinite(gap); i++) {
        sketch->at[i] = times(sketch->at[i], plan->unit / gap);
    }
    arena_release(nearest);
}

typedef struct {
    long column, row;
} GridPoint;

/* Long labels widen the unit, but rows need no more room for them. */
static Size pitch_of(const Plan *plan, bool staggered) {
    double widest = 0;
    double tallest = 0;
    double label = 0;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        widest = most(widest, plan->shapes[i].size.width);
        tallest = most(tallest, plan->shapes[i].size.height);
    }
    for (uint32_t i = 0; i < plan->link_count; i++) {
        label = most(label, plan->links[i].label.height);
    }
    const Size pitch = {most(plan->unit, widest + 44),
                        most(0.8 * plan->unit, tallest + 34 + label)};
    if (!staggered) {
        return pitch;
    }
    return flow_of(plan).x != 0 ? (Size){most(0.92 * pitch.width, widest + 30), 1.12 * pitch.height}
                                : (Size){1.12 * pitch.width, 0.92 * pitch.height};
}

typedef struct {
    Size pitch;
    bool staggered, upright;
} Grid;

static Grid grid_of(const Plan *plan, bool staggered) {
    return (Grid){pitch_of(plan, staggered), staggered, flow_of(plan).x == 0};
}

static Point grid_position(const Grid *grid, GridPoint point) {
    const double shift =
        grid->staggered && (grid->upright ? point.row : point.column) % 2 != 0 ? 0.5 : 0;
    return (Point){((double)point.column + (grid->upright ? shift : 0)) * grid->pitch.width,
                   ((double)point.row + (grid->upright ? 0 : shift)) * grid->pitch.height};
}

static GridPoint grid_point_near(const Grid *grid, Point point) {
    return (GridPoint){lround(point.x / grid->pitch.width - 0.01),
                       lround(point.y / grid->pitch.height - 0.01)};
}

/* Among the first `count` shapes in breadth-first order; NONE if the point is free. */
static uint32_t occupant(const Sketch *sketch, uint32_t count, Point point, double radius) {
    for (uint32_t i = 0; i < count; i++) {
        if (distance(sketch->at[sketch->plan->order[i]], point) < radius) {
            return sketch->plan->order[i];
        }
    }
    return NONE;
}

static Point nearest_free(const Sketch *sketch, uint32_t placed, const Grid *grid, Point wanted) {
    const GridPoint near = grid_point_near(grid, wanted);
    Point best = {INFINITY, INFINITY};
    for (long reach = 1; isinf(best.x); reach++) {
        for (long i = 0; i < (2 * reach + 1) * (2 * reach + 1); i++) {
            const Point point =
                grid_position(grid, (GridPoint){near.column - reach + i / (2 * reach + 1),
                                                near.row - reach + i % (2 * reach + 1)});
            if (distance(point, wanted) < distance(best, wanted) &&
                occupant(sketch, placed, point, 1) == NONE) {
                best = point;
            }
        }
    }
    return best;
}

Sketch on_grid(const Sketch *sketch, double zoom, bool staggered) {
    const Plan *plan = sketch->plan;
    const Grid grid = grid_of(plan, staggered);
    Sketch result = sketch_new(plan);
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        const Point wanted =
            times(minus(sketch->at[plan->order[i]], sketch->at[plan->order[0]]), zoom);
        result.at[plan->order[i]] = nearest_free(&result, i, &grid, wanted);
    }
    return result;
}

/* Keeps the move if it lowers the score. */
static bool try_move(Sketch *sketch, uint32_t shape, Point to) {
    const Point from = sketch->at[shape];
    const uint32_t other = occupant(sketch, sketch->plan->shape_count, to, 1);
    if (other != NONE && other <= shape) {
        return false;
    }
    sketch->at[other == NONE ? shape : other] = from;
    sketch->at[shape] = to;
    const double score = rough_score(sketch, sketch->score);
    if (score < sketch->score - 1e-6) {
        sketch->score = score;
        return true;
    }
    sketch->at[other == NONE ? shape : other] = to;
    sketch->at[shape] = from;
    return false;
}

/* A state gains nothing by going far from all those it is linked to. */
static Box room_near_neighbours(const Sketch *sketch, uint32_t shape) {
    const Plan *plan = sketch->plan;
    Box room = EMPTY_BOX;
    for (const Link *link = plan->links; link < plan->links + plan->link_count; link++) {
        if ((link->from == shape) != (link->to == shape)) {
            room = box_with(room, sketch->at[link->from == shape ? link->to : link->from]);
        }
    }
    return box_grown(isinf(room.left) ? sketch_bounds(sketch) : room, 1.2 * plan->unit);
}

void tidy_grid(Sketch *sketch, bool staggered) {
    enum { MOST_PASSES = 4, REACH = 2, SIDE = 2 * REACH + 1 };
    const Plan *plan = sketch->plan;
    const Grid grid = grid_of(plan, staggered);
    sketch->score = rough_score(sketch, INFINITY);
    for (uint32_t turn = 0, idle = 0;
         idle < plan->shape_count && turn < MOST_PASSES * plan->shape_count; turn++) {
        const uint32_t shape = plan->order[plan->shape_count - 1 - turn % plan->shape_count];
        const GridPoint near = grid_point_near(&grid, sketch->at[shape]);
        const Box room = room_near_neighbours(sketch, shape);
        idle++;
        for (long i = 0; i < (long)SIDE * SIDE; i++) {
            const GridPoint point = {near.column - REACH + i / SIDE, near.row - REACH + i % SIDE};
            const Point to = grid_position(&grid, point);
            idle =
                boxes_meet(room, box_with(EMPTY_BOX, to)) && try_move(sketch, shape, to) ? 0 : idle;
        }
    }
}

Sketch on_ring(const Sketch *sketch) {
    const Plan *plan = sketch->plan;
    const Point centre = sketch_centre(sketch);
    const Point first = direction(centre, sketch->at[plan->order[0]]);
    const double radius = plan->unit / (2 * sin(M_PI / most(2, plan->shape_count)));
    double *angles = NEW(plan->arena, double, plan->shape_count);
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        const Point own = direction(centre, sketch->at[i]);
        angles[i] = i == plan->order[0]
                        ? -1
                        : fmod(atan2(cross_product(first, own), dot_product(first, own)) + 2 * M_PI,
                               2 * M_PI);
    }
    Sketch result = sketch_new(plan);
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        double before = 0;
        for (uint32_t j = 0; j < plan->shape_count; j++) {
            before += angles[j] < angles[i] || (angles[j] == angles[i] && j < i);
        }
        result.at[i] = times(
            turned(flow_of(plan), heading_at(2 * M_PI * before / plan->shape_count)), -radius);
    }
    return result;
}

/* The free spot next to one of the shapes placed so far that scores best. */
static void place_newcomer(Sketch *sketch, const bool *placed, uint32_t shape) {
    const Plan *plan = sketch->plan;
    Point best = {0, 0};
    double best_score = INFINITY;
    for (uint32_t i = 0; i < 8 * plan->shape_count; i++) {
        const Point step = heading_at(i % 8 * M_PI / 4);
        const Point point =
            plus(sketch->at[i / 8], times(step, plan->unit * (i % 2 == 0 ? 1 : 1.25)));
        bool free = placed[i / 8];
        for (uint32_t j = 0; j < plan->shape_count && free; j++) {
            free = !placed[j] || distance(sketch->at[j], point) > 0.85 * plan->unit;
        }
        sketch->at[shape] = point;
        const double score = free ? rough_score(sketch, best_score) : INFINITY;
        best = score < best_score ? point : best;
        best_score = least(best_score, score);
    }
    sketch->at[shape] = best;
}

Sketch like_model(const Plan *plan, bool mirrored) {
    Sketch sketch = sketch_new(plan);
    bool *placed = NEW(plan->arena, bool, plan->shape_count);
    const Point flow = flow_of(plan);
    double zoom = 1;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        placed[i] = !isnan(plan->model[i].x);
        sketch.at[i] =
            placed[i] ? minus(plan->model[i],
                              times(flow, mirrored ? 2 * dot_product(plan->model[i], flow) : 0))
                      : (Point){0, 0};
        for (uint32_t j = 0; j < i && placed[i]; j++) {
            const double apart = distance(sketch.at[i], sketch.at[j]);
            placed[i] = !placed[j] || apart > plan->unit / 3;
            zoom = placed[j] && placed[i] ? most(zoom, 0.8 * plan->unit / apart) : zoom;
        }
    }
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        sketch.at[i] = times(sketch.at[i], zoom);
    }
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        if (!placed[i]) {
            place_newcomer(&sketch, placed, i);
            placed[i] = true;
        }
    }
    return sketch;
}
