/* Hopcroft's algorithm (1971), in O(m log n) for m transitions whatever the alphabet: a splitter is
 * a whole class, and only the symbols that really enter it are looked at. */
#include "transform/minimize/methods.h"

typedef struct {
    uint32_t block, at;
} Whereabouts;

/* Its states are elements[begin .. end), and the marked ones come first. */
typedef struct {
    uint32_t begin, marked, end;
} Block;

typedef struct {
    State from;
    Symbol symbol;
} Arrival;

typedef struct {
    Arena *arena, *trace_arena;
    State *elements;
    Whereabouts *where;
    LIST(Block) blocks;
    uint32_t *first_arrival;
    Arrival *arrivals;
    Numbers waiting, touched, symbols;
    Numbers *sources; /* for each symbol, the states that it leads into the splitter */
    HopcroftTrace *trace;
} Refiner;

/* Returns whether every state has a move on every symbol. */
static bool index_arrivals(Refiner *refiner, const Automaton *dfa, const uint32_t *class_of,
                           size_t kept_count) {
    const uint32_t count = state_count(dfa);
    uint32_t *first = NEW(refiner->arena, uint32_t, (size_t)count + 2);
    const Transition *end = dfa->sorted + dfa->transitions.count;
    for (const Transition *move = dfa->sorted; move < end; move++) {
        first[move->to + 2] += class_of[move->from] != NONE;
    }
    size_t between_kept = 0;
    for (State q = 0; q < count; q++) {
        between_kept += class_of[q] != NONE ? first[q + 2] : 0;
        first[q + 2] += first[q + 1];
    }
    refiner->arrivals = NEW(refiner->arena, Arrival, first[count + 1]);
    for (const Transition *move = dfa->sorted; move < end; move++) {
        if (class_of[move->from] != NONE) {
            refiner->arrivals[first[move->to + 1]++] = (Arrival){move->from, move->symbol};
        }
    }
    refiner->first_arrival = first;
    return between_kept == (uint64_t)kept_count * dfa->symbols.count;
}

static void begin(Refiner *refiner, const Automaton *dfa, Partition first) {
    const Groups classes =
        groups_by_key(refiner->arena, first.class_of, state_count(dfa), first.count);
    refiner->elements = classes.members;
    refiner->where = NEW(refiner->arena, Whereabouts, state_count(dfa));
    refiner->sources = NEW(refiner->arena, Numbers, dfa->symbols.count);
    uint32_t largest = 0;
    for (uint32_t block = 0; block < first.count; block++) {
        PUSH(refiner->arena, refiner->blocks,
             (Block){classes.first[block], classes.first[block], classes.first[block + 1]});
        for (uint32_t at = classes.first[block]; at < classes.first[block + 1]; at++) {
            refiner->where[classes.members[at]] = (Whereabouts){block, at};
        }
        largest = group_size(&classes, block) > group_size(&classes, largest) ? block : largest;
    }
    /* One class can be left out only if whatever enters no other class must enter it. */
    const bool complete = index_arrivals(refiner, dfa, first.class_of, classes.first[first.count]);
    for (uint32_t block = 0; block < first.count; block++) {
        if (block != largest || !complete) {
            PUSH(refiner->arena, refiner->waiting, block);
        }
    }
}

static void gather_sources(Refiner *refiner, Block splitter) {
    refiner->symbols.count = 0;
    for (uint32_t at = splitter.begin; at < splitter.end; at++) {
        const State q = refiner->elements[at];
        for (uint32_t i = refiner->first_arrival[q]; i < refiner->first_arrival[q + 1]; i++) {
            const Arrival arrival = refiner->arrivals[i];
            if (refiner->sources[arrival.symbol].count == 0) {
                PUSH(refiner->arena, refiner->symbols, arrival.symbol);
            }
            PUSH(refiner->arena, refiner->sources[arrival.symbol], arrival.from);
        }
    }
    numbers_make_set(refiner->symbols.items, refiner->symbols.count);
}

static void mark(Refiner *refiner, State state) {
    const Whereabouts place = refiner->where[state];
    Block *block = &refiner->blocks.items[place.block];
    if (block->end - block->begin == 1) {
        return;
    }
    if (block->marked == block->begin) {
        PUSH(refiner->arena, refiner->touched, place.block);
    }
    const State other = refiner->elements[block->marked];
    refiner->elements[place.at] = other;
    refiner->where[other].at = place.at;
    refiner->elements[block->marked] = state;
    refiner->where[state].at = block->marked++;
}

static Numbers copied(Arena *arena, const State *states, size_t count) {
    Numbers copy = {arena_copy(arena, states, count, sizeof *states), count, count};
    numbers_make_set(copy.items, count);
    return copy;
}

static void split(Refiner *refiner, uint32_t old, HopcroftStep *step) {
    Block *block = &refiner->blocks.items[old];
    const uint32_t cut = block->marked;
    block->marked = block->begin;
    if (cut == block->end) {
        return;
    }
    const Block marked = {block->begin, block->begin, cut};
    const Block rest = {cut, cut, block->end};
    const bool few_marked = cut - marked.begin <= rest.end - cut;
    const Block smaller = few_marked ? marked : rest;
    const uint32_t fresh = (uint32_t)refiner->blocks.count;
    *block = few_marked ? rest : marked;
    for (uint32_t at = smaller.begin; at < smaller.end; at++) {
        refiner->where[refiner->elements[at]].block = fresh;
    }
    PUSH(refiner->arena, refiner->blocks, smaller);
    PUSH(refiner->arena, refiner->waiting, fresh);
    if (step) {
        Arena *arena = refiner->trace_arena;
        PUSH(
            arena, step->splits,
            (Split){old, fresh,
                    copied(arena, refiner->elements + smaller.begin, smaller.end - smaller.begin)});
    }
}

static HopcroftStep *record(Refiner *refiner, HopcroftStep step) {
    if (!refiner->trace) {
        return NULL;
    }
    step.sources = copied(refiner->trace_arena, step.sources.items, step.sources.count);
    PUSH(refiner->trace_arena, refiner->trace->steps, step);
    return &refiner->trace->steps.items[refiner->trace->steps.count - 1];
}

static void use_splitter(Refiner *refiner, uint32_t splitter) {
    gather_sources(refiner, refiner->blocks.items[splitter]);
    if (refiner->symbols.count == 0) {
        record(refiner, (HopcroftStep){.splitter = splitter, .taken = true, .symbol = NONE});
    }
    for (size_t i = 0; i < refiner->symbols.count; i++) {
        const Symbol symbol = refiner->symbols.items[i];
        Numbers *sources = &refiner->sources[symbol];
        HopcroftStep *step = record(refiner, (HopcroftStep){.splitter = splitter,
                                                            .taken = i == 0,
                                                            .symbol = symbol,
                                                            .sources = *sources});
        for (size_t j = 0; j < sources->count; j++) {
            mark(refiner, sources->items[j]);
        }
        for (size_t j = 0; j < refiner->touched.count; j++) {
            split(refiner, refiner->touched.items[j], step);
        }
        sources->count = refiner->touched.count = 0;
    }
}

Partition refine_hopcroft(Arena *arena, const Automaton *dfa, const bool *kept,
                          HopcroftTrace *trace) {
    Refiner refiner = {.arena = arena_child(arena), .trace_arena = arena, .trace = trace};
    Partition partition = first_partition(arena, dfa, kept);
    begin(&refiner, dfa, partition);
    if (trace) {
        trace->first = first_partition(arena, dfa, kept);
        trace->first_waiting = copied(arena, refiner.waiting.items, refiner.waiting.count);
    }
    while (refiner.waiting.count > 0) {
        use_splitter(&refiner, refiner.waiting.items[--refiner.waiting.count]);
    }
    for (State q = 0; q < state_count(dfa); q++) {
        partition.class_of[q] = partition.class_of[q] == NONE ? NONE : refiner.where[q].block;
    }
    partition.count = (uint32_t)refiner.blocks.count;
    arena_free(refiner.arena);
    return partition;
}
