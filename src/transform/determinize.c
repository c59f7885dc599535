#include "transform/determinize.h"

#include "transform/inherit.h"
#include "transform/subsets.h"

static void add_moves(Automaton *result, Mover *mover, Names *subsets, State from, bool complete) {
    size_t count = 0;
    const State *members = tuples_at(subsets, from, &count);
    move_set(mover, members, count);
    const size_t symbol_count = complete ? result->symbols.count : mover->symbols.count;
    for (size_t i = 0; i < symbol_count; i++) {
        const Symbol symbol = complete ? (Symbol)i : mover->symbols.items[i];
        const Numbers *targets = &mover->targets[symbol];
        automaton_add(result, (Transition){from, symbol,
                                           tuples_add(subsets, targets->items, targets->count), 0});
    }
    check_transitions(result);
}

/* Works through `subsets`, which grows as it goes, and then names them. */
static Derived construct(Arena *arena, const Automaton *automaton, Names *subsets,
                         size_t max_states, bool complete) {
    Automaton *result = automaton_like(arena, automaton, NERODE_DFA);
    Mover mover = mover_new(subsets->arena, automaton);
    const Numbers initial = starting_set(&mover);
    const State start = tuples_add(subsets, initial.items, initial.count);
    for (State q = 0; q < subsets->count; q++) {
        add_moves(result, &mover, subsets, q, complete);
        check_state_budget(arena, subsets, max_states);
    }
    Buffer name = {.arena = subsets->arena};
    for (State q = 0; q < subsets->count; q++) {
        size_t count = 0;
        const State *members = tuples_at(subsets, q, &count);
        automaton_fresh_state(result, set_name(&name, automaton, members, count),
                              (StateInfo){.initial = q == start,
                                          .accepting = any_accepting(automaton, members, count)});
    }
    const Groups origin = groups_of_tuples(arena, subsets);
    arena_free(subsets->arena);
    automaton_finish(result);
    result->hints = inherited_hints(result, automaton, &origin);
    return (Derived){result, origin};
}

Derived determinize(Arena *arena, const Automaton *automaton, size_t max_states) {
    Names subsets = {.arena = arena_child(arena)};
    return construct(arena, automaton, &subsets, max_states, false);
}

Derived determinize_completely(Arena *arena, const Automaton *automaton, size_t max_states) {
    Names subsets = {.arena = arena_child(arena)};
    return construct(arena, automaton, &subsets, max_states, true);
}

/* Each subset is an earlier one with a larger state added, which lists them by size. */
Derived determinize_all_subsets(Arena *arena, const Automaton *automaton, size_t max_states) {
    Names subsets = {.arena = arena_child(arena)};
    State *larger = NEW(subsets.arena, State, (size_t)state_count(automaton) + 1);
    tuples_add(&subsets, larger, 0);
    for (uint32_t id = 0; id < subsets.count; id++) {
        size_t count = 0;
        const State *members = tuples_at(&subsets, id, &count);
        for (size_t i = 0; i < count; i++) {
            larger[i] = members[i];
        }
        for (State q = count > 0 ? members[count - 1] + 1 : 0; q < state_count(automaton); q++) {
            larger[count] = q;
            tuples_add(&subsets, larger, count + 1);
        }
        check_state_budget(arena, &subsets, max_states);
    }
    return construct(arena, automaton, &subsets, max_states, true);
}
