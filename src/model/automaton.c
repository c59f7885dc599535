#include "model/automaton.h"

#include "model/limits.h"

Automaton *automaton_new(Arena *arena, nerode_kind kind) {
    Automaton *automaton = NEW(arena, Automaton, 1);
    *automaton = (Automaton){.arena = arena,
                             .kind = kind,
                             .states = {.arena = arena},
                             .symbols = {.arena = arena},
                             .outputs = {.arena = arena}};
    if (kind == NERODE_TWO_WAY) {
        names_add(&automaton->outputs, "L");
        names_add(&automaton->outputs, "R");
    }
    return automaton;
}

Automaton *automaton_like(Arena *arena, const Automaton *model, nerode_kind kind) {
    Automaton *automaton = automaton_new(arena, kind);
    names_add_all(&automaton->symbols, &model->symbols);
    if (is_transducer(automaton)) {
        names_add_all(&automaton->outputs, &model->outputs);
    }
    automaton->alphabet_declared = model->alphabet_declared;
    automaton->uses_lambda = model->uses_lambda;
    automaton->of_traces = model->of_traces;
    automaton->meant_empty = model->meant_empty;
    automaton->bits = model->bits;
    automaton->source = model->source;
    return automaton;
}

Automaton *automaton_copy(Arena *arena, const Automaton *model) {
    Automaton *copy = automaton_like(arena, model, model->kind);
    names_reserve(&copy->states, state_count(model));
    for (State q = 0; q < state_count(model); q++) {
        automaton_fresh_state(copy, state_name(model, q), model->info.items[q]);
    }
    for (size_t i = 0; i < model->transitions.count; i++) {
        automaton_add(copy, model->transitions.items[i]);
    }
    copy->hints = hints_copy(arena, model->hints);
    return copy;
}

/* Room first, so that a failure leaves no name without its record. */
static void reserve_info(Automaton *automaton) {
    automaton->info.items =
        arena_reserve(automaton->arena, automaton->info.items, &automaton->info.capacity,
                      automaton->info.count + 1, sizeof(StateInfo));
}

State automaton_state(Automaton *automaton, const char *name) {
    reserve_info(automaton);
    const State state = names_add(&automaton->states, name);
    if (state == automaton->info.count) {
        automaton->info.items[automaton->info.count++] = (StateInfo){0};
    }
    return state;
}

State automaton_fresh_state(Automaton *automaton, const char *name, StateInfo info) {
    reserve_info(automaton);
    const State state = names_add_fresh(&automaton->states, name);
    automaton->info.items[automaton->info.count++] = info;
    return state;
}

void automaton_add(Automaton *automaton, Transition transition) {
    PUSH(automaton->arena, automaton->transitions, transition);
}

void check_transitions(const Automaton *automaton) {
    if (automaton->transitions.count > LIMIT_TRANSITIONS) {
        fail_at(automaton->arena, NERODE_ERROR_LIMIT, location_of(automaton),
                "this needs more than the limit of %d transitions; use fewer states or symbols",
                LIMIT_TRANSITIONS);
    }
}

void check_state_budget(Arena *arena, const Names *made, size_t max_states) {
    if (made->count > max_states) {
        fail(arena, NERODE_ERROR_LIMIT,
             "this needs more than the limit of %zu states; raise it with --max-states",
             max_states);
    }
    if (made->bytes > LIMIT_SET_BYTES) {
        fail(arena, NERODE_ERROR_LIMIT,
             "the sets of states take more than the limit of %d MiB; try `nerode trim` first",
             LIMIT_SET_BYTES >> 20);
    }
}

static const Transition *first_not_below(Moves moves, Symbol symbol) {
    while (moves.begin < moves.end) {
        const Transition *middle = moves.begin + (moves.end - moves.begin) / 2;
        if (middle->symbol < symbol) {
            moves.begin = middle + 1;
        } else {
            moves.end = middle;
        }
    }
    return moves.begin;
}

Moves moves_on(const Automaton *automaton, State state, Symbol symbol) {
    if (state == NONE || symbol == NONE) {
        return (Moves){automaton->sorted, automaton->sorted};
    }
    Moves moves = moves_from(automaton, state);
    moves.begin = first_not_below(moves, symbol);
    moves.end = first_not_below(moves, symbol + 1);
    return moves;
}

const Transition *move_on(const Automaton *automaton, State state, Symbol symbol) {
    const Moves moves = moves_on(automaton, state, symbol);
    return moves.begin < moves.end ? moves.begin : NULL;
}

State next_state(const Automaton *automaton, State state, Symbol symbol) {
    const Transition *move = move_on(automaton, state, symbol);
    return move ? move->to : NONE;
}

bool has_move(const Automaton *automaton, State from, Symbol symbol, State to) {
    const Moves moves = moves_on(automaton, from, symbol);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        if (move->to == to) {
            return true;
        }
    }
    return false;
}

bool has_edge(const Automaton *automaton, State from, State to) {
    const Moves moves = moves_from(automaton, from);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        if (move->to == to) {
            return true;
        }
    }
    return false;
}

int compare_by_arc(const void *left, const void *right) {
    const Transition *a = left;
    const Transition *b = right;
    const uint64_t keys[2][2] = {
        {(uint64_t)a->from << 32 | a->to, (uint64_t)a->output << 32 | a->symbol},
        {(uint64_t)b->from << 32 | b->to, (uint64_t)b->output << 32 | b->symbol}};
    const size_t part = keys[0][0] == keys[1][0];
    return (keys[0][part] > keys[1][part]) - (keys[0][part] < keys[1][part]);
}

Numbers states_where(Arena *arena, const Automaton *automaton,
                     bool (*test)(const Automaton *, State)) {
    Numbers states = {0};
    for (State q = 0; q < state_count(automaton); q++) {
        if (test(automaton, q)) {
            PUSH(arena, states, q);
        }
    }
    return states;
}

Groups incoming_transitions(Arena *arena, const Automaton *automaton) {
    const size_t count = automaton->transitions.count;
    State *targets = NEW(arena, State, count);
    for (size_t i = 0; i < count; i++) {
        targets[i] = automaton->sorted[i].to;
    }
    const Groups incoming = groups_by_key(arena, targets, count, state_count(automaton));
    arena_release(targets);
    return incoming;
}

const char *symbol_name(const Automaton *automaton, Symbol symbol) {
    if (symbol == EPSILON) {
        return automaton->uses_lambda ? "λ" : "ε";
    }
    return names_at(&automaton->symbols, symbol);
}

const char *output_name(const Automaton *automaton, uint32_t output) {
    return names_at(&automaton->outputs, output);
}

const char *kind_keyword(nerode_kind kind) {
    static const char *const keywords[] = {"dfa", "nfa", "enfa", "mealy", "moore", "2dfa"};
    return keywords[kind];
}

bool is_acceptor(const Automaton *automaton) {
    return automaton->kind <= NERODE_ENFA;
}

bool is_transducer(const Automaton *automaton) {
    return automaton->kind == NERODE_MEALY || automaton->kind == NERODE_MOORE;
}

bool has_move_outputs(const Automaton *automaton) {
    return automaton->kind == NERODE_MEALY || automaton->kind == NERODE_TWO_WAY;
}

bool is_complete(const Automaton *automaton) {
    for (State q = 0; q < state_count(automaton); q++) {
        const Moves moves = moves_from(automaton, q);
        Symbol covered = 0;
        for (const Transition *move = moves.begin; move < moves.end; move++) {
            covered += move->symbol == covered;
        }
        if (covered < automaton->symbols.count) {
            return false;
        }
    }
    return true;
}

const char *nondeterminism_cause(Arena *arena, const Automaton *automaton) {
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->sorted[i];
        const char *state = state_name(automaton, move->from);
        if (move->symbol == EPSILON) {
            return text_format(arena, "state %s has a move on %s", quoted(arena, state),
                               symbol_name(automaton, EPSILON));
        }
        if (i > 0 && move[-1].from == move->from && move[-1].symbol == move->symbol) {
            return text_format(arena, "state %s has more than one move on %s", quoted(arena, state),
                               quoted(arena, symbol_name(automaton, move->symbol)));
        }
    }
    return text_format(arena, "it has %u start states", automaton->initial_count);
}
