#include "syntax/state_list.h"

#include "base/suggest.h"
#include "syntax/lists.h"

State find_state(Spellings *states, const char **node_ids, const char *name) {
    State state = names_find(states->names, name);
    for (State q = 0; node_ids && state == NONE && q < states->names->count; q++) {
        state = text_equal(node_ids[q], name) ? q : NONE;
    }
    return state != NONE ? state : find_in_any_spelling(states, name);
}

/* A name may have a comma. In another spelling it counts only if its parts are not all states. */
static bool is_one_name(Spellings *states, const char **node_ids, const char *list, Strings items) {
    for (size_t i = 0; i < items.count; i++) {
        if (find_state(states, node_ids, unquoted(states->arena, items.items[i])) == NONE) {
            return find_in_any_spelling(states, list) != NONE;
        }
    }
    return names_find(states->names, list) != NONE;
}

const char *no_such_state(Arena *arena, const Names *states, const char *name, const char *flag) {
    enum { MOST_SUGGESTED = 5 };
    const char *near = nearest_names(arena, name, states->keys, states->count, MOST_SUGGESTED);
    return text_format(arena, "%s names %s, which is not a state%s", flag, quoted(arena, name),
                       near ? text_format(arena, "; did you mean %s?", near) : "");
}

Numbers resolve_states(Arena *arena, const Automaton *automaton, const char **node_ids,
                       const char *list, const char *flag, Location where) {
    Strings items = split_list(arena, list, ",");
    Spellings spellings = {arena, .names = &automaton->states};
    if (is_one_name(&spellings, node_ids, list, items)) {
        items = (Strings){.items = &list, .count = 1};
    }
    Numbers states = {0};
    for (size_t i = 0; i < items.count; i++) {
        const char *name = unquoted(arena, items.items[i]);
        const State state = find_state(&spellings, node_ids, name);
        if (state == NONE) {
            fail_at(arena, NERODE_ERROR_USAGE, where, "%s",
                    no_such_state(arena, &automaton->states, name, flag));
        }
        PUSH(arena, states, state);
    }
    return states;
}

Numbers read_state_list(Arena *arena, const Automaton *automaton, const char *list,
                        const char *flag) {
    return resolve_states(arena, automaton, NULL, list, flag, location_of(automaton));
}
