/* Hints from one input. Those from two are in inherit_two.c. */
#include "transform/inherit.h"

typedef struct {
    const Automaton *input;
    const Groups *origin;
    uint32_t *heir_count; /* for each state of the input, the states that stand for it */
    State *kept_as;       /* for each, the state that is simply it, or NONE */
    State *sole_heir;     /* for each, the only state that stands for it, or NONE */
    Hints *hints;
} Inheritance;

static void find_heirs(Arena *scratch, Inheritance *inheritance) {
    const Groups *origin = inheritance->origin;
    inheritance->heir_count = NEW(scratch, uint32_t, state_count(inheritance->input));
    inheritance->kept_as = numbers_filled(scratch, state_count(inheritance->input), NONE);
    for (uint32_t i = 0; i < origin->first[origin->count]; i++) {
        inheritance->heir_count[origin->members[i]]++;
    }
    inheritance->sole_heir = numbers_filled(scratch, state_count(inheritance->input), NONE);
    for (State q = 0; q < origin->count; q++) {
        const State *members = group_members(origin, q);
        for (uint32_t i = 0; i < group_size(origin, q); i++) {
            inheritance->sole_heir[members[i]] =
                inheritance->heir_count[members[i]] == 1 ? q : NONE;
        }
        if (group_size(origin, q) == 1 && inheritance->heir_count[members[0]] == 1) {
            inheritance->kept_as[members[0]] = q;
        }
    }
}

/* A class takes the place of one member, which is sure to be free. Sets that overlap would then
 * stand on each other, so they take the middle of theirs. */
static StateHint blend(const Inheritance *inheritance, State q) {
    const State *members = group_members(inheritance->origin, q);
    StateHint hint = {0};
    const StateHint *leader = NULL;
    Point sum = {0, 0};
    uint32_t placed = 0;
    bool shared = false;
    for (uint32_t i = 0; i < group_size(inheritance->origin, q); i++) {
        const StateHint *member = &inheritance->input->hints->states[members[i]];
        hint.highlighted |= member->highlighted;
        hint.circled |= member->circled;
        hint.group =
            i == 0 ? member->group : common_group(inheritance->hints, hint.group, member->group);
        hint.style = i == 0 || are_same_style(hint.style, member->style) ? member->style : NULL;
        shared |= inheritance->heir_count[members[i]] > 1;
        if (member->kind != POSITION_NONE) {
            leader = !leader || is_initial(inheritance->input, members[i]) ? member : leader;
            sum = (Point){sum.x + member->position.x, sum.y + member->position.y};
            placed++;
        }
    }
    if (!leader || (shared && leader->kind == POSITION_RECORDED)) {
        return hint;
    }
    hint.kind = leader->kind == POSITION_RECORDED ? POSITION_RECORDED : POSITION_INHERITED;
    hint.position = shared ? (Point){sum.x / placed, sum.y / placed} : leader->position;
    return hint;
}

static void inherit_states(const Inheritance *inheritance) {
    for (State q = 0; q < inheritance->origin->count; q++) {
        const State *members = group_members(inheritance->origin, q);
        const bool kept =
            group_size(inheritance->origin, q) == 1 && inheritance->kept_as[members[0]] == q;
        inheritance->hints->states[q] =
            kept ? inheritance->input->hints->states[members[0]] : blend(inheritance, q);
    }
}

/* Returns whether any edge of the input is highlighted. */
static bool keep_edges(const Inheritance *inheritance) {
    const Hints *given = inheritance->input->hints;
    bool any_highlighted = false;
    for (size_t i = 0; i < given->edges.count; i++) {
        EdgeHint edge = given->edges.items[i];
        any_highlighted |= edge.highlighted;
        edge.from = inheritance->kept_as[edge.from];
        edge.to = inheritance->kept_as[edge.to];
        edge.written_count = 0;
        if (edge.from != NONE && edge.to != NONE) {
            *edge_hint(inheritance->hints, edge.from, edge.to) = edge;
        }
    }
    return any_highlighted;
}

/* Whether the moves of such an edge are still there shows when it is drawn. */
static void keep_written_edges(const Inheritance *inheritance) {
    const Hints *given = inheritance->input->hints;
    for (size_t i = 0; i < given->edges.count; i++) {
        const EdgeHint *edge = &given->edges.items[i];
        const State from = inheritance->sole_heir[edge->from];
        const State to = inheritance->sole_heir[edge->to];
        for (size_t j = 0; from != NONE && to != NONE && j < edge->written_count; j++) {
            add_written_edge(inheritance->hints, from, to, edge->written[j]);
        }
    }
}

static bool stands_for(const Groups *origin, State heir, State state) {
    for (uint32_t i = 0; i < group_size(origin, heir); i++) {
        if (group_members(origin, heir)[i] == state) {
            return true;
        }
    }
    return false;
}

static bool comes_from_highlight(const Inheritance *inheritance, const Transition *move) {
    const Groups *origin = inheritance->origin;
    for (uint32_t i = 0; i < group_size(origin, move->from); i++) {
        const Moves moves =
            moves_on(inheritance->input, group_members(origin, move->from)[i], move->symbol);
        for (const Transition *old = moves.begin; old < moves.end; old++) {
            const EdgeHint *hint = find_edge_hint(inheritance->input->hints, old->from, old->to);
            if (hint && hint->highlighted && stands_for(origin, move->to, old->to)) {
                return true;
            }
        }
    }
    return false;
}

const Hints *inherited_hints(const Automaton *result, const Automaton *input,
                             const Groups *origin) {
    if (!input->hints) {
        return NULL;
    }
    Arena *scratch = arena_child(result->arena);
    Inheritance inheritance = {.input = input,
                               .origin = origin,
                               .hints =
                                   hints_like(result->arena, input->hints, state_count(result))};
    find_heirs(scratch, &inheritance);
    inherit_states(&inheritance);
    const bool any_highlighted = keep_edges(&inheritance);
    keep_written_edges(&inheritance);
    for (size_t i = 0; any_highlighted && i < result->transitions.count; i++) {
        const Transition *move = &result->sorted[i];
        if (comes_from_highlight(&inheritance, move)) {
            edge_hint(inheritance.hints, move->from, move->to)->highlighted = true;
        }
    }
    arena_free(scratch);
    return inheritance.hints;
}

const Hints *reversed_hints(Arena *arena, const Hints *hints) {
    if (!hints) {
        return NULL;
    }
    Hints *reversed = hints_like(arena, hints, hints->state_count);
    for (State q = 0; q < hints->state_count; q++) {
        reversed->states[q] = hints->states[q];
        reversed->states[q].start_side = (Angle){0};
    }
    for (size_t i = 0; i < hints->edges.count; i++) {
        const EdgeHint turned = edge_hint_reversed(hints->edges.items[i]);
        *edge_hint(reversed, turned.from, turned.to) = turned;
    }
    return reversed;
}
