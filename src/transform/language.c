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

typedef struct {
    State state;
    uint32_t place; /* among the open states */
    uint32_t move;  /* the next to look at */
} Visit;

/* Tarjan's search for strong components. A state is open until its component is complete. */
typedef struct {
    Arena *arena;
    const Automaton *automaton;
    uint32_t *lowest; /* the first place that an open state reaches; or NONE, or CLOSED */
    Numbers open;
    LIST(Visit) path;
} Components;

static const uint32_t CLOSED = NONE - 1;

static void enter(Components *search, State state) {
    const uint32_t place = (uint32_t)search->open.count;
    search->lowest[state] = place;
    PUSH(search->arena, search->open, state);
    PUSH(search->arena, search->path, (Visit){state, place, search->automaton->first[state]});
}

static void leave(Components *search) {
    const Visit visit = search->path.items[--search->path.count];
    while (search->lowest[visit.state] == visit.place) {
        search->lowest[search->open.items[--search->open.count]] = CLOSED;
    }
}

/* A move lies on a cycle if its target is still open once it has been searched. */
static bool reaches_cycle_that_reads(Components *search, State root) {
    const Automaton *automaton = search->automaton;
    uint32_t *lowest = search->lowest;
    for (enter(search, root); search->path.count > 0;) {
        Visit *visit = &search->path.items[search->path.count - 1];
        if (visit->move == automaton->first[visit->state + 1]) {
            leave(search);
            continue;
        }
        const Transition *move = &automaton->sorted[visit->move];
        if (lowest[move->to] == NONE) {
            enter(search, move->to);
        } else if (lowest[move->to] != CLOSED && move->symbol != EPSILON) {
            return true;
        } else {
            lowest[visit->state] =
                lowest[move->to] < lowest[visit->state] ? lowest[move->to] : lowest[visit->state];
            visit->move++;
        }
    }
    return false;
}

/* It is infinite if a cycle on the way to acceptance reads a symbol. */
bool has_finite_language(Arena *arena, const Automaton *automaton) {
    Arena *scratch = arena_child(arena);
    const Search live = search_from_acceptance(scratch, automaton);
    Components search = {scratch, automaton,
                         .lowest = NEW(scratch, uint32_t, state_count(automaton))};
    for (State q = 0; q < state_count(automaton); q++) {
        search.lowest[q] = live.wave[q] == NONE ? CLOSED : NONE;
    }
    bool finite = true;
    for (State q = 0; q < state_count(automaton) && finite; q++) {
        if (is_initial(automaton, q) && search.lowest[q] == NONE) {
            finite = !reaches_cycle_that_reads(&search, q);
        }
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
