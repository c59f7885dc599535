/* Brzozowski's algorithm (1962): reverse, determinize, reverse, determinize. The reversals keep
 * several start states, since a helper start would enter the subsets and leave one state too many.
 */
#include "transform/minimize/methods.h"

#include "transform/determinize.h"
#include "transform/reach.h"
#include "transform/reverse.h"

Partition refine_brzozowski(Arena *arena, const Automaton *dfa, size_t max_states,
                            BrzozowskiTrace *trace) {
    BrzozowskiTrace stages = {.reversed = reverse_in_place(arena, dfa)};
    stages.subsets = determinize(arena, stages.reversed.automaton, max_states);
    stages.short_names = renamed(arena, stages.subsets.automaton, "r");
    stages.reversed_again = reverse_in_place(arena, stages.short_names.automaton);
    stages.minimal = determinize(arena, stages.reversed_again.automaton, max_states);
    if (trace) {
        *trace = stages;
    }

    /* A state's class is where the word that reaches it leads in the minimal automaton. */
    const Automaton *minimal = stages.minimal.automaton;
    const uint32_t dead = state_count(minimal);
    const Search search = search_from_start(arena, dfa);
    Partition partition = {numbers_filled(arena, state_count(dfa), dead), dead + 1};
    partition.class_of[dfa->start] = minimal->accepting_count > 0 ? minimal->start : dead;
    for (uint32_t i = 1; i < search.found; i++) {
        const Transition *move = &dfa->sorted[search.via[search.order[i]]];
        const State from = partition.class_of[move->from];
        const State to = next_state(minimal, from == dead ? NONE : from, move->symbol);
        partition.class_of[move->to] = to == NONE ? dead : to;
    }
    return partition;
}
