/* An automaton of any kind, with integer states in flat arrays. It is built, then finished, and
 * from then on only read. */
#ifndef NERODE_MODEL_AUTOMATON_H
#define NERODE_MODEL_AUTOMATON_H

#include "base/buffer.h"
#include "base/groups.h"
#include "model/evidence.h"
#include "model/hints.h"

typedef uint32_t State;
typedef uint32_t Symbol;

/* Sorts after every symbol. */
#define EPSILON (UINT32_MAX - 1)

/* The outputs of a two-way automaton are always "L" and "R", with these numbers. */
enum { MOVE_LEFT, MOVE_RIGHT };

typedef struct {
    State from;
    Symbol symbol;
    State to;
    uint32_t output; /* Mealy and two-way only; otherwise 0 */
} Transition;

typedef struct {
    uint32_t output; /* Moore only; otherwise 0 */
    bool initial, accepting;
} StateInfo;

typedef struct {
    Arena *arena;
    /* Finishing raises an acceptor's kind to what its transitions need, and never lowers it. */
    nerode_kind kind;
    Names states, symbols, outputs;
    LIST(StateInfo) info;
    LIST(Transition) transitions; /* in input order */
    bool alphabet_declared;       /* the author chose the order of the symbols */
    bool uses_lambda;             /* the empty word is written λ */
    bool of_traces;   /* `accept=all` made every state accept, which pictures do not show */
    bool meant_empty; /* it accepts nothing as a result, or as was asked: that is no oversight */
    uint32_t bits;    /* or 0: its symbols are all the words of so many bits; see pattern_width() */

    /* What a reader knows. All of it may be absent. */
    const char *source; /* the file, for messages */
    const Hints *hints;
    uint32_t *lines; /* where each state first stands in the file; 0 if that is not known */
    LIST(Evidence) understood;
    const char *guard; /* a symbol such as "other" that may overlap with the rest */

    /* Set by automaton_finish(). */
    const Transition *sorted; /* by state, symbol, target and output */
    const uint32_t *first;    /* state q owns sorted[first[q]] up to sorted[first[q + 1]] */
    State start;              /* the first initial state, or NONE */
    uint32_t initial_count, accepting_count;
    bool has_epsilon;
    bool deterministic; /* one start, no ε, and at most one move for a state and a symbol */
} Automaton;

/* A run of sorted transitions. */
typedef struct {
    const Transition *begin, *end;
} Moves;

Automaton *automaton_new(Arena *arena, nerode_kind kind);

/* No states yet, but the alphabet, outputs, spelling of ε and source of `model`. */
Automaton *automaton_like(Arena *arena, const Automaton *model, nerode_kind kind);

/* An unfinished copy, with the hints, to be added to. */
Automaton *automaton_copy(Arena *arena, const Automaton *model);

/* The state of this name, which is added if it is new. */
State automaton_state(Automaton *automaton, const char *name);

/* A new state, with primes added to the name if it is taken. */
State automaton_fresh_state(Automaton *automaton, const char *name, StateInfo info);

void automaton_add(Automaton *automaton, Transition transition);

/* For work that can grow much larger than its input: fails once it is past the limits. */
void check_transitions(const Automaton *automaton);
void check_state_budget(Arena *arena, const Names *made, size_t max_states);

/* Drops repeated transitions, builds the index and settles the kind. */
void automaton_finish(Automaton *automaton);

static inline uint32_t state_count(const Automaton *automaton) {
    return automaton->states.count;
}

static inline const char *state_name(const Automaton *automaton, State state) {
    return names_at(&automaton->states, state);
}

static inline bool is_initial(const Automaton *automaton, State state) {
    return automaton->info.items[state].initial;
}

static inline bool is_accepting(const Automaton *automaton, State state) {
    return automaton->info.items[state].accepting;
}

static inline bool accepts_by_default(const Automaton *automaton) {
    return automaton->of_traces && automaton->accepting_count == state_count(automaton);
}

/* Whether pictures give the state a double circle. */
static inline bool is_circled(const Automaton *automaton, State state) {
    return accepts_by_default(automaton)
               ? automaton->hints && automaton->hints->states[state].circled
               : is_accepting(automaton, state);
}

/* How many bits its inputs have, if they are shown as patterns such as 1-0. Otherwise 0. */
static inline uint32_t pattern_width(const Automaton *automaton) {
    return automaton->symbols.count == 1U << automaton->bits ? automaton->bits : 0;
}

static inline Moves moves_from(const Automaton *automaton, State state) {
    return (Moves){automaton->sorted + automaton->first[state],
                   automaton->sorted + automaton->first[state + 1]};
}

/* These three accept NONE as a state without moves. */
Moves moves_on(const Automaton *automaton, State state, Symbol symbol);
const Transition *move_on(const Automaton *automaton, State state, Symbol symbol); /* or NULL */
State next_state(const Automaton *automaton, State state, Symbol symbol);          /* or NONE */

bool has_move(const Automaton *automaton, State from, Symbol symbol, State to);

/* Whether any move leads from one to the other. `to` may be NONE. */
bool has_edge(const Automaton *automaton, State from, State to);

/* For qsort(): the transitions of one arrow together, by output and then by symbol. */
int compare_by_arc(const void *left, const void *right);

Numbers states_where(Arena *arena, const Automaton *automaton,
                     bool (*test)(const Automaton *, State));

/* For each state, the indices in `sorted` of the transitions that enter it. */
Groups incoming_transitions(Arena *arena, const Automaton *automaton);

/* "ε" or "λ" for EPSILON. */
const char *symbol_name(const Automaton *automaton, Symbol symbol);
const char *output_name(const Automaton *automaton, uint32_t output);

/* In the order of nerode_kind. */
#define KIND_KEYWORDS "dfa|nfa|enfa|mealy|moore|2dfa"
const char *kind_keyword(nerode_kind kind);

bool is_acceptor(const Automaton *automaton); /* one-way, without output */
bool is_transducer(const Automaton *automaton);
bool has_move_outputs(const Automaton *automaton); /* Mealy and two-way */
bool is_complete(const Automaton *automaton);

/* For a message: why the automaton is not deterministic, naming the state and the symbol. */
const char *nondeterminism_cause(Arena *arena, const Automaton *automaton);

static inline Location location_of(const Automaton *automaton) {
    return (Location){.file = automaton->source};
}

#endif
