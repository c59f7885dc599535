/* Table filling. Each pair waits on the pairs that its moves lead to, so marking is quadratic.
 * Marks spread breadth-first, which makes each pair's word a shortest one. */
#include "transform/minimize/methods.h"

#include "model/limits.h"

typedef struct {
    uint32_t pair;
    Symbol symbol;
    uint32_t next; /* in the same list, or NONE */
} Dependant;

typedef struct {
    Arena *arena;
    PairTable table;
    uint32_t *waiting_on; /* for each pair, the head of its dependency list */
    LIST(Dependant) dependants;
    Numbers marked; /* in the order of their passes */
} Filler;

static uint32_t pair_index(State p, State q) {
    return p > q ? p * (p - 1) / 2 + q : q * (q - 1) / 2 + p;
}

const PairMark *pair_mark(const PairTable *table, State p, State q) {
    return &table->marks[pair_index(p, q)];
}

Numbers pair_word(Arena *arena, const PairTable *table, State p, State q) {
    Numbers word = {0};
    for (uint32_t left = pair_mark(table, p, q)->pass; left > 0; left--) {
        const Symbol symbol = pair_mark(table, p, q)->symbol;
        PUSH(arena, word, symbol);
        p = next_state(table->dfa, p, symbol);
        q = next_state(table->dfa, q, symbol);
    }
    return word;
}

static void mark(Filler *filler, uint32_t pair, uint32_t pass, Symbol symbol) {
    PairMark *mark = &filler->table.marks[pair];
    if (mark->pass == NONE) {
        *mark = (PairMark){pass, symbol};
        filler->table.last_pass = pass;
        PUSH(filler->arena, filler->marked, pair);
    } else if (mark->pass == pass && symbol < mark->symbol) {
        mark->symbol = symbol;
    }
}

/* A transducer's pair is told apart by one symbol if the moves differ in output, or one is missing.
 */
static void wait_on_successors(Filler *filler, State p, State q) {
    const Automaton *dfa = filler->table.dfa;
    const uint32_t pair = pair_index(p, q);
    for (Symbol symbol = 0; symbol < dfa->symbols.count && filler->table.marks[pair].pass == NONE;
         symbol++) {
        const Transition *a = move_on(dfa, p, symbol);
        const Transition *b = move_on(dfa, q, symbol);
        if (a && b ? a->output != b->output : a != b) {
            mark(filler, pair, 1, symbol);
        } else if (a && b && a->to != b->to) {
            uint32_t *head = &filler->waiting_on[pair_index(a->to, b->to)];
            PUSH(filler->arena, filler->dependants, (Dependant){pair, symbol, *head});
            *head = (uint32_t)filler->dependants.count - 1;
        }
    }
}

static void fill(Filler *filler) {
    const Automaton *dfa = filler->table.dfa;
    for (State p = 1; p < state_count(dfa); p++) {
        for (State q = 0; q < p; q++) {
            filler->table.marks[pair_index(p, q)].pass = NONE;
            if (is_accepting(dfa, p) != is_accepting(dfa, q) ||
                dfa->info.items[p].output != dfa->info.items[q].output) {
                mark(filler, pair_index(p, q), 0, NONE);
            }
        }
    }
    for (State p = 1; p < state_count(dfa); p++) {
        for (State q = 0; q < p; q++) {
            wait_on_successors(filler, p, q);
        }
    }
    for (size_t i = 0; i < filler->marked.count; i++) {
        const uint32_t pair = filler->marked.items[i];
        for (uint32_t at = filler->waiting_on[pair]; at != NONE;
             at = filler->dependants.items[at].next) {
            const Dependant dependant = filler->dependants.items[at];
            mark(filler, dependant.pair, filler->table.marks[pair].pass + 1, dependant.symbol);
        }
    }
}

Partition refine_by_table(Arena *arena, const Automaton *dfa, PairTable *trace) {
    const size_t count = state_count(dfa);
    const size_t pairs = count * (count - 1) / 2;
    if (count > LIMIT_PAIR_STATES || (uint64_t)pairs * dfa->symbols.count > LIMIT_TRANSITIONS) {
        fail_at(arena, NERODE_ERROR_LIMIT, location_of(dfa),
                "a table of all pairs is limited to %d states and %d moves of pairs; Hopcroft's "
                "method has no such limit",
                LIMIT_PAIR_STATES, LIMIT_TRANSITIONS);
    }
    Filler filler = {.arena = arena_child(arena),
                     .table = {.dfa = dfa, .marks = NEW(arena, PairMark, pairs)}};
    filler.waiting_on = numbers_filled(filler.arena, pairs, NONE);
    fill(&filler);
    arena_free(filler.arena);

    Partition partition = {.class_of = NEW(arena, uint32_t, count)};
    for (State p = 0; p < count; p++) {
        State q = 0;
        while (q < p && pair_mark(&filler.table, p, q)->pass != NONE) {
            q++;
        }
        partition.class_of[p] = q < p ? partition.class_of[q] : partition.count++;
    }
    if (trace) {
        *trace = filler.table;
    }
    return partition;
}
