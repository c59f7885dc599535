#include "explain/diff/path.h"

#include "explain/commands/word_run.h"

/* Among the sorted transitions, or NONE. */
static uint32_t index_of(const Automaton *automaton, Transition wanted) {
    const Moves moves = moves_on(automaton, wanted.from, wanted.symbol);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        if (move->to == wanted.to) {
            return (uint32_t)(move - automaton->sorted);
        }
    }
    return NONE;
}

Path path_of(const Explanation *explanation, const Automaton *automaton, Strings letters) {
    const WordRun word_run = start_word_run(explanation, automaton, letters, true);
    const Numbers configurations = deciding_path(explanation, &word_run);
    const MoveList moves = moves_into(explanation, &word_run, &configurations);
    bool *taken = NEW(explanation->arena, bool, automaton->transitions.count);
    bool *visited = NEW(explanation->arena, bool, state_count(automaton));
    for (size_t i = 0; i < moves.count; i++) {
        taken[index_of(automaton, moves.items[i])] = true;
    }
    for (size_t i = 0; i < configurations.count; i++) {
        visited[word_run.run.configurations.items[configurations.items[i]].state] = true;
    }
    return (Path){automaton, taken, visited};
}

bool takes(const Path *path, Transition move) {
    const uint32_t index = index_of(path->automaton, move);
    return index != NONE && path->taken[index];
}

bool takes_any(const Path *path, Moves moves) {
    bool found = false;
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        found |= takes(path, *move);
    }
    return found;
}
