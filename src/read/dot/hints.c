/* From hints by node to the hints of the automaton. */
#include "read/dot/hints.h"

#include "syntax/hint_text.h"
#include "syntax/state_list.h"

#include <math.h>

enum { SHORTEST_ROW = 3 };

/* A marker that is pinned beside its state says where the start arrow comes from. */
static Angle side_of_marker(const StateHint *marker, const StateHint *state) {
    if (marker->kind != POSITION_PINNED || state->kind != POSITION_PINNED) {
        return (Angle){0};
    }
    const Point away = {marker->position.x - state->position.x,
                        marker->position.y - state->position.y};
    return away.x == 0 && away.y == 0 ? (Angle){0} : angle_towards(away);
}

static void carry_edges(Hints *hints, const StateDiagram *diagram, const State *state_of,
                        const Hints *by_node) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const EdgeHint *found = find_edge_hint(by_node, edge->from, edge->to);
        EdgeHint hint = found ? *found : (EdgeHint){0};
        hint.from = state_of[edge->from];
        hint.to = state_of[edge->to];
        if (hint.from == NONE && hint.to != NONE) {
            hints->states[hint.to].start_side =
                hint.loop_side.given
                    ? hint.loop_side
                    : side_of_marker(&by_node->states[edge->from], &by_node->states[edge->to]);
            continue;
        }
        if (hint.from == hint.to) {
            hint.bend = (Angle){0};
        } else {
            hint.loop_side = (Angle){0};
        }
        if (hint.to != NONE && says_something(&hint)) {
            *edge_hint(hints, hint.from, hint.to) = hint;
        }
    }
}

typedef struct {
    uint32_t states, inner_edges;
    uint32_t level; /* the states whose position is as high as that of the first */
    double y;
    uint32_t number;
} Rank;

static Rank *measure_ranks(Arena *arena, const Hints *hints, const StateDiagram *diagram,
                           const State *state_of) {
    Rank *ranks = NEW(arena, Rank, (size_t)last_rank(hints) + 1);
    for (State q = 0; q < hints->state_count; q++) {
        const StateHint *hint = &hints->states[q];
        Rank *rank = &ranks[hint->rank];
        rank->y = rank->states++ == 0 ? hint->position.y : rank->y;
        rank->level += hint->kind != POSITION_NONE && hint->position.y == rank->y;
    }
    Names joined = {.arena = arena};
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const State from = state_of[diagram->edges.items[i].from];
        const State to = state_of[diagram->edges.items[i].to];
        if (from != NONE && to != NONE && from != to && hints->states[from].rank > 0 &&
            hints->states[from].rank == hints->states[to].rank) {
            const uint32_t known = joined.count;
            const State pair[] = {from < to ? from : to, from < to ? to : from};
            ranks[hints->states[from].rank].inner_edges += tuples_add(&joined, pair, 2) == known;
        }
    }
    return ranks;
}

/* In a file that runs downwards, a rank is how a chain of states is made to read from left to
 * right. Our diagrams read that way already, and would stand the chain on end. */
static bool only_makes_a_row(const Rank *rank) {
    return rank->level == rank->states ||
           (rank->states >= SHORTEST_ROW && rank->inner_edges + 1 >= rank->states);
}

/* Numbers from 1 the ranks that say something, and drops the others. */
static void settle_ranks(Arena *arena, Hints *hints, const StateDiagram *diagram,
                         const State *state_of, bool ranks_are_rows) {
    Rank *ranks = measure_ranks(arena, hints, diagram, state_of);
    uint32_t count = 0;
    for (State q = 0; q < hints->state_count; q++) {
        Rank *rank = &ranks[hints->states[q].rank];
        const bool counts =
            rank != ranks && rank->states > 1 && !(ranks_are_rows && only_makes_a_row(rank));
        rank->number = counts && rank->number == 0 ? ++count : rank->number;
        hints->states[q].rank = rank->number;
    }
}

static void follow_place(const Reading *reading, Hints *hints, DotHints *given) {
    Arena *scratch = reading->scratch;
    const Grid grid = read_grid(scratch, given->place);
    if (grid.count > 0 && count_positions(hints, POSITION_PINNED) > 0) {
        PUSH(scratch, given->problems,
             "both `place` and a pinned `pos` are given, so `place` decides; keep one of them");
    }
    if (grid.count > 0) {
        forget_positions(hints, POSITION_PINNED);
        forget_positions(hints, POSITION_RECORDED);
    }
    Spellings states = {scratch, .names = &reading->automaton->states};
    for (size_t i = 0; i < grid.count; i++) {
        const char *name = grid.items[i].name;
        const State q = find_state(&states, reading->node_ids, name);
        if (q == NONE) {
            PUSH(scratch, given->problems,
                 no_such_state(scratch, &reading->automaton->states, name, "`place`"));
        } else if (!put_on_grid(hints, q, grid.items[i].cell)) {
            PUSH(scratch, given->problems,
                 text_format(scratch, "`place` names %s twice, so the first decides; name it once",
                             quoted(scratch, name)));
        }
    }
}

void give_hints(const Reading *reading, const StateDiagram *diagram, const State *state_of,
                DotHints *given) {
    if (given->by_node || given->place) {
        Hints *hints = hints_new(reading->arena, state_count(reading->automaton));
        for (size_t i = 0; given->by_node && i < diagram->nodes.count; i++) {
            if (state_of[i] != NONE) {
                hints->states[state_of[i]] = given->by_node->states[i];
            }
        }
        if (given->by_node) {
            carry_edges(hints, diagram, state_of, given->by_node);
            settle_ranks(reading->scratch, hints, diagram, state_of, given->ranks_are_rows);
        }
        if (given->place) {
            follow_place(reading, hints, given);
        }
        reading->automaton->hints = hints;
    }
    warn_of_hints(reading->scratch, location_at(reading, 0), &given->problems);
}
