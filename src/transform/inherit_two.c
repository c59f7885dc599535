/* Hints from two inputs, whose drawings were made apart and need not share a scale. */
#include "transform/inherit.h"

#include <math.h>

/* In points: the length of a usual edge where two drawings are put together. */
static const double USUAL_EDGE = 100;

/* Finding the order of a line of states takes quadratic time. */
enum { LONGEST_LINE = 64 };

static bool is_placed(const Automaton *automaton, State q) {
    return automaton->hints && automaton->hints->states[q].kind > POSITION_RECORDED;
}

static Point position_of(const Automaton *automaton, State q) {
    return automaton->hints->states[q].position;
}

/* Where an operand's placed states lie, and how far apart. */
typedef struct {
    bool any, on_grid;
    Point low, high;
    double spacing;
} Extent;

/* The shortest edge between placed states, or 0. */
static double shortest_edge(const Automaton *automaton) {
    double shortest = 0;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->sorted[i];
        if (is_placed(automaton, move->from) && is_placed(automaton, move->to)) {
            const Point from = position_of(automaton, move->from);
            const Point to = position_of(automaton, move->to);
            const double length = hypot(to.x - from.x, to.y - from.y);
            shortest = length > 0 && (shortest == 0 || length < shortest) ? length : shortest;
        }
    }
    return shortest;
}

static Extent extent_of(const Automaton *automaton) {
    Extent extent = {.on_grid = count_positions(automaton->hints, POSITION_ON_GRID) > 0,
                     .low = {INFINITY, INFINITY},
                     .high = {-INFINITY, -INFINITY}};
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_placed(automaton, q)) {
            const Point at = position_of(automaton, q);
            extent.any = true;
            extent.low = (Point){fmin(extent.low.x, at.x), fmin(extent.low.y, at.y)};
            extent.high = (Point){fmax(extent.high.x, at.x), fmax(extent.high.y, at.y)};
        }
    }
    extent.spacing = extent.on_grid ? 1 : shortest_edge(automaton);
    if (extent.any && extent.spacing == 0) {
        extent.spacing = fmax(1, hypot(extent.high.x - extent.low.x, extent.high.y - extent.low.y));
    }
    return extent;
}

/* Where an operand's drawing goes: a position p becomes corner + (p - low) * scale. */
typedef struct {
    State first_state;
    uint32_t ranks_before;
    Point low, corner;
    double scale;
    bool leaves_grid;
} Move;

static void move_operand(Hints *joined, const Hints *hints, Move move) {
    for (State q = 0; hints && q < hints->state_count; q++) {
        StateHint hint = hints->states[q];
        hint.group = 0;
        hint.rank += hint.rank > 0 ? move.ranks_before : 0;
        hint.position = (Point){move.corner.x + (hint.position.x - move.low.x) * move.scale,
                                move.corner.y + (hint.position.y - move.low.y) * move.scale};
        if (hint.kind == POSITION_RECORDED) {
            hint.kind = POSITION_NONE;
        } else if (hint.kind == POSITION_ON_GRID && move.leaves_grid) {
            hint.kind = POSITION_PINNED;
        }
        joined->states[move.first_state + q] = hint;
    }
    for (size_t i = 0; hints && i < hints->edges.count; i++) {
        EdgeHint edge = hints->edges.items[i];
        edge.from += move.first_state;
        edge.to += move.first_state;
        *edge_hint(joined, edge.from, edge.to) = edge;
    }
}

static void set_apart(const Extent extents[2], JoinSide side, Move moves[2]) {
    const bool on_grid = extents[0].on_grid && extents[1].on_grid;
    const double spacing = on_grid ? 1 : USUAL_EDGE;
    for (size_t i = 0; i < 2; i++) {
        moves[i].low = extents[i].low;
        moves[i].scale = spacing / extents[i].spacing;
        moves[i].leaves_grid = !on_grid;
    }
    const double width = (extents[0].high.x - extents[0].low.x) * moves[0].scale;
    const double height = (extents[0].high.y - extents[0].low.y) * moves[0].scale;
    moves[1].corner =
        side == JOIN_AFTER ? (Point){ceil(width + spacing), 0} : (Point){0, ceil(height + spacing)};
}

const Hints *joined_hints(Arena *arena, const Automaton *first, const Automaton *second,
                          JoinSide side) {
    if (!first->hints && !second->hints) {
        return NULL;
    }
    const Extent extents[] = {extent_of(first), extent_of(second)};
    Move moves[] = {
        {.scale = 1},
        {.first_state = state_count(first), .ranks_before = last_rank(first->hints), .scale = 1}};
    if (extents[0].any && extents[1].any) {
        set_apart(extents, side, moves);
    }
    Hints *joined = hints_new(arena, state_count(first) + state_count(second));
    move_operand(joined, first->hints, moves[0]);
    move_operand(joined, second->hints, moves[1]);
    return joined;
}

/* The place of each state in the row or column that they all stand in; NULL if they do not. */
static const uint32_t *places_in_line(Arena *arena, const Automaton *automaton) {
    const Extent extent = extent_of(automaton);
    const bool in_line = extent.low.x == extent.high.x || extent.low.y == extent.high.y;
    if (!in_line || state_count(automaton) > LONGEST_LINE) {
        return NULL;
    }
    uint32_t *places = NEW(arena, uint32_t, state_count(automaton));
    for (State q = 0; q < state_count(automaton); q++) {
        if (!is_placed(automaton, q)) {
            return NULL;
        }
        const Point own = position_of(automaton, q);
        for (State p = 0; p < state_count(automaton); p++) {
            const Point other = position_of(automaton, p);
            places[q] += other.x < own.x || other.y < own.y;
        }
    }
    return places;
}

static bool is_highlighted(const Automaton *automaton, State q) {
    return q != NONE && automaton->hints && automaton->hints->states[q].highlighted;
}

static bool is_edge_highlighted(const Automaton *automaton, State from, State to) {
    const EdgeHint *hint = find_edge_hint(automaton->hints, from, to);
    return hint && hint->highlighted;
}

/* NONE once the second automaton has no move. */
static State second_of(const Groups *origin, State pair, const Automaton *first) {
    return group_size(origin, pair) == 2 ? group_members(origin, pair)[1] - state_count(first)
                                         : NONE;
}

const Hints *product_hints(const Automaton *result, const Automaton *first, const Automaton *second,
                           const Groups *origin) {
    if (!first->hints && !second->hints) {
        return NULL;
    }
    Hints *hints = hints_new(result->arena, state_count(result));
    const uint32_t *columns = places_in_line(result->arena, first);
    const uint32_t *rows = places_in_line(result->arena, second);
    for (State pair = 0; pair < state_count(result); pair++) {
        const State p = *group_members(origin, pair);
        const State q = second_of(origin, pair, first);
        StateHint *hint = &hints->states[pair];
        hint->highlighted = is_highlighted(first, p) || is_highlighted(second, q);
        if (columns && rows) {
            hint->kind = POSITION_INHERITED;
            hint->position = (Point){columns[p], q == NONE ? state_count(second) : rows[q]};
        }
    }
    for (size_t i = 0; i < result->transitions.count; i++) {
        const State from = result->sorted[i].from;
        const State to = result->sorted[i].to;
        if (is_edge_highlighted(first, *group_members(origin, from), *group_members(origin, to)) ||
            is_edge_highlighted(second, second_of(origin, from, first),
                                second_of(origin, to, first))) {
            edge_hint(hints, from, to)->highlighted = true;
        }
    }
    return hints;
}
