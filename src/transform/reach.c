#include "transform/reach.h"

#include "transform/inherit.h"

static Search search_new(Arena *arena, uint32_t count) {
    return (Search){.wave = numbers_filled(arena, count, NONE),
                    .order = NEW(arena, State, count),
                    .via = numbers_filled(arena, count, NONE)};
}

void search_find(Search *search, State state, uint32_t wave, uint32_t via) {
    if (search->wave[state] == NONE) {
        search->wave[state] = wave;
        search->via[state] = via;
        search->order[search->found++] = state;
    }
}

Search search_of_starts(Arena *arena, const Automaton *automaton) {
    Search search = search_new(arena, state_count(automaton));
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_initial(automaton, q)) {
            search_find(&search, q, 0, NONE);
        }
    }
    return search;
}

Search search_from_start(Arena *arena, const Automaton *automaton) {
    Search search = search_of_starts(arena, automaton);
    for (uint32_t i = 0; i < search.found; i++) {
        const State q = search.order[i];
        for (uint32_t t = automaton->first[q]; t < automaton->first[q + 1]; t++) {
            search_find(&search, automaton->sorted[t].to, search.wave[q] + 1, t);
        }
    }
    return search;
}

Search search_from_acceptance(Arena *arena, const Automaton *automaton) {
    Search search = search_new(arena, state_count(automaton));
    Groups incoming = incoming_transitions(arena, automaton);
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_accepting(automaton, q)) {
            search_find(&search, q, 0, NONE);
        }
    }
    for (uint32_t i = 0; i < search.found; i++) {
        const State q = search.order[i];
        for (uint32_t j = 0; j < group_size(&incoming, q); j++) {
            const uint32_t t = group_members(&incoming, q)[j];
            search_find(&search, automaton->sorted[t].from, search.wave[q] + 1, t);
        }
    }
    groups_release(&incoming);
    return search;
}

void search_release(Search *search) {
    arena_release(search->wave);
    arena_release(search->order);
    arena_release(search->via);
}

Numbers states_not_found(Arena *arena, const Automaton *automaton, const Search *search) {
    Numbers states = {0};
    for (State q = 0; q < state_count(automaton); q++) {
        if (search->wave[q] == NONE) {
            PUSH(arena, states, q);
        }
    }
    return states;
}

Numbers word_leading_to(Arena *arena, const Automaton *automaton, const Search *search,
                        State state) {
    Numbers word = {0};
    for (; search->via[state] != NONE; state = automaton->sorted[search->via[state]].from) {
        if (automaton->sorted[search->via[state]].symbol != EPSILON) {
            PUSH(arena, word, automaton->sorted[search->via[state]].symbol);
        }
    }
    numbers_reverse(&word);
    return word;
}

/* The listed states in that order, and the moves between them. */
static Derived select_states(Arena *arena, const Automaton *automaton, const Numbers *kept,
                             const char *prefix, bool with_moves) {
    Automaton *result = automaton_like(arena, automaton, automaton->kind);
    State *image = numbers_filled(arena, state_count(automaton), NONE);
    Buffer name = {.arena = arena};
    for (size_t i = 0; i < kept->count; i++) {
        const State q = kept->items[i];
        if (prefix) {
            buffer_truncate(&name, 0);
            put_format(&name, "%s%zu", prefix, i);
        }
        image[q] = automaton_fresh_state(result, prefix ? name.data : state_name(automaton, q),
                                         automaton->info.items[q]);
    }
    for (size_t i = 0; with_moves && i < automaton->transitions.count; i++) {
        const Transition move = automaton->transitions.items[i];
        if (image[move.from] != NONE && image[move.to] != NONE) {
            automaton_add(result,
                          (Transition){image[move.from], move.symbol, image[move.to], move.output});
        }
    }
    arena_release(image);
    automaton_finish(result);
    const Groups origin = groups_of_one(arena, kept->items, (uint32_t)kept->count);
    result->hints = inherited_hints(result, automaton, &origin);
    return (Derived){result, origin};
}

static Numbers found_by_both(Arena *arena, uint32_t count, const Search *one, const Search *other) {
    Numbers kept = {0};
    for (State q = 0; q < count; q++) {
        if (one->wave[q] != NONE && other->wave[q] != NONE) {
            PUSH(arena, kept, q);
        }
    }
    return kept;
}

Derived accessible_part(Arena *arena, const Automaton *automaton) {
    Search search = search_from_start(arena, automaton);
    const Numbers kept = found_by_both(arena, state_count(automaton), &search, &search);
    search_release(&search);
    return select_states(arena, automaton, &kept, NULL, true);
}

Derived trim_automaton(Arena *arena, const Automaton *automaton) {
    Search forwards = search_from_start(arena, automaton);
    Search backwards = search_from_acceptance(arena, automaton);
    Numbers kept = found_by_both(arena, state_count(automaton), &forwards, &backwards);
    search_release(&forwards);
    search_release(&backwards);
    const bool empty = kept.count == 0;
    if (empty) {
        PUSH(arena, kept, automaton->start);
    }
    return select_states(arena, automaton, &kept, NULL, !empty);
}

Derived renamed(Arena *arena, const Automaton *automaton, const char *prefix) {
    Search search = search_from_start(arena, automaton);
    for (State q = 0; q < state_count(automaton); q++) {
        search_find(&search, q, 0, NONE);
    }
    const Numbers order = {.items = search.order, .count = search.found};
    const Derived result = select_states(arena, automaton, &order, prefix, true);
    search_release(&search);
    return result;
}
