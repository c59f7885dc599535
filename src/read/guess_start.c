/* The start state of an automaton that marks none. */
#include "read/reading.h"

#include <string.h>

/* Transitions that may be followed in all, so that a guess stays linear in a huge automaton. */
enum { SEARCH_BUDGET = 20000000 };

typedef struct {
    const Automaton *automaton;
    uint32_t *seen_in; /* the last search that saw each state */
    State *queue;
    uint32_t search;
    size_t work;
} Searches;

static uint32_t visit_from(Searches *searches, State start) {
    uint32_t count = 0;
    searches->queue[count++] = start;
    searches->seen_in[start] = searches->search;
    for (uint32_t i = 0; i < count; i++) {
        const Moves moves = moves_from(searches->automaton, searches->queue[i]);
        searches->work += (size_t)(moves.end - moves.begin) + 1;
        for (const Transition *move = moves.begin; move < moves.end; move++) {
            if (searches->seen_in[move->to] != searches->search) {
                searches->seen_in[move->to] = searches->search;
                searches->queue[count++] = move->to;
            }
        }
    }
    return count;
}

static uint32_t count_reached(Searches *searches, State start) {
    searches->search++;
    return visit_from(searches, start);
}

/* If any state reaches all the others, this one does. */
static State last_root(Searches *searches) {
    State root = 0;
    searches->search++;
    for (State q = 0; q < state_count(searches->automaton); q++) {
        if (searches->seen_in[q] != searches->search) {
            root = q;
            visit_from(searches, q);
        }
    }
    return root;
}

static bool is_numbered_zero(const char *name) {
    const char *digits = name + strcspn(name, "0123456789");
    return text_equal(digits, "0") ||
           (*digits == '\0' && text_ends_with(name, "₀") && strlen(name) < 6);
}

static bool is_called_start(const char *name) {
    return is_one_of(name, "start|init|initial|inicio|inicial");
}

static bool has_name(const Reading *reading, State state, bool (*matches)(const char *)) {
    return matches(state_name(reading->automaton, state)) ||
           (reading->node_ids && matches(reading->node_ids[state]));
}

static Guess guess_by_name_and_reach(const Reading *reading) {
    static const struct {
        bool (*matches)(const char *name); /* NULL for any */
        const char *reason;
    } signs[] = {{is_called_start, "its name says so"},
                 {is_numbered_zero, "it is numbered zero"},
                 {NULL, "it is the first that reaches most states"}};
    const uint32_t count = state_count(reading->automaton);
    Searches searches = {.automaton = reading->automaton,
                         .seen_in = NEW(reading->scratch, uint32_t, count),
                         .queue = NEW(reading->scratch, State, count)};
    State best = last_root(&searches);
    uint32_t most = count_reached(&searches, best);
    for (State q = 0; q < count && most < count && searches.work < SEARCH_BUDGET; q++) {
        const uint32_t reached = count_reached(&searches, q);
        best = reached > most ? q : best;
        most = reached > most ? reached : most;
    }
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        /* A word says more than a number, but not on a node that is only a legend. */
        const uint32_t enough = signs[i].matches == is_called_start && most > 1 ? 1 : most / 2;
        searches.work = 0;
        for (State q = 0; q < count && searches.work < SEARCH_BUDGET; q++) {
            if ((!signs[i].matches || has_name(reading, q, signs[i].matches)) &&
                count_reached(&searches, q) > enough) {
                return (Guess){q, signs[i].reason, signs[i].matches == is_numbered_zero};
            }
        }
    }
    return (Guess){best, signs[COUNT_OF(signs) - 1].reason, false};
}

Guess guess_start(const Reading *reading) {
    Automaton *automaton = reading->automaton;
    const bool circled = reading->drawn && is_transducer(automaton) &&
                         automaton->accepting_count == 1 && !reading->options.accept;
    for (State q = 0; circled && q < state_count(automaton); q++) {
        if (is_accepting(automaton, q)) {
            automaton->info.items[q].accepting = false;
            return (Guess){q, "it is this transducer's only double circle", true};
        }
    }
    return guess_by_name_and_reach(reading);
}
