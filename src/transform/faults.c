#include "transform/faults.h"

#include "model/limits.h"
#include "transform/language.h"
#include "transform/minimize/methods.h"

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    const Search *search;
    Faults faults;
} Finder;

static Fault *add_fault(Finder *finder, FaultKind kind, State state) {
    Fault fault = {.kind = kind};
    PUSH(finder->arena, fault.states, state);
    PUSH(finder->arena, finder->faults, fault);
    return &finder->faults.items[finder->faults.count - 1];
}

static bool is_accessible(const Finder *finder, State state) {
    return finder->search->wave[state] != NONE;
}

static void find_inaccessible(Finder *finder) {
    for (State q = 0; q < state_count(finder->automaton); q++) {
        if (!is_accessible(finder, q)) {
            add_fault(finder, FAULT_INACCESSIBLE, q);
        }
    }
}

/* The class of the state, followed by the set of its moves, each with the class that it leads to.
 */
static void take_signature(Arena *arena, const Automaton *automaton, const uint32_t *class_of,
                           State state, Names *moves_seen, Numbers *signature) {
    const Moves moves = moves_from(automaton, state);
    signature->count = 0;
    PUSH(arena, *signature, class_of[state]);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        const uint32_t key[] = {move->symbol, move->output, class_of[move->to]};
        if (class_of[move->to] != NONE) {
            PUSH(arena, *signature, tuples_add(moves_seen, key, COUNT_OF(key)));
        }
    }
    signature->count = 1 + numbers_make_set(signature->items + 1, signature->count - 1);
}

/* To decide the equivalence of states with choices is intractable. Bisimilar ones are equivalent.
 */
static Partition bisimilar_states(Arena *arena, const Automaton *automaton, const bool *kept) {
    const uint32_t count = state_count(automaton);
    Partition partition = {numbers_filled(arena, count, NONE), 0};
    for (State q = 0; q < count; q++) {
        const StateInfo info = automaton->info.items[q];
        partition.class_of[q] = kept[q] ? 2 * info.output + info.accepting : NONE;
    }
    size_t steps = 0;
    for (uint32_t before = NONE; partition.count != before;) {
        spend_steps(arena, &steps, 4 * (count + automaton->transitions.count),
                    "leave `redundant` out of --for");
        Arena *round = arena_child(arena);
        const uint32_t *old = arena_copy(round, partition.class_of, count, sizeof *old);
        Names signatures = {.arena = round};
        Names moves_seen = {.arena = round};
        Numbers signature = {0};
        for (State q = 0; q < count; q++) {
            if (kept[q]) {
                take_signature(round, automaton, old, q, &moves_seen, &signature);
                partition.class_of[q] = tuples_add(&signatures, signature.items, signature.count);
            }
        }
        before = partition.count;
        partition.count = signatures.count;
        arena_free(round);
    }
    return partition;
}

/* A move into a dead state is as good as none, so the dead ones are set aside as one class. */
static Groups classes_of_accessible(const Finder *finder) {
    Arena *arena = finder->arena;
    const Automaton *automaton = finder->automaton;
    const uint32_t count = state_count(automaton);
    const Numbers dead = is_acceptor(automaton) ? dead_states(arena, automaton) : (Numbers){0};
    bool *kept = NEW(arena, bool, count);
    for (State q = 0; q < count; q++) {
        kept[q] = is_accessible(finder, q);
    }
    for (size_t i = 0; i < dead.count; i++) {
        kept[dead.items[i]] = false;
    }
    const Partition partition = automaton->deterministic
                                    ? refine_hopcroft(arena, automaton, kept, NULL)
                                    : bisimilar_states(arena, automaton, kept);
    for (size_t i = 0; i < dead.count; i++) {
        partition.class_of[dead.items[i]] =
            is_accessible(finder, dead.items[i]) ? partition.count : NONE;
    }
    return groups_by_key(arena, partition.class_of, count, partition.count + 1);
}

static void find_redundant(Finder *finder) {
    if (blindness_of(finder->arena, finder->automaton) != BEHAVIOUR_SHOWS) {
        return;
    }
    const Groups classes = classes_of_accessible(finder);
    uint32_t *led_by = numbers_filled(finder->arena, state_count(finder->automaton), NONE);
    for (uint32_t i = 0; i < classes.count; i++) {
        if (group_size(&classes, i) > 1) {
            led_by[*group_members(&classes, i)] = i;
        }
    }
    for (State q = 0; q < state_count(finder->automaton); q++) {
        if (led_by[q] != NONE) {
            const size_t size = group_size(&classes, led_by[q]);
            const Numbers members = {
                arena_copy(finder->arena, group_members(&classes, led_by[q]), size, sizeof(State)),
                size, size};
            PUSH(finder->arena, finder->faults, (Fault){FAULT_REDUNDANT, .states = members});
        }
    }
}

/* The symbols on which a state has the same targets to choose from make one fault. */
static void add_choice(Finder *finder, Moves moves, Names *seen, size_t first_of_state) {
    Numbers targets = {0};
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        PUSH(finder->arena, targets, move->to);
    }
    targets.count = numbers_make_set(targets.items, targets.count);
    const size_t index = first_of_state + tuples_add(seen, targets.items, targets.count);
    if (index >= finder->faults.count) {
        add_fault(finder, FAULT_CHOICE, moves.begin->from)->targets = targets;
    }
    PUSH(finder->arena, finder->faults.items[index].symbols, moves.begin->symbol);
}

static void find_choices(Finder *finder) {
    const Automaton *automaton = finder->automaton;
    for (State q = 0; q < state_count(automaton) && !automaton->deterministic; q++) {
        const Moves all = moves_from(automaton, q);
        const size_t first_of_state = finder->faults.count;
        Names seen = {.arena = finder->arena};
        for (Moves moves = {all.begin, all.begin}; moves.end != all.end;) {
            moves = moves_on(automaton, q, moves.end->symbol);
            if (moves.end - moves.begin > 1) {
                add_choice(finder, moves, &seen, first_of_state);
            }
        }
    }
}

static void find_dead(Finder *finder) {
    const Numbers dead = dead_states(finder->arena, finder->automaton);
    for (size_t i = 0; i < dead.count; i++) {
        if (is_accessible(finder, dead.items[i])) {
            add_fault(finder, FAULT_DEAD, dead.items[i]);
        }
    }
}

static void find_missing_moves(Finder *finder) {
    const Automaton *automaton = finder->automaton;
    size_t steps = 0;
    for (State q = 0; q < state_count(automaton); q++) {
        Fault *fault = NULL;
        spend_steps(finder->arena, &steps, 8 * (size_t)automaton->symbols.count,
                    "leave `incomplete` out of --for");
        for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
            if (!move_on(automaton, q, symbol)) {
                fault = fault ? fault : add_fault(finder, FAULT_INCOMPLETE, q);
                PUSH(finder->arena, fault->symbols, symbol);
            }
        }
    }
}

Blindness blindness_of(Arena *arena, const Automaton *automaton) {
    if (automaton->kind == NERODE_TWO_WAY) {
        return READS_BOTH_WAYS;
    }
    if (is_acceptor(automaton) && automaton->accepting_count == 0) {
        return NOTHING_SHOWS;
    }
    return accepts_by_default(automaton) && extreme_of(arena, automaton) == ACCEPTS_EVERYTHING
               ? EVERY_INPUT_FOLLOWED
               : BEHAVIOUR_SHOWS;
}

Faults find_faults(Arena *arena, const Automaton *automaton, const Search *search, unsigned kinds) {
    static void (*const finders[FAULT_KINDS])(Finder *) = {
        find_inaccessible, find_redundant, find_choices, find_dead, find_missing_moves};
    Finder finder = {arena, automaton, search, {0}};
    for (size_t kind = 0; kind < FAULT_KINDS; kind++) {
        if (kinds & 1U << kind) {
            finders[kind](&finder);
        }
    }
    return finder.faults;
}
