#include "transform/equivalence.h"

#include "transform/alphabet.h"
#include "transform/minimize/minimize.h"
#include "transform/transducers.h"

static Equivalence decide(Arena *arena, const Automaton *first, const Automaton *second,
                          const State *twins, bool every_pair) {
    const Names alphabet = joint_alphabet(arena, first, second, true);
    Equivalence found = {.compared = {over_alphabet(arena, first, &alphabet),
                                      over_alphabet(arena, second, &alphabet)},
                         .first_output_ignored =
                             is_transducer(first) && first->kind != second->kind};
    for (size_t side = 0; side < 2; side++) {
        if (found.first_output_ignored && found.compared[side]->kind == NERODE_MOORE) {
            found.compared[side] = to_mealy(arena, found.compared[side]).automaton;
        }
    }
    found.comparison =
        compare_starts(arena, found.compared[0], found.compared[1], twins, every_pair);
    return found;
}

Equivalence decide_equivalence(Arena *arena, const Automaton *first, const Automaton *second,
                               bool every_pair) {
    return decide(arena, first, second, NULL, every_pair);
}

const Automaton *started_at(Arena *arena, const Automaton *automaton, State state) {
    Automaton *copy = automaton_copy(arena, automaton);
    for (State q = 0; q < state_count(copy); q++) {
        copy->info.items[q].initial = q == state;
    }
    automaton_finish(copy);
    return copy;
}

/* For each state of the first side, that of the second which stands for the same states. */
static const State *twins_of(Arena *arena, const Derived sides[2]) {
    const Groups *first = &sides[0].origin;
    const Groups *second = &sides[1].origin;
    Names sets = {.arena = arena_child(arena)};
    for (State q = 0; q < second->count; q++) {
        tuples_add(&sets, group_members(second, q), group_size(second, q));
    }
    State *twins = NEW(arena, State, state_count(sides[0].automaton));
    for (State q = 0; q < state_count(sides[0].automaton); q++) {
        const uint32_t set =
            first->count > 0 ? tuples_add(&sets, group_members(first, q), group_size(first, q)) : q;
        twins[q] = set < state_count(sides[1].automaton) ? set : NONE;
    }
    arena_free(sets.arena);
    return twins;
}

Equivalence decide_for_states(Arena *arena, const Derived sides[2], bool every_pair) {
    return decide(arena, sides[0].automaton, sides[1].automaton, twins_of(arena, sides),
                  every_pair);
}

Partition paired_classes(Arena *arena, const Equivalence *equivalence) {
    const uint32_t count = state_count(equivalence->compared[0]);
    const Comparison *comparison = &equivalence->comparison;
    State *leader = NEW(arena, State, count);
    for (State q = 0; q < count; q++) {
        leader[q] = q;
    }
    Numbers paired = {0};
    for (size_t i = 0; i < comparison->pairs.count; i++) {
        const StatePair pair = comparison->pairs.items[i];
        if (pair.left == NONE || pair.right == NONE || leader[pair.left] == leader[pair.right]) {
            continue;
        }
        const State merged = leader[pair.right];
        for (State q = 0; q < count; q++) {
            leader[q] = leader[q] == merged ? leader[pair.left] : leader[q];
        }
        PUSH(arena, paired, pair.left);
        PUSH(arena, paired, pair.right);
    }
    Partition classes = {numbers_filled(arena, count, NONE), 0};
    for (size_t i = 0; i < paired.count; i++) {
        uint32_t *of_leader = &classes.class_of[leader[paired.items[i]]];
        *of_leader = *of_leader == NONE ? classes.count++ : *of_leader;
        classes.class_of[paired.items[i]] = *of_leader;
    }
    return classes;
}

void shared_classes(Arena *arena, const Equivalence *equivalence, Partition classes[2]) {
    const Automaton *first = equivalence->compared[0];
    const Derived minimal = minimize(arena, first, ALGORITHM_HOPCROFT, 0, NULL);
    classes[0] =
        (Partition){images_of(arena, &minimal.origin, state_count(first)), minimal.origin.count};
    classes[1] = (Partition){numbers_filled(arena, state_count(equivalence->compared[1]), NONE),
                             minimal.origin.count};
    for (size_t i = 0; i < equivalence->comparison.pairs.count; i++) {
        const StatePair pair = equivalence->comparison.pairs.items[i];
        if (pair.left != NONE && pair.right != NONE && classes[0].class_of[pair.left] != NONE) {
            classes[1].class_of[pair.right] = classes[0].class_of[pair.left];
        }
    }
}

const Automaton *joint_moves(Arena *arena, const Equivalence *equivalence) {
    const Automaton *second = equivalence->compared[1];
    Automaton *both = automaton_copy(arena, equivalence->compared[0]);
    const State offset = state_count(both);
    for (State q = 0; q < state_count(second); q++) {
        automaton_fresh_state(both, state_name(second, q), (StateInfo){0});
    }
    for (size_t i = 0; i < second->transitions.count; i++) {
        const Transition move = second->transitions.items[i];
        const uint32_t output = has_move_outputs(second)
                                    ? names_add(&both->outputs, output_name(second, move.output))
                                    : 0;
        automaton_add(both,
                      (Transition){move.from + offset, move.symbol, move.to + offset, output});
    }
    automaton_finish(both);
    return both;
}
