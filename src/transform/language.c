#include "transform/language.h"

#include "transform/reach.h"

Extreme extreme_of(Arena *arena, const Automaton *automaton) {
    if (is_transducer(automaton)) {
        return ACCEPTS_SOME;
    }
    Search search = search_from_start(arena, automaton);
    bool any = false;
    bool all = automaton->deterministic && is_acceptor(automaton) && automaton->symbols.count > 0;
    for (uint32_t i = 0; i < search.found; i++) {
        const Moves moves = moves_from(automaton, search.order[i]);
        const bool accepts = is_accepting(automaton, search.order[i]);
        any |= accepts;
        all &= accepts && (size_t)(moves.end - moves.begin) == automaton->symbols.count;
    }
    search_release(&search);
    if (!any) {
        return ACCEPTS_NOTHING;
    }
    return all ? ACCEPTS_EVERYTHING : ACCEPTS_SOME;
}

/* Adds the targets of the moves on ε, or of the others, from the states that were found in a range.
 * On ε the range grows with them. */
static void spread(const Automaton *automaton, Search *search, uint32_t first, bool on_epsilon) {
    const uint32_t end = search->found;
    for (uint32_t i = first; i < (on_epsilon ? search->found : end); i++) {
        const State q = search->order[i];
        for (uint32_t t = automaton->first[q]; t < automaton->first[q + 1]; t++) {
            const Transition *move = &automaton->sorted[t];
            if ((move->symbol == EPSILON) == on_epsilon) {
                search_find(search, move->to, search->wave[q] + !on_epsilon, t);
            }
        }
    }
}

AcceptedWord shortest_accepted_word(Arena *arena, const Automaton *automaton) {
    Search search = search_of_starts(arena, automaton);
    for (uint32_t first = 0; first < search.found;) {
        spread(automaton, &search, first, true);
        const uint32_t end = search.found;
        for (uint32_t i = first; i < end; i++) {
            const State q = search.order[i];
            if (is_accepting(automaton, q)) {
                return (AcceptedWord){true, word_leading_to(arena, automaton, &search, q), q};
            }
        }
        spread(automaton, &search, first, false);
        first = end;
    }
    return (AcceptedWord){.found = false};
}

/* The accessible states, in the order in which a depth-first search is done with them. */
static Numbers finishing_order(Arena *arena, const Automaton *automaton) {
    uint32_t *next = numbers_filled(arena, state_count(automaton), NONE);
    Numbers order = {0};
    Numbers path = {0};
    for (State root = 0; root < state_count(automaton); root++) {
        if (is_initial(automaton, root) && next[root] == NONE) {
            next[root] = automaton->first[root];
            PUSH(arena, path, root);
        }
        while (path.count > 0) {
            const State q = path.items[path.count - 1];
            const State to =
                next[q] < automaton->first[q + 1] ? automaton->sorted[next[q]++].to : NONE;
            if (to == NONE) {
                PUSH(arena, order, path.items[--path.count]);
            } else if (next[to] == NONE) {
                next[to] = automaton->first[to];
                PUSH(arena, path, to);
            }
        }
    }
    return order;
}

/* By Kosaraju's method: for each accessible state, one state of its strong component. */
static const State *strong_components(Arena *arena, const Automaton *automaton) {
    const State unassigned = NONE - 1;
    const Numbers order = finishing_order(arena, automaton);
    const Groups incoming = incoming_transitions(arena, automaton);
    State *component = numbers_filled(arena, state_count(automaton), NONE);
    for (size_t i = 0; i < order.count; i++) {
        component[order.items[i]] = unassigned;
    }
    Numbers waiting = {0};
    for (size_t i = order.count; i-- > 0;) {
        PUSH(arena, waiting, order.items[i]);
        while (waiting.count > 0) {
            const State q = waiting.items[--waiting.count];
            if (component[q] != unassigned) {
                continue;
            }
            component[q] = order.items[i];
            for (uint32_t j = 0; j < group_size(&incoming, q); j++) {
                PUSH(arena, waiting, automaton->sorted[group_members(&incoming, q)[j]].from);
            }
        }
    }
    return component;
}

/* It is infinite if a cycle on the way to acceptance reads a symbol. */
bool has_finite_language(Arena *arena, const Automaton *automaton) {
    Arena *scratch = arena_child(arena);
    const State *component = strong_components(scratch, automaton);
    const Search live = search_from_acceptance(scratch, automaton);
    bool finite = true;
    for (size_t i = 0; i < automaton->transitions.count && finite; i++) {
        const Transition *move = &automaton->sorted[i];
        finite = move->symbol == EPSILON || live.wave[move->to] == NONE ||
                 component[move->from] == NONE || component[move->from] != component[move->to];
    }
    arena_free(scratch);
    return finite;
}

static bool cannot_be_left(const Automaton *automaton, State state) {
    const Moves moves = moves_from(automaton, state);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        if (move->to != state) {
            return false;
        }
    }
    return true;
}

Numbers dead_states(Arena *arena, const Automaton *automaton) {
    if (automaton->accepting_count == 0) {
        return states_where(arena, automaton, cannot_be_left);
    }
    Search live = search_from_acceptance(arena, automaton);
    const Numbers dead = states_not_found(arena, automaton, &live);
    search_release(&live);
    return dead;
}

const Automaton *accepting_all(Arena *arena, const Automaton *automaton) {
    Automaton *copy = automaton_copy(arena, automaton);
    for (State q = 0; q < state_count(copy); q++) {
        copy->info.items[q].accepting = true;
    }
    copy->of_traces = true;
    automaton_finish(copy);
    return copy;
}
